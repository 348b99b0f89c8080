from typing import TYPE_CHECKING, ClassVar

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.model.removal.base import Ranking
from inhomperc.model.spec import Count

if TYPE_CHECKING:
    from inhomperc.model.population import Population

_VISITS = 2e8  # of edges, by all searches together
_LEAST_SAMPLES = 50


class Betweenness(Ranking):
    """The most shortest paths first, counted in steps. A large network has its sources sampled."""

    kind: ClassVar[str] = "betweenness"

    samples: Count | None = None

    def score(self, population: "Population") -> Floats:
        import igraph  # slow to import, and seldom needed

        network, sources = population.network, None
        count = self.samples or max(_LEAST_SAMPLES, int(_VISITS / len(network.edges)))
        if count < network.nodes:
            sources = np.random.default_rng(0).choice(network.nodes, count, replace=False).tolist()
            population.notes.append(
                f"betweenness is sampled from {count} sources; samples=… sets more"
            )
        graph = igraph.Graph(network.nodes, network.edges, directed=network.directed)
        return np.round(graph.betweenness(sources=sources), 6)  # so that equals stay tied
