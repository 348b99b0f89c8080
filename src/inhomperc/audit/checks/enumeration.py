"""Generating functions against every outcome on small stars and trees."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.audit.evidence import Measured, check, worst
from inhomperc.model.model import Model
from inhomperc.theory import printed
from inhomperc.theory.generating import Generating

_LOW = {"kind": "table", "rows": [[1, 0.5], [2, 0.3], [3, 0.2]]}
_HIGH = {"kind": "table", "rows": [[2, 0.6], [3, 0.4]]}
_OCCUPIED = {"occupation": "decaying:alpha=0.3,scale=0.9"}
SITES = Model.parse({"degrees": _LOW, **_OCCUPIED})
CORRELATED = Model.parse(
    {
        "degrees": _LOW,
        "correlations": "assortative:r=0.3",
        "transmission": "product:delta=0.4",
        **_OCCUPIED,
    }
)
TWO_CLASSES = Model.parse(
    {
        "classes": [{"share": 0.6, "degrees": _LOW}, {"share": 0.4, "degrees": _HIGH}],
        "transmission": {
            "kind": "between_classes",
            "values": [[0.9, "saturating:a=1"], [0.3, 0.6]],
        },
        **_OCCUPIED,
    }
)
MODELS = {"sites": SITES, "correlated": CORRELATED, "two classes": TWO_CLASSES}


def slope(function: Callable[[Any], Floats]) -> Floats:
    """The derivative at 1 by a complex step, which loses no digits."""
    return function(1 + 1e-30j).imag / 1e-30


@check
def recursion_on_a_tree() -> Measured:
    """Node 0 is the root. The nodes with no child stand for the giant component."""
    parent = {1: 0, 2: 1, 3: 1, 4: 2, 5: 2, 6: 3, 7: 3, 8: 3, 9: 7, 10: 7}
    t = {node: 0.15 + 0.07 * node for node in parent}
    ends = set(parent) - set(parent.values())

    def rho(node: int) -> float:
        beyond = [rho(child) for child in parent if parent[child] == node]
        return printed.eq01(t[node], beyond or [0.0])

    failing = 0.0
    for states in product([False, True], repeat=len(parent)):
        is_open, reached = dict(zip(parent, states, strict=True)), {0}
        for node in parent:
            reached |= {node} if is_open[node] and parent[node] in reached else set()
        if not reached & ends:
            failing += math.prod(t[node] if is_open[node] else 1 - t[node] for node in parent)
    return Measured(failing, rho(1), how="All 1024 states of a tree of ten edges")


def _star(model: Model, kind: int, edges: int) -> Counter[tuple[int, ...]]:
    """The law of the open edges into each class, from every far end and state of every edge."""
    types = model.node_types()
    far, t = (
        np.matmul(*model.neighbours(types))[kind],
        model.transmission.matrix(types, types)[kind],
    )
    law: Any = Counter()
    for outcome in product(product(range(len(types)), [False, True]), repeat=edges):
        opened = [types.group[end] for end, is_open in outcome if is_open]
        counts = tuple(opened.count(group) for group in range(len(model.parts)))
        law[counts] += math.prod(far[end] * (t[end] if ok else 1 - t[end]) for end, ok in outcome)
    return law


def _enumerated(model: Model, value: Callable[[Floats], Any], along_edge: bool = False) -> Floats:
    """For each class, the mean `value` of an occupied node's open edges."""
    types = model.node_types()
    weight = types.share * (types.degree if along_edge else 1)
    means = [
        sum(p * value(np.array(m)) for m, p in _star(model, kind, int(k) - along_edge).items())
        for kind, k in enumerate(types.degree)
    ]
    total = np.bincount(types.group, weight * model.occupied(types) * means)
    return total / np.bincount(types.group, weight)


