"""A model's thresholds: the exact one, the single-class one, and that of a printed formula."""

from typing import Any

import numpy as np

from inhomperc.model.model import Model
from inhomperc.theory import printed
from inhomperc.theory.solve import Theory


def predictions(theory: Theory, formula: str | None) -> dict[str, float]:
    """The columns `f_c` and `f_c_single_class`, and `f_c_printed` if there is a formula."""
    row = {"f_c": theory.exact.f_c, "f_c_single_class": theory.single_class.f_c}
    if formula == "eq26":
        row["f_c_printed"] = row["f_c_single_class"]
    elif formula:
        row["f_c_printed"] = printed_threshold(formula, theory.model)
    return row


def printed_threshold(formula: str, model: Model) -> float:
    """f_c by a formula of the paper, with the model's parameters in it."""
    degrees: Any = model.degrees
    law: Any = model.transmission
    if formula == "eq52":
        uniform = law.value if law.kind == "uniform" else law.scale
        kappa = printed.eq52_cutoff(degrees.gamma, getattr(law, "alpha", 0), uniform)
        return printed.eq50_fraction(degrees.gamma, kappa) if kappa else 0.0
    if formula == "eq51":
        types = model.node_types()
        return printed.eq51_fraction(types.degree, types.share, law.factors(types)[0])
    return printed.fraction_removed(printed_occupation(formula, model))


def printed_occupation(formula: str, model: Model) -> float:
    """q_c by a formula for random removal. It goes on above 1, where nothing percolates."""
    degrees: Any = model.degrees
    law: Any = model.transmission
    types = model.node_types()
    k, p, sending = types.degree, types.share, law.factors(types)[0]
    forms = {
        "eq11": lambda: printed.eq11(k, p, sending[0]),
        "eq41": lambda: printed.eq41(k, p, sending),
        "eq43": lambda: printed.eq43(k, p, sending[0]),
        "eq44": lambda: printed.eq44(
            degrees.gamma, law.delta, degrees.cutoff or degrees.exp_cutoff
        ),
        "eq45": lambda: printed.eq45(degrees.gamma, law.a),
        "eq46": lambda: printed.eq46(degrees.gamma, law.a, degrees.cutoff or degrees.exp_cutoff),
        "eq48": lambda: printed.eq48(law.a, degrees.mean),
        "eq49": lambda: printed.eq49(degrees.gamma, law.alpha),
    }
    with np.errstate(divide="ignore"):  # T = 0 gives an infinite q_c
        return forms[formula]()
