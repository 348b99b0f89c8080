"""What every law of periods offers, and spans of time with a unit."""

import math
import re
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

import numpy as np
from pydantic import BeforeValidator

from inhomperc.arrays import Floats
from inhomperc.errors import InputError
from inhomperc.model.spec import Law

if TYPE_CHECKING:
    from inhomperc.model.population import Population

_SECONDS = {"s": 1, "min": 60, "h": 3600, "d": 86_400}
_SPAN = re.compile(r"([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*([A-Za-z]*)")


def _span(value: Any) -> float | str:
    """A bare number, or text such as `2d` that keeps its unit."""
    parts = None if isinstance(value, bool) else _SPAN.fullmatch(str(value).strip())
    if not parts or parts[1].count(".") > 1 or (parts[2] and parts[2] not in _SECONDS):
        raise InputError(f"{value!r} is no span of time; write a number, or 90s, 30min, 6h or 2d")
    number = float(parts[1])
    if number < 0 or math.isinf(number):
        raise InputError(f"a span of time cannot be {'negative' if number < 0 else value}")
    return f"{number:.12g}{parts[2]}" if parts[2] else number


Span = Annotated[float | str, BeforeValidator(_span)]


def length(span: float | str) -> float:
    """In the file's unit, which is taken for seconds if the span has a unit.

    >>> length("1.5h"), length(20.0)
    (5400.0, 20.0)
    """
    if isinstance(span, str) and (parts := _SPAN.fullmatch(span)):
        return float(parts[1]) * _SECONDS[parts[2]]
    return float(span)


class Period(Law):
    """How long a node is latent or infectious. A law defines `quantile`."""

    kinds: ClassVar[dict[str, type[Law]]] = {}

    @classmethod
    def shorthand(cls, data: Any) -> Any:
        if isinstance(data, dict):
            return data if "kind" in data else {"kind": "by_class", "values": data}
        if not isinstance(data, str) or re.match(r"\s*[-+.\d][^=]*$", data):
            return {"kind": "fixed", "value": data}
        if re.match(r"(by_class:|[^:=]+=)", data):
            return {"kind": "by_class", "values": data.removeprefix("by_class:")}
        return data

    def quantile(self, share: Floats) -> Floats:
        """The time within which each share of the periods has ended."""
        raise NotImplementedError

    @property
    def fixed_length(self) -> float | None:
        """The period, if it is always the same."""
        shortest, longest = self.quantile(np.array([1e-9, 1 - 1e-9]))
        return float(shortest) if shortest == longest else None

    def of_classes(self, population: "Population") -> list["Period"]:
        """The law of each class of a given network."""
        return [self] * max(1, len(population.classes))

    def spans(self) -> list[float | str]:
        """The spans of time that it states, each with its unit if it has one."""
        fields = type(self).model_fields.items()
        return [
            getattr(self, name)
            for name, field in fields
            if any(getattr(rule, "func", None) is _span for rule in field.metadata)
        ]

    def quadrature(self, points: int = 48) -> tuple[Floats, Floats]:
        """Periods and their weights, for the mean of a smooth function of the period."""
        x, weights = np.polynomial.legendre.leggauss(points)
        # Substituting sin² crowds the points at both ends, where a quantile is steep.
        angle = (x + 1) * np.pi / 4
        weights = weights * np.sin(2 * angle)
        periods, place = np.unique(self.quantile(np.sin(angle) ** 2), return_inverse=True)
        return periods, np.bincount(place, weights) / weights.sum()
