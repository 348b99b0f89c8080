"""Message passing on the network itself, in memory linear in the edges."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from inhomperc.arrays import Floats, Ints
from inhomperc.compiled.adjacency import slots
from inhomperc.compiled.intrinsics import prefetch
from inhomperc.compiled.jit import Counts, Nodes, Reals, Singles, kernel, span
from inhomperc.model.percolation import Order

_ERROR = 2e-5  # in the share of all nodes; a pass tells how much is left
_MOST_PASSES = 2000


@dataclass(frozen=True)
class Messages:
    """Each edge has a slot at both of its ends, and a node's slots lie together.

    The nodes come by falling degree, so that the processor foresees where each loop ends.
    """

    order: Order
    nodes: Ints
    first: Counts
    slot: Nodes
    opposite: Nodes

    @classmethod
    def of(cls, order: Order) -> "Messages":
        pairs, count = order.percolation.pairs, order.percolation.nodes
        nodes = np.argsort(-np.bincount(pairs.ravel(), minlength=count), kind="stable")
        place = np.empty(count, np.uint32)
        place[nodes] = np.arange(count)
        first, slot = slots(place.take(pairs), count)
        opposite = np.empty_like(slot)
        opposite[slot] = np.roll(slot, len(slot) // 2)
        return cls(order, nodes, first, slot, opposite)

    def _t_in(self, f: float, reverse: bool) -> Singles:
        t, t_in = self.order.t(f), np.empty(len(self.slot), np.float32)
        for slot, way in zip(self.slot.reshape(2, -1), t if reverse else t[::-1], strict=True):
            t_in[slot] = way
        return t_in

    def probabilities(self, grid: Floats, f_c: float, reverse: bool = False) -> Iterator[Floats]:
        """At each f of an even, rising grid, each node's probability of starting an endless spread.

        With `reverse`, that of being reached by one. The last three solutions foretell the next
        so well that it mostly takes a pass or two.
        """
        history = [np.ones(len(self.slot), np.float32) for _ in range(min(3, len(grid)))]
        t_in, rate = self._t_in(0, reverse), 0.5
        for step, f in enumerate(grid):
            giant, leads = np.zeros(len(self.first) - 1), history[step % len(history)]
            if f < f_c:
                if step >= 3:
                    _extrapolate(leads, history[(step + 1) % 3], history[(step + 2) % 3])
                elif step:
                    leads[:] = history[step - 1]
                t_in = self._t_in(f, reverse) if self.order.removal.of_edges else t_in
                rate = self._settle(t_in, self.order.q(f).take(self.nodes), leads, giant, rate)
                giant[self.nodes] = giant.copy()
            yield giant

    def _settle(
        self, t_in: Singles, q: Floats, leads: Singles, giant: Floats, rate: float
    ) -> float:
        """Pass until the changes still to come, which shrink by `rate` each time, sum to little."""
        previous = np.inf
        for count in range(_MOST_PASSES):
            change = _update(self.first, self.opposite, t_in, q, leads, giant) / len(q)
            rate = min(change / previous, 0.999) if count else rate
            if change * max(rate / (1 - rate), 0.1) < _ERROR:
                break
            previous = change
        return rate


@kernel
def _extrapolate(oldest: Singles, older: Singles, last: Singles) -> None:
    """Replace the oldest by the parabola's next value. It stays above 0, which also solves them."""
    for i in span(0, len(last)):
        guess = np.float32(3) * (last[i] - older[i]) + oldest[i]
        oldest[i] = min(last[i], max(guess, np.float32(0.25) * last[i]))


@kernel
def _update(
    first: Counts, opposite: Nodes, t_in: Singles, q: Reals, leads: Singles, giant: Reals
) -> float:
    """One pass. leads[s] is the probability that a spread goes on for ever along slot s.

    Products from both sides leave out one edge without a division, which could be by zero.
    Returns how far the nodes' probabilities can have moved, in all.
    """
    before, last = np.empty(first[1]), np.uint64(len(leads) - 1)
    change = 0.0
    for node in range(len(q)):
        start, stop = np.uint64(first[node]), np.uint64(first[node + 1])
        fails: Any = 1.0
        for slot in span(start, stop):
            prefetch(leads, opposite[min(slot + np.uint64(32), last)])
            before[slot - start] = fails
            fails *= 1.0 - leads[slot]
        giant[node] = q[node] * (1 - fails)
        after: Any = 1.0
        for back in span(0, stop - start):
            place = stop - np.uint64(1) - back
            message = np.float32(t_in[place] * q[node] * (1 - before[place - start] * after))
            change += abs(message - leads[opposite[place]])
            leads[opposite[place]] = message
            after *= 1.0 - leads[place]
    return change
