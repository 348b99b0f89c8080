"""Arcs in the order in which they appear as the removed nodes return."""

from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.simulation.dice import AHEAD
from inhomperc.simulation.jit import Counts, Labels, Nodes, Pairs, helper, kernel, prefetch
from inhomperc.simulation.workspace import Workspace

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


def schedule(arcs: Pairs, rank: Nodes, present: Counts, space: Workspace) -> Schedule:
    """Sort the arcs by the step at which their later end returns (a counting sort)."""
    # `arcs` is often this very buffer, and is then renumbered in place.
    renamed = space.take("arcs", np.uint32, len(arcs), 2)
    ordered = space.take("ordered arcs", np.uint32, len(arcs), 2)
    ends = _sort(arcs, rank, np.append(present, len(rank)), renamed, ordered)
    return Schedule(ordered, ends[:-1], present)


@helper
def _step_of(rank: int, table: Labels, shift: int, present: Counts) -> int:
    step = np.uint32(table[rank >> shift])
    while rank >= present[step]:  # only where a step ends inside this block of ranks
        step = np.uint32(step + 1)
    return step  # type: ignore[return-value]


@kernel
def _sort(arcs: Pairs, rank: Nodes, present: Counts, renamed: Pairs, ordered: Pairs) -> Counts:
    shift = np.uint32(0)
    while len(rank) >> shift > min(1 << _TABLE_BITS, 32 * len(present)):
        shift = np.uint32(shift + 1)
    table = np.empty((len(rank) >> shift) + 1, np.uint16)
    step = 0
    for block in range(len(table)):
        while step < len(present) - 1 and present[step] <= block << shift:
            step += 1
        table[block] = step

    count = np.zeros(len(present), np.int64)
    for i in range(len(arcs)):
        soon = min(i + AHEAD, len(arcs) - 1)
        prefetch(rank, arcs[soon, 0])
        prefetch(rank, arcs[soon, 1])
        u, v = rank[arcs[i, 0]], rank[arcs[i, 1]]
        renamed[i, 0], renamed[i, 1] = u, v
        count[_step_of(max(u, v), table, shift, present)] += 1

    place = np.empty(len(present), np.int64)
    total = 0
    for step in range(len(present)):
        place[step] = total
        total += count[step]
    flat = ordered.reshape(-1)
    for i in range(len(renamed)):
        u, v = renamed[i, 0], renamed[i, 1]
        step = _step_of(max(u, v), table, shift, present)
        slot = np.uint32(place[step])
        ordered[slot, 0], ordered[slot, 1] = u, v
        place[step] += 1
        # Hardware follows a few streams of writes, not one per step.
        prefetch(flat, 2 * slot + 32)
    return place
