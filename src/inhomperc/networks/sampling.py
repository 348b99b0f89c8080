"""Simulating a given network."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.networks.network import Network
from inhomperc.progress import tracked
from inhomperc.simulation import directed, undirected
from inhomperc.simulation.dice import drop_refractory, return_order, toss_each
from inhomperc.simulation.jit import Nodes
from inhomperc.simulation.rivals import OUT, STRONG
from inhomperc.simulation.schedule import Schedule, nodes_left, schedule
from inhomperc.simulation.streams import stream
from inhomperc.simulation.sweep import in_threads, sizes_of
from inhomperc.simulation.workspace import Workspace

_SCRATCH_BYTES = 1.5e9  # for all threads together


@dataclass(frozen=True)
class Sampler:
    """Realisations of the removal and of the open arcs, on one network."""

    network: Network
    realizations: int
    seed: int
    threads: int

    def _realise(self, index: int, f: Floats, space: Workspace) -> tuple[Schedule, Nodes]:
        network, graph, rng = self.network, self.network.graph, stream(self.seed, index)
        rank = return_order(graph, network.spreading.removal, rng, space)
        backward = network.t[1] if network.directed else None
        arcs = toss_each(graph.edges, network.t[0], backward, rng, space)
        arcs = drop_refractory(arcs, graph, network.spreading, rng)
        return schedule(arcs, rank, nodes_left(graph.nodes, f), space), rank

    @property
    def _threads(self) -> int:
        graph = self.network.graph
        each = (64 if self.network.directed else 20) * (graph.nodes + len(graph.edges))
        return max(1, min(self.threads, int(_SCRATCH_BYTES / each)))

    def sizes(self, f: Floats) -> Ints:
        """Realisations × components × f."""

        def one(index: int, space: Workspace) -> Ints:
            return sizes_of(self._realise(index, f, space)[0], self.network.directed, space)

        found = in_threads(one, range(self.realizations), self._threads)
        return np.array(list(tracked(found, "Simulating", self.realizations)))

    def membership(self, f: float) -> Floats:
        """How often each node is in the out-component (row 0) and in the in-component (row 1)."""
        nodes = self.network.graph.nodes

        def one(index: int, space: Workspace) -> Flags:
            plan, rank = self._realise(index, np.array([f]), space)
            members = np.zeros((2, nodes), bool)
            if left := plan.present[0]:
                plan = Schedule(plan.arcs[: plan.ends[0]], plan.ends, plan.present)
                members[:, :left] = (
                    directed if self.network.directed else undirected
                ).largest_members(plan, space)
            return members[:, rank]

        found: Iterator[Flags] = in_threads(one, range(self.realizations), self._threads)
        return (
            sum(tracked(found, "Single nodes", self.realizations), np.zeros((2, nodes)))
            / self.realizations
        )


def fluctuation_peak(f: Floats, sizes: Ints, nodes: int, seed: int) -> tuple[float, float, float]:
    """Where the strong component's relative variance peaks: that f, its error, and the width.

    One network has one size, so no scaling is possible. The usual var(S)/mean(S) would not do:
    it peaks far from the threshold wherever single hubs decide S. Nor would the out-component,
    which varies most where the strong one is a few nodes, well past the threshold.
    """
    grid_error = float(f[1] / 12**0.5)
    if sizes[:, OUT, 0].mean() < nodes ** (2 / 3) / 2:  # below a critical component from the start
        return 0.0, grid_error, 0.0
    sizes = sizes[:, STRONG]

    def locate(sample: Ints) -> tuple[float, float]:
        mean = sample.mean(axis=0)
        height = np.where(mean > 3, sample.var(axis=0) / np.maximum(mean, 1) ** 2, 0)
        if height.max() < 0.01:  # next to nothing is random: take the steepest fall
            height = np.append(-np.diff(mean), 0)
        top = np.maximum(height - 0.7 * height.max(), 0)  # the highest point alone is noisy
        return float(top @ f / top.sum()), float(np.mean(top > 0))

    rng = np.random.default_rng(seed)
    again = [locate(sizes[rng.integers(len(sizes), size=len(sizes))])[0] for _ in range(100)]
    f_c, width = locate(sizes)
    return f_c, float(np.hypot(np.std(again, ddof=1), grid_error)), width
