"""Carrying out batches: making their graphs, and sweeping them."""

import threading
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from inhomperc.arrays import Ints
from inhomperc.files.atomic import atomic
from inhomperc.pipeline.batches import Batch, Part
from inhomperc.simulation.generate import generate
from inhomperc.simulation.graph import Graph, read_graph, write_graphs
from inhomperc.simulation.sweep import in_threads, percolate
from inhomperc.simulation.workspace import Workspace


def _places(batch: Batch) -> list[tuple[Part, int]]:
    return [(part, index) for part in batch.parts for index in part.indices]


def generate_batch(batch: Batch, path: Path) -> None:
    """Write the graphs of a batch to one file."""
    space = Workspace()
    graphs = (generate(p.models[0], p.nodes, batch.seed, i, space) for p, i in _places(batch))
    write_graphs(graphs, path)


def percolate_batch(batch: Batch, graphs: Path, path: Path, threads: int) -> None:
    """Store each graph's component sizes, under `name of run`-`first graph`."""
    places, turn = _places(batch), threading.Lock()
    waiting = iter(places)
    sizes: dict[tuple[str, int], list[Ints]] = {}

    with graphs.open("rb") as file:

        def sweep_next(_: int, space: Workspace) -> None:
            with turn:
                (part, index), graph = next(waiting), read_graph(file, space)
            sizes[part.key, index] = list(_sweeps(part, graph, batch.seed, index, space))

        list(in_threads(sweep_next, range(len(places)), threads))
    arrays = {
        f"{name}-{part.first}": np.array([sizes[part.key, index][n] for index in part.indices])
        for part in batch.parts
        for n, name in enumerate(part.run_names)
    }
    with atomic(path) as scratch, scratch.open("wb") as archive:
        np.savez(archive, allow_pickle=False, **arrays)


def _sweeps(part: Part, graph: Graph, seed: int, index: int, space: Workspace) -> Iterator[Ints]:
    found = percolate(graph, list(part.models), part.grid.f, seed, index, space)
    for model, sizes in zip(part.models, found, strict=True):
        yield sizes[: 1 if model.symmetric else 3].astype(np.int32)
