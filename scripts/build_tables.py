"""Put theory beside simulation, in a table for each panel of a figure."""

from inhomperc.experiments.experiment import Experiment
from inhomperc.experiments.tables import build_tables
from inhomperc.files.tables import read_folder, write_folder
from inhomperc.pipeline.task import run


def main(experiment: dict, simulations: str | None, folder: str, about: dict) -> None:
    simulated = read_folder(simulations) if simulations else {}
    tables = build_tables(Experiment.parse(experiment), simulated)
    write_folder(tables, folder, **about, panels=experiment["panels"])


run(main)
