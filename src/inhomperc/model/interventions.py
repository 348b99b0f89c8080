"""What is done to a network: nodes protected, edges cut, or either made safe."""

from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from inhomperc.arrays import Floats, Ints
from inhomperc.model.percolation import Percolation


def _none() -> Ints:
    return np.zeros(0, np.int64)


@dataclass(frozen=True)
class Intervention:
    """The places of some nodes and edges, and what happens to them.

    A node is immune with the chance `efficacy`; if `leaky`, its susceptibility is multiplied by
    1 − `efficacy` instead. An edge is cut. With `harden`, a node always takes part and an edge is
    always open.
    """

    nodes: Ints = field(default_factory=_none)
    edges: Ints = field(default_factory=_none)
    efficacy: float = 1.0
    leaky: bool = False
    harden: bool = False

    @property
    def is_empty(self) -> bool:
        return not (len(self.nodes) or len(self.edges))

    def adding(self, parts: Literal["nodes", "edges"], places: Ints) -> "Intervention":
        """The same with more nodes or edges."""
        if parts == "nodes":
            return replace(self, nodes=np.concatenate([self.nodes, places]))
        return replace(self, edges=np.concatenate([self.edges, places]))

    def immunity(self, nodes: int) -> Floats:
        """Each node's chance of being immune."""
        chances = np.zeros(nodes)
        chances[self.nodes] = 0 if self.leaky else self.efficacy
        return chances

    def susceptibility(self, nodes: int) -> Floats:
        """Each node's factor on the T of the arcs that lead to it."""
        factors = np.ones(nodes)
        factors[self.nodes] = 1 - self.efficacy if self.leaky else 1
        return factors

    def on_network(self, percolation: Percolation) -> Percolation:
        """The percolation with all of it: immunity is a node's chance of taking no part."""
        q = percolation.occupation * (1 - self.immunity(percolation.nodes))
        return replace(self.on_arcs(percolation), q=q)

    def on_arcs(self, percolation: Percolation) -> Percolation:
        """The percolation with the cuts and the leaky protection in its T. Immunity is not."""
        network, is_kept = percolation.network, np.ones(len(percolation.network.edges))
        is_kept[self.edges] = 0
        receivers = self.susceptibility(network.nodes)[network.pairs.T[::-1]]
        t = percolation.t * network.by_way(is_kept) * receivers
        return replace(percolation, t=t, directed=percolation.directed or self.leaky)
