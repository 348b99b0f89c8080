"""The largest component at every step, by union-find (the Newman–Ziff sweep)."""

import numpy as np

from inhomperc.arrays import Flags
from inhomperc.compiled.bitset import NONE, bit, pop
from inhomperc.compiled.intrinsics import choose, prefetch
from inhomperc.compiled.jit import (
    CACHED_NODES,
    Counts,
    Index,
    Links,
    Nodes,
    Pairs,
    helper,
    kernel,
    span,
)
from inhomperc.simulation.sweeps.schedule import Schedule
from inhomperc.simulation.workspace import Workspace

_CHUNK = 32  # edges; in a longer chunk, more roots are out of date when their turn comes


def largest_component(schedule: Schedule, space: Workspace) -> Counts:
    """Its size at each step."""
    parent = space.take("parent", np.int32, int(schedule.present[-1]))
    return unite(schedule.arcs, schedule.ends, schedule.present, parent)


def component_labels(schedule: Schedule, space: Workspace) -> Nodes:
    """For each rank present at the last step, one node that stands for its component."""
    parent = space.take("parent", np.int32, int(schedule.present[-1]))
    unite(schedule.arcs, schedule.ends, schedule.present, parent)
    return _roots(parent)


def largest_members(schedule: Schedule, space: Workspace) -> Flags:
    """Which ranks are in the largest component at the last step; in a tie, the earliest's."""
    label = component_labels(schedule, space)
    return label == label[np.bincount(label)[label].argmax()]


@helper
def _up(parent: Links, node: Index) -> Index:
    """The parent of a node, or the node itself if it is a root."""
    return choose(parent[node] < 0, node, np.uint32(parent[node]))


@helper
def root_of(parent: Links, node: Index) -> Index:
    """Follow the parents, splitting the path on the way."""
    while parent[node] >= 0:
        above = np.uint32(parent[node])
        parent[node], node = _up(parent, above), above
    return node


@helper
def _climb(
    parent: Links, edges: Pairs, start: int, count: int, above: Pairs, is_large: bool
) -> Index:
    """Set `above` to the nodes two levels above a chunk's ends. Returns where those differ."""
    first, apart = np.uint64(start), NONE
    soon = np.uint64(min(start + _CHUNK, len(edges) - count))
    later = np.uint64(min(start + 3 * _CHUNK, len(edges) - count))
    for n in span(0, count):
        for end in range(2):
            if is_large:  # the second level misses the cache too
                prefetch(parent, edges[later + n, end])
                prefetch(parent, _up(parent, edges[soon + n, end]))
            else:
                prefetch(parent, edges[soon + n, end])
        a = _up(parent, _up(parent, edges[first + n, 0]))
        b = _up(parent, _up(parent, edges[first + n, 1]))
        above[n, 0], above[n, 1] = a, b
        apart |= bit(a != b, n)
    return apart


@helper
def _climb_on(parent: Links, end: Index, above: Index) -> Index:
    """The root, from a node above an edge's end. The end and its parent then point there."""
    root = root_of(parent, _up(parent, _up(parent, above)))
    for node in (_up(parent, end), end):
        parent[node] = choose(node == root, parent[node], np.int32(root))
    return root


@helper
def _join(parent: Links, edges: Pairs, start: int, count: int, above: Pairs) -> Index:
    """Unite the ends of a chunk of edges. Returns minus the largest size that this makes."""
    if len(parent) > CACHED_NODES:  # two copies of the loop, with no test in either
        apart = _climb(parent, edges, start, count, above, True)
    else:
        apart = _climb(parent, edges, start, count, above, False)
    least = np.int32(-1)
    while apart:
        n, apart = pop(apart)
        a, b = above[n, 0], above[n, 1]
        if (parent[a] & parent[b]) >= 0:  # not both roots
            i = np.uint64(start) + n
            a, b = _climb_on(parent, edges[i, 0], a), _climb_on(parent, edges[i, 1], b)
            if a == b:
                continue
        # Values are chosen and not places, so the next loads need not wait for the choice.
        both, a_wins = np.int32(parent[a] + parent[b]), parent[a] <= parent[b]
        parent[a] = choose(a_wins, both, np.int32(b))
        parent[b] = choose(a_wins, np.int32(a), both)
        least = min(least, both)
    return least


@helper
def _attach(parent: Links, edges: Pairs, start: int, count: int, above: Pairs) -> Index:
    """The same for edges whose lower end has no other. It only adds one to a size."""
    first, soon = np.uint64(start), np.uint64(min(start + _CHUNK, len(edges) - count))
    for n in span(0, count):
        prefetch(parent, max(edges[soon + n, 0], edges[soon + n, 1]))
        end = max(edges[first + n, 0], edges[first + n, 1])
        above[n, 0], above[n, 1] = _up(parent, _up(parent, end)), end
    least = np.int32(-1)
    for n in span(0, count):
        root = above[n, 0]
        if parent[root] >= 0:
            root = _climb_on(parent, above[n, 1], root)
        parent[root] -= 1
        least = min(least, parent[root])
    return least


@kernel
def unite(edges: Pairs, ends: Counts, present: Counts, parent: Links) -> Counts:
    """Each chunk of edges first climbs two levels, with no branch and no change.

    That nearly always arrives, and it drops the edges inside a component. The unions that
    follow are then predictable. If there are two `ends` for each step, the second part of a step
    has the edges of leaves.
    """
    parent[:] = -1  # a root holds minus its size, so a union reads one array
    sizes, above = np.empty(len(present), np.int64), np.empty((_CHUNK, 2), np.uint32)
    least, first, parts = np.int32(-1), 0, len(ends) // len(present)
    for step in range(len(present)):
        last = ends[parts * step]
        for start in range(first, last, _CHUNK):
            least = min(least, _join(parent, edges, start, min(_CHUNK, last - start), above))
        first = ends[parts * step + parts - 1]
        for start in range(last, first, _CHUNK):
            least = min(least, _attach(parent, edges, start, min(_CHUNK, first - start), above))
        sizes[step] = min(-least, present[step])
    return sizes


@kernel
def _roots(parent: Links) -> Nodes:
    roots = np.empty(len(parent), np.uint32)
    for node in range(len(parent)):
        roots[node] = root_of(parent, np.uint32(node))
    return roots
