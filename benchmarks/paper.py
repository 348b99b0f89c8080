"""The 11 figures through Snakemake, against SciPy and against the time inside the kernels."""

import os
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from baselines import scipy_curve, shuffled_stubs
from release import ROOT, released
from timing import header, require, row, seconds

from inhomperc.pipeline.config import load
from inhomperc.pipeline.home import HOME
from inhomperc.simulation.graphs.generate import generate
from inhomperc.simulation.requests import Run
from inhomperc.simulation.sweeps.sweep import realise
from inhomperc.simulation.workspace import Workspace

CORES = 2
SAMPLED = 8  # values of f, spread evenly


def _scipy_seconds(run: Run) -> float:
    """From one graph. The matrix is built once, and its time is not scaled up."""
    arcs, rank = realise(generate(run.model, run.nodes, 1, 0), run.model, 1, 0, Workspace())
    directed, f = not run.model.symmetric, run.grid.f
    some = f if len(f) == 1 else (np.arange(SAMPLED) + 0.5) / SAMPLED
    setup = seconds(lambda: scipy_curve(arcs, rank, f[:0], directed))
    each = (seconds(lambda: scipy_curve(arcs, rank, some, directed)) - setup) / len(some)
    return run.total * (setup + each * len(f))


def main() -> None:
    config = load([HOME / "config.yaml"])
    runs = [run for name in config.settings.figures for run in config.experiments[name].study.runs]
    graphs = {(run.model.ensemble.key, run.nodes): run for run in runs}.values()
    rng = np.random.default_rng(0)
    scipy = sum(map(_scipy_seconds, runs))
    scipy += sum(
        r.total * seconds(lambda r=r: shuffled_stubs(r.model, r.nodes, rng)) for r in graphs
    )

    with tempfile.TemporaryDirectory() as folder:
        wall = _figures(ROOT, Path(folder))[0]
        logs = "".join(path.read_text() for path in Path(folder).glob("logs/*/*/*.log"))
        kernels = sum(map(float, re.findall(r"([\d.]+) s in kernels", logs)))

    header("the 11 figures on two cores", "seconds", "against the wall time")
    for name, time in (
        ("wall time", wall),
        ("SciPy at each f (extrapolated)", scipy / CORES),
        ("inside the kernels", kernels / CORES),
    ):
        row(name, f"{time:.0f}", f"{time / wall:.2f}")


def _figures(home: Path, folder: Path) -> tuple[float, float]:
    """The seconds of `snakemake figures` once the kernels are compiled, and the GB written."""
    command = [sys.executable, "-m", "snakemake", "-s", home / "Snakefile", f"-c{CORES}", "-d"]
    env = {**os.environ, "PYTHONPATH": str(home / "src"), "INHOMPERC_CACHE": f"{folder}/kernels"}
    env["MPLCONFIGDIR"] = f"{folder}/fonts"
    env.pop("PYTHONDONTWRITEBYTECODE", None)

    def snakemake(*words: object) -> None:
        subprocess.run([*command, *words], env=env, capture_output=True, check=True)

    snakemake(folder / "warm", "fig07", "fig09", "--config", "scale=quick")
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_oublock
    wall = seconds(lambda: snakemake(folder, "figures"))
    return wall, (resource.getrusage(resource.RUSAGE_CHILDREN).ru_oublock - before) * 512 / 1e9


def against_release() -> None:
    with tempfile.TemporaryDirectory() as scratch, released() as old:
        folders = Path(scratch, "now"), Path(scratch, "before")
        now, before = _figures(ROOT, folders[0]), _figures(old, folders[1])
        tables = [sorted(folder.glob("results/simulations/*/*.csv")) for folder in folders]
        same = [a.read_bytes() == b.read_bytes() for a, b in zip(*tables, strict=True)]
        require(bool(same) and all(same), "the simulated curves and thresholds")
    header("`snakemake figures` on two cores", "now", "0.2.0", "ratio")
    for name, ours, theirs in zip(("seconds", "GB written"), now, before, strict=True):
        row(name, f"{ours:.3g}", f"{theirs:.3g}", f"{theirs / ours:.3g}")
