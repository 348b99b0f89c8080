"""Answer how much of a given network can fail."""

from pathlib import Path

from inhomperc.analysis.network import analyse_network
from inhomperc.analysis.settings import NetworkSettings
from inhomperc.pipeline.job import run


def main(settings: dict, tables: list[str], threads: int) -> None:
    asked = NetworkSettings.parse(settings)
    analyse_network(asked.file, asked, threads).save(Path(tables[0]).parent, alone=True)


run(main)
