"""The two random choices of a realisation: which arcs are open, and the order of the nodes."""

from typing import TYPE_CHECKING

import numpy as np

from inhomperc.arrays import Floats, Ints
from inhomperc.compiled.bitset import CHUNK, NONE, bit, pop
from inhomperc.compiled.intrinsics import flat, prefetch
from inhomperc.compiled.jit import (
    Labels,
    Nodes,
    Pairs,
    RealRows,
    Reals,
    Seed,
    ahead,
    kernel,
    span,
)
from inhomperc.errors import InputError
from inhomperc.model.model import Model
from inhomperc.model.removal.base import Removal
from inhomperc.simulation.graphs.generate import BLOCK
from inhomperc.simulation.graphs.graph import Graph
from inhomperc.simulation.streams import below, kernel_seed, start, uniform
from inhomperc.simulation.workspace import Workspace

if TYPE_CHECKING:
    from inhomperc.model.population import Population


def return_order(
    graph: Graph, removal: Removal, rng: np.random.Generator, space: Workspace
) -> Nodes:
    """Each node's rank in the order of return, which is the order of removal reversed."""
    if removal.needs_network:
        levels, place = np.unique(removal.levels(_as_given(graph)), return_inverse=True)
        return ranks(levels, place, removal, rng, space)
    return ranks(graph.types.degree, graph.node_type, removal, rng, space)


def _as_given(graph: Graph) -> "Population":
    """A generated graph in the form of a given one, for an order such as betweenness."""
    import pandas as pd  # slow to import, and most sweeps do without

    from inhomperc.model.network import Network
    from inhomperc.model.population import classify

    pairs = np.unique(np.sort(graph.edges[graph.edges[:, 0] != graph.edges[:, 1]]), axis=0)
    network = Network(pd.RangeIndex(graph.nodes), pairs, False, pd.DataFrame(), pd.DataFrame(), {})
    return classify(network, "none", set())


def random_order(count: int, rng: np.random.Generator, space: Workspace) -> Nodes:
    """A random permutation, valid until the next."""
    _permute(order := space.take("order", np.uint32, count), kernel_seed(rng))
    return order


def ranks(
    levels: Floats, place: Ints, removal: Removal, rng: np.random.Generator, space: Workspace
) -> Nodes:
    """The same for any things, each of which has a place among the levels."""
    rank = space.take("rank", np.uint32, len(place))
    if removal.blind:
        _permute(rank, kernel_seed(rng))
    else:
        lifetime = removal.lifetime(levels[place], 1 - rng.random(len(place)))
        rank[np.argsort(-lifetime)] = np.arange(len(place), dtype=np.uint32)
    return rank


@kernel
def _permute(rank: Nodes, seed: Seed) -> None:
    """A random permutation, by the inside-out Fisher–Yates shuffle."""
    state = start(seed)
    picks = np.empty(BLOCK, np.uint32)
    for first in range(0, len(rank), BLOCK):
        count = min(BLOCK, len(rank) - first)
        for n in range(count):
            picks[n], state = below(state, first + n + 1)
            prefetch(rank, picks[n])
        for n in range(count):
            i = np.uint32(first + n)
            rank[i] = rank[picks[n]]
            rank[picks[n]] = i


def open_arcs(graph: Graph, model: Model, rng: np.random.Generator, space: Workspace) -> Pairs:
    """The edges that pass a spread on; under an asymmetric law, the (sender, receiver) arcs."""
    law, edges, symmetric = model.transmission, graph.edges, model.symmetric
    if (each := law.per_edge(len(edges), rng)) is not None:
        arcs = open_edges(edges, each, None, rng, space)
    else:
        if model.generator and graph.types.degree.max() > model.node_types().degree.max():
            law.check(graph.types)  # the model was checked on a sample that lacked these degrees
        # Distinct degrees number at most 2√M, so this table is linear in the graph's size.
        table = np.ascontiguousarray(law.matrix(graph.types, graph.types))
        if symmetric and np.abs(table - table.T).max() > 1e-9:
            raise InputError(
                "T is not symmetric at a large degree that only this graph has; give the degrees "
                "a cutoff"
            )
        if symmetric and table.min() >= 1:
            arcs = edges
        else:
            arcs = _room(edges, symmetric, space)
            made = _open_by_type(edges, graph.node_type, table, symmetric, arcs, kernel_seed(rng))
            arcs = arcs[:made]
    if model.occupation is None:
        return arcs
    return drop_refractory(arcs, model.occupied(graph.types)[graph.node_type], rng)


def drop_refractory(arcs: Pairs, occupation: Floats, rng: np.random.Generator) -> Pairs:
    """Let each node work with its own probability, and close every arc of those that do not."""
    works = rng.random(len(occupation)) < occupation
    return arcs.compress(works[arcs[:, 0]] & works[arcs[:, 1]], axis=0)


def open_edges(
    edges: Pairs, forward: Reals, backward: Reals | None, rng: np.random.Generator, space: Workspace
) -> Pairs:
    """Open each edge with its own probability, or each of its two arcs with theirs."""
    arcs = _room(edges, backward is None, space)
    made = _open_each(edges, forward, 0, arcs, kernel_seed(rng))
    if backward is not None:
        made += _open_each(edges, backward, 1, arcs[made:], kernel_seed(rng))
    return arcs[:made]


def _room(edges: Pairs, symmetric: bool, space: Workspace) -> Pairs:
    return space.take("arcs", np.uint32, len(edges) * (1 if symmetric else 2), 2)


@kernel
def _open_by_type(
    edges: Pairs, node_type: Labels, table: RealRows, symmetric: bool, arcs: Pairs, seed: Seed
) -> int:
    state = start(seed)
    made = np.uint64(0)
    ends = flat(edges)  # an arc is known by the end that sends
    for first in range(0, len(edges), CHUNK // 2):
        senders = NONE
        for n in span(0, min(CHUNK // 2, len(edges) - first)):
            i = np.uint64(first) + n
            soon = ahead(i, edges)
            prefetch(node_type, edges[soon, 0])
            prefetch(node_type, edges[soon, 1])
            a, b = node_type[edges[i, 0]], node_type[edges[i, 1]]
            coin, state = uniform(state)
            senders |= bit(coin < table[a, b], 2 * n)
            if not symmetric:
                coin, state = uniform(state)
                senders |= bit(coin < table[b, a], 2 * n + 1)
        while senders:
            n, senders = pop(senders)
            end = np.uint64(2 * first) + n
            arcs[made, 0], arcs[made, 1] = ends[end], ends[end ^ np.uint64(1)]
            made += np.uint64(1)
    return int(made)


@kernel
def _open_each(edges: Pairs, probability: Reals, sender: int, arcs: Pairs, seed: Seed) -> int:
    state = start(seed)
    made = np.uint64(0)
    for i in span(0, len(edges)):
        coin, state = uniform(state)
        arcs[made, 0], arcs[made, 1] = edges[i, sender], edges[i, 1 - sender]
        made += np.uint64(coin < probability[i])  # a branch on a coin would be mispredicted
    return int(made)
