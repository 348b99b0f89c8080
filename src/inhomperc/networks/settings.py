"""The options for a given network, shared by the command line, the config and the API."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from inhomperc.model.model import Spreading
from inhomperc.model.spec import Count, Spec, Whole

PREDICTIONS = {
    "uncorrelated": "the uncorrelated theory",
    "correlated": "the correlated theory",
    "nonbacktracking": "message passing",
}


def _pair(value: Any) -> Any:
    parts = value.split(",") if isinstance(value, str) else value
    return [str(part).strip() for part in parts] if isinstance(parts, list | tuple) else parts


Text = Annotated[str, BeforeValidator(lambda value: str(value) if type(value) is int else value)]


class Reading(Spec):
    """How to read a file. Columns go by name, or by number from 1."""

    directed: bool = False
    columns: Annotated[tuple[str, str], BeforeValidator(_pair)] | None = None
    weight: Text | None = None
    header: bool | None = None
    separator: str | None = None
    sheet: Text | None = None
    encoding: str | None = None
    format: str | None = None


class NetworkSettings(Reading, Spreading):
    """A network's file, and the question put to it."""

    file: str | None = None
    realizations: Annotated[Count, Field(ge=2)] = 100
    seed: Whole = 0
    at: Annotated[float, Field(ge=0, le=1)] = 0.0  # the f of the probabilities of single nodes
