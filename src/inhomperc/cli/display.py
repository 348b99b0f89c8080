"""What the commands print. Results go to standard output, and all else to standard error."""

import math
import sys
import textwrap
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, NoReturn

from inhomperc.progress import watcher

_PATIENCE = 1.0  # seconds before a progress bar is worth showing


def warn(message: str) -> None:
    print(f"Note: {message}", file=sys.stderr)


def fail(message: str, status: int) -> NoReturn:
    print(f"Error: {message}", file=sys.stderr)
    sys.exit(status)


@contextmanager
def progress() -> Iterator[None]:
    """Show a bar for each stage of the work inside."""
    from rich.console import Console
    from rich.progress import Progress

    bars, stages = Progress(console=Console(stderr=True), redirect_stdout=False), {}
    first_report: list[float] = []

    def report(stage: str, done: float, total: float) -> None:
        if stage not in stages:
            stages[stage] = bars.add_task(stage)
            first_report.append(time.monotonic())
        bars.update(stages[stage], completed=done, total=total)
        if not bars.live.is_started and time.monotonic() > first_report[0] + _PATIENCE:
            stack.enter_context(bars)

    with ExitStack() as stack:
        stack.callback(watcher.reset, watcher.set(report))
        yield


def threshold_text(result: dict[str, Any]) -> str:
    lines = [
        f"exact         f_c = {result['f_c']:.6f}"
        + "  (no giant component)" * (not result["percolates"]),
        f"single class  f_c = {result['f_c_single_class']:.6f}  (the paper's Eq. 26)",
    ]
    if "f_c_simulated" in result:
        lines.append(
            f"simulated     f_c = {result['f_c_simulated']:.4f} ± {result['f_c_simulated_se']:.4f}"
        )
    return "\n".join(lines)


_NETWORK = """\
Format   {format}
Network  {nodes} nodes ({isolated_nodes} isolated), {edges} {links}
Cleaned  {loops_dropped} loops dropped, {repeats_merged} repeats merged
Weights  {weights}
Model    {transmission}, {removal} removal
Intact   {intact}

                          q_c     f_c  largest error of G"""


def network_text(summary: dict[str, Any]) -> str:
    from inhomperc.networks.settings import PREDICTIONS

    def row(label: str, q_c: float | None, last: str) -> str:
        q_c = math.inf if q_c is None else q_c
        return f"{label.removeprefix('the '):21}{q_c:8.5f}  {max(0, 1 - q_c):6.4f}  {last}"

    links = "directed arcs" if summary["directed"] else "undirected edges"
    intact = "giant component {giant:.4f}"
    if not summary["giant"] == summary["giant_in"] == summary["giant_scc"]:
        intact = "out-component {giant:.4f}, in-component {giant_in:.4f}, strong {giant_scc:.4f}"
    lines = [
        _NETWORK.format(
            **summary,
            intact=intact.format(**summary),
            links=links,
            weights=summary["weight"] or "none",
        ),
        row("simulation", summary["q_c_simulated"], f"(q_c ± {summary['q_c_simulated_se']:.4f})"),
        *(
            row(label, summary[f"q_c_{name}"], f"{summary[f'error_{name}']:.4f}")
            for name, label in PREDICTIONS.items()
        ),
    ]
    return "\n".join([*lines, "", textwrap.fill(summary["advice"], 80)])
