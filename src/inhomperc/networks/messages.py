"""Message passing on the network itself, in memory linear in the edges."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.networks.network import Network
from inhomperc.simulation.instructions import prefetch
from inhomperc.simulation.jit import Counts, Nodes, Reals, kernel, span

_SETTLED = 2e-6  # the change of the mean size in one pass
_MOST_PASSES = 2000


class Messages:
    """Each edge has a slot at both of its ends, and a node's slots lie together."""

    def __init__(self, network: Network) -> None:
        self.network = network
        owner = network.graph.edges.T.ravel()
        self._order = np.argsort(owner, kind="stable").astype(np.uint32)
        slot = np.empty_like(self._order)
        slot[self._order] = np.arange(len(slot), dtype=np.uint32)
        self._opposite = np.roll(slot, len(slot) // 2)[self._order]
        self._first = np.append(0, np.cumsum(np.bincount(owner, minlength=network.graph.nodes)))

    def probabilities(self, grid: Floats, f_c: float, reverse: bool = False) -> Iterator[Floats]:
        """At each f of a rising grid, each node's probability of starting an endless spread.

        With `reverse`, that of being reached by one. Messages only fall as f rises, so each
        solution starts the next.
        """
        t = self.network.t if reverse else self.network.t[::-1]
        t_in = t.ravel()[self._order]
        graph, leads = self.network.graph, np.ones(len(t_in))
        for f in grid:
            giant, q, previous = (
                np.zeros(graph.nodes),
                self.network.occupation(f)[graph.node_type],
                2.0,
            )
            for _ in range(_MOST_PASSES if f < f_c else 0):
                _update(self._first, self._opposite, t_in, q, leads, giant)
                if previous - (previous := giant.mean()) < _SETTLED:
                    break
            yield giant


@kernel
def _update(
    first: Counts, opposite: Nodes, t_in: Reals, q: Reals, leads: Reals, giant: Reals
) -> None:
    """One pass. leads[s] is the probability that a spread goes on for ever along slot s.

    Products from both sides leave out one edge without a division, which could be by zero.
    """
    before = np.empty(np.diff(first).max())
    for node in range(len(q)):
        start, stop = first[node], first[node + 1]
        fails: Any = 1.0
        for slot in span(start, stop):
            prefetch(leads, opposite[min(slot + np.uint64(24), np.uint64(len(leads) - 1))])
            before[slot - np.uint64(start)] = fails
            fails *= 1 - leads[slot]
        giant[node] = q[node] * (1 - fails)
        after: Any = 1.0
        for place in range(stop - 1, start - 1, -1):
            leads[opposite[place]] = t_in[place] * q[node] * (1 - before[place - start] * after)
            after *= 1 - leads[place]
