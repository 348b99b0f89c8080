"""A graph in memory, and batches of graphs on disk."""

from collections.abc import Iterable
from dataclasses import dataclass
from io import BufferedReader
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from inhomperc.errors import InputError
from inhomperc.files.atomic import atomic
from inhomperc.model.node_types import NodeTypes
from inhomperc.simulation.workspace import Workspace

MAX_TYPES = 2**16


@dataclass(frozen=True)
class Graph:
    """An edge list. Loops and repeated edges are allowed."""

    edges: NDArray[np.uint32]  # one row per edge
    node_type: NDArray[np.uint16]  # each node's index into `types`
    types: NodeTypes

    def __post_init__(self) -> None:
        if len(self.types) > MAX_TYPES:
            raise InputError(f"the graph has over {MAX_TYPES} distinct degrees; lower the cut-off")

    @property
    def nodes(self) -> int:
        return len(self.node_type)


def write_graphs(graphs: Iterable[Graph], path: str | Path) -> None:
    """Store graphs back to back as raw arrays, holding only one in memory."""
    with atomic(path) as scratch, scratch.open("wb") as file:
        for graph in graphs:
            types = graph.types
            scales = np.array([types.mean_degree, types.max_degree])
            table = np.stack([types.degree, types.group, types.share])
            shape = np.array([len(graph.edges), graph.nodes, len(types)], np.int64)
            for array in (shape, scales, table, graph.node_type, graph.edges):
                file.write(array.ravel().data)


def read_graph(file: BufferedReader, space: Workspace) -> Graph:
    """The next graph of `write_graphs`. It is valid until `space` reads another."""

    def read(name: str, dtype: type, *shape: int) -> np.ndarray:
        array = space.take(name, dtype, *shape)
        if array.size and file.readinto(array.data) != array.nbytes:
            raise OSError(f"{file.name} is cut short; delete it and run again")
        return array

    edges, nodes, kinds = read("shape", np.int64, 3).tolist()
    mean_degree, max_degree = read("scales", np.float64, 2).tolist()
    degree, group, share = read("types", np.float64, 3, kinds)
    types = NodeTypes(degree, group.astype(int), share, mean_degree, max_degree)
    node_type = read("node types", np.uint16, nodes)
    return Graph(read("edges", np.uint32, edges, 2), node_type, types)
