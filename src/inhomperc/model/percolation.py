"""Laws applied to a given network: T for each arc, q for each node, and an order of removal."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any

import numpy as np
from pydantic import AfterValidator, BeforeValidator, Field

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.errors import InputError
from inhomperc.files.numerals import is_number
from inhomperc.model.population import Population, classify
from inhomperc.model.removal.base import Removal
from inhomperc.model.spec import Name, Spec
from inhomperc.model.transmission.base import Transmission
from inhomperc.model.transmission.uniform import Uniform

if TYPE_CHECKING:
    from inhomperc.model.network import Network

_FACTORS = ("infectiousness", "susceptibility", "occupation")
_SIDE = r"side=(sender|receiver),|[,:]side=(sender|receiver)$"
_OF_A_NODE = "a number, an attribute, CLASS=…,CLASS=… or a law of one node."


def _node_law(value: Any) -> Any:
    """A bare name is an attribute's, and `A=0.5,B=1` is by class."""
    if isinstance(value, Mapping) and "kind" not in value:
        return {"kind": "by_class", "values": value}
    if (
        not isinstance(value, str)
        or is_number(value)
        or value.partition(":")[0] in Transmission.kinds
        or ".py:" in value
    ):
        return value
    if "=" in value:
        return value if ":" in value.partition("=")[0] else f"by_class:{value}"
    return {"kind": "attribute", "name": value}


def _of_one_node(law: Transmission) -> Transmission:
    if not law.of_one_node:
        raise InputError(f"should be a number, an attribute or a law of one node, not {law.kind}")
    return law


NodeLaw = Annotated[Transmission, BeforeValidator(_node_law), AfterValidator(_of_one_node)]


class NetworkLaws(Spec):
    """T of an arc is `transmission` × the sender's `infectiousness` × the receiver's
    `susceptibility`.
    """

    transmission: Transmission = Field(
        default_factory=Uniform,
        description="The chance T that an edge passes it on; 1 by default. A number, "
        "weight[:scale=max, power=…, beta=… or complement=true], by_class:A=…,B=…, "
        "between_classes:A/B=…, formula:T=…, or a law of the degrees such as saturating:a=….",
    )
    occupation: NodeLaw | None = Field(
        None, description=f"The chance that a node takes part: {_OF_A_NODE}"
    )
    infectiousness: NodeLaw | None = Field(
        None, description=f"The sender's factor of T: {_OF_A_NODE}"
    )
    susceptibility: NodeLaw | None = Field(
        None, description=f"The receiver's factor of T: {_OF_A_NODE}"
    )
    classes: Name | None = Field(None, description="The attribute that holds the classes, or none.")

    def class_names(self) -> set[str]:
        laws = (getattr(self, name) for name in ("transmission", *_FACTORS))
        return {name for law in laws if law for name in law.class_names()}

    def laws_in_words(self) -> dict[str, str]:
        """The laws that are set, as text."""
        # A factor's name says whose it is, so its law's own `side` has no meaning.
        factors = {name: law for name in _FACTORS if (law := getattr(self, name))}
        sideless = {name: re.sub(_SIDE, "", str(law)) for name, law in factors.items()}
        return {"transmission": str(self.transmission), **sideless}


@dataclass(frozen=True)
class Percolation:
    """Row 0 of `exists` and `t` is along each of the network's pairs, and row 1 against it."""

    population: Population
    exists: Flags
    t: Floats
    q: Floats | None  # before any removal; None if every node works
    directed: bool  # the network or T is
    by_degree: Transmission | None  # the law, if T depends on nothing but the degrees

    @property
    def network(self) -> "Network":
        return self.population.network

    @property
    def nodes(self) -> int:
        return self.network.nodes

    @property
    def pairs(self) -> np.ndarray:
        return self.network.pairs

    @property
    def occupation(self) -> Floats:
        return np.ones(self.nodes) if self.q is None else self.q

    @cached_property
    def certain(self) -> bool:
        """Whether every arc is open for sure or closed for sure, and every node works."""
        return self.q is None and bool(((self.t == 0) | (self.t == 1)).all())

    def order(self, removal: Removal) -> "Order":
        try:
            levels, place, counts = np.unique(
                removal.levels(self.population), return_inverse=True, return_counts=True
            )
        except InputError as error:
            raise InputError(f"removal: {error}") from None
        return Order(self, removal, levels, counts / len(place), place)


@dataclass(frozen=True)
class Order:
    """A removal on a given network. Each node, or each edge, has a place among the levels."""

    percolation: Percolation
    removal: Removal
    levels: Floats
    share: Floats
    place: Ints

    def survival(self, f: float) -> Floats:
        """For each level, the probability of being left once a fraction f is removed."""
        return self.removal.survival(self.levels, self.share, f)

    def q(self, f: float) -> Floats:
        occupation = self.percolation.occupation
        return occupation if self.removal.of_edges else occupation * self.survival(f)[self.place]

    def t(self, f: float) -> Floats:
        t, network = self.percolation.t, self.percolation.network
        return t * network.by_way(self.survival(f)[self.place]) if self.removal.of_edges else t


def apply_laws(network: "Network", laws: NetworkLaws) -> Percolation:
    """T and q on a network. What had to be assumed goes to the population's notes."""
    population = classify(network, laws.classes, laws.class_names())
    values, name = {}, "transmission"
    try:
        law = laws.transmission.in_order(population)
        t = law.on_arcs(population)
        for name in _FACTORS:
            if factor := getattr(laws, name):
                values[name] = factor.in_order(population, default=1).on_nodes(population)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    population.notes.extend(law.notes(population.types))
    exists = network.by_way(np.ones(len(network.edges), bool))
    t *= exists
    senders = network.pairs.T
    for name, ends in (("infectiousness", senders), ("susceptibility", senders[::-1])):
        t *= values[name][ends] if name in values else 1
    scaled = bool(laws.infectiousness or laws.susceptibility)
    directed = network.directed or scaled or not law.symmetric_on(population.types)
    by_degree = law.of_degrees and not scaled
    return Percolation(
        population, exists, t, values.get("occupation"), directed, law if by_degree else None
    )
