"""Section II's bounds for power laws, against quadrature in high precision."""

import math
from typing import Any

import mpmath
import numpy as np
from scipy.optimize import brentq, minimize_scalar

from inhomperc.audit.evidence import Measured, check, worst
from inhomperc.theory import printed


def _least_transmission(gamma: float, m: float, kappa: float = math.inf) -> float:
    """Eq. 5 for a continuous power law, with its moments by quadrature in ln k."""

    def moment(order: int) -> Any:
        limits = [mpmath.log(m), mpmath.log(kappa)]
        return mpmath.quad(lambda x: mpmath.exp((order + 1 - gamma) * x), limits)

    with mpmath.workdps(25):
        return float(1 / (moment(2) / moment(1) - 1))


@check
def endless_bound() -> Measured:
    cases = [(gamma, m) for gamma in (3.5, 3.8, 5) for m in (1, 2, 4)]
    pairs = [(_least_transmission(*case), printed.eq06_transmission(*case)) for case in cases]
    return worst(pairs, "Quadrature of the moments for γ from 3.5 to 5 and m from 1 to 4")


@check
def bound_at_large_minimum(mean_t: float) -> Measured:
    m = 1 + 1 / mean_t
    needed = max(_least_transmission(gamma, m) for gamma in (3.5, 5, 10, 100))
    return Measured(needed, mean_t, how=f"The most ⟨T⟩ that m = {m:g} needs, for γ up to 100")


@check
def largest_exponent() -> Measured:
    def root(mean_t: float, m: float) -> float:
        return brentq(lambda gamma: _least_transmission(gamma, m) - mean_t, 3.2, 20)

    cases = [(0.5, 1), (1, 1), (0.5, 2)]
    pairs = [(root(*case), printed.eq06_exponent(*case)) for case in cases]
    return worst(pairs, "The root in γ of Eq. 5, by quadrature")


@check
def largest_exponent_of_whole_degrees() -> Measured:
    root = brentq(lambda gamma: printed.zeta(gamma - 2) - 2 * printed.zeta(gamma - 1), 3.01, 5)
    return Measured(root, printed.eq06_exponent(1, 1), how="Whole degrees, T = 1: ζ(γ−2) = 2ζ(γ−1)")


@check
def truncated_bound(gamma: float, m: float, kappa: float) -> Measured:
    how = f"Quadrature of the moments at γ = {gamma:g}, m = {m:g}, κ = {kappa:g}"
    form = printed.eq07_transmission(gamma, m, kappa)
    return Measured(_least_transmission(gamma, m, kappa), form, how=how)


def _stationary_point(kappa: float) -> float:
    def slope(gamma: float) -> float:
        return float(mpmath.diff(lambda g: printed.eq07_transmission(g, 1, kappa), gamma))

    return brentq(slope, 2.01, 2.5)


@check
def stationary_point(kappa: float) -> Measured:
    how = f"The nearest zero of the slope of Eq. 7 at κ = {kappa:g}"
    return Measured(_stationary_point(kappa), 2 + 1 / math.log(kappa), how=how)


@check
def stationary_curvature(kappa: float) -> Measured:
    curvature = mpmath.diff(
        lambda g: printed.eq07_transmission(g, 1, kappa), _stationary_point(kappa), 2
    )
    return Measured(float(curvature), how=f"The second derivative of Eq. 7 there, at κ = {kappa:g}")


@check
def stationary_value() -> Measured:
    def restored(m: float, kappa: float) -> float:
        return 1 / (1 / printed.eq07_transmission(2 + 1 / math.log(kappa), m, kappa) - 1)

    cases = [(1, 100), (2, 1000)]
    pairs = [(restored(*case), printed.eq08_transmission(*case)) for case in cases]
    return worst(pairs, "Eq. 7 with its −1 restored, at γ = 2 + 1/ln κ")


@check
def peak_of_eq08(what: str) -> Measured:
    peak = minimize_scalar(lambda kappa: -printed.eq08_transmission(1, kappa), bounds=(3, 100))
    value = {"height": -peak.fun, "place": peak.x}[what]
    return Measured(round(value, 4), how="Numerical maximum of Eq. 8 over κ, at m = 1")


@check
def eq08_falls() -> Measured:
    values = [printed.eq08_transmission(1, kappa) for kappa in np.geomspace(10, 1e6, 200)]
    return Measured(
        np.diff(np.log(values)).max(), how="The largest step of ln(Eq. 8), κ = 10 to 10⁶"
    )


@check
def eq08_at(kappa: float) -> Measured:
    return Measured(printed.eq08_transmission(1, kappa), how=f"Eq. 8 at m = 1, κ = {kappa:g}")


@check
def uniform_mean(low: float, high: float) -> Measured:
    mean = mpmath.quad(lambda t: t / (high - low), [low, high])
    return Measured(
        float(mean), printed.uniform_mean(low, high), how=f"Quadrature on [{low}, {high}]"
    )
