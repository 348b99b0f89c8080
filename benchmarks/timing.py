"""Timing contenders in turn, so that a busy moment of the machine hits them alike."""

import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

ENSEMBLES = {"power law": "powerlaw:gamma=2.3,cutoff=100", "Erdős–Rényi": "poisson:mean=10"}
F = np.linspace(0, 1, 101)


@dataclass(frozen=True)
class Times:
    seconds: list[float]

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)

    def __str__(self) -> str:
        """The median in milliseconds, and half the range of the middle half."""
        low, high = np.percentile(self.seconds, [25, 75])
        digits = max(0, 2 - int(np.log10(1e3 * self.median)))
        return f"{1e3 * self.median:.{digits}f} ± {500 * (high - low):.{digits}f}"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def race(*contenders: Callable[[], float], budget: float = 4) -> list[Times]:
    """Each contender returns its own time. There are 3 to 25 rounds, within `budget` seconds."""
    rounds: list[list[float]] = []
    while len(rounds) < 3 or (len(rounds) < 25 and np.sum(rounds) < budget):
        rounds.append([contender() for contender in contenders])
    return [Times(list(column)) for column in zip(*rounds, strict=True)]


def require(agrees: bool, what: str) -> None:
    if not agrees:
        raise SystemExit(f"the answers differ: {what}")


def header(*names: str) -> None:
    print("\n| " + " | ".join(names) + " |\n" + "|---" * len(names) + "|", flush=True)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
