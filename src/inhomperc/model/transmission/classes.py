from typing import ClassVar, Self

import numpy as np
from pydantic import model_validator

from inhomperc.arrays import Floats
from inhomperc.errors import InputError
from inhomperc.model.node_types import NodeTypes
from inhomperc.model.transmission.base import OneNodeLaw, Transmission
from inhomperc.model.transmission.uniform import Uniform


def _require_classes(given: int, types: NodeTypes) -> None:
    if given != (classes := types.group.max() + 1):
        raise InputError(f"values are given for {given} classes, but the graph has {classes}")


class ByClass(OneNodeLaw):
    """A number or a one-node law for each class."""

    kind: ClassVar[str] = "by_class"

    values: tuple[Transmission, ...]

    @model_validator(mode="after")
    def _check_values(self) -> Self:
        if not all(isinstance(law, OneNodeLaw | Uniform) for law in self.values):
            raise InputError("each of the values should be a number or a law of one node")
        return self

    def profile(self, types: NodeTypes) -> Floats:
        profile = np.zeros(len(types))
        for group, law in enumerate(self.values):
            assert isinstance(law, OneNodeLaw | Uniform)
            members = types.group == group
            profile[members] = np.multiply(*law.factors(types[members]))
        return profile

    def check(self, types: NodeTypes) -> None:
        _require_classes(len(self.values), types)
        super().check(types)


class BetweenClasses(Transmission):
    """A number or a law for each pair of classes, with a row per sending class."""

    kind: ClassVar[str] = "between_classes"

    values: tuple[tuple[Transmission, ...], ...]

    @model_validator(mode="after")
    def _check_values(self) -> Self:
        if any(len(row) != len(self.values) for row in self.values):
            raise InputError("values should be square, with a row and a column per class")
        return self

    @property
    def symmetric(self) -> bool:
        mirrored = self.values == tuple(zip(*self.values, strict=True))
        return mirrored and all(law.symmetric for row in self.values for law in row)

    def matrix(self, senders: NodeTypes, receivers: NodeTypes) -> Floats:
        matrix = np.zeros((len(senders), len(receivers)))
        for sending, row in enumerate(self.values):
            for receiving, law in enumerate(row):
                rows, columns = senders.group == sending, receivers.group == receiving
                matrix[np.ix_(rows, columns)] = law.matrix(senders[rows], receivers[columns])
        return matrix

    def check(self, types: NodeTypes) -> None:
        _require_classes(len(self.values), types)
        super().check(types)
