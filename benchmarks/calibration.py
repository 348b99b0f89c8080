"""Simulated thresholds against exact ones: do the stated errors cover the real ones?"""

import json
import sys

import numpy as np
from calibration_models import BOUNDED, ENDLESS
from release import ROOT, measured, released
from timing import header, row

import inhomperc

SEEDS = (1, 2, 3)
_ONE = "import inhomperc, json, sys; inhomperc.threshold(json.loads(sys.argv[1]), simulate=True)"


def _errors(models: list[dict], seeds: tuple[int, ...]) -> np.ndarray:
    """The real and the stated error of each run, or NaN where there is no estimate."""
    found = [inhomperc.threshold(m, simulate=True, seed=seed) for m in models for seed in seeds]
    simulated = np.array([[r["f_c_simulated"], r["f_c_simulated_se"]] for r in found], float)
    return simulated - [[r["f_c"], 0] for r in found]


def errors() -> None:
    header("models", "runs", "no estimate", "rms error", "mean of z", "within 2σ", "largest ∣z∣")
    for name, models in (("bounded", BOUNDED), ("endless power laws", ENDLESS)):
        found = _errors(models, SEEDS)
        error, stated = found[np.isfinite(found[:, 0])].T
        z = error / stated
        row(
            f"{len(models)} {name}", len(found), len(found) - len(z),
            f"{np.sqrt(np.mean(error**2)):.4f}", f"{z.mean():+.2f}", f"{np.mean(abs(z) <= 2):.0%}",
            f"{abs(z).max():.1f}",
        )  # fmt: skip


def cost() -> None:
    header("`threshold --simulate`, every third model", "now (s)", "0.1.0 (s)", "ratio", "worst")
    commands = [[sys.executable, "-c", _ONE, json.dumps(model)] for model in BOUNDED[::3]]
    with released() as old:
        for home in (ROOT, old):  # compiles
            measured(commands[1], home), measured(commands[3], home)
        now, before = np.array([[measured(c, home)[0] for home in (ROOT, old)] for c in commands]).T
    ratios = (f"{x:.2f}" for x in (now.sum() / before.sum(), max(now / before)))
    row(f"{len(commands)} models", f"{now.sum():.0f}", f"{before.sum():.0f}", *ratios)
