import heapq

import numpy as np
import pytest

from inhomperc.compiled.jit import Reals, Switches, Words, kernel
from inhomperc.compiled.short_queue import Queue, pop_earliest, push_if


@kernel
def _play(queue: Queue, times: Reals, is_wanted: Switches, pops: Switches, popped: Words) -> int:
    length, count = np.uint64(0), 0
    for n in range(len(times)):
        length = push_if(is_wanted[n], queue, length, times[n], np.uint64(n))
        if pops[n] and length:
            time, popped[count], length = pop_earliest(queue, length)
            count += time == times[popped[count]]
    return count


@pytest.mark.parametrize("longest", [3, 16, 17, 40, 272, 300, 6000])
@pytest.mark.parametrize("distinct_times", [5, 10**9])
def test_it_gives_what_a_heap_gives(longest, distinct_times):
    """It grows, wavers and is emptied."""
    rng, phase = np.random.default_rng(longest), np.repeat([0, 1, 2], [longest, 500, longest + 500])
    times = rng.integers(distinct_times, size=len(phase)).astype(float)
    is_wanted = rng.random(len(phase)) < 1 - phase / 2
    pops = rng.random(len(phase)) < phase / 2
    heap, expected = [], []
    for time, wanted, pop in zip(times, is_wanted, pops, strict=True):
        if wanted:
            heapq.heappush(heap, time)
        if pop and heap:
            expected.append(heapq.heappop(heap))
    queue = Queue(np.empty(len(times)), np.empty(len(times), np.uint64))
    popped = np.empty(len(times), np.uint64)
    popped = popped[: _play(queue, times, is_wanted, pops, popped)]
    assert times[popped].tolist() == expected
    assert sorted(popped) == np.flatnonzero(is_wanted).tolist()
