"""The figures of the answers about a given network."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from inhomperc.plotting.names import PREDICTIONS, laws_name, score_name
from inhomperc.plotting.style import COLOURS, INK, PANEL_INCHES, literal, save, styled

Summary = dict[str, Any]
Tables = Mapping[str, pd.DataFrame]
_BARS = 12
_LINES = ("-", "--", "-.", ":")


def _short(label: object, most: int = 26) -> str:
    text = " ".join(str(label).split())
    return literal(text if len(text) <= most else text[: most - 1] + "…")


def _panels(count: int) -> tuple[Figure, list[Axes]]:
    (width, height), rows = PANEL_INCHES, 1 + (count > 3)
    figure = Figure((count / rows * width, rows * height + 0.6), layout="constrained")
    panels = list(figure.subplots(rows, count // rows).flat)
    for axes, letter in zip(panels, "ABCD", strict=False):
        axes.set_title(letter, loc="left", fontweight="bold")
    return figure, panels


def _bars(axes: Axes, table: pd.DataFrame, label: str, value: str, title: str) -> None:
    shown = table.head(_BARS)
    axes.barh(
        np.arange(len(shown)), shown[value], xerr=shown[f"{value}_se"], color=COLOURS[5], ecolor=INK
    )
    axes.set_yticks(np.arange(len(shown)), list(map(_short, shown[label])))
    axes.invert_yaxis()
    axes.set_xlabel(title)


def _orders(axes: Axes, curves: pd.DataFrame, x: str) -> None:
    """A line for each order, in a band of two standard errors."""
    lines, names = [], []
    for n, (name, curve) in enumerate(curves.groupby("order", sort=False)):
        colour, band = COLOURS[n % len(COLOURS)], 2 * curve.giant_se
        lines += axes.plot(
            curve[x], curve.giant, _LINES[n % 4], color=colour, linewidth=1.1 + 0.6 * (n == 0)
        )
        axes.fill_between(
            curve[x], curve.giant - band, curve.giant + band, color=colour, alpha=0.2, linewidth=0
        )
        names.append(_short(name))
    axes.legend(lines, names, fontsize=8)
    axes.set_ylim(0, None)


def _network(summary: Summary, tables: Tables) -> Figure:
    curves = tables["curves"]
    directed = not curves.giant.equals(curves.giant_in)
    parts = {"": "out-component", "_in": "in-component"} if directed else {"": "giant component"}
    figure, panels = _panels(len(parts) + 1 + ("order_curves" in tables))
    gaps, shown = panels[len(parts)], curves.iloc[::2]
    for axes, (suffix, name) in zip(panels, parts.items(), strict=False):
        points = shown.f, shown[f"giant{suffix}"], shown[f"giant{suffix}_se"]
        axes.errorbar(*points, fmt="o", color=INK, mfc="none", elinewidth=0.7, label="simulation")
        for (column, label), colour in zip(PREDICTIONS.items(), COLOURS, strict=False):
            if (predicted := curves.get(column + suffix)) is not None:
                axes.plot(curves.f, predicted, color=colour, label=label.removeprefix("the "))
                gaps.plot(
                    curves.f,
                    predicted - curves[f"giant{suffix}"],
                    ":" if suffix else "-",
                    color=colour,
                )
        axes.set(ylabel=f"{name} $G$", ylim=(0, None))
    if directed:
        panels[0].plot(
            curves.f, curves.giant_scc, "--", color=INK, label="simulated strong component"
        )
    gaps.axhline(0, color=INK, linewidth=0.6)
    gaps.set_ylabel("prediction − simulation" + "\n(dotted: in-component)" * directed)
    if "order_curves" in tables:
        _orders(panels[-1], tables["order_curves"], "f")
        panels[-1].set_ylabel(f"simulated {parts['']} $G$")
    for axes in panels:
        axes.set(xlabel="removed fraction $f$", xlim=(0, 1))
    figure.legend(
        *panels[0].get_legend_handles_labels(),
        loc="outside lower center",
        ncols=6 if len(panels) == 3 else 3,
    )
    return figure


def _outbreak(summary: Summary, tables: Tables) -> Figure:
    figure, panels = _panels(2 + ("classes" in tables))
    sizes, nodes = tables["sizes"], tables["nodes"]
    width = -(-int(sizes["size"].max()) // 40)
    bins = np.arange(0.5, sizes["size"].max() + width, width).tolist()
    panels[0].hist(sizes["size"], bins, weights=sizes.p, color=COLOURS[5])
    panels[0].axvline(summary["mean_size"], color=INK, label="mean")
    panels[0].axvline(
        summary["large"] - 0.5, color=COLOURS[1], linestyle="--", label="large from here"
    )
    panels[0].set(xlabel="nodes reached", ylabel="share of outbreaks")
    panels[0].xaxis.set_major_locator(MaxNLocator(6, integer=True))
    figure.legend(loc="outside lower center", ncols=2)
    if summary["sources"]:
        _bars(panels[1], nodes[~nodes.source], "node", "p_reached", "chance of being reached")
    else:
        _bars(panels[1], nodes, "node", "mean_size", "mean size of an outbreak from the node")
    if "classes" in tables:
        classes = tables["classes"].sort_values("p_reached", ascending=False)
        _bars(panels[2], classes, "class", "p_reached", "share of the class that is reached")
    return figure


def _protect(summary: Summary, tables: Tables) -> Figure:
    figure, (lines, bars) = _panels(2)
    curves, x = tables["curves"], "cost" if summary["cost"] else "protected"
    _orders(lines, curves, x)
    needs = tables["scores"].set_index("order")["needs_cost"].drop("random").max()
    last = 1.5 * np.nanmax([needs, summary["budget"] or 0, summary["protected_cost"]])
    spread = "outbreak" if summary["sources"] else "giant component"
    lines.set(
        xlabel="cost spent" if summary["cost"] else "nodes protected",
        ylabel=f"{spread}, share of all nodes",
    )
    lines.set_xlim(0, min(last or np.inf, curves[x].max()) or 1)
    lines.xaxis.set_major_locator(MaxNLocator(6, integer=not summary["cost"]))
    for mark, value in ((lines.axvline, summary["budget"]), (lines.axhline, summary["until"])):
        if value:
            mark(value, color=INK, linewidth=0.6)
    _bars(bars, tables["scores"], "order", "score", f"{score_name(summary)} (lower is better)")
    for bar, colour in zip(bars.patches, COLOURS, strict=False):
        bar.set_facecolor(colour)
    return figure


def plot_answer(
    question: str, summary: Summary, tables: Tables, paths: Iterable[str | Path], notice: str = ""
) -> None:
    """Draw the answer into each of `paths`."""
    title = ": ".join(filter(None, [summary.get("file"), laws_name(summary)]))
    with styled():
        figure = {"network": _network, "outbreak": _outbreak, "protect": _protect}[question](
            summary, tables
        )
        figure.suptitle(
            "\n".join(_short(line, 100) for line in (title, notice) if line), fontsize=10
        )
        save(figure, paths)
