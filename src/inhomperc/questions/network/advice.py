"""Which prediction to trust for a network, in words."""

from typing import Any

from inhomperc.arrays import Floats
from inhomperc.questions.network.names import PREDICTIONS

_GOOD = 0.02  # of all nodes: a prediction this close is trusted
_FEW_NODES = 1000
_EARLY = 0.25  # of the threshold
_BROAD = 0.1  # of the range of f


def advise(summary: dict[str, Any], excess: Floats, width: float, acyclic: bool) -> str:
    """`excess` is message passing minus the simulation, and `width` that of the transition."""
    errors = {name: summary[f"error_{name}"] for name in PREDICTIONS if f"error_{name}" in summary}
    best = min(errors, key=errors.__getitem__)
    if errors[best] <= _GOOD:
        parts = [
            f"Trust {PREDICTIONS[best]}: it stays within {errors[best]:.3f} of the simulated G."
        ]
    else:
        parts = [
            f"Trust only the simulation. The closest prediction, {PREDICTIONS[best]}, is off by "
            f"up to {errors[best]:.3f} of all nodes."
        ]
    if excess.max() > _GOOD:
        parts.append(
            f"Message passing is too high by up to {excess.max():.3f}. It takes the network for "
            "a tree, so short loops and loosely tied parts can have that effect."
        )
    if excess.min() < -_GOOD:
        subject = "Elsewhere it" if excess.max() > _GOOD else "Message passing"
        parts.append(
            f"{subject} is too low by up to {-excess.min():.3f}. It counts only endless "
            "spreads, while the simulation counts the largest component however small it is."
        )
    if summary["q_c_simulated"] is None:
        lack = "no cycle of three or more nodes" if acyclic else "no large strong component"
        parts.append(
            f"The network has {lack}, so it has no threshold of this kind, and the out-component "
            "is only that of one small group of nodes. The command outbreak tells how far "
            "a spread gets."
        )
    elif (nodes := summary["nodes"]) < _FEW_NODES:
        parts.append(f"With {nodes} nodes the network is too small for a sharp threshold.")
    elif width > _BROAD:
        parts.append(f"The threshold is not sharp: the transition spreads over {width:.2f} in f.")
    f_half, q_c = summary["f_half"], summary["q_c_simulated"]
    if f_half is not None and q_c is not None and f_half < _EARLY * (1 - q_c):
        parts.append("Most of the damage comes long before the threshold, so go by the half.")
    return " ".join(parts)
