"""A network as its file lists it, before loops and repeats are dealt with."""

from array import array
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from inhomperc.errors import InputError
from inhomperc.files.grid import parse_number

MAX_NODES = 10**8


@dataclass
class Records:
    """Edges are appended one by one. `labels` may be a range, which costs no memory."""

    format: str
    error: Callable[[str, int | None], InputError]  # names the file and a line
    labels: Sequence[object] = ()
    directed: bool | None = None  # as the file says, if it does
    weight_name: str | None = None
    ends: array = field(default_factory=lambda: array("I"))
    weights: array = field(default_factory=lambda: array("d"))
    two_way: range = range(0)  # the undirected edges of a directed file
    notes: list[str] = field(default_factory=list)
    # A bad weight matters only if weights are used, so the first of each kind is kept for then.
    weight_fault: InputError | None = None
    above_one: InputError | None = None

    def number_nodes(self, count: int, line: int | None) -> None:
        """Label the nodes 1 to `count`, as a header declares."""
        if not 0 <= count <= MAX_NODES:
            raise self.error(f"{count} nodes are declared, and the limit is {MAX_NODES:.0e}", line)
        self.labels = range(1, count + 1)

    def take_names(self, names: list[str]) -> None:
        """Label the nodes by name, unless two have the same."""
        if len(set(names)) == len(names):
            self.labels = names
        else:
            self.notes.append("some nodes share a name, so the nodes go by their numbers or ids")

    def node(self, cell: str, line: int) -> int:
        """The index of a node that is given by its number from 1."""
        if not (cell.isdecimal() and len(cell) < 20 and 1 <= int(cell) <= len(self.labels)):
            raise self.error(f"{cell!r} is not a node from 1 to {len(self.labels)}", line)
        return int(cell) - 1

    def weigh(self, value: object, line: int | None) -> None:
        """Append a weight, given as a number or as text."""
        try:
            if value is None or value != value:
                raise InputError("the weight is missing; fill it in or remove the edge")
            weight = value if isinstance(value, float) else parse_number(str(value), ".")
            if not 0 <= weight < np.inf:
                raise InputError(
                    f"the weight {weight:g} is {'negative' if weight < 0 else 'infinite'}"
                )
        except InputError as error:
            self.weight_fault = self.weight_fault or self.error(str(error), line)
            weight = 0.0
        if weight > 1 and not self.above_one:
            mend = "use weight:scale=max, weight:power=… or weight:beta=…"
            self.above_one = self.error(
                f"the weight {weight:g} is above 1, so it is no probability; {mend}", line
            )
        self.weights.append(weight)
