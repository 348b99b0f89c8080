"""Draw a figure from its tables."""

from pathlib import Path

from inhomperc.experiments.experiment import Experiment
from inhomperc.files.tables import read_folder
from inhomperc.pipeline.job import run
from inhomperc.plotting.figure import plot_experiment


def main(tables: list[str], pdf: str, png: str, experiment: dict, notice: str) -> None:
    read = read_folder(Path(tables[0]).parent) if tables else {}
    plot_experiment(Experiment.parse(experiment), read, [pdf, png], notice)


run(main)
