"""Degree correlations: who is joined to whom in a Markovian graph."""

from typing import Annotated, ClassVar

import numpy as np
from pydantic import Field

from inhomperc.arrays import Floats
from inhomperc.compiled.jit import RealRows, Reals, kernel, span
from inhomperc.errors import InputError
from inhomperc.files.numbers import Column
from inhomperc.model.node_types import NodeTypes
from inhomperc.model.spec import Law, Tabulated

TOLERANCE = 1e-4  # tables are typed with few digits; what passes is then balanced exactly


def balance(weights: Floats, sums: Floats, rounds: int = 2000) -> Floats:
    """Scale a symmetric matrix, keeping it symmetric, towards the given row sums (Sinkhorn)."""
    scale = np.sqrt(sums)
    _scale_in_turn(np.array(weights, float, order="C"), np.array(sums, float), rounds, scale)
    return scale[:, None] * weights * scale


@kernel
def _scale_in_turn(weights: RealRows, sums: Reals, rounds: int, scale: Reals) -> None:
    weighted = np.empty(len(sums))
    for _ in range(rounds):
        weighted[:] = 0
        for row in span(0, len(sums)):  # by symmetry this is a column, and the loop vectorises
            factor = scale[row]
            for column in span(0, len(sums)):
                weighted[column] += weights[row, column] * factor
        worst = 0.0
        for row in span(0, len(sums)):
            reached = scale[row] * weighted[row]
            change = sums[row] / reached if reached > 1e-300 else 1.0
            scale[row] *= np.sqrt(change)
            worst = max(worst, abs(float(change) - 1))
        if worst < 1e-13:
            break


def assortativity(joint: Floats, degree: Floats) -> float:
    """Pearson's r between the degrees at the two ends of an edge."""
    ends = joint.sum(axis=1)
    deviation = degree - ends @ degree
    return float(deviation @ joint @ deviation / (ends @ deviation**2))


class Correlations(Law):
    """A law for p(k'|k)."""

    kinds: ClassVar[dict[str, type[Law]]] = {}

    def joint(self, types: NodeTypes) -> Floats:
        """The symmetric matrix of the probabilities that an edge joins two types."""
        raise NotImplementedError


class Assortative(Correlations):
    """Mixing with Pearson coefficient `r`, of either sign.

    Edges join degrees k and k' in proportion to a_k a_k' exp(J ln k ln k'). The a_k keep the
    degree distribution, and J is solved for. The law is smooth, so it asks no rare degree to
    be joined mostly to itself, which a finite graph could not do.
    """

    kind: ClassVar[str] = "assortative"

    r: Annotated[float, Field(gt=-1, lt=1)]

    def joint(self, types: NodeTypes) -> Floats:
        from scipy.optimize import brentq  # slow to import, and most jobs do not come here

        if types.group.any():
            raise InputError("assortative is for one class; give several a correlations table")
        ends, log_degree = types.ends, np.log(np.maximum(types.degree, 1))
        if np.count_nonzero(ends) < 2:
            raise InputError("assortativity needs at least two different degrees")
        score = log_degree - ends @ log_degree
        score /= np.sqrt(ends @ score**2)
        apart = np.subtract.outer(score, score * np.sign(self.r)) ** 2 / 2

        def family(strength: float) -> Floats:
            return balance(np.exp(np.maximum(-strength * apart, -300)), ends)

        def excess(strength: float) -> float:
            return abs(assortativity(family(strength), types.degree)) - abs(self.r)

        if abs(self.r) < 1e-12:
            return np.outer(ends, ends)
        low = 0.0
        for high in (1.0, 4.0, 16.0, 64.0):
            if (missing := excess(high)) >= 0:
                return family(brentq(excess, low, high, xtol=1e-10))
            low = high
        limit = np.sign(self.r) * (abs(self.r) + missing)
        raise InputError(f"these degrees cannot reach r = {self.r:g}; the limit is {limit:.3f}")


_FROM = Column(("k", "degree", "from"), whole=True)
_TO = Column(("k2", "k'", "kprime", "to"), whole=True)
_P = Column(("p", "probability"), maximum=1)


class CorrelationTable(Correlations, Tabulated):
    """Rows of k, k' and p(k'|k). With classes: class, k, class', k' and p, counted from 1."""

    kind: ClassVar[str] = "table"
    layouts = (
        (_FROM, _TO, _P),
        (Column(("class",), whole=True), _FROM, Column(("class2", "class'"), whole=True), _TO, _P),
    )

    def joint(self, types: NodeTypes) -> Floats:
        labels = list(zip(types.group + 1, types.degree, strict=True))
        index: dict[tuple[float, ...], int] = {label: t for t, label in enumerate(labels)}

        def name(label: tuple[float, float]) -> str:
            return f"k = {label[1]:g}" + (f" of class {label[0]:g}" if types.group.any() else "")

        conditional = np.zeros((len(types), len(types)))
        for *key, p in self.rows:
            pair = [(1, key[0]), (1, key[1])] if len(key) == 2 else [key[:2], key[2:]]
            for group, k in pair:
                if (group, k) not in index:
                    raise InputError(f"the table has {name((group, k))}, which no node has")
            conditional[index[tuple(pair[0])], index[tuple(pair[1])]] = p
        sums = conditional.sum(axis=1)
        if (unnormalised := (np.abs(sums - 1) > TOLERANCE) & (types.ends > 1e-12)).any():
            t = int(unnormalised.argmax())
            raise InputError(f"p(k'|k) sums to {sums[t]:.6g}, not 1, for {name(labels[t])}")
        joint = types.ends[:, None] * conditional
        slack = TOLERANCE * np.add.outer(types.ends, types.ends) + 1e-12
        if len(unbalanced := np.argwhere(np.abs(joint - joint.T) > slack)):
            a, b = unbalanced[0]
            raise InputError(
                f"detailed balance is broken between {name(labels[a])} and {name(labels[b])}: "
                f"k p_k p(k'|k) / <k> is {joint[a, b]:.6g} one way and {joint[b, a]:.6g} the other"
            )
        return balance((joint + joint.T) / 2, types.ends)
