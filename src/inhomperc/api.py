"""The public functions. Each imports the compiler or the plotting only if it comes to need them."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from inhomperc.arrays import Floats
from inhomperc.errors import InputError
from inhomperc.experiments.experiment import Experiment, resolve
from inhomperc.experiments.predictions import predictions
from inhomperc.experiments.tables import build_tables
from inhomperc.files.tables import write_folder
from inhomperc.machine import available_memory, available_threads
from inhomperc.model.model import Model
from inhomperc.model.spec import Count, Spec, Whole
from inhomperc.networks.settings import NetworkSettings
from inhomperc.pipeline.home import HOME
from inhomperc.pipeline.loading import read_yaml
from inhomperc.progress import tracked
from inhomperc.simulation.runs import MAX_STEPS, Crossing, Grid, Run, Study, check_size, peak_bytes
from inhomperc.simulation.summary import mean_curves, summarise
from inhomperc.theory.solve import Theory

if TYPE_CHECKING:
    from inhomperc.networks.analysis import NetworkResult

_SIZE_RATIO = 30  # between the two sizes of a simulated threshold
_SMALL_REPEATS = 10


class _Effort(Spec):
    nodes: Count = 1
    realizations: Count = 1
    seed: Whole = 0
    threads: Count | None = None

    def sweeps(self, model: Model, nodes: int, graphs: int, f: Floats) -> np.ndarray:
        from inhomperc.simulation.sweep import sample

        check_size(model, nodes, memory=(memory := available_memory()))
        threads = min(self.threads or available_threads(), int(memory / peak_bytes(model, nodes)))
        found = sample(model, nodes, graphs, f, self.seed, threads)
        return np.array(list(tracked(found, f"Graphs of {nodes:,} nodes", graphs)))

    def study(self, study: Study) -> dict[str, pd.DataFrame]:
        for run in study.runs:
            check_size(run.model, run.nodes, memory=available_memory())
        sweeps = {r.name: self.sweeps(r.model, r.nodes, r.total, r.grid.f) for r in study.runs}
        return summarise(study, sweeps, self.seed)


def _grid(f: Iterable[float] | None) -> Floats:
    grid = Grid().f if f is None else np.atleast_1d(np.asarray(f, float))
    rising = grid.ndim == 1 and 0 < len(grid) <= MAX_STEPS and (np.diff(grid) > 0).all()
    if not (rising and grid[0] >= 0 and grid[-1] <= 1):
        raise InputError(f"f should be up to {MAX_STEPS} rising fractions from 0 to 1")
    return grid


def threshold(
    model: Model | dict[str, Any],
    *,
    simulate: bool = False,
    nodes: int = 300_000,
    realizations: int = 100,
    seed: int = 0,
    threads: int | None = None,
) -> dict[str, Any]:
    """The fraction f_c of nodes whose removal destroys the giant component.

    It is where the spectral radius of (k − 1) q_k T_kk' p(k'|k) falls to 1 (Eq. 32 of Dall'Asta,
    arXiv:cond-mat/0509020). With `simulate`, it is also estimated by finite-size scaling, from
    graphs of `nodes` nodes and ten times as many of a thirtieth of that size.

    >>> round(threshold({"degrees": "poisson:mean=10", "transmission": 0.5})["f_c"], 9)
    0.8
    """
    theory = Theory(model := Model.parse(model))
    effort = _Effort.parse(
        {"nodes": nodes, "realizations": realizations, "seed": seed, "threads": threads}
    )
    found = {name: float(value) for name, value in predictions(theory, None).items()}
    result: dict[str, Any] = {"percolates": found["f_c"] > 0, **found}
    if model.classes:
        result["f_c_by_class"] = float(theory.by_class.f_c)
    factor = theory.bond_threshold()
    result["bond_threshold"] = float(factor) if np.isfinite(factor) else None
    if simulate:
        if effort.nodes < 10 * _SIZE_RATIO or effort.realizations < 2:
            raise InputError(
                f"a simulated threshold needs {10 * _SIZE_RATIO} nodes and 2 realizations"
            )
        shared = {"model": model, "graphs": effort.realizations, "grid": Grid(steps=1000)}
        small = Run.parse(
            {**shared, "nodes": effort.nodes // _SIZE_RATIO, "repeats": _SMALL_REPEATS}
        )
        crossing = Crossing(small=(small,), large=(Run.parse({**shared, "nodes": effort.nodes}),))
        row = effort.study(Study(crossings=(crossing,)))["thresholds"].iloc[0]
        result |= {
            "f_c_simulated": float(row.threshold),
            "f_c_simulated_se": float(row.threshold_se),
        }
    return result


def predict(model: Model | dict[str, Any], f: Iterable[float] | None = None) -> pd.DataFrame:
    """Component sizes and the mean finite spread on an infinite graph, at each removed fraction.

    >>> round(float(predict({"degrees": "poisson:mean=2"}, f=[0]).theory[0]), 4)
    0.7968
    """
    grid = _grid(f)
    return pd.DataFrame({"f": grid, **Theory(Model.parse(model)).curves(grid)})


def simulate(
    model: Model | dict[str, Any],
    *,
    nodes: int,
    realizations: int,
    f: Iterable[float] | None = None,
    seed: int = 0,
    threads: int | None = None,
) -> pd.DataFrame:
    """Mean component sizes of random graphs, with standard errors, beside those of `predict`.

    >>> table = simulate({"degrees": "poisson:mean=4"}, nodes=10_000, realizations=10)
    >>> bool((table.giant - table.theory).abs().max() < 0.02)
    True
    """
    effort = _Effort.parse(
        {"nodes": nodes, "realizations": realizations, "seed": seed, "threads": threads}
    )
    model, grid = Model.parse(model), _grid(f)
    sizes = effort.sweeps(model, effort.nodes, effort.realizations, grid)
    return mean_curves(grid, sizes, effort.nodes).assign(**Theory(model).curves(grid))


@dataclass(frozen=True)
class ExperimentResult:
    """`tables` has a data frame for each panel."""

    tables: dict[str, pd.DataFrame]
    _experiment: Experiment

    def plot(self, *paths: str | Path) -> None:
        """Draw the figure into PDF, PNG or SVG files."""
        from inhomperc.plotting.figure import plot_experiment

        plot_experiment(self._experiment, self.tables, paths)

    def save(self, folder: str | Path) -> None:
        """Write each table as a CSV file."""
        write_folder(self.tables, folder)


def experiment(*, seed: int = 0, threads: int | None = None, **settings: Any) -> ExperimentResult:
    """Run an experiment. The settings are those of an entry under `experiments:` in the config.

    >>> sweep = {"parameter": "degrees.mean", "values": [2, 4]}
    >>> result = experiment(model={"degrees": "poisson"}, sweep=sweep)
    >>> round(float(result.tables["thresholds"].f_c.max()), 9)
    0.75
    """
    config = read_yaml(HOME / "config.yaml")
    resolved = resolve(settings, {**config["defaults"], "graphs": config["graphs"]}, "experiment")
    simulated = _Effort.parse({"seed": seed, "threads": threads}).study(resolved.study)
    return ExperimentResult(build_tables(resolved, simulated), resolved)


def network(source: Any, *, threads: int | None = None, **settings: Any) -> "NetworkResult":
    """Simulate a given network, and compare three predictions with it.

    `source` is a path, a NetworkX or igraph graph, a SciPy sparse matrix or a data frame of
    edges. The settings are those of an entry under `networks:` in the config.

    >>> ring = pd.DataFrame({"source": range(9), "target": [*range(1, 9), 0]})
    >>> round(network(ring, transmission=0.5).summary["q_c_nonbacktracking"], 9)
    2.0
    """
    from inhomperc.networks.analysis import NetworkResult

    threads = _Effort.parse({"threads": threads}).threads or available_threads()
    return NetworkResult(source, NetworkSettings.parse(settings), threads)
