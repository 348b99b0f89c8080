"""The search for a whole order: many first orders, of which ever fewer are polished ever longer."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import csr_array

from inhomperc.arrays import Ints
from inhomperc.compiled.jit import Nodes
from inhomperc.protection import cuts
from inhomperc.protection.effort import Crew
from inhomperc.protection.problem import Problem
from inhomperc.protection.samples import Samples
from inhomperc.protection.stretches import improve
from inhomperc.simulation.streams import kernel_seed

_STARTS = ("greedy", "bisection", "dissection", "bisection", "layers", "bisection")
_STARTING = 0.55  # of the work
_SURVIVORS = (12, 6, 2, 2, 2)  # in each round of polishing
_SAMPLES = (
    24,
    48,
    96,
    192,
    384,
)  # in those rounds, where there is room: fewer would be learnt by heart
_DEAR = 1e3  # the cost of cutting at a node that cannot be chosen


@dataclass(frozen=True)
class Candidate:
    returning: Nodes
    area: float  # on the samples that it last met, in removals × shares of all nodes
    under: int  # how many of the returning nodes leave the giant under the floor
    kind: str = "given"
    stand_in: int = 0


@dataclass(frozen=True)
class Polisher:
    """Reworks orders on one set of undirected samples."""

    problem: Problem
    samples: Samples

    def rework(
        self, returning: Nodes, bounds: list[int], rng: np.random.Generator,
        rebuilds: int = 0, noise: float = 0.0, moves: float = 0.0,
    ) -> tuple[Candidate, int]:  # fmt: skip
        """Improve the stretches between the bounds, in place. Returns the work done too."""
        problem, samples = self.problem, self.samples
        total = problem.nodes * samples.count
        cut = np.unique(np.clip(bounds, len(problem.fixed), problem.nodes)).astype(np.int64)
        cost = np.where(problem.allowed, problem.relative_price, 0)
        area, under, work = improve(
            samples.first, samples.heads, cost, (problem.until or 0) * total, returning, cut,
            rebuilds, noise, moves, 1e-6, 0.3, kernel_seed(rng),
        )  # fmt: skip
        return Candidate(returning, area / total, under), work + 10_000

    def polish(
        self, returning: Nodes, allowance: float, rng: np.random.Generator
    ) -> tuple[Candidate, int]:
        """Rework stretches of random widths, where the giant is large enough to matter."""
        nodes, (found, work) = self.problem.nodes, self.rework(returning.copy(), [0], rng)
        while work < allowance:
            begin = found.under
            if (
                not self.problem.until and rng.random() < 0.9
            ):  # most of an area is in its first part
                begin = int(nodes - (nodes - begin) * rng.uniform(0.2, 1) ** 2)
            width = int(math.exp(rng.uniform(math.log(8), math.log(max(9, nodes - begin)))))
            bounds = [*range(max(0, begin - int(rng.random() * width)), nodes - 1, width), nodes]
            if rng.random() < 0.5 and 40 * self.samples.size < allowance:
                found, done = self.rework(found.returning, bounds, rng, moves=min(1, 30 / width))
            else:
                found, done = self.rework(found.returning, bounds, rng, 3, rng.random() ** 2)
            work += done
        return found, work

    def graph(self, without: Ints, rng: np.random.Generator) -> csr_array:
        """One graph to cut: the edges that are open in enough of the samples."""
        samples, nodes = self.samples, self.problem.nodes
        ends = (
            (samples.tails // samples.count).astype(np.int32),
            (samples.heads // samples.count).astype(np.int32),
        )
        present = np.ones(nodes)
        present[without] = 0
        graph = csr_array((present[ends[0]] * present[ends[1]], ends), (nodes, nodes))
        graph.data *= graph.data >= rng.uniform(0.05, 0.6) * graph.data.max(initial=0)
        graph.eliminate_zeros()
        return graph

    @cached_property
    def _cost(self) -> np.ndarray:
        return np.where(self.problem.allowed, self.problem.relative_price, _DEAR)

    def start(
        self, kind: str, kept: Ints, area: float, allowance: float, rng: np.random.Generator
    ) -> tuple[Candidate, int]:
        """A first order: the `kept` nodes, some cut as planned, and the rest put back greedily."""
        problem, nodes = self.problem, self.problem.nodes
        floor, cut, work = (problem.until or 0) * nodes, kept[:0], 0
        if kind != "greedy" and (graph := self.graph(kept, rng)).nnz:
            if kind == "bisection":
                cut, work = cuts.by_bisection(graph, self._cost, floor, area, allowance, rng)
            elif kind == "layers":
                cut, work = cuts.by_layers(graph, self._cost, floor, allowance / 2, rng)
            else:
                cut, work = cuts.by_dissection(graph, rng)
        cut = np.append(kept, cut[problem.allowed[cut] & ~np.isin(cut, kept)])
        returning, planned = problem.returning(problem.completed(cut)), nodes - len(cut)
        if kind == "dissection":
            dusty = replace(self, problem=replace(problem, until=problem.until or 0.01))
            planned = dusty.rework(returning, [0], rng)[0].under
        work += self.rework(returning, [0, planned], rng, -1, 0.5 * rng.random() ** 2)[1]
        work += self.rework(returning, [planned, nodes], rng, 2)[1]
        found, done = self.polish(
            returning, min(allowance, max(30 * self.samples.size, work / 5)), rng
        )
        return found, work + done


def search_orders(
    problem: Problem, given: list[Ints], work: float, crew: Crew
) -> Iterator[list[Ints]]:
    """Yields the best orders so far, the best first, and at last the finalists."""
    stand_ins = range(3 if problem.percolation.directed else 1)

    def polishers(wanted: int) -> list[Polisher]:
        samples = Samples.draw(problem, crew.sample_count(problem, wanted, work), crew.stream())
        return [Polisher(problem, samples.undirected(kind)) for kind in stand_ins]

    def best(count: int) -> list[Candidate]:
        """Areas on different stand-ins cannot be compared, so these take turns."""
        pool.sort(key=lambda candidate: candidate.area)
        place = [sum(c.stand_in == own.stand_in for c in pool[:n]) for n, own in enumerate(pool)]
        return [pool[n] for n in np.argsort(place, kind="stable")[: max(count, len(stand_ins))]]

    def start(index: int, rng: np.random.Generator) -> tuple[Candidate, int]:
        kind, stand_in = (
            kinds[index % len(kinds)],
            (index + len(pool) // len(kinds)) % len(stand_ins),
        )
        kept = given[0][:0]
        if kind == "again":  # plan anew from some point of a leading order on
            leader, stand_in = (
                (own := pool[int(6 * rng.random() ** 2) % len(pool)]).returning,
                own.stand_in,
            )
            kept = problem.removing(leader)[
                : int(
                    (problem.nodes - own.under) * 0.8 * rng.random() ** (1 if problem.until else 4)
                )
            ]
        how = "bisection" if kind == "again" else kind
        found, done = each[stand_in].start(how, kept, area, work / 16, rng)
        return replace(found, kind=kind, stand_in=stand_in), done

    each, kinds, area, spent = polishers(_SAMPLES[0] // 2), ["greedy"] * 2, 0.0, 0
    pool = [each[0].rework(problem.returning(order), [0], crew.stream())[0] for order in given]
    for turn in range(10**6):
        found, done = crew.run(start, len(kinds))
        pool, spent = [*pool, *found], spent + done
        pool, area = best(4 * _SURVIVORS[0]), min(candidate.area for candidate in pool)
        yield [problem.removing(candidate.returning) for candidate in best(1)]
        if spent > _STARTING * work:
            break
        # Once every kind has been tried twice, those that lead get more of the turns.
        leading = [candidate.kind for candidate in best(2) if candidate.kind in _STARTS]
        kinds = list(_STARTS) if turn < 2 or turn % 4 == 0 else [*leading, *["again"] * 4]
    share = max(work - spent, work / 4) / len(_SURVIVORS)
    for count, wanted in zip(_SURVIVORS, _SAMPLES, strict=True):
        pool = best(int(np.clip(share / (200 * each[0].samples.size), 2, count)))
        each = each if problem.percolation.certain else polishers(wanted)

        def polish(
            index: int, rng: np.random.Generator, pool: list[Candidate] = pool
        ) -> tuple[Candidate, int]:
            own = pool[index]
            found, done = each[own.stand_in].polish(own.returning, share / len(pool), rng)  # noqa: B023
            return replace(own, returning=found.returning, area=found.area), done

        pool = crew.run(polish, len(pool))[0]
        yield [problem.removing(candidate.returning) for candidate in best(count)]
