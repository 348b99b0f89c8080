"""Message passing on the network itself, in memory linear in the edges."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.compiled.intrinsics import flat, prefetch
from inhomperc.compiled.jit import Index, Pairs, RealPairs, Singles, ahead, helper, kernel, span
from inhomperc.model.percolation import Order

_ERROR = 2e-5  # in the share of all nodes; a pass tells how much is left
_MOST_PASSES = 2000
# The columns of a node's row, which lie together because each edge needs both.
_Q, _FAILS = 0, 1


@dataclass(frozen=True)
class Messages:
    """leads[2e + i] is the probability that a spread goes on for ever along edge e from end i."""

    order: Order

    def _t(self, f: float, reverse: bool) -> Singles:
        t = self.order.t(f)
        return np.ascontiguousarray((t[::-1] if reverse else t).T, np.float32).ravel()

    def probabilities(self, grid: Floats, f_c: float, reverse: bool = False) -> Iterator[Floats]:
        """At each f of an even, rising grid, each node's probability of starting an endless spread.

        With `reverse`, that of being reached by one. The last three solutions foretell the next
        so well that it mostly takes a pass or two.
        """
        t, rate = self._t(0, reverse), 0.5
        history = [np.ones(len(t), np.float32) for _ in range(min(3, len(grid)))]
        rows = np.empty((self.order.percolation.nodes, 2))
        for step, f in enumerate(grid):
            if f >= f_c:
                yield np.zeros(len(rows))
                continue
            leads = history[step % len(history)]
            if step >= 3:
                _extrapolate(leads, history[(step + 1) % 3], history[(step + 2) % 3])
            elif step:
                leads[:] = history[step - 1]
            t = self._t(f, reverse) if self.order.removal.of_edges else t
            rows[:, _Q] = q = self.order.q(f)
            # Near the threshold the slowest error shrinks by q_c / q, which early passes hide.
            rate = self._settle(t, rows, leads, rate, least=(1 - f_c) / (1 - f))
            yield q * (1 - rows[:, _FAILS])

    def _settle(
        self, t: Singles, rows: RealPairs, leads: Singles, rate: float, least: float
    ) -> float:
        """Pass until the changes still to come, which shrink by `rate` each time, sum to little."""
        edges, previous = self.order.percolation.pairs, np.inf
        for count in range(_MOST_PASSES):
            _multiply(edges, rows, leads)  # anew, since a product that underflowed stays at 0
            change = _update(edges, t, rows, leads) / len(rows)
            rate = min(max(change / previous if count else rate, least), 0.999)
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


@helper
def _fails(leads: Index) -> float:
    """It stays above 0, so that a product can be divided by it."""
    return (1.0 - leads) + 1e-30


@kernel
def _multiply(edges: Pairs, rows: RealPairs, leads: Singles) -> None:
    """The probability that all of a node's edges fail."""
    rows[:, _FAILS] = 1
    ends = flat(edges)
    for arc in span(0, len(ends)):
        rows[ends[arc], _FAILS] *= _fails(leads[arc])


@kernel
def _update(edges: Pairs, t: Singles, rows: RealPairs, leads: Singles) -> float:
    """One pass. Returns how far the nodes' probabilities can have moved, in all.

    A new message enters its node's product at once, which saves passes.
    """
    change, cells = 0.0, flat(rows)
    for i in span(0, len(edges)):
        prefetch(cells, np.uint64(2) * edges[ahead(i, edges), 1])
        u, v, along, against = edges[i, 0], edges[i, 1], i + i, i + i + np.uint64(1)
        # Only a product waits for the last edge's, and no division does.
        others_u = rows[u, _FAILS] * (1 / _fails(leads[along]))
        others_v = rows[v, _FAILS] * (1 / _fails(leads[against]))
        new_along = np.float32(t[along] * rows[v, _Q] * max(1 - others_v, 0.0))
        new_against = np.float32(t[against] * rows[u, _Q] * max(1 - others_u, 0.0))
        change += abs(new_along - leads[along]) + abs(new_against - leads[against])
        leads[along], leads[against] = new_along, new_against
        rows[u, _FAILS] = others_u * _fails(new_along)
        rows[v, _FAILS] = others_v * _fails(new_against)
    return change
