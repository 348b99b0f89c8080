"""Whether a mean's standard error can be trusted, and what to say if it cannot.

The error comes from the outbreaks that were seen. It misleads when a few of them carry most of the
variance, and when an outbreak that would move the mean was not seen at all.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from inhomperc.arrays import Flags, Floats
from inhomperc.compiled.adjacency import component_numbers, neighbours
from inhomperc.model.interventions import Intervention
from inhomperc.model.percolation import Percolation
from inhomperc.questions.settings import MOST_REALIZATIONS
from inhomperc.questions.wording import counted
from inhomperc.simulation.outbreaks.epidemic import Epidemic

_UNSEEN = 3  # an event not seen in R samples has a chance below 3/R, with 95% confidence
_SELDOM = 12  # sightings; with fewer, two errors cover well under 95%
_SETTLING = 100  # sightings, which give an event's chance to a tenth
_SLIGHT = 0.01  # of the mean: a doubt below this is not worth a warning
_PROBES = 4  # samples of the part of the network that was never reached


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
    has_time: bool  # then one late case or long illness can open many arcs at once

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
        chance, size = _unseen_escape(bounds, reached, _UNSEEN / count, enough)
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


def _unseen_escape(
    bounds: Bounds, reached: Floats, most: float, enough: float
) -> tuple[float, int]:
    """The chance and size of the escape into unreached nodes that would add most to the mean.

    It may be left at 0 if it cannot add `enough`.
    """
    percolation = bounds.percolation
    senders, receivers = percolation.pairs.T.ravel(), percolation.pairs.T[::-1].ravel()
    t, nodes = percolation.t.ravel() * percolation.occupation[receivers], percolation.nodes
    inward = (reached[receivers] == 0) & (t > 0)
    senders, receivers, t = senders[inward], receivers[inward], t[inward]
    entry = np.bincount(receivers, reached[senders] * t, nodes).clip(0, 1)
    if not entry.any():
        return 0.0, 0
    inside, gates = reached[senders] == 0, np.flatnonzero(entry)
    keepers, behind, gate_t = senders[~inside], receivers[~inside], t[~inside]
    senders, receivers, t = senders[inside], receivers[inside], t[inside]
    probes = np.random.default_rng(0).random((_PROBES, len(t))) < t
    probes &= percolation.directed | (senders < receivers)  # one coin for an edge

    def components(is_open: Flags) -> np.ndarray:
        edges = np.column_stack([senders[is_open], receivers[is_open]])
        return component_numbers(*neighbours(edges, nodes, False)[:2], np.ones(nodes, bool))

    def through_one_node(label: np.ndarray) -> tuple[float, int]:
        """The escape into all the parts that one reached node leads to."""
        pairs, pair = np.unique(
            keepers.astype(np.int64) * nodes + label[behind], return_inverse=True
        )
        keeper, part = np.divmod(pairs, nodes)
        sizes = np.bincount(
            keeper, np.bincount(pair, gate_t).clip(max=1) * np.bincount(label)[part]
        )
        chances = reached[: len(sizes)].clip(max=most)
        best = int(np.argmax(chances * sizes))
        return float(chances[best]), round(sizes[best])

    worst, labels = (0.0, 0), [components(each) for each in probes]
    if bounds.has_time:
        worst = max(map(through_one_node, labels), key=math.prod)
    if all(most * np.bincount(label).max() <= enough for label in labels):
        return worst
    from scipy.sparse import csgraph, csr_array  # slow to import, and seldom needed

    # The likeliest way to each node, from one more node that stands for all the reached ones.
    lengths = 1e-12 - np.log(np.append(t, entry[gates]).clip(max=1))
    ends = np.append(senders, np.full(len(gates), nodes)), np.append(receivers, gates)
    ways = csr_array((lengths, np.array(ends, np.int32)), (nodes + 1, nodes + 1))
    likeliest = np.exp(-csgraph.dijkstra(ways, indices=nodes)[:nodes])
    for is_open in probes:
        label = components(is_open & (likeliest[senders] > 0))
        chances, sizes = np.bincount(label, entry), np.bincount(label)
        np.maximum.at(chances, label, likeliest)
        chances = np.minimum(2 * chances, most)  # twice, since they rest on estimates themselves
        part = int(np.argmax(chances * sizes))
        worst = max(worst, (float(chances[part]), int(sizes[part])), key=math.prod)
    return worst


def is_settled(percolation: Percolation, reached: Floats) -> bool:
    """Whether an outbreak from fixed sources has met no coin at all, so that it is exact."""
    senders, receivers = percolation.pairs.T, percolation.pairs.T[::-1]
    t = (percolation.t * percolation.occupation[receivers])[reached[senders] > 0]
    return bool(np.isin(t, (0, 1)).all())
