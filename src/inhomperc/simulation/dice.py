"""The two random choices of a realisation: which arcs are open, and the order of the nodes."""

import numpy as np

from inhomperc.model.model import Spreading
from inhomperc.model.removal import RandomRemoval, Removal
from inhomperc.simulation.generate import BLOCK
from inhomperc.simulation.graph import Graph
from inhomperc.simulation.instructions import prefetch
from inhomperc.simulation.jit import (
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
from inhomperc.simulation.sieve import CHUNK, NONE, bit, pop
from inhomperc.simulation.streams import below, kernel_seed, start, uniform
from inhomperc.simulation.workspace import Workspace


def return_order(
    graph: Graph, removal: Removal, rng: np.random.Generator, space: Workspace
) -> Nodes:
    """Each node's rank in the order of return, which is the order of removal reversed."""
    rank = space.take("rank", np.uint32, graph.nodes)
    if isinstance(removal, RandomRemoval):
        _permute(rank, kernel_seed(rng))
    else:
        degree = graph.types.degree[graph.node_type]
        lifetime = removal.lifetime(degree, 1 - rng.random(graph.nodes))
        rank[np.argsort(-lifetime)] = np.arange(graph.nodes, dtype=np.uint32)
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


def open_arcs(
    graph: Graph, spreading: Spreading, rng: np.random.Generator, space: Workspace
) -> Pairs:
    """The edges that pass a spread on; under an asymmetric law, the (sender, receiver) arcs."""
    law, edges = spreading.transmission, graph.edges
    if (each := law.per_edge(len(edges), rng)) is not None:
        arcs = toss_each(edges, each, None, rng, space)
    else:
        # Distinct degrees number at most 2√M, so this table is linear in the graph's size.
        table = np.ascontiguousarray(law.matrix(graph.types, graph.types))
        if law.symmetric and table.min() >= 1:
            arcs = edges
        else:
            arcs = _room(edges, law.symmetric, space)
            made = _toss_by_type(
                edges, graph.node_type, table, law.symmetric, arcs, kernel_seed(rng)
            )
            arcs = arcs[:made]
    return drop_refractory(arcs, graph, spreading, rng)


def drop_refractory(
    arcs: Pairs, graph: Graph, spreading: Spreading, rng: np.random.Generator
) -> Pairs:
    """Close every arc of the nodes that the occupation law leaves out."""
    if spreading.occupation is None:
        return arcs
    works = rng.random(graph.nodes) < spreading.occupied(graph.types)[graph.node_type]
    return arcs.compress(works[arcs[:, 0]] & works[arcs[:, 1]], axis=0)


def toss_each(
    edges: Pairs, forward: Reals, backward: Reals | None, rng: np.random.Generator, space: Workspace
) -> Pairs:
    """Open each edge with its own probability, or each of its two arcs with theirs."""
    arcs = _room(edges, backward is None, space)
    made = _toss_each(edges, forward, 0, arcs, kernel_seed(rng))
    if backward is not None:
        made += _toss_each(edges, backward, 1, arcs[made:], kernel_seed(rng))
    return arcs[:made]


def _room(edges: Pairs, symmetric: bool, space: Workspace) -> Pairs:
    return space.take("arcs", np.uint32, len(edges) * (1 if symmetric else 2), 2)


@kernel
def _toss_by_type(
    edges: Pairs, node_type: Labels, table: RealRows, symmetric: bool, arcs: Pairs, seed: Seed
) -> int:
    state = start(seed)
    made = np.uint64(0)
    ends = edges.reshape(-1)  # an arc is known by the end that sends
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
def _toss_each(edges: Pairs, probability: Reals, sender: int, arcs: Pairs, seed: Seed) -> int:
    state = start(seed)
    made = np.uint64(0)
    for i in span(0, len(edges)):
        coin, state = uniform(state)
        arcs[made, 0], arcs[made, 1] = edges[i, sender], edges[i, 1 - sender]
        made += np.uint64(coin < probability[i])  # a branch on a coin would be mispredicted
    return int(made)
