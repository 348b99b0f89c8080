"""What a protection achieves, in words."""

from typing import Any

OURS = "search"


def _nodes(count: float, cost: float | None) -> str:
    return f"{count:.0f} node{'s' * (count != 1)}" + ("" if cost is None else f" (cost {cost:.4g})")


def in_a_sentence(summary: dict[str, Any]) -> str:
    """A simple order is as good if it is within two errors of ours, or within a thousandth."""
    scores, priced = {row["order"]: row for row in summary["scores"]}, bool(summary["cost"])
    chosen = _nodes(summary["protected"], summary["protected_cost"] if priced else None)
    which = "these" if summary["budget"] else "the first"
    before, after, degree = summary["size_before"], summary["size_after"], scores["degree"]
    if after >= before:
        parts = [
            f"The expected spread is {before:.1f} nodes, and no protection that was found cuts it."
        ]
    else:
        needs = "never gets there"
        if degree["needs"] is not None:
            needs = (
                f"needs {_nodes(degree['needs'], degree['needs_cost'] if priced else None)} for "
                "the same"
            )
        cuts = f"cuts the expected spread from {before:.1f} to {after:.1f} nodes"
        parts = [
            f"Protecting {which} {chosen} {cuts}; degree {needs}.".replace(
                "these 1 node", "this node"
            )
        ]
    margin = 1e-3 * summary["score"]
    equal = [
        n
        for n, row in scores.items()
        if n != OURS and row["excess"] <= max(2 * row["excess_se"], margin)
    ]
    if equal:
        parts.append(f"A simple order is as good here: {', '.join(equal)}.")
    return " ".join(parts)
