"""A model's threshold from simulation alone."""

from inhomperc.analysis.effort import Effort
from inhomperc.errors import InputError
from inhomperc.model.model import Model
from inhomperc.simulation.runs import Crossing, Grid, Run, Study

_SIZE_RATIO = 30  # between the two sizes
_SMALL_REPEATS = 10


def simulated_threshold(
    model: Model, effort: Effort, notes: list[str]
) -> tuple[float | None, float | None]:
    """f_c and its standard error."""
    if effort.nodes < 10 * _SIZE_RATIO or effort.realizations < 2:
        raise InputError(f"a simulated threshold needs {10 * _SIZE_RATIO} nodes and 2 realizations")
    shared = {"model": model, "graphs": effort.realizations, "grid": Grid(steps=1000)}
    small = Run.parse({**shared, "nodes": effort.nodes // _SIZE_RATIO, "repeats": _SMALL_REPEATS})
    crossing = Crossing(small=(small,), large=(Run.parse({**shared, "nodes": effort.nodes}),))
    row = effort.study(Study(crossings=(crossing,)))["thresholds"].iloc[0]
    return float(row.threshold), float(row.threshold_se)
