"""Draw a network's figure from its table."""

from pathlib import Path

from inhomperc.analysis.result import load_result
from inhomperc.pipeline.task import run


def main(table: str, title: str, paths: list[str]) -> None:
    load_result(Path(table).parent).plot(*paths)


run(main)
