from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np

from inhomperc.arrays import Floats
from inhomperc.model.node_types import NodeTypes
from inhomperc.model.spec import fingerprint
from inhomperc.model.transmission.base import Transmission

_PROBE = np.unique(np.geomspace(1, 1e4, 100).round())


class Function(Transmission):
    """A Python function T(k, k') of the sender's and the receiver's degree.

    It counts as symmetric if it is so on the degrees that occur.
    """

    kind: ClassVar[str] = "function"

    function: Callable[..., Any]

    def _evaluate(self, senders: Floats, receivers: Floats) -> Floats:
        k, k2 = np.meshgrid(np.maximum(senders, 1), np.maximum(receivers, 1), indexing="ij")
        try:
            values = self.function(k, k2)
        except (TypeError, ValueError):  # written for two numbers, with `if` or `math`
            values = np.vectorize(self.function, otypes=[float])(k, k2)
        return np.broadcast_to(values, k.shape).astype(float)

    def symmetric_on(self, types: NodeTypes) -> bool:
        values = self.matrix(types, types)
        return np.allclose(values, values.T, rtol=1e-12, atol=0, equal_nan=True)

    def matrix(self, senders: NodeTypes, receivers: NodeTypes) -> Floats:
        return self._evaluate(senders.degree, receivers.degree)

    def as_dict(self) -> dict[str, Any]:
        # A function has no stable name, so its values stand for it in seeds.
        values = self._evaluate(_PROBE, _PROBE).round(12).tolist()
        return {"kind": self.kind, "function": fingerprint(values)}
