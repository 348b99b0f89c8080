"""Reductions of one equation to another, and the determinant criteria."""

import numpy as np
from scipy.optimize import brentq

from inhomperc.arrays import Floats
from inhomperc.audit.checks.enumeration import CORRELATED, TWO_CLASSES, slope
from inhomperc.audit.checks.sums import Settings
from inhomperc.audit.evidence import Measured, check, worst
from inhomperc.model.model import Model
from inhomperc.theory import printed
from inhomperc.theory.generating import Generating
from inhomperc.theory.solve import Theory


def _parts(model: Model) -> tuple[Floats, Floats, Floats, Floats]:
    """k, p_k, T_kk' and p(k'|k)."""
    types = model.node_types()
    t = model.transmission.matrix(types, types)
    return types.degree, types.share, t, np.matmul(*model.neighbours(types))


@check
def uncorrelated_neighbours() -> Measured:
    k, p, _, _ = _parts(CORRELATED)
    # Unknowns u_k' = p(k'|k): Eq. 13 for each pair with the first degree, and Eq. 12.
    system = np.diag(np.full(len(k), k[0] * p[0]))
    system[:, 0] -= k * p
    system[0] = 1
    solved = np.linalg.solve(system, np.eye(len(k))[0])
    return worst(zip(solved, printed.eq14(k, p), strict=True), "Eqs. 12 and 13 as a linear system")


@check
def criterion_is_the_slope_of_f1() -> Measured:
    (k, p, t, conditional), functions = _parts(CORRELATED), Generating.of(CORRELATED)
    margin = printed.eq25_margin(k, p, functions.q, t, conditional) / float(k @ p)
    return Measured(
        slope(functions.f1)[0] - 1,
        margin,
        how="F₁′(1) − 1 by a complex step, against Eq. 25 over ⟨k⟩",
    )


def _printed_q_c(name: str, model: Model) -> float:
    k, p, t, conditional = _parts(model)
    sending, receiving = model.transmission.factors(model.node_types()) or (k, k)
    forms = {
        "eq26": lambda: printed.eq26(k, p, t, conditional),
        "eq38": lambda: printed.eq38(k, p, sending, receiving),
        "eq39": lambda: printed.eq39(k, p, receiving),
        "eq41": lambda: printed.eq41(k, p, sending),
        "eq43": lambda: printed.eq43(k, p, t[0, 0]),
    }
    return forms[name]()


@check
def root_of_eq25(name: str, model: Settings) -> Measured:
    k, p, t, conditional = _parts(parsed := Model.parse(model))
    root = brentq(
        lambda q: printed.eq25_margin(k, p, q + 0 * k, t, conditional), 0, 100, xtol=1e-15
    )
    return Measured(root, _printed_q_c(name, parsed), how=f"The root in q of Eq. 25, for {parsed}")


@check
def against_degree_classes(name: str, model: Settings) -> Measured:
    k, _, t, conditional = _parts(parsed := Model.parse(model))
    radius = np.abs(np.linalg.eigvals(printed.eq32_matrix(k, 1 + 0 * k, t, conditional))).max()
    f_c, form = (printed.fraction_removed(q) for q in (1 / radius, _printed_q_c(name, parsed)))
    return Measured(f_c, form, how=f"f_c from the eigenvalues of Eq. 32, for {parsed}")


@check
def refractory_bond_threshold(model: Settings) -> Measured:
    theory = Theory(Model.parse(model))
    form = printed.eq42_transmission(theory.types.degree, theory.types.share, theory.occupation(0))
    return Measured(theory.bond_threshold(), form, how=f"The general solver, for {theory.model}")


@check
def matrix_of_degree_classes() -> Measured:
    (k, _, t, conditional), functions = (
        _parts(CORRELATED),
        Generating.of(CORRELATED, by_degree=True),
    )
    columns = [functions.f1(1 + 1e-30j * unit).imag / 1e-30 for unit in np.eye(len(k))]
    form = printed.eq32_matrix(k, functions.q, t, conditional)
    pairs = zip(np.transpose(columns)[1:].ravel(), form[1:].ravel(), strict=True)
    return worst(pairs, "The gradient of Eq. 31b by complex steps")


@check
def one_class_twice() -> Measured:
    degrees = "powerlaw:gamma=2.3,cutoff=30"
    law = {"transmission": "product:delta=0.25"}
    halves = Model.parse({"classes": [{"share": s, "degrees": degrees} for s in (0.3, 0.7)], **law})
    radius = np.abs(np.linalg.eigvals(Generating.of(halves).f1_slope())).max()
    form = _printed_q_c("eq26", Model.parse({"degrees": degrees, **law}))
    return Measured(1 / radius, form, how="q_c from 𝓕 of two identical classes, against Eq. 26")


@check
def first_zero_of_the_determinant() -> Measured:
    matrix = Generating.of(TWO_CLASSES).f1_slope()
    scales = np.linspace(0, 10, 1001)
    past = next(s for s in scales if printed.eq30_percolates(s * matrix))
    root = brentq(lambda s: np.linalg.det(np.eye(2) - s * matrix), past - 0.01, past, xtol=1e-15)
    how = "The factor on q at which the solver's two-class process turns critical"
    return Measured(Theory(TWO_CLASSES).by_class.q_c, root, how=how)


@check
def misjudged(criterion: str, model: Settings, by_degree: bool = False) -> Measured:
    parsed, grid = Model.parse(model), np.linspace(0.005, 0.995, 100)
    says = getattr(printed, f"{criterion}_percolates")
    giant = Theory(parsed).exact.curve(grid) > 0
    verdicts = [says(Generating.of(parsed, f, by_degree).f1_slope()) for f in grid]
    how = f"The share of all f at which it disagrees with the fixed point, for {parsed}"
    return Measured(float(np.mean(giant != verdicts)), how=how)


@check
def sign_at_no_occupation(degrees: int) -> Measured:
    k, _, t, conditional = _parts(Model.parse({"degrees": f"powerlaw:gamma=2,cutoff={degrees}"}))
    determinant = np.linalg.det(printed.eq32_matrix(k, 0 * k, t, conditional) - np.eye(degrees))
    return Measured(determinant, how=f"The determinant of Eq. 33 at q = 0, with {degrees} degrees")
