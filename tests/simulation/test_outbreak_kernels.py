"""Which simulator runs the outbreaks in time, and that the two with one luck agree case by case."""

import numpy as np
import pandas as pd
import pytest

import inhomperc
from inhomperc.model.interventions import Intervention
from inhomperc.questions.outbreak.settings import OutbreakSettings
from inhomperc.questions.scenario import scenario_of
from inhomperc.simulation.outbreaks import epidemic, rare_transmission, tally
from inhomperc.simulation.outbreaks.lockstep import Lockstep
from inhomperc.simulation.outbreaks.within_reach import within_reach
from inhomperc.simulation.workspace import Workspace


def record(nodes, rows, instants=None):
    """No two contacts are at one time, unless there are only so many instants."""
    rng = np.random.default_rng(rows)
    senders = rng.integers(nodes, size=rows)
    receivers = (senders + rng.integers(1, nodes, size=rows)) % nodes
    time = rng.integers(instants, size=rows) / instants if instants else rng.random(rows)
    return pd.DataFrame({"source": senders, "target": receivers, "time": time})


def cases(table, outbreaks, **settings):
    """A row for each case, and the work."""
    network = inhomperc.read_network(table, directed=settings.pop("directed", False))
    scenario = scenario_of(network, OutbreakSettings(timed=True, transmission=0.015, **settings))
    parts, first, total = [], 0, 0
    numbers = range(1000, 1000 + outbreaks)
    for log, work in scenario.epidemic.outbreaks(scenario.intervention, 5, numbers, Workspace()):
        sizes, is_source = np.diff(log.bounds), log.infector < 0
        columns = {
            "outbreak": first + np.repeat(np.arange(len(sizes)), sizes),
            "began": np.repeat(log.began, sizes),
            "by": np.where(is_source, -1, log.node[log.infector].astype(int)),
            "infector_infected": np.where(is_source, -1, log.infected[log.infector]),
            "entry": np.where(is_source, 0, log.entry),
        }
        own = {name: getattr(log, name) for name in ("node", "infected", "infectious", "recovered")}
        parts.append(pd.DataFrame(columns | own, copy=True))
        first, total = first + len(sizes), total + work
    assert first == outbreaks
    return pd.concat(parts, ignore_index=True), total


def in_both_kernels(monkeypatch, *arguments, **settings):
    with monkeypatch.context() as patch:
        patch.setattr(epidemic, "spread_in_time", None)
        rare = cases(*arguments, **settings)
    monkeypatch.setattr(rare_transmission, "suits", lambda *_: False)
    return rare, cases(*arguments, **settings)


@pytest.mark.parametrize(
    ("nodes", "rows", "outbreaks"),
    [(400, 300, 70_000), (30, 3000, 3000), (600, 120_000, 200)],
    ids=["mostly lone sources", "small", "long queues and full logs"],
)
@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"random_sources": 1, "start": "random", "period": "exponential:mean=0.5"},
        {"random_sources": 1, "directed": True, "period": "gamma:mean=2,shape=3"},
        {"start": 0.1, "occupation": 0.8, "protected": list(range(20)), "efficacy": 0.5},
    ],
    ids=["each in turn", "random", "directed", "absent and immune"],
)
def test_both_kernels_give_the_same_cases(settings, nodes, rows, outbreaks, monkeypatch):
    table = record(nodes, rows)
    if "protected" in settings:
        settings = settings | {"protected": table.source.unique()[:20].tolist()}
    (rare, work), (general, same) = in_both_kernels(monkeypatch, table, outbreaks, **settings)
    pd.testing.assert_frame_equal(rare, general, check_exact=True)
    assert work == same and (rare.by >= 0).sum() > 300


def test_with_ties_only_the_order_within_an_instant_differs(monkeypatch):
    found = in_both_kernels(monkeypatch, record(30, 6000, instants=8), 3000, period=0.5)
    rare, general = (
        table.drop(columns=["by", "entry"]).sort_values(["outbreak", "node"], ignore_index=True)
        for table, _ in found
    )
    pd.testing.assert_frame_equal(rare, general, check_exact=True)
    assert (found[0][0].groupby("outbreak").infected.diff().dropna() >= 0).all()


@pytest.mark.parametrize("most_work", [1, 3000, 100_000])
def test_a_kernel_that_stops_early_goes_on_where_it_was(most_work, monkeypatch):
    table = record(30, 3000)
    whole, work = cases(table, 700, random_sources=1)
    monkeypatch.setattr(epidemic, "_MOST_WORK", most_work)
    in_pieces, same = cases(table, 700, random_sources=1)
    pd.testing.assert_frame_equal(in_pieces, whole, check_exact=True)
    assert work == same


@pytest.mark.parametrize(
    ("settings", "in_lanes"),
    [
        ({"transmission": 0.3}, True),
        ({"transmission": 1e-5}, False),
        ({"transmission": 0.3, "protected": [1]}, False),
    ],
)
def test_lanes_are_taken_only_where_they_pay_and_no_plan_is(settings, in_lanes, monkeypatch):
    chosen, cheapest = [], tally._cheapest_engine
    monkeypatch.setattr(
        tally, "_cheapest_engine", lambda *a: chosen.append(cheapest(*a)) or chosen[-1]
    )
    inhomperc.outbreak(record(6, 8000, instants=10), [0], timed=True, **settings)
    assert isinstance(chosen[0][0], Lockstep) == in_lanes


@pytest.mark.parametrize("lasting", [False, True])
@pytest.mark.parametrize(
    "settings",
    [
        {"sources": [0, 1], "start": 0.5},
        {"sources": [2], "start": "random", "period": 0.05, "directed": True},
        {"sources": [3, 4], "period": 0.02, "latent": "exponential:mean=0.1"},
        {"sources": [5], "start": 0.9, "repeat": 2, "period": "exponential:mean=0.1"},
    ],
    ids=str,
)
def test_no_outbreak_leaves_what_is_within_reach(settings, lasting):
    table, settings = record(60, 150).assign(duration=0.01), dict(settings)
    table = table if lasting else table.drop(columns="duration")
    network = inhomperc.read_network(table, directed=settings.pop("directed", False))
    model = {"timed": True, "transmission": 0.7, **settings}
    possible = within_reach(
        scenario_of(network, OutbreakSettings(**model)).epidemic, Intervention()
    )
    nodes = inhomperc.outbreak(network, realizations=50_000, **model).nodes
    reached = set(nodes.node[nodes.p_reached > 0])
    assert reached <= set(network.labels[possible]) and not possible.all()
    assert "period" in settings or len(reached) == possible.sum()


@pytest.mark.parametrize("start", [-50, 0.5, 0.99])
@pytest.mark.parametrize("repeat", [1, 2, 5])
def test_what_is_within_reach_is_what_sure_contacts_reach(start, repeat):
    network = inhomperc.read_network(record(60, 70))
    model = {
        "timed": True,
        "sources": network.labels[:2].tolist(),
        "start": start,
        "repeat": repeat,
    }
    nodes = inhomperc.outbreak(network, **model).nodes
    unsure = OutbreakSettings(transmission=0.01, period="exponential:mean=0.1", **model)
    possible = within_reach(scenario_of(network, unsure).epidemic, Intervention())
    assert set(network.labels[possible]) == set(nodes.node[nodes.p_reached > 0])
