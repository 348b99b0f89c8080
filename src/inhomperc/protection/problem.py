"""What is to be minimised, and which nodes may be chosen at what cost."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.model.percolation import Percolation

_ROUNDING = 1 + 1e-12  # so that costs which add up to the budget fit in it


@dataclass(frozen=True)
class Problem:
    """The spread is the outbreak from `sources`, or else the giant (out-)component.

    With a `budget`, its size once that is spent is minimised. Otherwise it is the area under its
    size, down to the share `until` of all nodes. An order lists the allowed nodes, first removed
    first.
    """

    percolation: Percolation
    allowed: Flags
    cost: Floats | None = None
    budget: float | None = None
    until: float | None = None
    sources: Ints | None = None

    @property
    def nodes(self) -> int:
        return self.percolation.nodes

    @cached_property
    def price(self) -> Floats:
        return np.ones(self.nodes) if self.cost is None else self.cost

    @cached_property
    def relative_price(self) -> Floats:
        """With a mean of 1 and never 0, so that a search can divide by it."""
        return np.maximum(self.price / (self.price[self.allowed].mean() or 1), 1e-9)

    @cached_property
    def fixed(self) -> Ints:
        return np.flatnonzero(~self.allowed)

    @cached_property
    def spreading(self) -> Percolation:
        """The percolation in which the sources work for sure."""
        if self.sources is None or self.percolation.q is None:
            return self.percolation
        q = self.percolation.q.copy()
        q[self.sources] = 1
        return replace(self.percolation, q=q)

    @cached_property
    def sample_size(self) -> float:
        """The nodes and arcs of a typical sample."""
        return self.nodes + float(self.percolation.t.sum())

    def ranked(self, score: Floats) -> Ints:
        """The order of falling score."""
        order = np.argsort(-score, kind="stable")
        return order[self.allowed[order]]

    def affordable(self, order: Ints, spent: float = 0.0) -> Ints:
        """The nodes that the rest of the budget buys, in turn. One too dear is passed over."""
        assert self.budget is not None
        left, bought = self.budget * _ROUNDING - spent, [order[:0]]
        while len(order := order[self.price[order] <= left]):
            count = int(np.searchsorted(np.cumsum(self.price[order]), left, "right"))
            bought.append(order[:count])
            left, order = left - self.price[order[:count]].sum(), order[count:]
        return np.concatenate(bought)

    def completed(self, first: Ints) -> Ints:
        """These nodes, and then the other allowed ones by degree."""
        rest = self.ranked(self.percolation.network.degree / self.relative_price)
        return np.concatenate([first, rest[~np.isin(rest, first)]])

    def returning(self, order: Ints) -> np.ndarray:
        """All nodes, in the order in which they would return to an empty graph."""
        return np.concatenate([self.fixed, order[::-1]]).astype(np.uint32)

    def removing(self, returning: np.ndarray) -> Ints:
        """The inverse of `returning`."""
        return returning[len(self.fixed) :][::-1].astype(np.int64)
