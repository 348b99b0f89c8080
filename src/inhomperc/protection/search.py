"""Which search answers which problem, and the choice among its finalists."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from inhomperc.arrays import Ints
from inhomperc.progress import watcher
from inhomperc.protection.effort import Crew, total_work
from inhomperc.protection.exact import best_order, is_small
from inhomperc.protection.orders import search_orders
from inhomperc.protection.problem import Problem
from inhomperc.protection.scoring import CHOICE, measure
from inhomperc.protection.sets import grown_orders, search_sets

_CHOOSING = 2e7  # nodes and arcs of the samples on which finalists are compared


def _rounds(problem: Problem, simple: list[Ints], crew: Crew) -> Iterator[list[Ints]]:
    if problem.sources is not None:
        yield from search_sets(problem, simple, crew.total / 2, crew)
    elif problem.budget is None:
        grown = grown_orders(problem, crew.total / 4, crew) if problem.percolation.directed else []
        for orders in search_orders(
            problem, simple, max(crew.total - crew.done, crew.total / 2), crew
        ):
            yield [*orders, *grown]
    else:
        # Cuts that a budget can just pay for show up in an order that aims a little lower.
        reached = min(
            measure(problem, o, crew.seed, CHOICE, range(4)).scores.mean() for o in simple
        )
        found: list[Ints] = []
        for lower in (0.9, 0.3):
            area = replace(problem, budget=None, until=lower * reached / problem.nodes)
            for orders in search_orders(area, simple, crew.total / 5, crew):
                yield orders
            found += orders
        yield from search_sets(problem, [*found, *simple], 0.6 * crew.total, crew)


def search(
    problem: Problem, simple: list[Ints], effort: float, seed: int, threads: int
) -> tuple[Ints, bool]:
    """The best order found, and whether Ctrl-C cut the search short."""
    crew = Crew(seed, threads, total_work(problem, effort))
    finalists, interrupted = [], False
    try:
        if is_small(problem):
            return best_order(problem, crew.stream()), False
        for finalists in _rounds(problem, simple, crew):  # noqa: B007
            continue
        watcher.get()("Searching", crew.total, crew.total)
    except KeyboardInterrupt:
        interrupted = True
    samples = range(int(np.clip(_CHOOSING / problem.sample_size, 4, 1000)))
    orders = [*finalists, *simple]
    scores = [
        measure(problem, order, seed, CHOICE, samples, threads).scores.mean() for order in orders
    ]
    return orders[int(np.argmin(scores))], interrupted
