"""Reduce a figure's sweeps to mean curves and thresholds."""

from inhomperc.files.tables import write_folder
from inhomperc.pipeline.task import run
from inhomperc.simulation.runs import Study
from inhomperc.simulation.summary import read_sweeps, summarise


def main(study: dict, seed: int, sweeps: list[str], folder: str) -> None:
    write_folder(summarise(Study.parse(study), read_sweeps(sweeps), seed), folder, seed=seed)


run(main)
