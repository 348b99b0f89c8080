"""How far a sweep must go if it serves only a threshold.

Most of a sweep's time goes to the dense graph far from the threshold, which no crossing uses.
A few whole sweeps show where that part begins. The estimate is the same without it.
"""

from collections.abc import Sequence

import numpy as np

from inhomperc.arrays import Floats, Ints
from inhomperc.model.model import Model
from inhomperc.simulation.generate import generate
from inhomperc.simulation.sweep import percolate
from inhomperc.simulation.threshold import crossing
from inhomperc.simulation.workspace import Workspace

_GRAPHS = (20, 2)  # of the pilot, at the small size and the large
_MARGIN = 6  # the sweep ends where the giant is this many times its size at the threshold


def first_steps(models: Sequence[Model], sizes: tuple[int, int], f: Floats, seed: int) -> list[int]:
    """For each model of one ensemble, the place in `f` before which nothing is needed."""
    space = Workspace()

    def mean(nodes: int, graphs: int) -> Floats:
        each = (generate(models[0], nodes, seed, index, space) for index in range(graphs))
        found = [percolate(g, list(models), f, seed, i, space) for i, g in enumerate(each)]
        return np.array(found)[:, :, 0].mean(axis=0).clip(0.5)

    steps, factor = [], (sizes[1] / sizes[0]) ** (2 / 3)
    for small, large in zip(*map(mean, sizes, _GRAPHS), strict=True):
        place = int(crossing(np.arange(len(f), dtype=float), np.log(large / small / factor)))
        far: Ints = np.flatnonzero(large[:place] > _MARGIN * factor * small[place])
        steps.append(int(far[-1]) if len(far) else 0)
    return steps
