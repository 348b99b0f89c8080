"""The settings of each question about a network, for the command line, the config and the API."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, Field, model_validator

from inhomperc.errors import InputError
from inhomperc.model.percolation import NetworkLaws
from inhomperc.model.removal.base import Removal
from inhomperc.model.removal.random import RandomRemoval
from inhomperc.model.spec import Count, Name, Positive, Whole
from inhomperc.reading.options import Reading


def _labels(value: Any) -> Any:
    """Text stays whole, because only the network can tell whether a comma is part of a label."""
    if value is None or isinstance(value, str):
        return value
    listed = hasattr(value, "__iter__") and not isinstance(value, Mapping)
    return tuple(map(str, value if listed else [value]))


Labels = Annotated[str | tuple[str, ...] | None, BeforeValidator(_labels)]
Realizations = Annotated[Count, Field(ge=2, le=10**8)]


class Question(Reading, NetworkLaws):
    """A network's file, and what happens on it."""

    question: ClassVar[str]

    file: str | None = None
    seed: Whole = 0


class NetworkSettings(Question):
    """How much can fail? A list under `removal` puts all but its first under `compare`."""

    question = "network"

    removal: Removal = Field(default_factory=RandomRemoval)
    compare: tuple[Removal, ...] = ()
    realizations: Realizations = 100
    at: Annotated[float, Field(ge=0, le=1)] = 0.0  # the f of the probabilities of single nodes

    @model_validator(mode="before")
    @classmethod
    def _split_removals(cls, data: Any) -> Any:
        if (
            isinstance(data, Mapping)
            and isinstance(orders := data.get("removal"), list | tuple)
            and orders
        ):
            return {
                **data,
                "removal": orders[0],
                "compare": [*orders[1:], *data.get("compare", ())],
            }
        return data

    def class_names(self) -> set[str]:
        orders = (self.removal, *self.compare)
        return super().class_names().union(*(order.class_names() for order in orders))


class OutbreakSettings(Question):
    """How far does it spread from these sources, or from each node in turn?"""

    question = "outbreak"

    sources: Labels = None
    realizations: Realizations = 2000
    large: Count | None = None  # the nodes of a large outbreak; N^(2/3) unless given


def _share_of(value: Any) -> Any:
    if isinstance(value, bool):
        raise InputError("should be a number")
    if isinstance(value, str) and value.strip().endswith("%"):
        share = float(value.strip()[:-1]) / 100
        if not 0 < share < 1:
            raise InputError("a percentage should lie between 0 and 100")
        return share
    return value


class ProtectSettings(Question):
    """Which nodes should be protected first?"""

    question = "protect"

    budget: Annotated[Positive, BeforeValidator(_share_of)] | None = None
    until: Annotated[float, Field(gt=0, lt=1), BeforeValidator(_share_of)] | None = None
    sources: Labels = None
    cost: Name | None = None
    exclude: Name | None = None
    effort: Annotated[Positive, Field(le=1e4)] = 1.0
    realizations: Realizations | None = None  # fresh samples for the score

    @model_validator(mode="after")
    def _check_aim(self) -> Self:
        if self.budget and self.until:
            raise InputError("give a budget or until, not both")
        return self
