"""Whether a mean's standard error can be trusted, and what to say if it cannot.

The error comes from the outbreaks that were seen. It misleads when a few of them carry most of the
variance, and when an outbreak that would move the mean was not seen at all.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from inhomperc.arrays import Flags, Floats
from inhomperc.model.interventions import Intervention
from inhomperc.model.percolation import Percolation
from inhomperc.questions.escapes import unseen_escape
from inhomperc.questions.settings import MOST_REALIZATIONS
from inhomperc.questions.wording import counted
from inhomperc.simulation.outbreaks.epidemic import Epidemic

_UNSEEN = 3  # an event not seen in R samples has a chance below 3/R, with 95% confidence
_SELDOM = 12  # sightings; with fewer, two errors cover well under 95%
_SETTLING = 100  # sightings, which give an event's chance to a tenth
_SLIGHT = 0.01  # of the mean: a doubt below this is not worth a warning


@dataclass(frozen=True)
class Doubt:
    """The range that the true mean may lie in, and the warning that says so."""

    low: float
    high: float
    realizations: int  # that would settle it
    warning: str


@dataclass(frozen=True)
class Bounds:
    """What is known of the outbreaks without running them."""

    percolation: Percolation  # on which the spread gets at least as far
    least: int  # size
    most: int
    has_time: bool

    @classmethod
    def of(
        cls, epidemic: Epidemic, static: Percolation, possible: Flags, plan: Intervention
    ) -> "Bounds":
        """`static` has the plan in it, and no outbreak reaches a node that is not `possible`."""
        least = epidemic.sources.fewest_ill(plan.immunity(static.nodes))
        if not possible.all():
            static = replace(static, q=static.occupation * possible)
        return cls(static, least, int(possible.sum()), epidemic.has_time)


def _doubt(cause: str, low: float, high: float, chance: float, aim: str = "settle") -> Doubt:
    needed = _SETTLING / max(chance, 1e-300)
    power = 10 ** math.floor(math.log10(needed))
    realizations = math.ceil(needed / power) * power
    mend = f"--realizations {realizations} would {aim} it."
    if realizations > MOST_REALIZATIONS:
        mend = f"Even --realizations {MOST_REALIZATIONS}, the most, may not {aim} it."
    digits = next((n for n in range(4, 17) if f"{low:.{n}g}" != f"{high:.{n}g}"), 4)
    bound = f"The true mean may be anywhere from {low:.{digits}g} to {high:.{digits}g}."
    return Doubt(low, high, min(realizations, MOST_REALIZATIONS), f"{cause} {bound} {mend}")


def doubt_about(sizes: np.ndarray, reached: Floats | None, bounds: Bounds) -> Doubt | None:
    """For the mean of these samples, which are not known to be exact.

    `reached` is each node's share of the outbreaks.
    """
    least, most = bounds.least, bounds.most
    if least == most:
        return None
    count, mean = len(sizes), float(sizes.mean())
    squares = np.square(apart := sizes - mean, out=apart)
    error = math.sqrt((total := squares.sum()) / count / max(1, count - 1))
    error = error if error > 1e-12 * mean else 0.0
    enough, room = max(2 * error, _SLIGHT * mean), most - mean
    if reached is not None and room * _UNSEEN / count > enough:
        chance, size = unseen_escape(
            bounds.percolation, reached, _UNSEEN / count, enough, bounds.has_time
        )
        if chance * size > enough:
            cause = (
                f"A rare event was never seen in {count} outbreaks: with a chance of up to "
                f"{chance:.1g}, one gets into a part of about {counted(size, 'node')} that none "
                "reached."
            )
            high = mean + 2 * error + chance * size
            return _doubt(cause, max(least, mean - 2 * error), high, min(chance / 2, 1 / count))
    if error == 0:
        chance = min(1, _UNSEEN / count)
        cause = (
            f"All {count} samples gave the same size, which is not known to be exact: another may "
            f"have a chance of up to {chance:.1g}."
        )
        low, high = mean - chance * (mean - least), mean + chance * room
        return _doubt(cause, low, high, 1 / count, aim="narrow")
    sightings = total**2 / (squares @ squares)  # how many samples carry the variance
    wider = error * (2 + 3 / math.sqrt(sightings))  # as the upper limit of a Poisson count is
    if sightings < _SELDOM and wider > _SLIGHT * mean:
        cause = (
            f"The error rests on an event that was seldom seen, about {sightings:.0f} in {count} "
            "samples, so it may be too small."
        )
        high = min(most, mean + wider)
        return _doubt(cause, max(least, mean - wider), high, sightings / count)
    return None


def is_settled(percolation: Percolation, reached: Floats) -> bool:
    """Whether an outbreak from fixed sources has met no coin at all, so that it is exact."""
    senders, receivers = percolation.pairs.T, percolation.pairs.T[::-1]
    t = (percolation.t * percolation.occupation[receivers])[reached[senders] > 0]
    return bool(np.isin(t, (0, 1)).all())
