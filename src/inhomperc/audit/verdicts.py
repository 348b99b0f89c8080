"""From claims to verdicts. A verdict is computed on every run and stored nowhere in the ledger."""

import inspect
import math
from collections.abc import Iterable
from dataclasses import replace

import pandas as pd

import inhomperc.audit.checks  # noqa: F401 - fills CHECKS
from inhomperc.audit.evidence import CHECKS, Evidence, Measured, Missing
from inhomperc.audit.ledger import Claim
from inhomperc.errors import InputError, unknown


def judge(claim: Claim, computed: float, printed: float, uncertainty: float) -> str:
    """Confirmed if it holds by two standard errors, and refuted if it fails by three."""
    tolerance = allowed(claim, printed)
    difference = computed - printed
    miss = {"equal": abs(difference), "above": -difference, "below": difference}[claim.relation]
    if miss + 2 * uncertainty <= tolerance:
        return "confirmed"
    if miss - 3 * uncertainty > tolerance:
        return "approximate" if claim.approximation else "refuted"
    return "inconclusive"


def allowed(claim: Claim, printed: float) -> float:
    return claim.tolerance.value * (abs(printed) if claim.tolerance.relative else 1)


def _measure(claim: Claim, evidence: Evidence) -> tuple[Measured, str]:
    if claim.check not in CHECKS:
        raise InputError(f"claim {claim.id}: {unknown('check', claim.check, CHECKS)}")
    function, run = CHECKS[claim.check], replace(evidence, used=[])
    wanted = [run] * ("run" in inspect.signature(function).parameters)
    try:
        measured = function(*wanted, **claim.given)
    except Missing as error:
        measured = Measured(math.nan, math.nan, math.nan, f"Not checked: {error}")
    tables = f" Tables: {', '.join(dict.fromkeys(run.used))}." if run.used else ""
    name = f"{function.__module__}.{function.__name__}"
    return replace(measured, how=f"{measured.how}.{tables}"), name


def audit(claims: Iterable[Claim], evidence: Evidence) -> pd.DataFrame:
    """The table of claims.csv."""
    rows = []
    for claim in claims:
        measured, function = _measure(claim, evidence)
        printed = measured.printed if claim.printed is None else claim.printed
        if printed is None:
            raise InputError(f"claim {claim.id}: give the printed value")
        verdict = judge(claim, measured.computed, printed, measured.uncertainty)
        wide = verdict == "inconclusive" and math.isfinite(measured.computed)
        rows.append(
            {
                "id": claim.id,
                "location": claim.location,
                "claim": claim.claim,
                "relation": claim.relation,
                "printed": float(printed),
                "computed": float(measured.computed),
                "uncertainty": float(measured.uncertainty),
                "tolerance": allowed(claim, printed),
                "verdict": verdict,
                "evidence": measured.how + " The error bar is too wide to decide." * wide,
                "tolerance_reason": claim.tolerance.reason,
                "check": function,
            }
        )
    return pd.DataFrame(rows)
