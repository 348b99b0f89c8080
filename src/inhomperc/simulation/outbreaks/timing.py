"""When outbreaks start and how long their cases are ill, in the form that kernels take."""

import math
from typing import NamedTuple

import numpy as np

from inhomperc.compiled.counter_random import as_uniform, next_bits, substream
from inhomperc.compiled.intrinsics import seldom
from inhomperc.compiled.jit import Index, Nodes, RealRows, Reals, helper
from inhomperc.simulation.outbreaks.infections import START_STREAM

_KNOT_BITS = 12
_KNOTS = 2**_KNOT_BITS
# A law of periods is tabulated at even shares, and its last step again, as finely.
SHARES = np.append(np.arange(_KNOTS), _KNOTS - 1 + np.arange(_KNOTS + 1) / _KNOTS) / _KNOTS
SHARES[-1] = 1 - 1 / (math.e * _KNOTS**2)


class Timing(NamedTuple):
    """When sources start, how often the record is played, and how long nodes are ill."""

    earliest_start: float
    start_range: float  # a start is uniform over this much, and the same for all sources
    own_start: Reals  # of each node; if it has any, they take the place of those two
    first_time: float
    play_length: float
    plays: int
    latent: RealRows  # the quantiles at SHARES, in a row for each class; or no row
    infectious: RealRows  # the same; with no row, a node stays infectious
    node_class: Nodes


@helper
def shared_start(timing: Timing, outbreak_key: Index) -> float:
    luck = as_uniform(substream(outbreak_key, START_STREAM))
    return timing.earliest_start + timing.start_range * luck


@helper
def draw_period(quantiles: RealRows, row: Index, state: Index) -> tuple[float, Index]:
    """The highest bits choose a step of the table, and the rest a place within it."""
    state = next_bits(state)
    used, unused = np.uint64(_KNOT_BITS), np.uint64(64 - _KNOT_BITS)
    knot, rest = state >> unused, state << used
    if seldom(knot == _KNOTS - 1):
        knot, rest = np.uint64(_KNOTS) + (rest >> unused), rest << used
    low, high = quantiles[row, knot], quantiles[row, knot + np.uint64(1)]
    return low + as_uniform(rest) * (high - low), state


@helper
def draw_infectious_period(timing: Timing, node: Index, state: Index) -> tuple[float, Index]:
    if len(timing.infectious) == 0:
        return np.inf, state
    return draw_period(timing.infectious, timing.node_class[node], state)
