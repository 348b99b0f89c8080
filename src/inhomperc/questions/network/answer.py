"""A network's simulation beside the predictions, and which of them to trust."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from inhomperc.arrays import Floats, Ints
from inhomperc.files.tables import records
from inhomperc.model.percolation import Order, apply_laws
from inhomperc.questions.network.advice import advise
from inhomperc.questions.network.losses import DIRECTION_IGNORED, single_losses
from inhomperc.questions.network.predictions import SHARED_EDGES, Predictions, predict_all
from inhomperc.questions.network.result import NetworkResult
from inhomperc.questions.network.settings import NetworkSettings
from inhomperc.questions.summary import for_export, opening, unused_data
from inhomperc.reading.registry import read
from inhomperc.simulation.fluctuations import fluctuation_peak
from inhomperc.simulation.requests import Grid
from inhomperc.simulation.summary import COMPONENTS, mean_curves
from inhomperc.simulation.sweeps.network import Sampler

_RESAMPLES = 100
_NO_CASCADES = (
    "Only connection counts: there are no flows or capacities, and one failure causes no other."
)


def answer(source: Any, settings: NetworkSettings, threads: int, brief: bool) -> NetworkResult:
    """If `brief`, the tables of single nodes and edges are left out, unless classes need them."""
    percolation = apply_laws(read(source, settings), settings)
    orders = [percolation.order(removal) for removal in (settings.removal, *settings.compare)]
    samplers = [Sampler(order, settings.realizations, settings.seed, threads) for order in orders]
    nodes, grid, f = percolation.nodes, _grid(orders[0]), Grid().f
    predict = _begun(orders[0], f, threads)
    sweeps = [
        s.sizes(_grid(s.order).f, f"Simulating {s.order.removal.kind} removal") for s in samplers
    ]
    f_c, error, width = fluctuation_peak(grid.f, sweeps[0], nodes, settings.seed)
    curves = mean_curves(f, sweeps[0][:, :, :: grid.stride], nodes)
    predicted = predict()
    tables = {"curves": curves.assign(**predicted.curves)}
    scores = tables["predictions"] = _scores(tables["curves"], predicted)
    compared = pd.DataFrame(map(_robustness, orders, sweeps))
    if settings.compare:
        tables["orders"] = compared
        tables["order_curves"] = pd.concat(map(_order_curve, orders, sweeps), ignore_index=True)
    if not brief or percolation.population.classes:
        tables |= _single_nodes(samplers[0], predicted, settings.at)
    left_out = [*unused_data(percolation, settings, timed=False), _NO_CASCADES]
    if not brief:
        losses, tables["edge_losses"] = single_losses(
            percolation, settings.realizations, settings.seed, threads
        )
        tables["nodes"] = tables["nodes"].assign(**losses)
        left_out += [DIRECTION_IGNORED] if percolation.directed else []
    if percolation.q is not None:
        left_out.append("A node that takes no part still counts as a component of one node.")
    sharp = not math.isnan(f_c)
    summary: dict[str, Any] = {
        **opening(source, percolation, settings, left_out),
        "removal": str(settings.removal),
        "removes": "edges" if settings.removal.of_edges else "nodes",
        "realizations": settings.realizations,
        "at": settings.at,
        **{name: float(curves[name][0]) for name in COMPONENTS},
        **{f"{name}_se": float(curves[f"{name}_se"][0]) for name in COMPONENTS},
        **_half_lost(grid.f, sweeps[0][:, 0], settings.seed),
        "exact": percolation.certain and settings.at == 0,  # of the tables of nodes and classes
        # JSON has no infinity, which is the q_c of a tree.
        **{f"q_c_{name}": q if math.isfinite(q) else None for name, q in predicted.q_c.items()},
        "q_c_simulated": 1 - f_c if sharp else None,
        "q_c_simulated_se": error if sharp else None,
        **{f"error_{row.prediction}": float(row.error) for row in scores.itertuples()},
        "robustness": float(compared.robustness[0]),
        "robustness_se": float(compared.robustness_se[0]),
        **{name: records(tables[name]) for name in ("orders", "classes") if name in tables},
    }
    acyclic = percolation.network.directed and math.isinf(predicted.q_c["nonbacktracking"])
    if acyclic:
        summary["q_c_simulated"] = summary["q_c_simulated_se"] = None
    excess = _excess(tables["curves"], "nonbacktracking")
    summary["advice"] = advise(summary, excess, width, acyclic)
    return NetworkResult(summary, tables, for_export(percolation.network, settings))


def _half_lost(f: Floats, sizes: Ints, seed: int) -> dict[str, float | None]:
    """Where the mean G has fallen to half of the intact one. The error is a bootstrap's."""

    def located(weights: np.ndarray) -> float:
        mean = weights @ sizes
        after = int(np.argmax(mean <= mean[0] / 2))
        if after == 0:  # there was no component, or it never falls so far
            return math.nan
        return float(np.interp(mean[0] / 2, mean[[after, after - 1]], f[[after, after - 1]]))

    count, rng, sizes = len(sizes), np.random.default_rng(seed), sizes.astype(float)
    if math.isnan(f_half := located(np.ones(count))):
        return {"f_half": None, "f_half_se": None}
    again = [
        located(weights) for weights in rng.multinomial(count, [1 / count] * count, _RESAMPLES)
    ]
    spread = np.nanstd([f_half, *again], ddof=1)
    return {"f_half": f_half, "f_half_se": float(np.hypot(spread, f[1] / 12**0.5))}


