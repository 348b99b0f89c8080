"""A priority queue for kernels, which is fastest while it is short.

Its first 16 places are an unsorted list. So an item is added with no comparison, and the earliest
is found with no branch. Beyond them it is a heap: place p has 16 children, from 16 (p + 1) on.
"""

from typing import NamedTuple

import numpy as np

from inhomperc.compiled.intrinsics import choose, seldom
from inhomperc.compiled.jit import Index, Reals, Words, helper, span

_WIDTH, _ONE = np.uint64(16), np.uint64(1)


class Queue(NamedTuple):
    """The caller keeps the length, and leaves a place to spare."""

    time: Reals
    item: Words


@helper
def push_if(is_wanted: bool, queue: Queue, length: Index, time: float, item: Index) -> Index:
    """Returns the new length."""
    place = length
    while seldom(place >= _WIDTH) and is_wanted:
        parent = place // _WIDTH - _ONE
        if queue.time[parent] <= time:
            break
        queue.time[place], queue.item[place] = queue.time[parent], queue.item[parent]
        place = parent
    queue.time[place], queue.item[place] = time, item
    return length + np.uint64(is_wanted)


@helper
def _earliest_of(queue: Queue, first: Index, length: Index) -> tuple[Index, float]:
    """Among the place `first` and its siblings."""
    best, earliest = first, queue.time[first]
    for place in span(first + _ONE, min(first + _WIDTH, length)):
        best = choose(queue.time[place] < earliest, place, best)
        earliest = min(earliest, queue.time[place])
    return best, float(earliest)


@helper
def pop_earliest(queue: Queue, length: Index) -> tuple[float, Index, Index]:
    """The earliest time, its item, and the new length. The last item fills the hole."""
    hole, earliest = _earliest_of(queue, np.uint64(0), length)
    item, length = queue.item[hole], length - _ONE
    while seldom((hole + _ONE) * _WIDTH < length):
        child, time = _earliest_of(queue, (hole + _ONE) * _WIDTH, length)
        if time >= queue.time[length]:
            break
        queue.time[hole], queue.item[hole] = time, queue.item[child]
        hole = child
    queue.time[hole], queue.item[hole] = queue.time[length], queue.item[length]
    return earliest, item, length
