"""An answer as one HTML page that needs no other file."""

import base64
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd

from inhomperc import __version__
from inhomperc.display.text import facts, intact, outbreak_facts, with_error
from inhomperc.files.atomic import write_text
from inhomperc.plotting.names import PREDICTIONS, score_name
from inhomperc.plotting.questions import plot_answer

_ROWS = 25
_TITLES = {
    "network": "How much can fail?",
    "outbreak": "How far will it spread?",
    "protect": "Which nodes should be protected?",
}
_COLUMNS = {  # those that a page shows, with their headings and digits
    "node": ("node", None), "order": ("order", None), "prediction": ("theory", None),
    "class": ("class", None), "nodes": ("nodes", None), "degree": ("degree", None),
    "q_c": ("threshold q_c", 4), "f_c": ("f_c", 4), "error": ("largest error of G", 4),
    "robustness": ("mean of G over f", 4), "mean_size": ("mean size as the source", 2),
    "p_large": ("chance of a large outbreak", 3), "mean_reached": ("nodes reached", 2),
    "p_reached": ("chance of being reached", 3),
    "p_starts": ("chance of starting a large spread", 3),
    "score": ("score", 4), "cost": ("cost", 2), "size_after": ("expected spread after it", 1),
}  # fmt: skip


def _section(title: str, table: pd.DataFrame, **headings: str) -> dict[str, Any]:
    def cell(row: dict[str, Any], name: str) -> str:
        digits = _COLUMNS[name][1]
        return (
            str(row[name]) if digits is None else with_error({f"{name}_se": 0, **row}, name, digits)
        )

    names = [name for name in _COLUMNS if name in table]
    return {
        "title": title,
        "header": [headings.get(name, _COLUMNS[name][0]) for name in names],
        "rows": [
            [cell(row, name) for name in names] for row in table.head(_ROWS).to_dict("records")
        ],
        "more": max(0, len(table) - _ROWS),
    }


def _sections(
    question: str, summary: dict[str, Any], tables: Mapping[str, pd.DataFrame]
) -> list[dict[str, Any]]:
    classes = [_section("Classes", tables["classes"])] if "classes" in tables else []
    if question == "protect":
        scores = _section("Beside the simple orders", tables["scores"], score=score_name(summary))
        return [scores, _section("Protect these first", tables["order"])]
    nodes = tables["nodes"]
    if question == "outbreak":
        if summary["sources"]:
            return [*classes, _section("The nodes most at risk", nodes[~nodes.source])]
        return [*classes, _section("The worst sources", nodes)]
    theories = tables["predictions"].sort_values("error")
    theories = theories.assign(
        prediction=theories.prediction.map(PREDICTIONS).str.removeprefix("the ")
    )
    orders = [_section("Orders of removal", tables["orders"])] if "orders" in tables else []
    leading = nodes.sort_values(["p_starts", "degree"], ascending=False)
    title = f"The nodes that most often start a large spread, at f = {summary['at']:g}"
    return [
        _section("Theories, the closest first", theories),
        *orders,
        *classes,
        _section(title, leading),
    ]


def write_page(
    question: str,
    summary: dict[str, Any],
    tables: Mapping[str, pd.DataFrame],
    path: str | Path,
    notice: str = "",
) -> None:
    with tempfile.TemporaryDirectory() as folder:
        plot_answer(question, summary, tables, [image := Path(folder, "figure.png")], notice)
        figure = base64.b64encode(image.read_bytes()).decode()
    headline = outbreak_facts(summary) if question == "outbreak" else {}
    if question == "network":
        headline = {"Intact": intact(summary), "Threshold": "none"}
        if summary["q_c_simulated"] is not None:
            f_c = f"{1 - summary['q_c_simulated']:.3f} ± {summary['q_c_simulated_se']:.3f}"
            headline["Threshold"] = f"the giant component ends at a removed fraction of {f_c}"
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = environment.get_template("answer.html").render(
        title=_TITLES[question],
        summary=summary,
        headline=headline,
        facts=facts(summary),
        figure=figure,
        sections=_sections(question, summary, tables),
        version=__version__,
    )
    write_text(path, page)
