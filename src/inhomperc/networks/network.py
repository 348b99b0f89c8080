"""A given network as a simple graph, with a probability for each way along each edge."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.errors import InputError
from inhomperc.model.model import Spreading
from inhomperc.model.node_types import NodeTypes
from inhomperc.model.transmission.base import Transmission
from inhomperc.model.transmission.weight import Weight
from inhomperc.networks.records import Records
from inhomperc.simulation.graph import Graph


@dataclass(frozen=True)
class Network:
    """Edge e joins graph.edges[e]. Row 0 of `exists` and `t` is along it, and row 1 against it.

    A node's degree is its number of neighbours, in either direction.
    """

    graph: Graph
    labels: Sequence[object]
    exists: Flags
    t: Floats
    directed: bool  # the graph or T is
    spreading: Spreading
    read: dict[str, Any]  # what was read, for the user

    def occupation(self, f: float) -> Floats:
        """q for each degree once a fraction f is removed."""
        types = self.graph.types
        survival = self.spreading.removal.survival(types.degree, types.share, f)
        return self.spreading.occupied(types) * survival


def _in_order(records: Records) -> tuple[Sequence[object], Ints]:
    """Nodes sorted by label, so that no result depends on the order of a file's rows."""
    ends = np.frombuffer(records.ends, np.uint32).reshape(-1, 2)
    if isinstance(records.labels, range):
        return records.labels, ends
    labels = list(map(str, records.labels))
    # Whole numbers come first, in their own order.
    order = sorted(
        range(len(labels)),
        key=lambda i: labels[i].rjust(20, "\0") if labels[i].isdecimal() else labels[i],
    )
    place = np.empty(len(labels), np.uint32)
    place[order] = np.arange(len(labels))
    return [labels[i] for i in order], place[ends]


def _check_weights(records: Records, law: Transmission) -> None:
    if not isinstance(law, Weight):
        if records.weight_fault:
            records.notes.append(
                f"the weights are not used, but one is faulty: {records.weight_fault}"
            )
    elif not records.weight_name:
        raise records.error("the weight law needs weights; name their column with --weight", None)
    elif fault := records.weight_fault or (records.above_one if law.as_given else None):
        raise fault


def _merged_weights(weights: Floats, slot: Ints, edges: int, law: Weight) -> Floats:
    """Repeats of an arc add up. Probabilities combine as independent chances."""
    if not law.as_given:
        return np.bincount(slot, weights, 2 * edges).astype(float).reshape(2, edges)
    with np.errstate(divide="ignore"):
        return -np.expm1(np.bincount(slot, np.log1p(-weights), 2 * edges)).reshape(2, edges)


def _graph(edges: Ints, nodes: int) -> Graph:
    degree, node_type, counts = np.unique(
        np.bincount(edges.ravel(), minlength=nodes), return_inverse=True, return_counts=True
    )
    mean = 2 * len(edges) / nodes
    types = NodeTypes(degree.astype(float), 0 * degree, counts / nodes, mean, float(degree[-1]))
    return Graph(edges.astype(np.uint32), node_type.astype(np.uint16), types)


def _by_degree(graph: Graph, law: Transmission) -> Floats:
    law.check(graph.types)
    a, b = graph.node_type[graph.edges.T]
    table = law.matrix(graph.types, graph.types)
    return np.stack([table[a, b], table[b, a]])


def build(records: Records, spreading: Spreading, directed: bool) -> Network:
    """Drop loops, merge repeats, and drop the direction unless `directed`."""
    law, nodes = spreading.transmission, len(records.labels)
    _check_weights(records, law)
    labels, ends = _in_order(records)
    proper = ends[:, 0] != ends[:, 1]
    if not proper.any():
        raise records.error("there is no edge between two different nodes", None)
    u, v = ends[proper].T
    keys, edge = np.unique(
        np.minimum(u, v).astype(np.int64) * nodes + np.maximum(u, v), return_inverse=True
    )
    graph = _graph(np.column_stack(np.divmod(keys, nodes)), nodes)
    slot = edge + len(keys) * (u > v)
    exists = np.bincount(slot, minlength=2 * len(keys)).reshape(2, -1) > 0
    arcs = int(exists.sum())

    two_way = np.full(len(keys), not directed or records.directed is False)
    two_way[edge[: proper[: len(records.two_way)].sum()]] = True
    exists |= two_way
    if isinstance(law, Weight):
        weights = _merged_weights(np.frombuffer(records.weights)[proper], slot, len(keys), law)
        # The larger, so that a file which lists each edge from both ends keeps its weights.
        t = law.of(np.where(two_way, weights.max(axis=0), weights))
    else:
        t = _by_degree(graph, law)
    if spreading.occupation:
        try:
            spreading.occupation.check(graph.types)
        except InputError as error:
            raise InputError(f"occupation: {error}") from None
    if records.directed and not directed:
        records.notes.append(
            "the file is directed, and the direction was dropped; --directed keeps it"
        )
    if directed and records.directed is False:
        records.notes.append("the file is undirected, so each edge became two arcs")
    read = {
        "format": records.format,
        "nodes": nodes,
        "edges": int(exists.sum()) if directed else len(keys),
        "directed": directed,
        "weight": records.weight_name,
        "rows": len(ends),
        "loops_dropped": int((~proper).sum()),
        "repeats_merged": len(u) - (arcs if directed else len(keys)),
        "isolated_nodes": int((graph.types.degree[graph.node_type] == 0).sum()),
        "notes": records.notes,
    }
    return Network(
        graph, labels, exists, t * exists, directed or not law.symmetric, spreading, read
    )
