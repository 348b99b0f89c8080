"""A given network's curves, and the error of each prediction."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

from inhomperc.networks.settings import PREDICTIONS
from inhomperc.plotting.style import COLOURS, INK, PANEL_INCHES, literal, save, styled


def plot_network(curves: pd.DataFrame, title: str, paths: Iterable[str | Path]) -> None:
    """Draw the table `curves` of a network into each of `paths`."""
    directed = not curves.giant.equals(curves.giant_in)
    parts = {"": "out-component", "_in": "in-component"} if directed else {"": "giant component"}
    with styled():
        width, height = PANEL_INCHES
        figure = Figure(((len(parts) + 1) * width, height + 0.6), layout="constrained")
        *sizes, gaps = figure.subplots(1, len(parts) + 1)
        for axes, (suffix, name) in zip(sizes, parts.items(), strict=True):
            shown, simulated = curves.iloc[::2], curves[f"giant{suffix}"]
            points = shown.f, shown[f"giant{suffix}"], shown[f"giant{suffix}_se"]
            axes.errorbar(
                *points, fmt="o", color=INK, mfc="none", elinewidth=0.7, label="simulation"
            )
            for (column, label), colour in zip(PREDICTIONS.items(), COLOURS, strict=False):
                predicted = curves[column + suffix]
                axes.plot(curves.f, predicted, color=colour, label=label.removeprefix("the "))
                gaps.plot(curves.f, predicted - simulated, ":" if suffix else "-", color=colour)
            axes.set(ylabel=f"{name} $G$", ylim=(0, None))
        if directed:
            sizes[0].plot(
                curves.f, curves.giant_scc, "--", color=INK, label="simulated strong component"
            )
        gaps.axhline(0, color=INK, linewidth=0.6)
        gaps.set_ylabel("prediction − simulation" + "\n(dotted: in-component)" * directed)
        for axes, letter in zip([*sizes, gaps], "ABC", strict=False):
            axes.set(xlabel="removed fraction $f$", xlim=(0, 1))
            axes.set_title(letter, loc="left", fontweight="bold")
        figure.suptitle(literal(title), fontsize=10)
        figure.legend(*sizes[0].get_legend_handles_labels(), loc="outside lower center", ncols=5)
        save(figure, paths)
