"""The leading eigenvalue of the weighted non-backtracking operator, without its matrix."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import ArpackError, LinearOperator, eigs

from inhomperc.arrays import Floats
from inhomperc.networks.network import Network
from inhomperc.simulation.jit import Counts, Pairs, RealRows, kernel, span

_ARNOLDI_BYTES = 1e9


def growth(network: Network, f: float) -> float:
    """The factor by which a spread grows in each step, once a fraction f is removed."""
    edges, weights = _core(network, network.occupation(f)[network.graph.node_type])
    if not len(edges):
        return 0.0

    def apply(x: Floats) -> Floats:
        return _apply(
            edges, weights, np.ascontiguousarray(x).reshape(-1, 2), network.graph.nodes
        ).ravel()

    def iterate(x: Floats, steps: int, shift: float) -> tuple[float, Floats, bool]:
        for _ in range(steps):
            y = apply(x)
            value = float(y.sum())
            if np.abs(y - value * x).sum() < 1e-9 * value:
                return value, x, True
            x = (y / value + shift * x) / (1 + shift)
        return value, x, False

    # Powers settle large random graphs, where Arnoldi's vectors would cost the most memory.
    value, x, settled = iterate(weights.ravel() / weights.sum(), 60, shift=0)
    if settled:
        return value
    vectors = int(np.clip(_ARNOLDI_BYTES / x.nbytes, 5, min(30, len(x))))
    try:
        operator = LinearOperator((len(x), len(x)), apply, dtype=float)
        return float(
            eigs(
                operator,
                1,
                which="LR",
                v0=x,
                ncv=vectors,
                maxiter=300,
                tol=1e-10,
                return_eigenvectors=False,
            )[0].real
        )
    except ArpackError:  # long rings crowd the spectrum; a shift damps their rotation
        return iterate(x, 5000, shift=1)[0]


def _core(network: Network, q: Floats) -> tuple[Pairs, RealRows]:
    """The edges that lie on or between cycles, and T·q of the receiver for both of their arcs.

    The rest adds only zero eigenvalues, whose long chains would slow every method down.
    """
    edges, nodes = network.graph.edges, network.graph.nodes
    weights = network.t.T * q[edges[:, ::-1]] * (q[edges] > 0)
    keep = weights.any(axis=1)
    if (keep != weights.all(axis=1)).any():
        arcs = np.concatenate([edges[weights[:, 0] > 0], edges[weights[:, 1] > 0, ::-1]])
        matrix = csr_array((np.ones(len(arcs), bool), tuple(arcs.T)), shape=(nodes, nodes))
        label = connected_components(matrix, connection="strong")[1]
        keep &= label[edges[:, 0]] == label[edges[:, 1]]
    edges, weights = edges[keep], weights[keep]
    keep = (_peel(edges, nodes)[edges] > 1).all(axis=1)
    return edges[keep], np.ascontiguousarray(weights[keep])


@kernel
def _peel(edges: Pairs, nodes: int) -> Counts:
    """Degrees in the 2-core. A leaf's one neighbour is the XOR of all that it has left."""
    degree, neighbours = np.zeros(nodes, np.int64), np.zeros(nodes, np.int64)
    for i in span(0, len(edges)):
        for end in range(2):
            degree[edges[i, end]] += 1
            neighbours[edges[i, end]] ^= edges[i, 1 - end]
    for start in range(nodes):
        leaf = start
        while degree[leaf] == 1:
            other, degree[leaf] = neighbours[leaf], 0
            neighbours[other] ^= leaf
            degree[other] -= 1
            leaf = other
    return degree


@kernel
def _apply(edges: Pairs, weights: RealRows, x: RealRows, nodes: int) -> RealRows:
    """Each arc gets the sum over the arcs that leave its head, less the one that leads back."""
    leaving, y = np.zeros(nodes), np.empty_like(x)
    for i in span(0, len(edges)):
        leaving[edges[i, 0]] += x[i, 0]
        leaving[edges[i, 1]] += x[i, 1]
    for i in span(0, len(edges)):
        y[i, 0] = weights[i, 0] * (leaving[edges[i, 1]] - x[i, 1])
        y[i, 1] = weights[i, 1] * (leaving[edges[i, 0]] - x[i, 0])
    return y
