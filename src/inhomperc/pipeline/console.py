"""What a run tells its user: how far it is, and at the end where everything lies."""

import json
import shutil
import sys
import time
from collections.abc import Mapping
from pathlib import Path

from inhomperc.errors import some
from inhomperc.pipeline import layout

_LINES = 20  # of progress, where it cannot be redrawn


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{max(5, 5 * round(seconds / 5))} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"


class Console:
    """Progress by the expected cost of each job, since jobs differ a hundredfold."""

    def __init__(self, costs: Mapping[int, float]) -> None:
        self.costs, self.done, self.started = costs, set[int](), time.monotonic()
        self.redraws, self.shown = sys.stderr.isatty(), 0

    def finished(self, job: int, name: str) -> None:
        self.done.add(job)
        share = sum(self.costs[n] for n in self.done) / (sum(self.costs.values()) or 1)
        left = (time.monotonic() - self.started) * (1 - share) / max(share, 1e-9)
        counts = f"{len(self.done)} of {len(self.costs)} jobs, {share:.0%} of the work"
        estimate = f", about {_duration(left)} left" if 0 < share < 1 else ""
        line = f"{counts}{estimate} (last: {name})"
        if self.redraws:
            width = shutil.get_terminal_size().columns - 1
            end = "\n" if len(self.done) == len(self.costs) else ""
            print(f"\r\033[K{line[:width]}", end=end, file=sys.stderr, flush=True)
        elif int(share * _LINES) > self.shown:
            self.shown = int(share * _LINES)
            print(line, file=sys.stderr, flush=True)

    def clear(self) -> None:
        """Make room for a message."""
        if self.redraws:
            print("\r\033[K", end="", file=sys.stderr, flush=True)


def summary(files: list[str], log: Path, succeeded: bool) -> str:
    """The closing lines of a run whose targets lead to these files."""
    figures = sorted(Path(file).stem for file in files if file.endswith(".png"))
    pages = sorted(f for f in files if f.endswith("/report.html") and f != layout.REPORT)
    graphs = sorted({str(Path(file).parent) for file in files if "/graphs/" in file})
    lines = {
        "Figures": f"figures/ has {some(figures, 11, str)}, as PDF and PNG" if figures else "",
        "Tables": "results/" if any(file.endswith(".csv") for file in files) else "",
        "Graphs": some(graphs, 3, str),
        "Pages": some(pages, 3, str),
        "Report": layout.REPORT if layout.REPORT in files else "",
    }
    if (about := layout.AUDIT_FILES[-1]) in files:
        lines["Findings"] = f"\n{'':12}".join(
            json.loads(Path(about).read_bytes()).get("summary", [])
        )
    lines["Full log"] = str(log)
    head = "Done." if succeeded else "The run failed. The same command goes on from here."
    return "\n".join([f"\n{head}", *(f"  {name:10}{text}" for name, text in lines.items() if text)])
