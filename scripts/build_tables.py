"""Put theory beside simulation, in a table for each panel of a figure."""

from pathlib import Path

from inhomperc.experiments.experiment import Experiment
from inhomperc.experiments.tables import build_tables
from inhomperc.files.tables import read_folder, write_folder
from inhomperc.pipeline.job import run


def main(simulations: list[str], tables: list[str], panels: dict, about: dict) -> None:
    simulated = read_folder(Path(simulations[0]).parent) if simulations else {}
    built = build_tables(Experiment.parse({"panels": panels}), simulated)
    write_folder(built, Path(tables[0]).parent, **about, panels=panels)


run(main)
