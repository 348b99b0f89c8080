"""The audit as one page that works offline, and as pages of the manual."""

import base64
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd
import yaml
from latex2mathml.converter import convert
from markupsafe import Markup

from inhomperc.audit.ledger import Ledger
from inhomperc.audit.provenance import commit, versions
from inhomperc.pipeline.modules import checksum

VERDICTS = ("confirmed", "approximate", "refuted", "inconclusive")
_MEDIA = {".png": "image/png", ".csv": "text/csv;charset=utf-8"}


def _number(value: float) -> str:
    return "–" if math.isnan(value) else f"{value + 0:.4g}".replace("-", "−")


def _printed(row: Mapping[str, Any]) -> str:
    return {"equal": "", "above": "≥ ", "below": "≤ "}[row["relation"]] + _number(row["printed"])


def _computed(row: Mapping[str, Any]) -> str:
    error = f" ± {row['uncertainty']:.2g}" if row["uncertainty"] > 0 else ""
    return _number(row["computed"]) + error


def _embedded(path: str) -> str:
    content = base64.b64encode(Path(path).read_bytes()).decode()
    return f"data:{_MEDIA[Path(path).suffix]};base64,{content}"


def _render(template: str, ledger: Ledger, claims: pd.DataFrame, **context: Any) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=template.endswith(".html"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "number": _number,
        "printed": _printed,
        "computed": _computed,
        "embedded": _embedded,
        "math": lambda latex: Markup(convert(latex, display="block")),  # from the ledger only
    }
    return environment.get_template(template).render(
        ledger=ledger,
        rows={row["id"]: row for row in claims.to_dict("records")},
        counts={verdict: int((claims.verdict == verdict).sum()) for verdict in VERDICTS},
        **context,
    )


def report_page(
    ledger: Ledger,
    claims: pd.DataFrame,
    figures: list[dict[str, Any]],
    config: dict[str, Any],
    notice: str,
    home: Path,
    files: list[str],
) -> str:
    """report.html. A figure has a `name`, `title`, `caption`, `image` and `tables`."""
    return _render(
        "report.html",
        ledger,
        claims,
        figures=figures,
        notice=notice,
        config=config,
        config_text=yaml.safe_dump(
            config, sort_keys=False, allow_unicode=True, default_flow_style=None
        ),
        commit=commit(home),
        versions=versions(),
        checksums={path: checksum(Path(path)) for path in files},
    )


def manual_pages(ledger: Ledger, claims: pd.DataFrame) -> dict[str, str]:
    """The pages of docs/ whose numbers come from a run."""
    return {name: _render(name, ledger, claims) for name in ("findings.md", "coverage.md")}
