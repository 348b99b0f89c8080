"""Finding a plan, and measuring it beside the simple orders on fresh samples."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Ints
from inhomperc.progress import tracked
from inhomperc.protection import tuning
from inhomperc.protection.baselines import edge_orders, node_orders
from inhomperc.protection.objectives import sweeps
from inhomperc.protection.objectives.base import SCORE
from inhomperc.protection.problem import Problem
from inhomperc.protection.scoring import Measured, Outcome, Scorer
from inhomperc.protection.task import Task
from inhomperc.questions.protect.settings import ProtectSettings
from inhomperc.questions.protect.wording import OURS
from inhomperc.simulation.streams import stream

_STAGE = "Scoring on fresh samples"
_MOST_OF_THE_EFFECT = 0.9


@dataclass(frozen=True)
class Planned:
    order: Ints  # with a budget, only what it buys
    measured: dict[str, Measured]  # ours, the simple orders, and random ones
    realizations: int
    interrupted: bool
    outcome: Callable[[int], Outcome]  # of so many of the order's parts


def reported_step(task: Task, ours: Measured) -> int:
    """The column that the answer speaks of.

    An order has no one size. It is told where it has done nine tenths of what it can; or with
    `until`, where it gets there, or else as near as it ever does.
    """
    mean = task.objective.sign * ours.sizes.mean(axis=0)
    if task.budget:
        return ours.stop
    if task.until:
        return int(np.argmax(mean <= mean[ours.stop]))
    goal = (1 - _MOST_OF_THE_EFFECT) * mean[0] + _MOST_OF_THE_EFFECT * mean[-1]
    return int(np.argmax(mean <= goal + 1e-12 * abs(goal)))


def target_size(task: Task, ours: Measured) -> float:
    """What a simple order must reach to do the same as ours."""
    reached = float(ours.sizes.mean(axis=0)[reported_step(task, ours)])
    return max(task.until * task.nodes * (1 - 1e-9), reached) if task.until else reached


def plan(task: Task, problem: Problem | None, settings: ProtectSettings, threads: int) -> Planned:
    orders = node_orders if settings.choose == "nodes" else edge_orders
    simple = orders(
        task.percolation, task.allowed, settings.harden, stream(settings.seed, SCORE, 1, 0)
    )
    choices = np.flatnonzero(task.allowed)
    shuffled = [
        stream(settings.seed, SCORE, 0, n).permutation(choices) for n in range(tuning.RANDOM_ORDERS)
    ]
    if problem is None:
        return _any_plan(task, simple, shuffled, settings, threads)
    return _removals(task, problem, simple, shuffled, settings, threads)


def _any_plan(
    task: Task,
    simple: dict[str, Ints],
    shuffled: list[Ints],
    settings: ProtectSettings,
    threads: int,
) -> Planned:
    from inhomperc.protection.searches.plans import search_plan  # each search loads only its own

    order, interrupted = search_plan(
        task, list(simple.values()), settings.effort, settings.seed, threads
    )
    work = tuning.HURRIED_SCORING_WORK if interrupted else tuning.SCORING_WORK
    scorer = Scorer(task, settings.realizations, settings.seed, threads, work)
    measured = {OURS: scorer.measure([order])}
    target = target_size(task, measured[OURS])
    others = {name: [each] for name, each in simple.items()} | {"random": shuffled}
    for name, each in tracked(others.items(), _STAGE, len(others)):
        measured[name] = scorer.measure(each, target)
    order = order if task.budget is None else task.affordable(order)
    return Planned(
        order, measured, scorer.realizations, interrupted, lambda n: scorer.outcome(order[:n])
    )


def _removals(
    task: Task, problem: Problem, simple: dict[str, Ints], shuffled: list[Ints],
    settings: ProtectSettings, threads: int,
) -> Planned:  # fmt: skip
    from inhomperc.protection.searches.removals import search

    seed = settings.seed
    order, interrupted = search(
        problem, task, list(simple.values()), settings.effort, seed, threads
    )
    usual = np.clip(tuning.FINAL_SCORING_WORK / problem.sample_size, 20, 2000)
    count = settings.realizations or int(max(4, usual / 10) if interrupted else usual)
    sweeper = sweeps.Sweeper(problem, seed, SCORE, range(count), threads)
    measured = {
        name: sweeper.measure(each)
        for name, each in tracked({OURS: order, **simple}.items(), _STAGE, 1 + len(simple))
    }
    each = max(1, count // len(shuffled))  # a random order has samples of its own
    measured["random"] = _mean_of(
        [sweeper.measure(own, range(n * each, (n + 1) * each)) for n, own in enumerate(shuffled)]
    )
    samples = range(len(measured[OURS].sizes))
    return Planned(
        order if problem.budget is None else problem.affordable(order),
        measured,
        len(samples),
        interrupted,
        lambda removed: sweeps.outcome(problem, order, removed, seed, samples, threads),
    )


def _mean_of(orders: list[Measured]) -> Measured:
    """Several orders as one, with a row for the mean of each."""
    counts = orders[-1].counts
    sizes = np.array([np.interp(counts, each.counts, each.sizes.mean(axis=0)) for each in orders])
    spent = np.mean([np.interp(counts, each.counts, each.spent) for each in orders], axis=0)
    return Measured(
        counts, spent, sizes, np.array([each.scores.mean() for each in orders]), orders[-1].stop
    )
