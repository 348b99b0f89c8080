"""Closed forms against the general solver, and against sums taken term by term."""

from typing import Any

import mpmath
import numpy as np
from scipy.optimize import brentq
from scipy.stats import binom

from inhomperc.arrays import Floats
from inhomperc.audit.evidence import Measured, check, worst
from inhomperc.experiments.predictions import printed_threshold
from inhomperc.experiments.settings import with_value
from inhomperc.model.model import Model
from inhomperc.theory import printed
from inhomperc.theory.solve import Theory

Settings = dict[str, Any]
TRUNCATED = Model.parse({"degrees": "powerlaw:gamma=2.3,cutoff=100"})


def family(model: Settings, vary: dict[str, list[Any]] | None = None) -> list[Model]:
    """The model with every combination of the values in `vary`. The last path changes fastest."""
    members = [model]
    for path, values in (vary or {}).items():
        members = [with_value(member, path, value) for member in members for value in values]
    return [Model.parse(member) for member in members]


def threshold_by(route: str, model: Model) -> float:
    """f_c by a printed formula, or by the solver: `exact` or `single_class`."""
    if route.startswith("eq"):
        return printed_threshold(route, model)
    return float(getattr(Theory(model), route).f_c)


_ROUTES = {
    "exact": "the spectral radius of Eq. 32",
    "single_class": "the general solver with one class",
}


@check
def formula(name: str, model: Settings, vary: Any = None, against: str = "exact") -> Measured:
    models = family(model, vary)
    pairs = [(threshold_by(against, m), threshold_by(name, m)) for m in models]
    return worst(
        pairs, f"f_c from {_ROUTES[against]}, for {models[0]}" + " and its kin" * bool(vary)
    )


@check
def exact_threshold(model: Settings, vary: Any = None, route: str = "exact") -> Measured:
    models = family(model, vary)
    by = _ROUTES.get(route) or f"Eq. {route[2:]}"
    least = f", the least of {len(models)} cases from" if vary else ", for"
    return Measured(
        min(threshold_by(route, m) for m in models), how=f"f_c from {by}{least} {models[0]}"
    )


def _law() -> tuple[Floats, Floats]:
    types = TRUNCATED.node_types()
    return types.degree, types.share


@check
def map_at_zero(mean_t: float) -> Measured:
    k, p = _law()
    form = 1 - mean_t + mean_t * p[0] / (k @ p)
    return Measured(printed.eq03(k, p, mean_t, 0.0), form, how="Eq. 3 at ρ = 0, γ = 2.3, κ = 100")


def _eq05_root(k: Floats, p: Floats) -> float:
    return brentq(lambda t: printed.eq05_margin(k, p, t), 1e-6, 10, xtol=1e-15)


@check
def birth_of_a_solution() -> Measured:
    """Eq. 3 is linear in ⟨T⟩, so it gives the ⟨T⟩ for which a ρ just below 1 is a solution."""
    k, p = _law()
    with mpmath.workdps(60):
        rho = 1 - mpmath.mpf(10) ** -25
        ends = [mpmath.mpf(x) for x in k * p]
        lost = mpmath.fdot(ends, [1 - rho ** (int(n) - 1) for n in k]) / mpmath.fsum(ends)
        mean_t = float((1 - rho) / lost)
    return Measured(
        mean_t, _eq05_root(k, p), how="The ⟨T⟩ at which ρ = 1 − 10⁻²⁵ solves Eq. 3, in 60 digits"
    )


@check
def bond_percolation() -> Measured:
    return Measured(
        Theory(TRUNCATED).bond_threshold(), _eq05_root(*_law()), how="T_c from the general solver"
    )


@check
def poisson_onset() -> Measured:
    def onset(mean_t: float) -> float:
        def margin(z: float) -> float:
            types = Model.parse({"degrees": {"kind": "poisson", "mean": z}}).node_types()
            return printed.eq05_margin(types.degree, types.share, mean_t)

        return brentq(margin, 0.1, 20, xtol=1e-14)

    return worst(
        [(onset(t), 1 / t) for t in (0.25, 0.75, 1)],
        "The root of Eq. 5, summed over Poisson degrees",
    )


