"""Which search answers which problem of taking nodes out, and the choice among its finalists."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from inhomperc.arrays import Ints
from inhomperc.progress import muted
from inhomperc.protection import tuning
from inhomperc.protection.objectives.base import CHOICE
from inhomperc.protection.objectives.sweeps import Sweeper
from inhomperc.protection.problem import Problem
from inhomperc.protection.searches.crew import Crew, until_interrupted
from inhomperc.protection.searches.enumeration import best_set, least_count
from inhomperc.protection.searches.exact import best_order, is_small
from inhomperc.protection.searches.orders import search_orders
from inhomperc.protection.searches.sets import grown_orders, search_sets
from inhomperc.protection.searches.trials import Trials
from inhomperc.protection.task import Task


def _total_work(problem: Problem, effort: float) -> float:
    size = problem.sample_size
    factor = 1 if problem.percolation.certain else tuning.SAMPLED_WORK_FACTOR
    usual = min(tuning.WORK_PER_PART * factor * size, tuning.MOST_WORK)
    return effort * max(usual, tuning.LEAST_PASSES * size)


def _finalists(problem: Problem, simple: list[Ints], crew: Crew) -> Iterator[list[Ints]]:
    """Yields the best orders so far."""
    if problem.sources is not None:
        yield from search_sets(problem, simple, crew.total / 2, crew)
    elif problem.budget is None:
        grown = grown_orders(problem, crew.total / 4, crew) if problem.percolation.directed else []
        work = max(crew.total - crew.done, crew.total / 2)
        for orders in search_orders(problem, simple, work, crew):
            yield [*orders, *grown]
    else:
        # Cuts that a budget can just pay for show up in an order that aims a little lower.
        sweeper = Sweeper(problem, crew.seed, CHOICE, range(4))
        sizes = [sweeper.measure(order).scores.mean() for order in simple]
        found: list[Ints] = []
        for aim in tuning.AIMS_BELOW_SIMPLE:
            area = replace(problem, budget=None, until=aim * min(sizes) / problem.nodes)
            for orders in search_orders(area, simple, crew.total / tuning.PARTS_FOR_EACH_AIM, crew):
                yield orders
            found += orders
        yield from search_sets(problem, [*found, *simple], tuning.SHARE_FOR_SETS * crew.total, crew)


def _best(problem: Problem, orders: list[Ints], crew: Crew, work: float) -> Ints:
    samples = range(int(np.clip(work / problem.sample_size, 4, 1000)))
    sweeper = Sweeper(problem, crew.seed, CHOICE, samples, crew.threads)
    scores = [sweeper.measure(order).scores.mean() for order in orders]
    return orders[int(np.argmin(scores))]


def search(
    problem: Problem, task: Task, simple: list[Ints], effort: float, seed: int, threads: int
) -> tuple[Ints, bool]:
    """The best order found, and whether Ctrl-C cut the search short.

    `task` is the same problem, in the form in which every set of a small budget can be tried.
    """
    crew = Crew(seed, threads, _total_work(problem, effort))
    if is_small(problem):
        return best_order(problem, crew.stream()), False
    finalists, interrupted = until_interrupted(_finalists(problem, simple, crew), crew)
    work = tuning.CHOOSING_WORK / (20 if interrupted else 1)
    order = _best(problem, [*(finalists or ()), *simple], crew, work)
    if problem.budget is None or interrupted:
        return order, interrupted
    if (
        least_count(task, task.price[task.allowed].min())
        > tuning.PROVING_WORK / tuning.WORK_OF_A_CALL
    ):
        return order, False
    with muted():
        trials = Trials(task, Crew(seed, threads, tuning.PROVING_WORK))
        best, found = best_set(trials, tuning.PROVING_WORK), problem.affordable(order)
        if best is not None and trials.beats(
            best, found, tuning.PROVING_WORK / 10, tuning.LEAD_TO_OVERRULE
        ):
            order = problem.completed(best)
    return order, False


def search_removals(problem: Problem, simple: list[Ints], effort: float, crew: Crew) -> Ints:
    """A good order, as a first guess for another task."""
    own = Crew(crew.seed, crew.threads, _total_work(problem, effort))
    with muted():
        *_, finalists = _finalists(problem, simple, own)
    return _best(problem, finalists, own, tuning.CHOOSING_WORK)
