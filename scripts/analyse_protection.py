"""Answer which nodes of a given network to protect."""

from pathlib import Path

from inhomperc.analysis.protect import analyse_protection
from inhomperc.analysis.settings import ProtectSettings
from inhomperc.pipeline.job import run


def main(settings: dict, tables: list[str], threads: int) -> None:
    asked = ProtectSettings.parse(settings)
    result = analyse_protection(asked.file, asked, threads)
    if result.summary["interrupted"]:  # half a search must not pass for the stated effort
        raise KeyboardInterrupt
    result.save(Path(tables[0]).parent, alone=True)


run(main)
