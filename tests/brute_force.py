"""Components by SciPy, from scratch at every f: the yardstick for the sweeps."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, connected_components


def components(arcs, rank, present, directed):
    """The ranks in the out-, in- and strong component when `present` nodes are left."""
    if present == 0:
        return [], [], []
    renamed = rank[arcs].astype(int)
    u, v = renamed[renamed.max(axis=1, initial=0) < present].T
    matrix = csr_array((np.ones(len(u)), (u, v)), shape=(present, present))
    _, label = connected_components(matrix, directed=directed, connection="strong")
    leader = np.bincount(label)[label].argmax()  # in a tie, the node that is removed last
    reach = [
        breadth_first_order(m, leader, directed=directed, return_predecessors=False)
        for m in (matrix, matrix.T)
    ]
    return *reach, np.flatnonzero(label == label[leader])


def curve(arcs, rank, f, directed):
    left = [len(rank) - round(x * len(rank)) for x in f]
    return np.array([[len(c) for c in components(arcs, rank, n, directed)] for n in left]).T
