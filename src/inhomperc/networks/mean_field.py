"""The paper's theory for a given network: random graphs with its degrees, or its p(k'|k) too.

Edges are of two kinds, two-way and one-way. A node's type is its numbers of each, and its class
is its degree. A node that is entered by a two-way edge has one way out fewer.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.model.transmission.weight import Weight
from inhomperc.networks.network import Network
from inhomperc.theory.branching import Branching
from inhomperc.theory.solve import Removed

_MOST_TYPES = 1500
_MOST_CLASSES = 300


def _grouped(columns: list[Ints], most: int) -> Ints:
    """A label for each distinct row. If there are too many, close large values share one."""
    for width in (0, *np.geomspace(0.01, 2, 16)):
        label = np.zeros(len(columns[0]), np.int64)
        for column in columns:
            bins = (np.log1p(column) / width).astype(np.int64) if width else column
            label = np.unique(label * (bins.max() + 1) + bins, return_inverse=True)[1]
        if label.max() < most:
            break
    return label


def _shares(matrix: Floats) -> Floats:
    """Rows that sum to 1, or stay 0."""
    return matrix / np.maximum(matrix.sum(axis=-1, keepdims=True), 1e-300)


@dataclass(frozen=True)
class _Census:
    """A network counted by types and classes. Arrays of arcs have a row for each kind."""

    kinds: list[Flags]  # which arcs are of each kind
    node_type: Ints
    count: Ints  # nodes of each type
    degree: Floats
    leaving: Floats  # arcs out of each type
    entering: Floats
    member: Floats  # classes × types

    @classmethod
    def of(cls, network: Network, exists: Flags) -> "_Census":
        graph, both = network.graph, exists.all(axis=0)
        kinds = [exists & both] if both.all() else [exists & both, exists & ~both]
        leaving, entering = (
            [np.bincount(ends[kind], minlength=graph.nodes) for kind in kinds]
            for ends in (graph.edges.T, graph.edges.T[::-1])
        )
        node_type = _grouped([*leaving, *entering[1:]], _MOST_TYPES)
        count = np.bincount(node_type)
        degree = np.bincount(node_type, graph.types.degree[graph.node_type]) / count
        type_class = _grouped([degree.round().astype(int)], _MOST_CLASSES)
        member = (type_class == np.arange(type_class.max() + 1)[:, None]).astype(float)
        out, into = (np.array([np.bincount(node_type, n) for n in x]) for x in (leaving, entering))
        return cls(kinds, node_type, count, degree, out.astype(float), into.astype(float), member)


def _measured(network: Network, census: _Census, t: Floats) -> Floats:
    """For each kind, the probability that an arc from one class leads to another and is open."""
    size = len(census.member)
    a, b = census.member.argmax(axis=0)[census.node_type][network.graph.edges.T]
    total = [
        np.bincount(a * size + b, t[0] * kind[0], size**2)
        + np.bincount(b * size + a, t[1] * kind[1], size**2)
        for kind in census.kinds
    ]
    sent = census.leaving @ census.member.T
    return np.reshape(total, (-1, size, size)) / np.maximum(sent, 1)[:, :, None]


def _uncorrelated(network: Network, census: _Census, reverse: bool) -> Floats:
    """The same if arcs end at random. Weights then act through their mean (Eq. 3)."""
    law, types, member = network.spreading.transmission, network.graph.types, census.member
    if isinstance(law, Weight):
        table = np.full((len(member), len(member)), network.t[network.exists].mean())
    else:
        degree = member @ (census.count * census.degree) / (member @ census.count)
        nearest = types[np.abs(types.degree - degree[:, None]).argmin(axis=1)]
        table = law.matrix(nearest, nearest)
    return (table.T if reverse else table) * _shares(census.entering @ member.T)[:, None, :]


def mean_field(network: Network, correlated: bool, reverse: bool = False) -> Removed:
    """The spread from a node, which gives the in-component; with `reverse`, the out-component."""
    way = -1 if reverse else 1
    exists, t = network.exists[::way], network.t[::way]
    census = _Census.of(network, exists)
    passing = (
        _measured(network, census, t) if correlated else _uncorrelated(network, census, reverse)
    )

    # Each type has a state for each kind of entry and one for the start of a spread. If all
    # edges are two-way, one state serves for both.
    ways = (census.leaving / census.count).T
    edges = ways.sum(axis=1)
    states = [(edges, ways)]
    if len(census.kinds) > 1:
        states = [(edges, (ways - [1, 0]).clip(0)), (edges + 1, ways), (edges, ways)]
    by_type = (census.member.T @ passing).transpose(1, 0, 2)
    left = np.vstack([(_shares(w)[:, :, None] * by_type).reshape(len(w), -1) for _, w in states])
    right = np.zeros((len(census.kinds), len(census.member), len(states), len(edges)))
    for kind, received in enumerate(census.entering):
        right[kind, :, kind] = _shares(census.member * received)
    share = np.append(np.zeros(len(left) - len(edges)), census.count / network.graph.nodes)
    degree = np.concatenate([degree for degree, _ in states])
    process = Branching(degree, share, left, right.reshape(left.shape[::-1]))

    node_type = census.node_type
    mix = csr_array((1 / census.count[node_type], (node_type, network.graph.node_type)))

    def occupation(f: float) -> Floats:
        return np.tile(mix @ network.occupation(f), len(states))

    return Removed(process, network.spreading.removal, occupation)
