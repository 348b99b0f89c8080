"""Generate a batch of graphs, and keep them."""

from pathlib import Path

from inhomperc.pipeline.batches import Batch
from inhomperc.pipeline.job import run
from inhomperc.pipeline.sweeping import generate_batch


def main(graphs: str, batch: dict) -> None:
    generate_batch(Batch.parse(batch), Path(graphs))


run(main)
