"""The search for a set within a budget, and for an order against given sources.

Both grow by the nodes whose removal saves most. That is short-sighted where no single node cuts
anything off, so the shortest paths through a node count too, with a weight that each try draws.
A plan is then changed at random, and the change is kept if it is no worse.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.compiled.jit import Counts, LinkRows, Reals, Switches, kernel, span
from inhomperc.protection import tuning
from inhomperc.protection.choices import followed_by
from inhomperc.protection.problem import Problem
from inhomperc.protection.searches.crew import Crew
from inhomperc.protection.searches.dominators import savings
from inhomperc.protection.searches.polishing import REPLACE, Polisher
from inhomperc.protection.searches.samples import Samples, View, affordable_count
from inhomperc.simulation.outbreaks.after_removals import outbreak_sizes

_NO_NODES = np.zeros(0, np.int64)
_FIRST_OF_ALL = 1e6  # a factor on a gain


@kernel
def _in_largest(label: LinkRows, present: Switches, luck: Reals) -> Counts:
    """For each sample (column), the luckiest present node of its largest components."""
    nodes, samples = label.shape
    size = np.zeros(nodes * samples, np.int32)
    for node in span(0, nodes):
        for sample in span(0, samples):
            size[np.uint32(label[node, sample])] += 1
    best, copy = np.full(samples, -1.0), np.zeros(samples, np.int64)
    for node in range(nodes):
        for sample in range(samples):
            worth = size[np.uint32(label[node, sample])] * present[node] + luck[node]
            copy[sample] = node * samples + sample if worth > best[sample] else copy[sample]
            best[sample] = max(best[sample], worth)
    return copy


@dataclass
class Chain:
    """One search, on samples of its own. A plan is the nodes that are removed, in their order."""

    problem: Problem
    samples: Samples
    rng: np.random.Generator
    work: int = 0

    @cached_property
    def _polisher(self) -> Polisher:
        return Polisher(self.problem, self.samples.undirected(View.ON_CYCLES))

    @cached_property
    def _sources(self) -> Ints:
        return self.samples.copies(np.asarray(self.problem.sources))

    @cached_property
    def _next_to_sources(self) -> Flags:
        heads = self.samples.heads[np.isin(self.samples.tails, self._sources)]
        return np.bincount(heads // self.samples.count, minlength=self.problem.nodes) > 0

    def _roots_of_giants(self, present: Flags) -> Ints:
        """A random node of each sample's largest strong component."""
        samples = self.samples
        label, luck = samples.strong_labels(present), self.rng.random(self.problem.nodes)
        roots = _in_largest(label.reshape(-1, samples.count), present, luck)
        self.work += 6 * samples.size + 2 * tuning.WORK_OF_A_LOOK
        return roots

    def _look(self, plan: Ints, with_savings: bool = False) -> tuple[int, Floats, Floats]:
        """The nodes reached in all samples. With savings, for each node also those that only it
        leads to, and those whose shortest path it is on.
        """
        problem, samples, of_giant = self.problem, self.samples, self.problem.sources is None
        present = np.ones(problem.nodes, bool)
        present[plan] = False
        if of_giant and not present.any():
            return 0, np.zeros(problem.nodes), np.zeros(problem.nodes)
        roots = self._roots_of_giants(present) if of_giant else self._sources
        reached, cut_off, on_paths, work = savings(
            samples.first, samples.heads, present, roots.astype(np.uint32), of_giant, with_savings
        )
        self.work += 2 * work + tuning.WORK_OF_A_LOOK + 4 * problem.nodes
        return reached, cut_off, on_paths

    def loss(self, plan: Ints) -> float:
        """The size that a set leaves, or the area under an order's sizes, over all samples."""
        problem, samples = self.problem, self.samples
        if problem.budget is not None:
            return self._look(plan)[0]
        order = problem.completed(plan)
        return_order = samples.copies(problem.return_order(order)).astype(np.uint32)
        arcs = np.column_stack([samples.tails, samples.heads])
        sizes, _ = outbreak_sizes(arcs, True, return_order, self._sources)
        sizes = sizes[:: samples.count][: len(order)]  # once all copies of a node are gone
        self.work += 4 * samples.size + tuning.WORK_OF_A_LOOK
        counts = sizes >= (problem.until or 0) * problem.nodes * samples.count
        return float((sizes * counts * problem.relative_price[order]).sum())

    def _by_gain(self, plan: Ints, path_weight: float, noise: float, fence: bool) -> Ints:
        """The nodes that would save anything, with the most for their cost first."""
        problem = self.problem
        _, cut_off, on_paths = self._look(plan, with_savings=True)
        gain = (cut_off + path_weight * on_paths) * (1 + noise * self.rng.random(problem.nodes))
        if fence:
            gain[self._next_to_sources] *= _FIRST_OF_ALL
        useful = np.flatnonzero((gain > 0) & problem.allowed)
        return useful[np.argsort(-gain[useful] / problem.relative_price[useful], kind="stable")]

    def grown(self, plan: Ints, extra: int = 0, looks: int = 4) -> Ints:
        """Add `extra` nodes, or else what the budget buys, or else all that save anything.

        A limited number is added in so many `looks` at the savings. An unlimited plan grows by that
        share of its length at each look.
        """
        problem, rng = self.problem, self.rng
        path_weight = rng.choice(tuning.PATH_WEIGHTS)
        noise = rng.choice(tuning.GAIN_NOISES) * rng.random()
        fence = problem.sources is not None and rng.random() < tuning.FENCING
        by_budget, full_length = not extra and problem.budget is not None, len(plan) + extra
        most_work = self.work + tuning.MOST_GROWTH + 10 * looks * self.samples.size
        while (not extra or len(plan) < full_length) and self.work < most_work:
            best = self._by_gain(plan, path_weight, noise, fence)
            if by_budget:
                best = problem.affordable(best, problem.price[plan].sum())
            if not len(best):
                break
            missing = (
                full_length - len(plan) if extra else len(best) if by_budget else len(plan) + 1
            )
            plan = np.append(plan, best[: math.ceil(missing / max(looks, 1))])
            path_weight *= rng.choice(tuning.PATH_WEIGHT_DECAYS)
            if extra or by_budget:
                looks -= 1
        return plan

    def _changed_order(self, order: Ints, count: int) -> Ints:
        """At place `count`: grow the rest anew, put another node there, or move the one that is."""
        rng = self.rng
        if rng.random() < tuning.REGROWING or len(order) < 2:
            return self.grown(order[: count - 1])
        if rng.random() < 0.5:
            return followed_by(self.grown(order[: count - 1], extra=1), order)
        place = min(count, len(order)) - 1
        new_place = rng.integers(min(len(order), 2 * count + 1))
        return np.insert(np.delete(order, place), new_place, order[place])

    def _changed_set(self, plan: Ints, count: int) -> Ints:
        """Drop `count` nodes and grow again; or add so many, and put back those that join least."""
        problem, rng = self.problem, self.rng
        if problem.sources is not None or rng.random() < tuning.REGROWING:
            return self.grown(rng.permutation(plan)[count:])
        too_many = self.grown(plan, extra=count, looks=int(rng.integers(1, 3)))
        return_order = problem.return_order(problem.completed(too_many))
        stretch = [problem.nodes - len(too_many), problem.nodes]
        self.work += self._polisher.rework(return_order, stretch, rng, REPLACE, rng.random() ** 3)[
            1
        ]
        return problem.affordable(problem.removal_order(return_order))

    def improved(self, starts: list[Ints], allowance: float) -> tuple[Ints, int]:
        """The best plan found from the best of these, and the work."""
        before, losses = self.work, [self.loss(plan) for plan in starts]
        best, least = starts[int(np.argmin(losses))], min(losses)
        change = self._changed_order if self.problem.budget is None else self._changed_set
        while self.work < before + allowance:
            count = int(math.exp(self.rng.uniform(0, math.log(len(best) + 1.5))))  # mostly few
            trial = change(best, count)
            if (loss := self.loss(trial)) <= least:
                best, least = trial, loss
        return best, self.work - before


