"""The epidemic curve, the sizes of outbreaks, and who is at risk."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from inhomperc.plotting.style import COLOURS, INK
from inhomperc.questions.drawing import bars, panels
from inhomperc.questions.result import Result
from inhomperc.questions.spread_wording import span, time_unit

_SHOWN = 0.995  # of all infections; the long, thin tail would squeeze the rest
_SIZE_BINS = 40
_FEW_CASES = 3  # in a bin; a band of such counts is a block that says nothing
_BAND: dict[str, Any] = {"color": COLOURS[5], "alpha": 0.35, "linewidth": 0}


def _curves(new: Axes, total: Axes, result: Result) -> None:
    curve, summary, width = result.incidence, result.summary, result.summary["bin_width"]
    so_far = curve.incidence.cumsum()
    curve = curve.head(int((so_far < _SHOWN * so_far.iloc[-1]).sum()) + 1)
    edges = np.append(curve.time, curve.time.iloc[-1] + width)
    unit, length = time_unit(edges[-1], summary)
    edges = edges / length
    low, high, label = curve.low, curve.high, "5% to 95% of outbreaks"
    if high.max() < _FEW_CASES:
        low, high = (curve.incidence + n * curve.incidence_se for n in (-2, 2))
        label = "two errors of the mean"
    new.stairs(high, edges, baseline=low, label=label, fill=True, **_BAND)
    new.stairs(curve.incidence, edges, baseline=None, color=COLOURS[0], lw=1.4, label="mean")
    each = span(width, summary) if unit else f"a time of {span(width, summary)}"
    new.set(ylabel=f"new infections in {each}")
    new.set_ylim(0, 1.3 * max(high.max(), curve.incidence.max()) or 1)
    low, high = curve.cumulative_low, curve.cumulative_high
    total.fill_between(edges[1:], low, high, label="5% to 95% of outbreaks", **_BAND)
    total.plot(edges[1:], curve.cumulative, color=COLOURS[0], linewidth=1.4, label="mean")
    if summary.get("period"):
        total.plot(edges[1:], curve.infectious, "--", color=COLOURS[1], label="infectious now")
    total.set(
        ylabel="nodes reached so far", ylim=(0, 1.4 * max(high.max(), curve.cumulative.max()) or 1)
    )
    new.legend(fontsize=8, loc="upper right")
    total.legend(fontsize=8, loc="upper left")
    for axes in (new, total):
        axes.set(
            xlabel=f"time since the start ({unit or 'unit of the input'})", xlim=(0, edges[-1])
        )


def _sizes(axes: Axes, result: Result) -> None:
    sizes, summary = result.sizes, result.summary
    smallest, largest = min(1, sizes["size"].min()), max(1, sizes["size"].max())
    width = -(-int(largest) // _SIZE_BINS)
    bins = np.arange(smallest - 0.5, largest + width, width).tolist()
    axes.hist(sizes["size"], bins, weights=sizes.p, color=COLOURS[5])
    axes.axvline(summary["mean_size"], color=INK, label="mean")
    axes.axvline(summary["large"] - 0.5, color=COLOURS[1], linestyle="--", label="large from here")
    share = "share of outbreaks" + (f", {width} sizes to a bar" if width > 1 else "")
    axes.set(xlabel="nodes reached, sources included", ylabel=share)
    axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
    axes.legend(fontsize=8, frameon=True, edgecolor="none", framealpha=0.9)


def draw(result: Result, width: float | None) -> Figure:
    tables, nodes = result.tables, result.nodes
    figure, every = panels(2 + 2 * ("incidence" in tables) + ("classes" in tables), width)
    axes = iter(every)
    if "incidence" in tables:
        _curves(next(axes), next(axes), result)
    _sizes(next(axes), result)
    if "mean_size" in nodes:
        bars(next(axes), nodes, "node", "mean_size", "mean size of an outbreak from the node")
    else:
        others = nodes[~nodes.source] if "source" in nodes else nodes
        bars(next(axes), others, "node", "p_reached", "chance of being reached")
    if "classes" in tables:
        classes = result.classes.sort_values("p_reached", ascending=False)
        bars(next(axes), classes, "class", "p_reached", "share of the class that is reached")
    return figure
