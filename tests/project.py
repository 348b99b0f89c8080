"""Running the workflow from tests."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "results" / "reference"

# A whole config in miniature. Its sections replace those of the project's.
TINY = """\
format_version: 1
graphs: 4
batch_size: 4
figures:
  first:
    model: {degrees: "poisson:mean=3", transmission: 0.8}
    sizes: [100, 1000]
  second:
    model: {degrees: "powerlaw:gamma=2.2,cutoff=20", transmission: "saturating:a=1"}
    nodes: 500
extensions: {}
audit: {clusters: {nodes: 1000}, figures: {}}
experiments:
  mine:
    model: {degrees: "table:file=degrees.csv"}
    nodes: 300
networks:
  net: edges.csv
outbreaks:
  spread: {file: edges.csv, sources: a, transmission: 0.5, attributes: people.csv}
protections:
  shield: {file: edges.csv, budget: 1}
"""


def tiny_folder(folder):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "config.yaml").write_text(TINY)
    (folder / "degrees.csv").write_text("k,count\n1,5\n3,5\n")
    (folder / "edges.csv").write_text("from,to\na,b\nb,c\nc,a\nc,d\n")
    (folder / "people.csv").write_text("node,role\na,nurse\nb,nurse\nc,patient\nd,patient\n")
    return folder


def command(folder, *arguments, home=ROOT):
    return [sys.executable, "-m", "snakemake", "-s", home / "Snakefile", "-d", folder, *arguments]


def snakemake(folder, *arguments, home=ROOT, check=True, **options):
    env = {**os.environ, "PYTHONPATH": str(home / "src")}
    done = subprocess.run(
        command(folder, *arguments, home=home),
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=env, **options,
    )  # fmt: skip
    assert not (check and done.returncode), done.stdout
    return done


def planned(output):
    """The (rule, figure) of each job of a dry run."""
    jobs = re.findall(r"rule (\w+)\S*:\n(?:    .*\n)*? +log: logs/\w+/([\w-]+)", output)
    return sorted(job for job in jobs if job[0] != "compile_kernels")


def tables(folder):
    """The bytes of each result table."""
    paths = sorted((folder / "results").rglob("*.csv"))
    return {path.relative_to(folder): path.read_bytes() for path in paths}