def grown_orders(problem: Problem, work: float, crew: Crew) -> list[Ints]:
    """Orders against a directed giant component, whose direction the polishing cannot see."""
    count = affordable_count(problem, tuning.SAMPLES_FOR_A_GIANT, work)
    samples = Samples.draw(problem, count, crew.stream())

    def grow(_: int, rng: np.random.Generator) -> tuple[Ints, int]:
        chain = Chain(problem, samples, rng)
        return problem.completed(chain.grown(_NO_NODES, looks=10)), chain.work

    return crew.run(grow, int(np.clip(work / (1000 * samples.size), 2, 8)))[0]


def search_sets(
    problem: Problem, orders: list[Ints], work: float, crew: Crew
) -> Iterator[list[Ints]]:
    """Yields the best order of each chain so far. Under a budget, the set comes first in it."""
    wanted = tuning.SAMPLES_FOR_A_GIANT if problem.sources is None else tuning.SAMPLES_FOR_SOURCES
    count = affordable_count(problem, wanted, work)
    chains = [
        Chain(problem, Samples.draw(problem, count, crew.stream()), crew.stream())
        for _ in range(tuning.CHAINS)
    ]
    known = orders if problem.budget is None else [problem.affordable(order) for order in orders]
    best: list[Ints] = []

    def one_round(index: int, _: np.random.Generator) -> tuple[Ints, int]:
        """A chain goes on from the best of all chains' plans, as its own samples judge them."""
        chain = chains[index]
        starts = best or [*(chain.grown(_NO_NODES, looks=looks) for looks in (4, 8, 16)), *known]
        return chain.improved(starts, work / tuning.CHAIN_ROUNDS / tuning.CHAINS)

    for _ in range(tuning.CHAIN_ROUNDS):
        best = crew.run(one_round, tuning.CHAINS)[0]
        yield [problem.completed(plan) for plan in best]