def _thinned(q: float) -> tuple[Floats, Floats]:
    """Eq. 10."""
    k, p = _law()
    left = np.arange(k.max() + 1)
    return left, binom.pmf(left[:, None], k, q) @ p


@check
def thinned_moment(order: int, q: float) -> Measured:
    left, p = _thinned(q)
    form = printed.thinned_moments(*_law(), q)[order - 1]
    return Measured(
        float(p @ left**order), form, how=f"Eq. 10 summed at q = {q:g}, γ = 2.3, κ = 100"
    )


@check
def thinned_threshold(mean_t: float) -> Measured:
    q_c = brentq(lambda q: printed.eq05_margin(*_thinned(q), mean_t), 1e-3, 1, xtol=1e-15)
    return Measured(
        q_c, printed.eq11(*_law(), mean_t), how="The root of Eq. 5 on the degrees of Eq. 10"
    )


@check
def natural_cutoff(gamma: float) -> Measured:
    def cutoff(nodes: float) -> float:
        def log_count(log_k: float) -> float:
            return float(
                mpmath.log(nodes * mpmath.zeta(gamma, mpmath.exp(log_k)) / mpmath.zeta(gamma))
            )

        return brentq(log_count, 0, 100, xtol=1e-13)

    slope = (cutoff(1e31) - cutoff(1e30)) / np.log(10)
    how = f"The slope in ln N of the ln κ above which one node is expected, at γ = {gamma:g}"
    return Measured(slope, 1 / (gamma - 1), how=how)


@check
def nodes_at_the_cutoff(gamma: float, kappa: int, nodes: float) -> Measured:
    p = np.arange(1.0, kappa + 1) ** -gamma
    how = f"log₁₀ of N·p_κ at γ = {gamma:g}, κ = {kappa:g}, N = {nodes:g}"
    return Measured(np.log10(nodes * p[-1] / p.sum()), how=how)


@check
def critical_cutoff(law: str) -> Measured:
    pairs = []
    for gamma in (2.2, 2.5, 2.8):
        for value in (0.2, 0.4):
            spec = {"decaying": f"decaying:alpha={value}", "uniform": 0.4 + value}[law]
            theory = Theory(
                Model.parse({"degrees": f"powerlaw:gamma={gamma}", "transmission": spec})
            )
            k, growth = theory.types.degree, theory.exact.process.growth
            found = next((n for n in range(1, 1000) if growth((k <= n).astype(float)) >= 1), None)
            form = {"decaying": {"alpha": value}, "uniform": {"t": 0.4 + value}}[law]
            if found:
                pairs.append((found, printed.eq52_cutoff(gamma, **form)))
    return worst(pairs, "The least κ at which the general solver finds a giant component")


@check
def removed_above_cutoff(gamma: float, kappa: int) -> Measured:
    tail = mpmath.nsum(lambda k: k**-gamma, [kappa + 1, mpmath.inf], method="euler-maclaurin")
    how = f"The tail above κ = {kappa} summed by Euler–Maclaurin, at γ = {gamma:g}"
    return Measured(float(tail / mpmath.zeta(gamma)), printed.eq50_fraction(gamma, kappa), how=how)


@check
def survival_of_eq54(beta: float) -> Measured:
    least = (1 - printed.eq54_weight(*_law(), beta)).min()
    return Measured(least, how=f"The least 1 − W(k) at β = {beta:g}, γ = 2.3, κ = 100")


@check
def cutoff_of_eq56() -> Measured:
    (k, p), growth = _law(), Theory(TRUNCATED).exact.process.growth
    exact = next(n for n in range(1, 101) if growth((k <= n).astype(float)) >= 1)
    form = next(n for n in range(1, 101) if printed.eq56_margin(k, p, np.ones(len(k)), n) >= 0)
    return Measured(
        exact,
        form,
        how="The least κ that percolates when all higher degrees are removed, at γ = 2.3",
    )


@check
def attacks_agree_at_first(f: float) -> Measured:
    k, p = _law()
    lost = [
        1
        - family(TRUNCATED.as_dict(), {"removal": [f"{kind}:beta=1"]})[0].removal.survival(k, p, f)[
            -1
        ]
        for kind in ("sequential", "preferential")
    ]
    return Measured(
        lost[0] / lost[1], how=f"The ratio of a hub's risks under the two attacks, at f = {f:g}"
    )
