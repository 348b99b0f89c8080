"""Answer how far an outbreak spreads on a given network."""

from pathlib import Path

from inhomperc.analysis.outbreak import analyse_outbreak
from inhomperc.analysis.settings import OutbreakSettings
from inhomperc.pipeline.job import run


def main(settings: dict, tables: list[str], threads: int) -> None:
    asked = OutbreakSettings.parse(settings)
    analyse_outbreak(asked.file, asked, threads).save(Path(tables[0]).parent, alone=True)


run(main)
