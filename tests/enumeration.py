"""Spreads on tiny networks, summed over every state of their arcs and nodes."""

from itertools import product

import networkx as nx
import numpy as np


def tiny(seed, directed, nodes=6, edges=7):
    """A graph whose weights are probabilities, with attributes for its nodes."""
    graph, rng = nx.gnm_random_graph(nodes, edges, seed, directed), np.random.default_rng(seed)
    nx.set_edge_attributes(graph, {e: rng.uniform(0.2, 0.95) for e in graph.edges}, "weight")
    for node, data in graph.nodes(data=True):
        data.update(team="xy"[node % 2], price=int(rng.integers(1, 5)), luck=rng.uniform(0.4, 1))
    return graph


def states(nodes, chances, mutual=False):
    """The probability of each set of open arcs, and its adjacency matrix."""
    p = np.array(list(chances.values()))
    is_open = np.array(list(product([False, True], repeat=len(p))))
    matrices = np.zeros((len(is_open), nodes, nodes), bool)
    matrices[:, *zip(*chances, strict=True)] = is_open
    return np.where(is_open, p, 1 - p).prod(axis=1), matrices | (mutual & matrices.swapaxes(1, 2))


def reach(matrices):
    """Who reaches whom, in each state."""
    closure = matrices | np.eye(matrices.shape[1], dtype=bool)
    for via in range(matrices.shape[1]):
        closure = closure | (closure[:, :, [via]] & closure[:, [via], :])
    return closure
