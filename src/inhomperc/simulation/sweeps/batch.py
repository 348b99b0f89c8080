"""Undirected sweeps of many small samples in one call, where Python would cost more than each."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from inhomperc.compiled.jit import Counts, LinkRows, Nodes, Pairs, kernel, span
from inhomperc.simulation.sweeps.undirected import root_of


@dataclass(frozen=True)
class Batch:
    """Sample n has the open edges edges[bounds[n] : bounds[n + 1]]."""

    edges: Pairs
    bounds: Counts
    anyone: np.ndarray  # whether any node takes part in each

    @classmethod
    def of(cls, samples: Iterable[tuple[Pairs, bool]]) -> "Batch":
        """The edges are copied, so the samples may share a buffer."""
        edges, anyone = zip(*((own.copy(), works) for own, works in samples), strict=True)
        return cls(np.concatenate(edges), np.cumsum([0, *map(len, edges)]), np.array(anyone))

    def largest_components(self, rank: Nodes, present: Counts, samples: range) -> LinkRows:
        """For each sample, the size when the nodes of rank below each of the counts are there."""
        sizes = np.zeros((len(samples), len(rank) + 1), np.int32)
        _sweep_each(self.edges, self.bounds[samples.start : samples.stop + 1], rank, sizes)
        return sizes[:, present] * self.anyone[samples, None]


@kernel
def _sweep_each(edges: Pairs, bounds: Counts, rank: Nodes, sizes: LinkRows) -> None:
    """An edge waits in a list at the end that returns later."""
    parent, waiting = np.empty(len(rank), np.int32), np.empty(len(rank), np.int64)
    after = np.empty(bounds[-1] - bounds[0], np.int64)
    for sample in range(len(sizes)):
        parent[:], waiting[:], largest = -1, -1, 1
        own = edges[bounds[sample] : bounds[sample + 1]]
        for edge in span(0, len(own)):
            later = max(rank[own[edge, 0]], rank[own[edge, 1]])
            after[edge], waiting[later] = waiting[later], edge
        for step in range(len(rank)):
            link = waiting[step]
            while link >= 0:
                a, b = root_of(parent, own[link, 0]), root_of(parent, own[link, 1])
                if a != b:
                    a, b = (a, b) if parent[a] <= parent[b] else (b, a)
                    parent[a], parent[b] = parent[a] + parent[b], a
                    largest = max(largest, -parent[a])
                link = after[link]
            sizes[sample, step + 1] = largest
