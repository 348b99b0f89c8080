"""Analyse a given network. The second word of the command line is the number of threads."""

import sys

from inhomperc.analysis.network import analyse_network
from inhomperc.analysis.settings import NetworkSettings
from inhomperc.pipeline.task import run


def main(settings: dict, folder: str) -> None:
    parsed = NetworkSettings.parse(settings)
    analyse_network(parsed.file, parsed, threads=int(sys.argv[2])).save(folder)


run(main)
