"""What the theories of a given network are called."""

PREDICTIONS = {
    "uncorrelated": "the uncorrelated theory",
    "correlated": "the correlated theory",
    "nonbacktracking": "message passing",
    "multistate": "the multi-state theory",
}


def score_name(summary: dict) -> str:
    """What a protection's score measures."""
    if summary["budget"]:
        return "nodes reached"
    spread = "outbreak's share" if summary["sources"] else "G"
    return f"area down to {summary['until']:g}" if summary["until"] else f"mean {spread} over f"


def laws_name(summary: dict) -> str:
    """All the laws of an answer, in one line."""
    factors = ("infectiousness", "susceptibility", "occupation")
    laws = [
        summary["transmission"],
        *(f"{name} {summary[name]}" for name in factors if name in summary),
    ]
    return ", ".join(laws + [f"{summary.get('removal')} removal"] * ("removal" in summary))
