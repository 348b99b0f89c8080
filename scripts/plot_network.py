"""Draw a network's figure from its table."""

from inhomperc.files.tables import read_table
from inhomperc.pipeline.task import run
from inhomperc.plotting.network import plot_network


def main(table: str, title: str, paths: list[str]) -> None:
    plot_network(read_table(table), title, paths)


run(main)
