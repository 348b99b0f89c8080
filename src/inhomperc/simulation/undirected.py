"""The largest component at every step, by union-find (the Newman–Ziff sweep)."""

import numpy as np

from inhomperc.arrays import Flags
from inhomperc.simulation.dice import AHEAD
from inhomperc.simulation.jit import Counts, Links, Nodes, Pairs, helper, kernel, prefetch
from inhomperc.simulation.schedule import Schedule
from inhomperc.simulation.workspace import Workspace


def largest_component(plan: Schedule, space: Workspace) -> Counts:
    """Its size at each step."""
    parent = space.take("parent", np.int32, int(plan.present[-1]))
    return _unite(plan.arcs, plan.ends, plan.present, parent)


def component_labels(plan: Schedule, space: Workspace) -> Nodes:
    """For each rank present at the last step, one node that stands for its component."""
    parent = space.take("parent", np.int32, int(plan.present[-1]))
    _unite(plan.arcs, plan.ends, plan.present, parent)
    return _roots(parent)


def largest_members(plan: Schedule, space: Workspace) -> Flags:
    """Which ranks are in the largest component at the last step; in a tie, the earliest's."""
    label = component_labels(plan, space)
    return label == label[np.bincount(label)[label].argmax()]


@helper
def _root(parent: Links, node: int) -> int:
    """Follow the parents, halving the path on the way."""
    while parent[node] >= 0:
        above = np.uint32(parent[node])
        if parent[above] < 0:
            return above  # type: ignore[return-value]
        parent[node] = parent[above]
        node = np.uint32(parent[above])  # type: ignore[assignment]
    return node


@kernel
def _unite(edges: Pairs, ends: Counts, present: Counts, parent: Links) -> Counts:
    parent[:] = -1  # a root holds minus its size, so a union reads one array
    sizes = np.empty(len(ends), np.int64)
    largest, first = 1, 0
    for step in range(len(ends)):
        for i in range(first, ends[step]):
            soon = min(i + AHEAD, len(edges) - 1)
            prefetch(parent, edges[soon, 0])
            prefetch(parent, edges[soon, 1])
            a, b = _root(parent, edges[i, 0]), _root(parent, edges[i, 1])
            if a != b:
                size = -parent[a] - parent[b]
                big, small = (a, b) if parent[a] <= parent[b] else (b, a)
                parent[big], parent[small] = -size, big
                largest = max(largest, size)
        first = ends[step]
        sizes[step] = min(largest, present[step])
    return sizes


@kernel
def _roots(parent: Links) -> Nodes:
    roots = np.empty(len(parent), np.uint32)
    for node in range(len(parent)):
        roots[node] = _root(parent, np.uint32(node))
    return roots