@check
def generating_function(name: str, model: str) -> Measured:
    functions, x = Generating.of(MODELS[model]), np.array([0.4, 0.7])[: len(MODELS[model].parts)]
    counted = _enumerated(MODELS[model], lambda m: np.prod(x**m), along_edge=name == "f1")
    how = f"Every outcome of the edges of a node of degree up to 3, at x = {x.tolist()}"
    return worst(zip(counted, getattr(functions, name)(x), strict=True), how)


@check
def double_sum() -> Measured:
    counted = _enumerated(CORRELATED, lambda m: 0.4 ** m[0])[0]
    form = Generating.of(CORRELATED).eq17_first_line(0.4)
    return Measured(counted, form, how="F₀(0.4) from every outcome of a node's edges")


@check
def occupied_share() -> Measured:
    types = CORRELATED.node_types()
    form = float(types.share @ CORRELATED.occupied(types))
    return Measured(_enumerated(CORRELATED, lambda m: 1)[0], form, how="The sum over every outcome")


@check
def mean_open_edges() -> Measured:
    form = Generating.of(CORRELATED).f0_slope().item()
    return Measured(_enumerated(CORRELATED, np.sum)[0], form, how="The mean over every outcome")


@check
def multinomial() -> Measured:
    functions, last = Generating.of(TWO_CLASSES), len(TWO_CLASSES.node_types()) - 1
    pairs = [
        (p, functions.eq_b1(last, counts)) for counts, p in _star(TWO_CLASSES, last, 3).items()
    ]
    return worst(pairs, "Every outcome of three edges among two classes")


@check
def f1_from_f0(occupied: bool) -> Measured:
    functions = Generating.of(SITES if occupied else Model.parse({"degrees": _LOW}))
    derivative = functions.f0(0.4 + 1e-30j).imag / 1e-30 / (functions.p @ functions.k)
    return Measured(
        derivative[0], functions.f1(0.4)[0], how="The derivative at 0.4 by a complex step"
    )


def _tree_sizes(along_edge: bool, largest: int = 4) -> Floats:
    """The probability of each size up to `largest`, by growing every tree edge by edge."""
    types = SITES.node_types()
    nodes = list(
        zip(types.degree.astype(int), types.share, types.ends, SITES.occupied(types), strict=True)
    )

    def grow(loose: int, size: int, chance: float) -> Iterator[tuple[int, float]]:
        if not loose:
            yield size, chance
            return
        for k, _, ends, q in nodes:
            yield from grow(loose - 1, size, chance * ends * (1 - q))
            if size < largest:
                yield from grow(loose + k - 2, size + 1, chance * ends * q)

    trees = list(grow(1, 0, 1)) if along_edge else []
    for k, share, _, q in [] if along_edge else nodes:
        trees += [(0, share * (1 - q)), *grow(k, 1, share * q)]
    sizes, chances = zip(*trees, strict=True)
    return np.bincount(sizes, chances).astype(float)


@check
def first_terms() -> Measured:
    form = Generating.of(SITES).eq_a5(_tree_sizes(along_edge=True))
    return worst(
        zip(_tree_sizes(along_edge=False), form, strict=True), "Every tree of up to four nodes"
    )


def coefficients(function: Callable[[complex], Floats], count: int) -> Floats:
    """The first terms of a power series, from its values on a circle. A row for each class."""
    circle = 0.5 * np.exp(2j * np.pi * np.arange(64) / 64)
    values = np.fft.fft(np.transpose([function(x) for x in circle])).real / 64
    return values[:, :count] / 0.5 ** np.arange(count)


@check
def cluster_series(name: str) -> Measured:
    form = coefficients(getattr(Generating.of(SITES), name), 5)[0]
    pairs = zip(_tree_sizes(along_edge=name == "h1"), form, strict=True)
    return worst(pairs, "Every tree of up to four nodes, against the coefficients")


@check
def mean_size_by_derivative(name: str, function: str, model: str) -> Measured:
    functions = Generating.of(MODELS[model])
    pairs = zip(slope(getattr(functions, function)), getattr(functions, name)(), strict=True)
    return worst(
        pairs, "The fixed point of the generating functions, differentiated by a complex step"
    )
