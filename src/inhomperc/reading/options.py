"""How to read a network: the options that the command line, the config and the API share."""

import os
from typing import Annotated, Any

from pydantic import BeforeValidator

from inhomperc.model.spec import Name, Spec


def _pair(value: Any) -> Any:
    parts = value.split(",") if isinstance(value, str) else value
    return [str(part).strip() for part in parts] if isinstance(parts, list | tuple) else parts


PathOrTable = Annotated[
    Any,
    BeforeValidator(lambda value: os.fspath(value) if isinstance(value, os.PathLike) else value),
]


class Reading(Spec):
    """How to read a file. Columns go by name, or by number from 1."""

    directed: bool = False
    columns: Annotated[tuple[str, str], BeforeValidator(_pair)] | None = None
    weight: Name | None = None
    header: bool | None = None
    separator: str | None = None
    sheet: Name | None = None
    encoding: str | None = None
    format: str | None = None
    bipartite: bool = False
    part: Name | None = None
    attributes: PathOrTable = None

    def given(self) -> list[str]:
        """The reading options that depart from their defaults."""
        values = {name: getattr(self, name) for name in Reading.model_fields}
        return [
            name
            for name, value in values.items()
            if value is not None and value is not Reading.model_fields[name].default
        ]
