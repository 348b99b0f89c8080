"""Which nodes to protect, beside the simple orders, on fresh samples."""

import math
from typing import Any

import numpy as np
import pandas as pd

from inhomperc.analysis.outbreak import find_sources
from inhomperc.analysis.result import ProtectResult, opening, records
from inhomperc.analysis.settings import ProtectSettings
from inhomperc.analysis.verdict import OURS, in_a_sentence
from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.errors import InputError, some
from inhomperc.model.network import Network
from inhomperc.model.percolation import Percolation, apply_laws
from inhomperc.progress import tracked
from inhomperc.protection.baselines import baselines
from inhomperc.protection.problem import Problem
from inhomperc.protection.scoring import SCORE, Measured, measure
from inhomperc.protection.search import search
from inhomperc.reading.registry import read
from inhomperc.simulation.streams import stream

_SCORING = 1e8  # nodes and arcs of all fresh samples, unless the user gives their number
_RANDOM_ORDERS = 20
_LISTED = 20
_POINTS = 400  # of a curve
_YES, _NO = ("1", "true", "yes", "y", "x"), ("0", "false", "no", "n", "")


def _excluded(network: Network, setting: str) -> Flags:
    """An attribute of yes and no, or `attribute=value`."""
    name, equals, value = (
        (setting, "", "") if setting in network.node_attributes else setting.partition("=")
    )
    words = network.words(name, complete=False).fillna("")
    if equals:
        if not (words == value).any():
            raise InputError(
                f"no node has {name} {value!r}; there are {some(words.unique().tolist())}"
            )
        return (words == value).to_numpy()
    if other := sorted(set(words.str.lower()) - {*_YES, *_NO}):
        raise InputError(
            f"{name!r} should be yes or no, and has {some(other)}; or give {name}={words.iloc[0]}"
        )
    return words.str.lower().isin(_YES).to_numpy()


def _costs(network: Network, name: str) -> Floats:
    cost = network.numbers(name)
    for node in np.flatnonzero(cost < 0)[:1]:
        raise InputError(f"the cost of node {network.labels[node]!r} is negative: {cost[node]:g}")
    return cost


def _budget(given: float, cost: Floats | None, allowed: Flags, notes: list[str]) -> float:
    """In nodes, or in cost. Below 1 it is a share of the whole."""
    if cost is None:
        budget = math.floor(given * len(allowed) + 1e-9) if given < 1 else given
        if budget % 1 or not budget:
            raise InputError(
                f"budget: {given:g} is no whole number of nodes, nor a share that holds one"
            )
        if budget > allowed.sum():
            raise InputError(
                f"budget: {budget:g} is more than the {allowed.sum()} nodes that can be chosen"
            )
        return int(budget)
    budget = given * cost.sum() if given < 1 else given
    if given < 1:
        notes.append(f"the budget {given:g} is below 1, so it is a share of all costs: {budget:g}")
    if not cost[allowed].min() <= budget <= cost.sum() * (1 + 1e-12):
        ends = f"the cheapest node, {cost[allowed].min():g}, and all nodes, {cost.sum():g}"
        raise InputError(f"budget: {budget:g} should lie between the cost of {ends}")
    return float(budget)


def pose(percolation: Percolation, settings: ProtectSettings) -> Problem:
    """The problem that the settings state."""
    network, notes = percolation.network, percolation.population.notes
    allowed = (
        ~_excluded(network, settings.exclude) if settings.exclude else np.ones(network.nodes, bool)
    )
    sources = None if settings.sources is None else find_sources(percolation, settings.sources)
    if sources is not None:
        allowed[sources] = False
    if not allowed.any():
        raise InputError("no node can be chosen: each is a source, or is excluded")
    cost = _costs(network, settings.cost) if settings.cost else None
    budget = settings.budget and _budget(settings.budget, cost, allowed, notes)
    return Problem(percolation, allowed, cost, budget, settings.until, sources)


