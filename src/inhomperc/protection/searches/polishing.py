"""Making and improving one order of removal, on undirected samples.

An order is held backwards, as the nodes return to an empty graph. Reordering a stretch of it
changes no graph outside that stretch, so stretches are reworked one at a time.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from inhomperc.arrays import Floats, Ints
from inhomperc.compiled.jit import Nodes
from inhomperc.protection import tuning
from inhomperc.protection.problem import Problem
from inhomperc.protection.searches import cuts
from inhomperc.protection.searches.samples import Samples, View
from inhomperc.protection.searches.stretches import improve
from inhomperc.simulation.streams import kernel_seed

REPLACE = -1  # as `rebuilds`: rebuild once, and keep that even if it is worse
_WORK_OF_A_CALL = 10_000
_PASSES_TO_ANNEAL = 40  # with less work than this, a stretch is only rebuilt
_PASSES_OF_A_FIRST_POLISH = 30


@dataclass(frozen=True)
class Candidate:
    return_order: Nodes
    area: float  # on the samples that it last met, in removals × shares of all nodes
    harmless: int  # how many nodes can return before the largest component passes `until`
    origin: str = "simple"  # the kind of first order that it comes from
    view: View = View.ON_CYCLES


@dataclass(frozen=True)
class Polisher:
    """Every method that searches returns its work too."""

    problem: Problem
    samples: Samples

    def rework(
        self, return_order: Nodes, bounds: list[int], rng: np.random.Generator,
        rebuilds: int = 0, noise: float = 0.0, moves: float = 0.0,
    ) -> tuple[Candidate, int]:  # fmt: skip
        """Improve the stretches between the bounds, in place: by so many greedy rebuilds, with
        noise in their choices, and by so many moves of annealing for each node.
        """
        problem, samples = self.problem, self.samples
        all_nodes = problem.nodes * samples.count
        ends = np.unique(np.clip(bounds, len(problem.fixed), problem.nodes)).astype(np.int64)
        cost = np.where(problem.allowed, problem.relative_price, 0)
        area, harmless, work = improve(
            samples.first, samples.heads, cost, (problem.until or 0) * all_nodes, return_order,
            ends, rebuilds, noise, moves, tuning.STRETCH_HEAT, tuning.STRETCH_SWAPS,
            kernel_seed(rng),
        )  # fmt: skip
        return Candidate(return_order, area / all_nodes, harmless), work + _WORK_OF_A_CALL

    def scored(self, return_order: Nodes, rng: np.random.Generator) -> tuple[Candidate, int]:
        """An order as it is, with its area."""
        return self.rework(return_order, [0], rng)

    def polish(
        self, return_order: Nodes, allowance: float, rng: np.random.Generator
    ) -> tuple[Candidate, int]:
        """Rework stretches of random widths, where the largest component is worth it."""
        found, work = self.scored(return_order.copy(), rng)
        can_anneal = _PASSES_TO_ANNEAL * self.samples.size < allowance
        while work < allowance:
            bounds, width = self._random_stretches(found.harmless, rng)
            if rng.random() < tuning.ANNEALED_STRETCHES and can_anneal:
                moves = min(1, tuning.MOVES_IN_A_STRETCH / width)
                found, done = self.rework(found.return_order, bounds, rng, moves=moves)
            else:
                noise = rng.random() ** 2
                found, done = self.rework(found.return_order, bounds, rng, rebuilds=3, noise=noise)
            work += done
        return found, work

    def _random_stretches(self, begin: int, rng: np.random.Generator) -> tuple[list[int], int]:
        nodes, narrowest = self.problem.nodes, tuning.NARROWEST_STRETCH
        # Most of an area is in the first removals, which are the last to return.
        if not self.problem.until and rng.random() < tuning.EARLY_STRETCHES:
            begin = int(nodes - (nodes - begin) * rng.uniform(0.2, 1) ** 2)
        widest = max(narrowest + 1, nodes - begin)
        width = int(math.exp(rng.uniform(math.log(narrowest), math.log(widest))))
        begin = max(0, begin - int(rng.random() * width))
        return [*range(begin, nodes - 1, width), nodes], width

    @cached_property
    def _arcs(self) -> tuple[Ints, Ints, Ints]:
        """The network's arcs in order, as tails and heads, and in how many samples each is open."""
        samples, nodes = self.samples, self.problem.nodes
        keys = (samples.tails // samples.count).astype(np.int64) * nodes
        keys, often = np.unique(keys + samples.heads // samples.count, return_counts=True)
        return *np.divmod(keys, nodes), often

    def _usual_graph(self, without: Ints, rng: np.random.Generator) -> cuts.Graph:
        """One graph to cut: the edges that are open in enough of the samples."""
        (tails, heads, often), present = self._arcs, np.ones(self.problem.nodes, bool)
        present[without] = False
        often = often * (present[tails] & present[heads])
        least = rng.uniform(*tuning.EDGE_FREQUENCY) * often.max(initial=0)
        kept = (often >= least) & (often > 0)
        first = np.searchsorted(tails[kept], np.arange(len(present) + 1))
        return cuts.Graph(first, heads[kept].astype(np.uint32))

    @cached_property
    def _cost_of_cutting(self) -> Floats:
        problem = self.problem
        return np.where(problem.allowed, problem.relative_price, tuning.PRICE_OF_THE_EXCLUDED)

    def _cut(
        self, method: str, kept: Ints, area: float, allowance: float, rng: np.random.Generator
    ) -> tuple[Ints, int]:
        """The nodes that a method cuts from the graph without the kept ones."""
        if method == "greedy" or not len((graph := self._usual_graph(kept, rng)).heads):
            return kept[:0], 0
        floor, cost = (self.problem.until or 0) * self.problem.nodes, self._cost_of_cutting
        if method == "bisection":
            return cuts.by_bisection(graph, cost, floor, area, allowance, rng)
        if method == "layers":
            return cuts.by_layers(graph, cost, floor, allowance / 2, rng)
        return cuts.by_dissection(graph, rng)

    def first_order(
        self, method: str, kept: Ints, area: float, allowance: float, rng: np.random.Generator
    ) -> tuple[Candidate, int]:
        """The `kept` nodes go first, and then those that the method cuts. The rest are ordered
        greedily. `area` is a guess at the whole order's.
        """
        problem, nodes = self.problem, self.problem.nodes
        cut, work = self._cut(method, kept, area, allowance, rng)
        cut = np.append(kept, cut[problem.allowed[cut] & ~np.isin(cut, kept)])
        return_order, uncut = problem.return_order(problem.completed(cut)), nodes - len(cut)
        if method == "dissection":  # it lists all nodes, but is good only while parts are large
            down_to_dust = replace(problem, until=problem.until or tuning.DUST)
            uncut = replace(self, problem=down_to_dust).scored(return_order, rng)[0].harmless
        noise = 0.5 * rng.random() ** 2
        work += self.rework(return_order, [0, uncut], rng, REPLACE, noise)[1]
        work += self.rework(return_order, [uncut, nodes], rng, rebuilds=2)[1]
        brief = max(_PASSES_OF_A_FIRST_POLISH * self.samples.size, work / 5)
        found, done = self.polish(return_order, min(allowance, brief), rng)
        return found, work + done
