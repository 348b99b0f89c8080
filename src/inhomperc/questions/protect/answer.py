"""Which nodes or edges to choose, beside the simple orders, on fresh samples."""

from functools import partial
from typing import Any

import numpy as np

from inhomperc.arrays import Flags
from inhomperc.files.tables import records
from inhomperc.progress import muted
from inhomperc.protection.scoring import Outcome
from inhomperc.protection.task import Task
from inhomperc.questions.protect import tables as tabulate
from inhomperc.questions.protect.planning import plan, reported_step
from inhomperc.questions.protect.posing import excluded, part_names, pose
from inhomperc.questions.protect.result import ProtectResult
from inhomperc.questions.protect.settings import ProtectSettings
from inhomperc.questions.protect.wording import OURS, verdict
from inhomperc.questions.rare_events import Bounds, doubt_about, is_settled
from inhomperc.questions.scenario import Scenario, scenario_of
from inhomperc.questions.summary import for_export, opening, standard_error, unused_data
from inhomperc.questions.wording import counted, listed
from inhomperc.reading.registry import read
from inhomperc.simulation.outbreaks.epidemic import OUTBREAKS, Epidemic, key_for
from inhomperc.simulation.outbreaks.tally import tally
from inhomperc.simulation.outbreaks.within_reach import within_reach

_LISTED = 20
_OUTBREAKS_TO_WATCH = 500  # to see how many outlast the record


def answer(source: Any, settings: ProtectSettings, threads: int, brief: bool) -> ProtectResult:
    assumed = (
        settings.against_outbreaks and settings.sources is None and not settings.random_sources
    )
    if assumed:
        settings = settings.model_copy(update={"random_sources": 1})
    scenario = scenario_of(read(source, settings), settings)
    network, population = scenario.network, scenario.population
    if assumed:
        population.notes.append("no sources are given, so each outbreak has one random source")
    task, problem = pose(scenario, settings)
    planned = plan(task, problem, settings, threads)
    ours = planned.measured[OURS]
    step, mean = reported_step(task, ours), ours.sizes.mean(axis=0)
    chosen = planned.order[: ours.counts[step]]
    tables = {
        "order": tabulate.order_table(task, planned, interpolated=problem is not None),
        "curves": tabulate.curves_table(task, planned),
        "scores": tabulate.scores_table(task, planned),
    }
    warnings = _shortfalls(task, mean, planned.interrupted)
    if population.classes or task.sources:
        before, after = planned.outcome(0), planned.outcome(len(chosen))
        if population.classes:
            tables["classes"] = tabulate.classes_table(task, chosen, before, after)
        if task.sources and not task.objective.exact:
            possible = within_reach(scenario.epidemic, scenario.intervention)
            doubts = partial(_doubts, task, scenario.epidemic, possible)
            warnings += doubts(chosen[:0], before) or doubts(chosen, after)
    if scenario.epidemic.record and settings.period:
        with muted():
            key = key_for(settings.seed, OUTBREAKS)
            counts = tally(
                scenario.epidemic, scenario.intervention, key, _OUTBREAKS_TO_WATCH, threads
            )
        warnings += scenario.cut_short(counts.sums.going[0] / _OUTBREAKS_TO_WATCH, "With no plan, ")
    if network.nodes <= tabulate.MOST_DRAWN_NODES and not brief:
        tables["drawing"] = tabulate.drawing_table(task, chosen)
    names = part_names(network, settings.choose, planned.order[:_LISTED])
    summary: dict[str, Any] = {
        **opening(
            source, scenario.epidemic.percolation, settings, _left_out(scenario, settings), warnings
        ),
        **scenario.summary(),
        "objective": _objective(task),
        **{
            name: getattr(settings, name)
            for name in ("choose", "harden", "until", "cost", "effort")
        },
        "exclude": list(settings.exclude)
        if isinstance(settings.exclude, tuple)
        else settings.exclude,
        "budget": task.budget,
        "realizations": planned.realizations,
        "exact": task.objective.exact,
        "interrupted": planned.interrupted,
        "score": float(ours.scores.mean()),
        "score_se": float(standard_error(ours.scores)),
        "protected": len(chosen),
        "protected_cost": float(ours.spent[step]),
        "size_before": float(mean[0]),
        "size_before_se": float(standard_error(ours.sizes[:, 0])),
        "size_after": float(mean[step]),
        "size_after_se": float(standard_error(ours.sizes[:, step])),
        f"first_{settings.choose}": names,
        **{name: records(tables[name]) for name in ("scores", "classes") if name in tables},
    }
    return ProtectResult(
        summary | {"advice": verdict(summary)}, tables, for_export(network, settings)
    )


def _objective(task: Task) -> str:
    if task.sources:
        return "outbreak"
    return "out-component" if task.percolation.directed else "component"


def _shortfalls(task: Task, mean: np.ndarray, interrupted: bool) -> list[str]:
    found = []
    if interrupted:
        found.append("The search was interrupted, so this is the best plan that it had found.")
    if task.until and mean.min() >= task.until * task.nodes:
        found.append(
            f"The size never falls below the share {task.until:g} of all nodes, so the area is "
            "that of the whole order."
        )
    if task.percolation.directed and not task.sources and mean[0] < task.nodes ** (2 / 3) / 2:
        found.append(
            "There is no large out-component to break; --sources or --random-sources plan "
            "against outbreaks."
        )
    return found


def _doubts(
    task: Task, epidemic: Epidemic, possible: Flags, chosen: np.ndarray, outcome: Outcome
) -> list[str]:
    """A warning if a rare event makes the mean outbreak under this plan unsure."""
    done = task.objective.given.adding(task.objective.parts, chosen)
    static = done.on_network(task.percolation)
    assert task.sources is not None
    fixed = task.sources.fixed and not done.immunity(task.nodes)[task.sources.candidates].any()
    if not outcome.reached.any() and done.efficacy == 1:
        return []  # every source is immune
    if fixed and not task.has_time and is_settled(static, outcome.reached):
        return []
    doubt = doubt_about(outcome.sizes, outcome.reached, Bounds.of(epidemic, static, possible, done))
    if doubt is None:
        return []
    if len(chosen):
        return [f"With the plan: {doubt.warning}"]
    return [f"With no plan: {doubt.warning} The search too may have missed what guards against it."]


def _left_out(scenario: Scenario, settings: ProtectSettings) -> list[str]:
    network, parts = scenario.network, settings.choose
    if settings.against_outbreaks:
        found = scenario.left_out()
    else:
        found = unused_data(scenario.epidemic.percolation, settings, timed=False)
        if settings.harden:
            found.append(
                f"A hardened {parts[:-1]} never fails. Only connection counts: there are no flows "
                "or capacities, and one failure causes no other."
            )
        else:
            found.append(
                "The largest component is not the size of an outbreak; --random-sources 1 "
                "minimises that. Where connection is wanted, as in a grid, this plan is the loss "
                "that does most damage."
            )
    if parts == "nodes" and not settings.harden and settings.efficacy is None:
        found.append("A chosen node is taken out, as by perfect immunity; --efficacy models less.")
    found.append("The plan is fixed beforehand, and does not react to what happens.")
    if len(barred := np.flatnonzero(excluded(network, settings))):
        names = part_names(network, parts, barred[:10])
        more = f" and {len(barred) - 10} more" if len(barred) > 10 else ""
        found.append(
            f"Excluded from the choice: {counted(len(barred), parts[:-1])} ({listed(names)}{more})."
        )
    return found