def _at_random(problem: Problem, seed: int, realizations: int, threads: int) -> Measured:
    """Several random orders, each on samples of its own. A row is the mean of one."""
    each, parts = max(1, realizations // _RANDOM_ORDERS), []
    for n in range(_RANDOM_ORDERS):
        order = stream(seed, SCORE, 0, n).permutation(np.flatnonzero(problem.allowed))
        parts.append(measure(problem, order, seed, SCORE, range(n * each, (n + 1) * each), threads))
    removed = parts[-1].removed
    sizes = np.array([np.interp(removed, part.removed, part.sizes.mean(axis=0)) for part in parts])
    spent = np.mean([np.interp(removed, part.removed, part.spent) for part in parts], axis=0)
    return Measured(
        removed, spent, sizes, np.array([p.scores.mean() for p in parts]), parts[-1].stop
    )


def _error(rows: np.ndarray) -> np.ndarray:
    return rows.std(axis=0, ddof=1) / math.sqrt(len(rows)) if len(rows) > 1 else 0.0 * rows[0]


def _curve(name: str, found: Measured, nodes: int) -> pd.DataFrame:
    last = len(found.removed) - 1
    shown = np.unique(
        np.append(np.rint(last * np.linspace(0, 1, _POINTS) ** 2), found.stop)
    ).astype(int)
    shown = shown if last > _POINTS else np.arange(last + 1)
    spent, share = found.spent[shown], found.sizes[:, shown] / nodes
    columns = {"protected": found.removed[shown], "cost": spent, "f": spent / (spent[-1] or 1)}
    return pd.DataFrame(
        {"order": name, **columns, "giant": share.mean(axis=0), "giant_se": _error(share)}
    )


def _score(name: str, found: Measured, ours: Measured, target: float) -> dict[str, Any]:
    """`needs` is how many nodes bring the spread down to the target."""
    enough = np.flatnonzero(found.sizes.mean(axis=0) <= target * (1 + 1e-12))
    paired = name != "random"  # the others share our samples, which makes a difference more precise
    gap_se = (
        _error(found.scores - ours.scores)
        if paired
        else np.hypot(_error(found.scores), _error(ours.scores))
    )
    return {
        "order": name,
        "score": found.scores.mean(),
        "score_se": float(_error(found.scores)),
        "excess": found.scores.mean() - ours.scores.mean(),
        "excess_se": float(gap_se),
        "needs": found.removed[enough[0]] if len(enough) else np.nan,
        "needs_cost": found.spent[enough[0]] if len(enough) else np.nan,
    }


def _order_table(problem: Problem, order: Ints, ours: Measured) -> pd.DataFrame:
    network, population = problem.percolation.network, problem.percolation.population
    order = order if problem.budget is None else problem.affordable(order)
    left = np.interp(np.arange(1, len(order) + 1), ours.removed, ours.sizes.mean(axis=0))
    table = {"node": network.labels[order], "degree": network.degree[order], "size_after": left}
    if problem.cost is not None:
        table["cost"] = problem.cost[order]
    if population.classes:
        table["class"] = np.array(population.classes, object)[population.node_class[order]]
    return pd.DataFrame(table)


def analyse_protection(source: Any, settings: ProtectSettings, threads: int) -> ProtectResult:
    percolation, seed = apply_laws(read(source, settings), settings), settings.seed
    problem, notes = pose(percolation, settings), percolation.population.notes
    simple = baselines(problem, stream(seed, SCORE, 1, 0))
    order, interrupted = search(problem, list(simple.values()), settings.effort, seed, threads)
    count = settings.realizations or int(np.clip(_SCORING / problem.sample_size, 20, 2000))
    orders = tracked({OURS: order, **simple}.items(), "Scoring on fresh samples", 1 + len(simple))
    found = {
        name: measure(problem, each, seed, SCORE, range(count), threads) for name, each in orders
    }
    found["random"], ours = _at_random(problem, seed, count, threads), found[OURS]
    mean = ours.sizes.mean(axis=0)
    # An order has no one size, so the sentence tells where it has done nine tenths of what it can.
    told = (
        ours.stop
        if problem.budget or problem.until
        else int(np.argmax(mean <= 0.1 * mean[0] + 0.9 * mean[-1]))
    )
    target = problem.until * problem.nodes * (1 - 1e-9) if problem.until else mean[told]
    tables = {
        "order": _order_table(problem, order, ours),
        "curves": pd.concat(
            [_curve(*each, problem.nodes) for each in found.items()], ignore_index=True
        ),
        "scores": pd.DataFrame([_score(*each, ours, target) for each in found.items()]),
    }
    if interrupted:
        notes.append("the search was interrupted, so this is the best order that it had found")
    if problem.until and mean[-1] > target:
        notes.append(
            f"the spread never falls below {problem.until:g}, so the area is that of the "
            "whole order"
        )
    if percolation.directed and problem.sources is None and mean[0] < problem.nodes ** (2 / 3) / 2:
        notes.append(
            "there is no large out-component to break; --sources asks about a spread from "
            "given nodes"
        )
    summary = {
        **opening(source, percolation, settings),
        "sources": None
        if problem.sources is None
        else percolation.network.labels[problem.sources].tolist(),
        **{name: getattr(settings, name) for name in ("until", "cost", "exclude", "effort")},
        "budget": problem.budget,
        "realizations": len(ours.sizes),
        "interrupted": interrupted,
        "score": float(ours.scores.mean()),
        "score_se": float(_error(ours.scores)),
        "protected": int(ours.removed[told]),
        "protected_cost": float(ours.spent[told]),
        "size_before": float(mean[0]),
        "size_after": float(mean[told]),
        "size_after_se": float(_error(ours.sizes[:, told])),
        "first_nodes": tables["order"].node[:_LISTED].tolist(),
        "scores": records(tables["scores"]),
    }
    return ProtectResult(summary | {"advice": in_a_sentence(summary)}, tables)
