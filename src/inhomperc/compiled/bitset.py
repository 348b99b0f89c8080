"""Picking out some of a chunk of edges, with one bit for each.

A kernel first tests a whole chunk and then visits the edges that passed. A branch on each test
would often be mispredicted. A store to a place that depends on the test would hold up the loads
after it, on processors that do not speculate past stores. A bit in a register does neither.
"""

import numpy as np

from inhomperc.compiled.intrinsics import trailing_zeros
from inhomperc.compiled.jit import Index, Pairs, helper

CHUNK = 64
NONE = np.uint64(0)


@helper
def bit(passed: bool, place: Index) -> Index:
    """The set that holds `place` if it passed, and is empty otherwise."""
    return np.uint64(passed) << np.uint64(place)


@helper
def pop(places: Index) -> tuple[Index, Index]:
    """The lowest of a set of places, and the rest."""
    return trailing_zeros(places), places & (places - np.uint64(1))


@helper
def copy_picked(source: Pairs, start: Index, places: Index, target: Pairs, count: Index) -> Index:
    """Append rows start + n, for each n in `places`, to the `count` rows of `target`."""
    while places:
        n, places = pop(places)
        i = np.uint64(start) + n
        target[count, 0], target[count, 1] = source[i, 0], source[i, 1]
        count += np.uint64(1)
    return count
