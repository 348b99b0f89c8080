"""The 11 figures through Snakemake, against SciPy and against the time inside the kernels."""

import os
import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from baselines import scipy_curve, shuffled_stubs
from timing import header, row, seconds

from inhomperc.pipeline.config import load
from inhomperc.pipeline.home import HOME
from inhomperc.simulation.generate import generate
from inhomperc.simulation.runs import Run
from inhomperc.simulation.sweep import realise
from inhomperc.simulation.workspace import Workspace

CORES = 2
SAMPLED = 8  # values of f, spread evenly


def _scipy_seconds(run: Run) -> float:
    """From one graph. The matrix is built once, and its time is not scaled up."""
    arcs, rank = next(realise(generate(run.model, run.nodes, 1, 0), [run.model], 1, 0, Workspace()))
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

        def snakemake(*targets: str) -> float:
            command = ["snakemake", *targets, "-s", HOME / "Snakefile", "-d", folder, f"-c{CORES}"]
            env = {**os.environ, "INHOMPERC_CACHE": f"{folder}/cache"}
            return seconds(
                lambda: subprocess.run(command, env=env, capture_output=True, check=True)
            )

        compiling = snakemake("work/compiled/directed", "work/compiled/undirected")
        wall = snakemake("figures")
        logs = "".join(path.read_text() for path in Path(folder).glob("logs/*/*/*.log"))
        kernels = sum(map(float, re.findall(r"([\d.]+) s in kernels", logs)))

    header("the 11 figures on two cores", "seconds", "ratio", "target")
    row("compiling, timed apart", f"{compiling:.0f}", "", "")
    row("wall time", f"{wall:.0f}", "", "")
    row(
        "SciPy at each f, on two cores (extrapolated)",
        f"{scipy / CORES:.0f}",
        f"{scipy / CORES / wall:.0f}",
        30,
    )
    row(
        "half the CPU time inside the kernels",
        f"{kernels / CORES:.0f}",
        f"{wall * CORES / kernels:.2f}",
        "at most 1.5",
    )
