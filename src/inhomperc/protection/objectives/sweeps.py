"""The sizes after every removal of an order, from one sweep of each sample."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.compiled.jit import Pairs
from inhomperc.protection.objectives.base import SCORE, Objective
from inhomperc.protection.problem import Problem
from inhomperc.protection.scoring import Measured, Outcome
from inhomperc.simulation.outbreaks.after_removals import outbreak_sizes
from inhomperc.simulation.requests import MAX_STEPS
from inhomperc.simulation.streams import stream
from inhomperc.simulation.sweeps import directed, undirected
from inhomperc.simulation.sweeps.batch import Batch
from inhomperc.simulation.sweeps.network import draw_sample
from inhomperc.simulation.sweeps.schedule import schedule_arcs
from inhomperc.simulation.sweeps.sweep import sizes_of
from inhomperc.simulation.threads import in_threads
from inhomperc.simulation.workspace import Workspace

_STORED = 1e7  # sizes of all samples together
_SMALL_SAMPLE = 3000  # nodes and arcs
_WORK_OF_A_SWEEP = 200_000  # Python's own


def _ranks(problem: Problem, order: Ints) -> tuple[np.ndarray, np.ndarray]:
    """The nodes as they return, and each one's place among them."""
    return_order, rank = problem.return_order(order), np.empty(problem.nodes, np.uint32)
    rank[return_order] = np.arange(problem.nodes)
    return return_order, rank


@dataclass(frozen=True)
class Sweeper:
    """Measures orders on so many samples. The same seed and purpose give the same samples."""

    problem: Problem
    seed: int
    purpose: int
    samples: range
    threads: int = 1

    def _draw(self, index: int, space: Workspace) -> tuple[Pairs, bool]:
        return draw_sample(self.problem.spreading, stream(self.seed, self.purpose, index), space)

    @cached_property
    def _batch(self) -> Batch | None:
        """Small undirected samples are drawn once for all orders."""
        problem, space = self.problem, Workspace()
        is_plain = problem.sources is None and not problem.percolation.directed
        if not is_plain or problem.percolation.certain or problem.sample_size > _SMALL_SAMPLE:
            return None
        if problem.sample_size * len(self.samples) > _STORED:
            return None
        return Batch.of(self._draw(index, space) for index in self.samples)

    def _sizes(self, order: Ints, counts: Ints, samples: range) -> np.ndarray:
        """A row for each sample, and a column for each count of removals."""
        problem, is_directed = self.problem, self.problem.percolation.directed
        (return_order, rank), left = _ranks(problem, order), (problem.nodes - counts)[::-1].copy()
        first = self.samples.start
        if samples.stop <= self.samples.stop and self._batch:
            rows = range(samples.start - first, samples.stop - first)
            return np.ascontiguousarray(self._batch.largest_components(rank, left[::-1], rows))

        def one(index: int, space: Workspace) -> Ints:
            arcs, anyone = self._draw(index, space)
            if problem.sources is not None:
                return outbreak_sizes(arcs, is_directed, return_order, problem.sources)[0][counts]
            schedule = schedule_arcs(arcs, rank, left, space)
            return sizes_of(schedule, is_directed, space, with_in=False)[0] * anyone

        return np.array(list(in_threads(one, samples, _useful(problem, self.threads))), np.int32)

    def measure(self, order: Ints, samples: range | None = None) -> Measured:
        """On all of its samples, or on those with these numbers."""
        problem, (order, bought) = self.problem, self.problem.bought_first(order)
        samples = (samples or self.samples)[: 1 if problem.spreading.certain else None]
        counts = _counts(len(order), bought, min(MAX_STEPS - 2, int(_STORED / samples.stop) + 100))
        return _scored(problem, order, bought, counts, self._sizes(order, counts, samples))


def _scored(problem: Problem, order: Ints, bought: int, counts: Ints, sizes: Ints) -> Measured:
    spent = np.append(0, np.cumsum(problem.price[order]))[counts]
    if problem.budget is not None:
        stop = int(np.searchsorted(counts, bought))
        return Measured(counts, spent, sizes, sizes[:, stop].astype(float), stop)
    low = np.flatnonzero(sizes.mean(axis=0) < (problem.until or 0) * problem.nodes)
    stop = int(low[0]) if len(low) else len(counts) - 1
    share, x = sizes[:, : stop + 1] / problem.nodes, spent[: stop + 1]
    if problem.cost is not None:  # a node protects only once it is paid for in full
        area = (share[:, :-1] * np.diff(x)).sum(axis=1)
    elif problem.until:
        from scipy.integrate import simpson  # slow to import

        area = simpson(share[:, 1:], x=x[1:], axis=1) if stop > 1 else np.zeros(len(share))
    else:
        area = np.trapezoid(share, x)
    return Measured(counts, spent, sizes, area if problem.until else area / (x[-1] or 1), stop)


def _useful(problem: Problem, threads: int) -> int:
    """Python holds its lock for most of a small sweep, so threads would only wait for it."""
    return threads if problem.sample_size > _SMALL_SAMPLE else 1


def _counts(choosable: int, bought: int, most: int) -> Ints:
    """Every count of removals; or, if those are too many, more of the early ones."""
    if choosable < most:
        return np.arange(choosable + 1)
    early = np.rint(choosable * np.linspace(0, 1, most) ** 2)
    return np.unique(np.append(early, bought)).astype(int)


def outcome(
    problem: Problem, order: Ints, removed: int, seed: int, samples: range, threads: int
) -> Outcome:
    """Who is left in the outbreak or the largest component, on the samples of the score."""
    percolation, nodes = problem.spreading, problem.nodes
    return_order, rank = _ranks(problem, problem.bought_first(order)[0])
    module, left = directed if percolation.directed else undirected, nodes - removed

    def members(index: int, space: Workspace) -> Flags:
        arcs, anyone = draw_sample(percolation, stream(seed, SCORE, index), space)
        found = np.zeros((2, nodes), bool)
        if problem.sources is not None:
            sizes, reached = outbreak_sizes(
                arcs, percolation.directed, return_order, problem.sources
            )
            found[0, reached[: sizes[removed]]] = True
        elif anyone and left:
            schedule = schedule_arcs(arcs, rank, np.array([left]), space)
            schedule = replace(schedule, arcs=schedule.arcs[: schedule.ends[0]])
            found[:, return_order[:left]] = module.largest_members(schedule, space)
        return found[0]

    node_class, often, by_class = percolation.population.node_class, np.zeros(nodes), []
    for inside in in_threads(members, samples, _useful(problem, threads)):
        often += inside
        by_class.append(np.bincount(node_class, inside))
    return Outcome(np.sum(by_class, axis=1), often / len(samples), np.array(by_class))


@dataclass(frozen=True)
class OutComponent(Objective):
    """What the largest strong component reaches, as an objective for trying sets one by one."""

    problem: Problem

    @property
    def exact(self) -> bool:
        return self.problem.percolation.certain

    def sizes(
        self, plan: Ints, key: int, samples: range, space: Workspace, by_node: Floats | None = None
    ) -> tuple[Floats, int]:
        found = Sweeper(self.problem, key, SCORE, samples).measure(self.problem.completed(plan))
        return found.scores, len(samples) * int(_WORK_OF_A_SWEEP + 50 * self.problem.sample_size)
