"""Running the workflow from tests."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "results" / "reference"
UV = shutil.which("uv") or str(ROOT / ".uv" / "bin" / "uv")

COMMAND = [sys.executable, "-c", "from inhomperc.cli.main import main; main()"]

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


def copy_of_the_code(home):
    for name in ("src", "scripts", "workflow", "profiles"):
        shutil.copytree(ROOT / name, home / name)
    for name in ("Snakefile", "config.yaml", "environment.yml", ".gitignore"):
        shutil.copy(ROOT / name, home)
    return home


def commit_all(home):
    """Make a folder a repository, and return its one commit."""
    git = ["git", "-C", home, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "-q"], ["add", "-A"], ["commit", "-qm", "Start"]):
        subprocess.run([*git, *words], check=True)
    return subprocess.check_output([*git, "rev-parse", "HEAD"], text=True).strip()


@contextmanager
def edited(path, old="", new="EDITED = 1\n"):
    original = path.read_text()
    assert old in original
    path.write_text(original.replace(old, new) if old else original + new)
    try:
        yield
    finally:
        path.write_text(original)


def command(folder, *arguments, home=ROOT):
    return [sys.executable, "-m", "snakemake", "-s", home / "Snakefile", "-d", folder, *arguments]


def snakemake(folder, *arguments, home=ROOT, check=True, **options):
    done = subprocess.run(
        command(folder, *arguments, home=home),
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options,
    )  # fmt: skip
    assert not (check and done.returncode), done.stdout
    return done


def planned(output):
    """The (rule, figure) of each job of a dry run."""
    jobs = re.findall(r"rule (\w+)\S*:\n(?:    .*\n)*? +log: logs/\w+/([\w-]+)", output)
    return sorted(jobs)


def tables(folder):
    """The bytes of each result table."""
    paths = sorted((folder / "results").rglob("*.csv"))
    return {path.relative_to(folder): path.read_bytes() for path in paths}
