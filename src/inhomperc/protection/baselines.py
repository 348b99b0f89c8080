"""The simple orders that a search is held against."""

import heapq

import numpy as np

from inhomperc.arrays import Ints
from inhomperc.compiled.jit import Counts, Nodes, Switches, kernel, span
from inhomperc.protection.problem import Problem
from inhomperc.protection.samples import Samples


def baselines(problem: Problem, rng: np.random.Generator) -> dict[str, Ints]:
    """Ties fall at random. Without usable weights, a node's strength is its sum of T."""
    network, ties = problem.percolation.network, rng.permutation(problem.nodes)
    if network.weights and not network.weights.fault:
        strength = network.node_sums(network.weights.sums)
    else:
        each = np.repeat(problem.percolation.t.sum(axis=0), 2)
        strength = np.bincount(network.pairs.ravel(), each, problem.nodes).round(9)
    graph = Samples.of(network.pairs, problem.nodes, 1, False)
    fixed = {"degree": network.degree, "strength": strength}
    orders = {name: np.lexsort((ties, -score)) for name, score in fixed.items()}
    orders = {name: order[problem.allowed[order]] for name, order in orders.items()}
    adaptive = _adaptive_degree(graph.first, graph.heads, problem.allowed, ties)
    return orders | {"adaptive degree": adaptive}


@kernel
def _adaptive_degree(first: Counts, heads: Nodes, allowed: Switches, ties: Counts) -> Counts:
    """Keep removing the node with the most neighbours left."""
    degree = first[1:] - first[:-1]
    heap = [(-degree[node], ties[node], node) for node in range(len(degree)) if allowed[node]]
    heapq.heapify(heap)
    order, done = np.empty(len(heap), np.int64), 0
    while heap:
        known, tie, node = heapq.heappop(heap)
        if -known > degree[node]:
            heapq.heappush(heap, (-degree[node], tie, node))
            continue
        order[done], done = node, done + 1
        for arc in span(first[node], first[node + 1]):
            degree[heads[arc]] -= 1
    return order
