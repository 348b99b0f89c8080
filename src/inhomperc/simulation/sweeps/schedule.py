"""Arcs in the order in which they appear as the removed nodes return."""

from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.compiled.intrinsics import flat, prefetch
from inhomperc.compiled.jit import Counts, Index, Labels, Nodes, Pairs, kernel, span
from inhomperc.simulation.workspace import Workspace

_CACHED = 2**21  # so many ranks stay in the caches, and need no prefetching
_TABLE_BITS = 13  # the table of steps stays in the first-level cache


@dataclass(frozen=True)
class Schedule:
    """At step s the graph is nodes 0 … present[s] − 1 and arcs[: ends[s]].

    Nodes are renumbered by rank, which keeps the early steps in a small part of memory.
    """

    arcs: Pairs
    ends: Counts
    present: Counts


def nodes_left(nodes: int, f: Floats) -> Counts:
    """How many nodes are present at each step: the rising grid `f`, read from its end."""
    return nodes - np.rint(f[::-1] * nodes).astype(np.int64)


def schedule_arcs(arcs: Pairs, rank: Nodes, present: Counts, space: Workspace) -> Schedule:
    """Sort the arcs by the step at which their later end returns (a counting sort)."""
    # `arcs` is often this very buffer, and is then renumbered in place.
    renamed = space.take("arcs", np.uint32, len(arcs), 2)
    ordered = space.take("ordered arcs", np.uint32, len(arcs), 2)
    steps = space.take("steps", np.uint16, len(arcs))
    ends = _sort(arcs, rank, np.append(present, len(rank)), renamed, steps, ordered)
    return Schedule(ordered[: ends[-2]], ends[:-1], present)


@kernel
def _sort(
    arcs: Pairs, rank: Nodes, present: Counts, renamed: Pairs, steps: Labels, ordered: Pairs
) -> Counts:
    shift = np.uint32(0)
    while len(rank) >> shift > 1 << _TABLE_BITS:
        shift = np.uint32(shift + 1)
    first_step = np.empty((len(rank) >> shift) + 1, np.uint16)  # of each block of ranks
    step: Index = np.uint32(0)
    for block in range(len(first_step)):
        while step < len(present) - 1 and present[step] <= block << shift:
            step = np.uint32(step + 1)
        first_step[block] = step

    # Three short loops beat one long one, in which every store would wait for `rank`.
    given, new = flat(arcs), flat(renamed)
    if len(rank) <= _CACHED:
        for i in span(0, len(given)):
            new[i] = rank[given[i]]
    else:
        for i in span(0, len(given)):
            prefetch(rank, given[min(i + np.uint64(64), np.uint64(len(given) - 1))])
            new[i] = rank[given[i]]
    source, target = new.view(np.uint64), flat(ordered).view(np.uint64)
    kept = np.uint64(len(arcs))
    if present[-2] < 0.9 * len(rank):  # many arcs come after the last step
        kept = np.uint64(0)
        for i in span(0, len(source)):
            wanted, source[kept] = max(renamed[i, 0], renamed[i, 1]) < present[-2], source[i]
            kept += np.uint64(wanted)
    count = np.zeros(len(present), np.uint32)
    for i in span(0, kept):
        later = max(renamed[i, 0], renamed[i, 1])
        step = np.uint32(first_step[later >> shift])
        while later >= present[step]:  # only where a step ends inside the block
            step = np.uint32(step + 1)
        steps[i] = step
    for i in span(0, kept):  # apart, so that no store's place waits for the table
        count[steps[i]] += np.uint32(1)

    ends = np.empty(len(present), np.int64)
    place = np.empty(len(present), np.uint32)
    total = 0
    for n in range(len(present)):
        place[n] = total
        total += count[n]
        ends[n] = total
    for i in span(0, kept):
        slot = place[steps[i]]
        target[slot], place[steps[i]] = source[i], slot + 1
        prefetch(target, slot + 16)  # hardware follows a few streams of writes, not one per step
    return ends
