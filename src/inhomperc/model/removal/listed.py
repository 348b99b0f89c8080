from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

import numpy as np
from pydantic import Field, model_validator

from inhomperc.arrays import Floats
from inhomperc.errors import InputError, some
from inhomperc.model.removal.base import Ranking
from inhomperc.model.spec import Name

if TYPE_CHECKING:
    from inhomperc.model.population import Population


class Listed(Ranking):
    """The user's own order, from `file` or as `nodes`. Those left out follow at random."""

    kind: ClassVar[str] = "list"

    file: str | None = None  # its labels replace it, so a changed file is a changed order
    nodes: Annotated[tuple[Name, ...], Field(min_length=1)]

    @model_validator(mode="before")
    @classmethod
    def _read_file(cls, data: Any) -> Any:
        if isinstance(data, Mapping) and data.get("file") is not None:
            from inhomperc.files.lists import read_list  # slow to import, and seldom needed

            return {**data, "file": None, "nodes": read_list(str(data["file"]))}
        return data

    def __str__(self) -> str:
        """Its first nodes let a reader know it, and the hash keeps two lists apart."""
        rest = f",… #{self.key[:4]}" * (len(self.nodes) > 2)
        return f"list:{','.join(self.nodes[:2])}{rest}"

    def score(self, population: "Population") -> Floats:
        network = population.network
        places = network.find(self.nodes, "node in the list")
        if again := [network.labels[p] for p, n in Counter(places.tolist()).items() if n > 1]:
            raise InputError(f"the list of nodes repeats {some(again)}; keep one of each")
        if rest := network.nodes - len(places):
            population.notes.append(
                f"the {rest} nodes that the list leaves out follow it at random"
            )
        score = np.zeros(network.nodes)
        score[places] = np.arange(len(places), 0, -1)
        return score
