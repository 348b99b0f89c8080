"""Infectious periods on a network without times, against closed forms."""

import math

import networkx as nx
import numpy as np
import pytest
from plain_outbreaks import agrees
from scipy import integrate, optimize, stats

import inhomperc
from inhomperc.model.periods.base import Period

OURS = 100_000  # outbreaks


@pytest.mark.parametrize("beta", [0.1, 0.5, 3])
def test_markov_sir_on_a_star_has_its_closed_form(beta):
    """The hub's leaves share its period, so the number infected is no binomial."""
    settings = {"transmission": f"weight:beta={beta}", "period": "exponential:mean=2"}
    result = inhomperc.outbreak(nx.star_graph(5), 0, realizations=OURS, **settings)
    exact = [
        integrate.quad(
            lambda t, k=k: stats.binom.pmf(k, 5, -np.expm1(-beta * t)) * np.exp(-t / 2) / 2, 0, 80
        )[0]
        for k in range(6)
    ]
    found = np.bincount(result.sizes["size"] - 1, result.sizes.p, 6)
    assert agrees(found, exact, OURS)
    assert not agrees(found, stats.binom.pmf(range(6), 5, beta / (beta + 0.5)), OURS)


def test_markov_sir_has_the_curve_of_the_master_equation():
    """On a triangle, by the matrix exponential of the chain of (susceptible, infectious)."""
    from scipy.linalg import expm

    states = [(s, i) for s in range(3) for i in range(4 - s)]
    rates = np.zeros((len(states),) * 2)
    for n, (s, i) in enumerate(states):
        for after, rate in (((s - 1, i + 1), 0.7 * s * i), ((s, i - 1), i / 2)):
            if rate:
                rates[n, [states.index(after), n]] += rate, -rate
    settings = {"transmission": "weight:beta=0.7", "period": "exponential:mean=2"}
    result = inhomperc.outbreak(nx.complete_graph(3), 0, realizations=OURS, **settings)
    curve = result.incidence.head(20)
    chances = [
        expm(rates * t)[states.index((2, 1))] for t in curve.time + result.summary["bin_width"]
    ]
    susceptible, infectious = (np.array(chances) @ np.array(states)).T
    assert np.abs(curve.cumulative - (3 - susceptible)).max() < 4.5 / math.sqrt(OURS)
    assert np.abs(curve.infectious - infectious).max() < 4.5 / math.sqrt(10_000)


@pytest.mark.parametrize("beta", [0.2, 0.6, 1, 4])
def test_branching_theory_gives_the_chance_of_a_large_outbreak(beta):
    def dies(u, arcs):
        return integrate.quad(
            lambda t: (1 + np.expm1(-beta * t) * (1 - u)) ** arcs * np.exp(-t), 0, 60
        )[0]

    above = 3 * beta / (beta + 1) > 1
    exact = 1 - dies(optimize.brentq(lambda u: dies(u, 3) - u, 0, 0.999), 4) if above else 0
    graph = nx.random_regular_graph(4, 3000, seed=1)
    settings = {"transmission": f"weight:beta={beta}", "period": "exponential:mean=1"}
    summary = inhomperc.outbreak(graph, random_sources=1, realizations=1000, **settings).summary
    assert summary["p_large_predicted"] == pytest.approx(exact, abs=2e-4)
    assert summary["p_large"] == pytest.approx(exact, abs=4 * summary["p_large_se"] + 0.01)


@pytest.mark.parametrize("beta", [0.1, 0.3, 1, 5])
def test_an_ensemble_has_the_chance_of_its_generating_functions(beta):
    def dies(p):  # a case with the period t infects a Poisson number
        return integrate.quad(lambda t: np.exp(6 * p * np.expm1(-beta * t) - t), 0, 60)[0]

    exact = optimize.brentq(lambda p: 1 - dies(p) - p, 1e-4, 1) if 6 * beta > 1 + beta else 0
    model = {"degrees": "poisson:mean=6", "transmission": f"weight:beta={beta}"}
    small = {"simulate": beta == 0.3, "nodes": 3000, "realizations": 4}
    found = inhomperc.threshold(model, period="exponential:mean=1", **small)
    assert found["mean_transmission"] == pytest.approx(beta / (1 + beta), abs=1e-5)
    assert found["p_large"] == pytest.approx(exact, abs=1e-4)
    assert found["p_large_independent"] > exact + 0.02 or exact == 0
    if small["simulate"]:
        assert found["p_large_simulated"] == pytest.approx(exact, abs=0.045)  # four errors


@pytest.mark.parametrize("shape", [0.3, 1, 2.5, 40])
def test_a_quadrature_has_the_laws_laplace_transform(shape):
    periods, weights = Period.parse(f"gamma:mean=1h,shape={shape}").quadrature()
    for rate in np.geomspace(1e-3, 30, 12):
        exact = (1 + rate / shape) ** -shape
        assert weights @ np.exp(-rate * periods / 3600) == pytest.approx(exact, abs=2e-5)
