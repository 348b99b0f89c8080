"""A network's simulation beside three predictions, and which of them to trust."""

import math
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from inhomperc.arrays import Floats
from inhomperc.files.tables import write_folder
from inhomperc.networks.mean_field import mean_field
from inhomperc.networks.messages import Messages
from inhomperc.networks.network import build
from inhomperc.networks.nonbacktracking import growth
from inhomperc.networks.reading import read_records
from inhomperc.networks.sampling import Sampler, fluctuation_peak
from inhomperc.networks.settings import PREDICTIONS, NetworkSettings
from inhomperc.progress import tracked
from inhomperc.simulation.runs import Grid
from inhomperc.simulation.summary import mean_curves
from inhomperc.theory.solve import critical_occupation

_GRID = Grid(steps=1000, stride=10)
_GOOD = 0.02  # of all nodes: a prediction this close is trusted
_FEW_NODES = 1000
_BROAD = 0.1  # of the range of f


class NetworkResult:
    """One network's `summary`, and its tables `curves`, `predictions` and `nodes`."""

    def __init__(self, source: Any, settings: NetworkSettings, threads: int) -> None:
        network = build(read_records(source, settings), settings, settings.directed)
        self._network, self._at = network, settings.at
        self._sampler = Sampler(network, settings.realizations, settings.seed, threads)
        sizes = self._sampler.sizes(_GRID.f)
        f_c, error, width = fluctuation_peak(_GRID.f, sizes, network.graph.nodes, settings.seed)
        f = _GRID.f[:: _GRID.stride]
        self.curves = mean_curves(f, sizes[:, :, :: _GRID.stride], network.graph.nodes)
        self._q_c: dict[str, float] = {}
        self._predict(f)
        self.predictions = pd.DataFrame(map(self._score, PREDICTIONS))
        errors = dict(zip(PREDICTIONS, self.predictions.error.tolist(), strict=True))
        self.summary: dict[str, Any] = {
            **network.read,
            "transmission": str(settings.transmission),
            "removal": str(settings.removal),
            "realizations": settings.realizations,
            "seed": settings.seed,
            **{name: float(self.curves[name][0]) for name in ("giant", "giant_in", "giant_scc")},
            # JSON has no infinity, which is the q_c of a tree.
            **{f"q_c_{name}": q if math.isfinite(q) else None for name, q in self._q_c.items()},
            "q_c_simulated": 1 - f_c,
            "q_c_simulated_se": error,
            **{f"error_{name}": value for name, value in errors.items()},
            "advice": _advice(errors, self._excess("nonbacktracking"), network.graph.nodes, width),
        }

    def _predict(self, f: Floats) -> None:
        network = self._network
        removal, ways = network.spreading.removal, [False, True][: 1 + network.directed]
        for name in tracked(("uncorrelated", "correlated"), "Degree theory", 2):
            processes = [mean_field(network, name == "correlated", reverse) for reverse in ways]
            self._store(name, processes[0].q_c, [process.curve(f) for process in processes])
        q_c = critical_occupation(lambda removed: growth(network, removed), removal, 1e-6)
        messages, curves = Messages(network), []
        for reverse in ways:
            each = messages.probabilities(f, 1 - q_c, reverse)
            stage = "Messages, reversed" if reverse else "Messages"
            curves.append(np.array([p.mean() for p in tracked(each, stage, len(f))]))
        self._store("nonbacktracking", q_c, curves)

    def _store(self, name: str, q_c: float, in_and_out: list[Floats]) -> None:
        self._q_c[name] = float(q_c)
        self.curves[name], self.curves[f"{name}_in"] = in_and_out[-1], in_and_out[0]

    def _excess(self, name: str) -> Floats:
        """A prediction minus the simulation, for the out- and the in-component (columns)."""
        curves = self.curves
        return curves[[name, f"{name}_in"]].to_numpy() - curves[["giant", "giant_in"]].to_numpy()

    def _score(self, name: str) -> dict[str, Any]:
        gaps, q_c = np.abs(self._excess(name)).max(axis=1), self._q_c[name]
        worst = {"error": gaps.max(), "error_at_f": self.curves.f[gaps.argmax()]}
        return {"prediction": name, "q_c": q_c, "f_c": max(0.0, 1 - q_c), **worst}

    @cached_property
    def nodes(self) -> pd.DataFrame:
        """Each node's probability of being reached by a large spread, and of starting one."""
        network, messages = self._network, Messages(self._network)
        table = {
            "node": list(map(str, network.labels)),
            "degree": network.graph.types.degree[network.graph.node_type].astype(int),
        }
        f_c = 1 - self._q_c["nonbacktracking"]
        for name, p in zip(("reached", "starts"), self._sampler.membership(self._at), strict=True):
            table[f"p_{name}"] = p
            table[f"p_{name}_se"] = np.sqrt(p * (1 - p) / (self._sampler.realizations - 1))
            predicted = messages.probabilities(np.array([self._at]), f_c, name == "reached")
            table[f"p_{name}_predicted"] = next(predicted)
        return pd.DataFrame(table)

    def save(self, folder: str | Path) -> None:
        """Write the three tables, and the summary as about.json."""
        tables = {"curves": self.curves, "predictions": self.predictions, "nodes": self.nodes}
        write_folder(tables, folder, **self.summary, at=self._at)


def _advice(errors: dict[str, float], excess: Floats, nodes: int, width: float) -> str:
    best = min(errors, key=errors.__getitem__)
    if errors[best] <= _GOOD:
        parts = [
            f"Trust {PREDICTIONS[best]}: it stays within {errors[best]:.3f} of the simulation."
        ]
    else:
        parts = [
            f"Trust only the simulation. The closest prediction, {PREDICTIONS[best]}, is off by "
            f"up to {errors[best]:.3f} of all nodes."
        ]
    if excess.max() > _GOOD:
        parts.append(
            f"Message passing fails here, too high by up to {excess.max():.3f}: it takes the "
            "network for a tree, which short loops and loosely tied parts make untrue."
        )
    elif excess.min() < -_GOOD:
        parts.append(
            f"Message passing is too low by up to {-excess.min():.3f}: it counts only endless "
            "spreads, and finite clusters are a large part of this network."
        )
    if nodes < _FEW_NODES:
        parts.append(f"With {nodes} nodes the network is too small for a sharp threshold.")
    elif width > _BROAD:
        parts.append(f"The threshold is not sharp: the transition spreads over {width:.2f} in f.")
    return " ".join(parts)
