"""Generate a batch of graphs."""

from pathlib import Path

from inhomperc.compiled.jit import profile
from inhomperc.pipeline.batches import Batch
from inhomperc.pipeline.sweeping import generate_batch
from inhomperc.pipeline.task import run


def main(batch: dict, graphs: str) -> None:
    generate_batch(Batch.parse(batch), Path(graphs))
    print(profile())


run(main)
