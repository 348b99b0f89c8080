"""Generate a batch of graphs, and sweep them."""

from pathlib import Path

from inhomperc.compiled.jit import profile
from inhomperc.pipeline.batches import Batch
from inhomperc.pipeline.job import run
from inhomperc.pipeline.sweeping import percolate_batch


def main(sweeps: str, batch: dict, threads: int) -> None:
    percolate_batch(Batch.parse(batch), Path(sweeps), threads)
    print(profile())


run(main)
