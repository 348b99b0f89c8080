"""The same work in NumPy and SciPy, as fast as they allow."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, connected_components

from inhomperc.arrays import Floats, Ints
from inhomperc.model.model import Model


def degrees_of(model: Model, nodes: int, rng: np.random.Generator) -> Ints:
    types = model.node_types(nodes)
    return np.repeat(types.degree.astype(int), rng.multinomial(nodes, types.share))


def shuffled_stubs(model: Model, nodes: int, rng: np.random.Generator) -> Ints:
    # 64 bits, because NumPy has a fast path for shuffling them.
    stubs = np.repeat(np.arange(nodes), degrees_of(model, nodes, rng))
    rng.shuffle(stubs)
    return stubs[: len(stubs) // 2 * 2].reshape(-1, 2)


def scipy_curve(arcs: Ints, rank: Ints, f: Floats, directed: bool) -> Ints:
    """One matrix is built, in the order of return. Each f then takes a corner of it."""
    u, v = rank[arcs].astype(np.int32).T
    whole = csr_array((np.ones(len(u)), (u, v)), shape=(len(rank), len(rank)))
    sizes = np.zeros((3, len(f)), int)
    for column, present in enumerate(len(rank) - np.rint(f * len(rank)).astype(int)):
        if present:
            matrix = whole[:present, :present]
            label = connected_components(matrix, directed=directed, connection="strong")[1]
            size = np.bincount(label)[label]
            sizes[:, column] = size[leader := size.argmax()]
            for way, turned in enumerate((matrix, matrix.T) if directed else ()):
                sizes[way, column] = len(breadth_first_order(turned, leader, True, False))
    return sizes
