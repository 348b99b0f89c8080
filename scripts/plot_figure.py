"""Draw a figure from its tables."""

from inhomperc.experiments.experiment import Experiment
from inhomperc.files.tables import read_folder
from inhomperc.pipeline.task import run
from inhomperc.plotting.figure import plot_experiment


def main(experiment: dict, folder: str | None, paths: list[str], notice: str) -> None:
    plot_experiment(
        Experiment.parse(experiment), read_folder(folder) if folder else {}, paths, notice
    )


run(main)