def _begun(order: Order, f: Floats, threads: int) -> Callable[[], Predictions]:
    """The theories start on one thread, so they start beside the simulation if memory allows."""
    predict = partial(copy_context().run, predict_all, order, f, threads)
    if threads == 1 or len(order.percolation.pairs) >= SHARED_EDGES:
        return predict
    pool = ThreadPoolExecutor(1)
    running = pool.submit(predict)
    pool.shutdown(wait=False)
    return running.result


def _grid(order: Order) -> Grid:
    """Fine enough to find the threshold, unless each f costs a search of its own."""
    apart = order.removal.of_edges and order.percolation.directed
    return Grid() if apart else Grid(steps=1000, stride=10)


def _excess(curves: pd.DataFrame, name: str) -> Floats:
    """A prediction minus the simulation, for the out- and the in-component (columns)."""
    return curves[[name, f"{name}_in"]].to_numpy() - curves[["giant", "giant_in"]].to_numpy()


def _scores(curves: pd.DataFrame, predicted: Predictions) -> pd.DataFrame:
    rows = []
    for name, q_c in predicted.q_c.items():
        gaps = np.abs(_excess(curves, name)).max(axis=1)
        worst = {"error": gaps.max(), "error_at_f": curves.f[gaps.argmax()]}
        rows.append({"prediction": name, "q_c": q_c, "f_c": max(0.0, 1 - q_c), **worst})
    return pd.DataFrame(rows)


def _robustness(order: Order, sizes: Ints) -> dict[str, Any]:
    """The mean of G over f."""
    areas = np.asarray(np.trapezoid(sizes[:, 0], _grid(order).f)) / order.percolation.nodes
    error = areas.std(ddof=1) / math.sqrt(len(areas))
    return {"order": str(order.removal), "robustness": areas.mean(), "robustness_se": error}


def _order_curve(order: Order, sizes: Ints) -> pd.DataFrame:
    table = mean_curves(Grid().f, sizes[:, :, :: _grid(order).stride], order.percolation.nodes)
    return table.assign(order=str(order.removal))[["order", *table]]


def _single_nodes(sampler: Sampler, predicted: Predictions, f: float) -> dict[str, pd.DataFrame]:
    """The chance of being reached by a large spread, and of starting one: by node and class."""
    population, count = sampler.order.percolation.population, sampler.realizations
    network, node_class = population.network, population.node_class
    members = np.bincount(node_class)
    nodes: dict[str, Any] = {"node": network.labels, "degree": network.degree}
    classes: dict[str, Any] = {"class": population.classes, "nodes": members}
    often, by_class = sampler.membership(f)
    for way, name in enumerate(("p_reached", "p_starts")):
        theories = predicted.probabilities(f, reverse=way == 0)
        nodes[name] = p = often[way]
        nodes[f"{name}_se"] = np.sqrt(p * (1 - p) / (count - 1))
        nodes[f"{name}_predicted"] = theories["nonbacktracking"]
        if population.classes:
            shares = by_class[:, way] / members
            classes[name] = shares.mean(axis=0)
            classes[f"{name}_se"] = shares.std(axis=0, ddof=1) / math.sqrt(count)
            for theory, each in theories.items():
                classes[f"{name}_{theory}"] = np.bincount(node_class, each) / members
    if not population.classes:
        return {"nodes": pd.DataFrame(nodes)}
    nodes["class"] = np.array(population.classes, object)[node_class]
    return {"nodes": pd.DataFrame(nodes), "classes": pd.DataFrame(classes)}
