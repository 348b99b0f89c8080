"""Large graphs, and the machine's own limit."""

import resource
import subprocess
import sys

import numba
import numpy as np
from timing import ENSEMBLES, F, header, race, row, seconds

from inhomperc.experiments.labels import count_label
from inhomperc.machine import available_memory
from inhomperc.model.model import Model
from inhomperc.simulation.graphs.generate import generate
from inhomperc.simulation.requests import expected_edges, peak_bytes
from inhomperc.simulation.sweeps.sweep import percolate
from inhomperc.simulation.workspace import Workspace

LAWS = {"undirected": "uniform", "directed": "saturating:a=0.2"}


def _one_size(degrees: str, law: str, nodes: int) -> None:
    """Print the time per edge, and the memory per node plus edge. It needs a process to itself."""
    model, space = Model.parse({"degrees": degrees, "transmission": law}), Workspace()

    def curve(size: int, index: int) -> float:
        return seconds(
            lambda: percolate(generate(model, size, 1, index, space), [model], F, 1, index, space)
        )

    curve(1000, 0)
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    time = np.median([curve(nodes, index) for index in range({10**6: 15, 10**7: 5}.get(nodes, 1))])
    memory = 1024 * (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before)
    edges = expected_edges(model, nodes)
    print(f"{time:.3g}", f"{1e9 * time / edges:.0f}", f"{memory / (nodes + edges):.0f}")


def large() -> None:
    header("graph", "T", "N", "graph and curve (s)", "ns per edge", "bytes per node plus edge")
    for name, degrees in ENSEMBLES.items():
        for kind, law in LAWS.items():
            for nodes in (10**6, 10**7, 10**8):
                if (
                    peak_bytes(Model.parse({"degrees": degrees, "transmission": law}), nodes)
                    < 0.9 * available_memory()
                ):
                    cells = subprocess.check_output(
                        [sys.executable, __file__, degrees, law, str(nodes)], text=True
                    )
                    row(name, kind, count_label(nodes), *cells.split())


@numba.njit
def _touch(ends: np.ndarray, counters: np.ndarray) -> None:
    for end in ends:
        counters[end] += 1


def floor() -> None:
    """One random access for each edge end, which no percolation code can go below."""
    header("graph", "N", "one access per end (ms)", "undirected curve (ms)", "ratio")
    for name, degrees in ENSEMBLES.items():
        for nodes in (10**5, 10**6, 10**7):
            _floor_of(name, Model.parse({"degrees": degrees}), nodes)


def _floor_of(name: str, model: Model, nodes: int) -> None:
    graph, space, counters = generate(model, nodes, 1, 0), Workspace(), np.zeros(nodes, np.int32)
    ends = np.random.default_rng(0).permutation(nodes).astype(np.uint32)[graph.edges.ravel()]
    works = (lambda: _touch(ends, counters), lambda: percolate(graph, [model], F, 1, 0, space))
    for work in works:
        work()
    least, ours = race(lambda: seconds(works[0]), lambda: seconds(works[1]), budget=2)
    row(name, count_label(nodes), least, ours, f"{ours.median / least.median:.0f}")


if __name__ == "__main__":
    _one_size(sys.argv[1], sys.argv[2], int(sys.argv[3]))
