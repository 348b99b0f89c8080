from typing import TYPE_CHECKING, ClassVar

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.model.removal.base import Ranking

if TYPE_CHECKING:
    from inhomperc.model.population import Population


class Core(Ranking):
    """The highest core number first, with direction ignored."""

    kind: ClassVar[str] = "core"

    def score(self, population: "Population") -> Floats:
        import igraph  # slow to import, and seldom needed

        network = population.network
        return np.array(igraph.Graph(network.nodes, network.pairs).coreness(), float)
