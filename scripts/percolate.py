"""Sweep a batch of graphs. The second word of the command line is the number of threads."""

import sys
from pathlib import Path

from inhomperc.compiled.jit import profile
from inhomperc.pipeline.batches import Batch
from inhomperc.pipeline.sweeping import percolate_batch
from inhomperc.pipeline.task import run


def main(batch: dict, graphs: str, sweeps: str) -> None:
    percolate_batch(Batch.parse(batch), Path(graphs), Path(sweeps), threads=int(sys.argv[2]))
    print(profile())


run(main)
