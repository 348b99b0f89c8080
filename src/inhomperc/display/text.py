"""What the commands print."""

import math
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

from inhomperc.errors import printable, some
from inhomperc.plotting.names import PREDICTIONS, laws_name, score_name

Summary = dict[str, Any]


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> list[str]:
    cells = [list(map(printable, row)) for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = ([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])] for row in cells)
    return ["", *("  ".join(line).rstrip() for line in lines)]


def with_error(row: Summary, name: str, digits: int) -> str:
    error = row[f"{name}_se"]
    return f"{row[name]:.{digits}f}" + (f" ± {error:.{digits}f}" if error else "")


def facts(summary: Summary) -> dict[str, str]:
    """What was read and which laws act on it, by heading."""
    links = "directed arcs" if summary["directed"] else "undirected edges"
    found = {
        "Format": summary["format"],
        "Network": (
            f"{summary['nodes']} nodes ({summary['isolated_nodes']} isolated), "
            f"{summary['edges']} {links}"
        ),
        "Cleaned": "{loops_dropped} loops dropped, {repeats_merged} repeats merged".format(
            **summary
        ),
        "Weights": summary["weight"] or "none",
    }
    if "transmission" in summary:
        found["Model"] = laws_name(summary)
    if summary.get("sources"):
        found["Sources"] = some(summary["sources"], 10, str)
    return found


def _reading(summary: Summary) -> list[str]:
    listed = {
        "Columns": [f"{name} ({role})" for name, role in summary["columns"].items()],
        "Edges": summary["edge_attributes"],
        "Nodes": summary["node_attributes"],
    }
    lines = [
        f"{key:9}{'with ' * (key != 'Columns')}{printable(some(names, 12, str))}"
        for key, names in listed.items()
        if names
    ]
    notes = (
        textwrap.fill(printable(note), 100, initial_indent="Note     ", subsequent_indent=" " * 9)
        for note in summary["notes"]
    )
    return [*lines, *notes]


def intact(summary: Summary) -> str:
    if summary["giant"] == summary["giant_in"] == summary["giant_scc"]:
        return "giant component {giant:.4f}".format(**summary)
    return "out-component {giant:.4f}, in-component {giant_in:.4f}, strong {giant_scc:.4f}".format(
        **summary
    )


def _network(summary: Summary) -> list[str]:
    def row(label: str, q_c: float | None, last: str) -> str:
        q_c = math.inf if q_c is None else q_c
        return f"{label.removeprefix('the '):21}{q_c:8.5f}  {max(0, 1 - q_c):6.4f}  {last}"

    lines = [f"Intact   {intact(summary)}", "", f"{'q_c':>29}     f_c  largest error of G"]
    if summary["q_c_simulated"] is None:
        lines.append("simulation               no threshold")
    else:
        lines.append(
            row(
                "simulation", summary["q_c_simulated"], f"(q_c ± {summary['q_c_simulated_se']:.4f})"
            )
        )
    known = {name: label for name, label in PREDICTIONS.items() if f"error_{name}" in summary}
    lines += [
        row(label, summary[f"q_c_{name}"], f"{summary[f'error_{name}']:.4f}")
        for name, label in known.items()
    ]
    if orders := summary.get("orders"):
        lines += _table(
            ("order", "robustness"), [(o["order"], with_error(o, "robustness", 4)) for o in orders]
        )
    if classes := summary.get("classes"):
        rows = [
            (c["class"], c["nodes"], with_error(c, "p_reached", 3), with_error(c, "p_starts", 3))
            for c in classes
        ]
        lines += _table(("class", "nodes", "reached", "starts a large spread"), rows)
    return [*lines, "", textwrap.fill(summary["advice"], 80)]


def outbreak_facts(summary: Summary) -> dict[str, str]:
    start = "" if summary["sources"] else ", from a random node"
    return {
        "Size": f"{with_error(summary, 'mean_size', 2)} nodes on average{start}",
        "Range": "median {median_size}; nine in ten reach {low_size} to {high_size}".format(
            **summary
        ),
        "Large": f"chance {with_error(summary, 'p_large', 3)} of {summary['large']} nodes or more",
    }


def _outbreak(summary: Summary) -> list[str]:
    lines = ["", *(f"{key:9}{text}" for key, text in outbreak_facts(summary).items())]
    if classes := summary.get("classes"):
        rows = [
            (c["class"], c["nodes"], with_error(c, "mean_reached", 2), f"{c['p_reached']:.3f}")
            for c in classes
        ]
        lines += _table(("class", "nodes", "reached", "share"), rows)
    header, name, digits = (("most at risk", "chance"), "p_reached", 3)
    if not summary["sources"]:
        header, name, digits = (("worst source", "mean size"), "mean_size", 2)
    return lines + _table(
        header, [(n["node"], with_error(n, name, digits)) for n in summary["top_nodes"][:5]]
    )


def _protect(summary: Summary) -> list[str]:
    digits = 2 if summary["budget"] or summary["until"] else 5
    rows = [(row["order"], with_error(row, "score", digits)) for row in summary["scores"]]
    first = textwrap.fill(
        printable(", ".join(summary["first_nodes"])),
        80,
        initial_indent="First    ",
        subsequent_indent=" " * 9,
    )
    return [
        *_table(("order", score_name(summary)), rows),
        "",
        first,
        "",
        textwrap.fill(summary["advice"], 80),
    ]


def describe(question: str, summary: Summary) -> str:
    """`question` is the command's name."""
    rest = {"inspect": _reading, "network": _network, "outbreak": _outbreak, "protect": _protect}
    lines = [f"{key:9}{printable(text)}" for key, text in facts(summary).items()]
    return "\n".join([*lines, *rest[question](summary)])


def threshold_text(result: Summary) -> str:
    lines = [
        f"exact         f_c = {result['f_c']:.6f}"
        + "  (no giant component)" * (not result["percolates"]),
        f"single class  f_c = {result['f_c_single_class']:.6f}  (the paper's Eq. 26)",
    ]
    if "f_c_simulated" in result:
        found = result["f_c_simulated"] is not None
        lines.append(
            "simulated     "
            + (f"f_c = {with_error(result, 'f_c_simulated', 4)}" if found else "no estimate")
        )
    return "\n".join(lines)
