"""Answering each point of a scan, and gathering the answers."""

from collections.abc import Iterable, Iterator
from typing import Any

import pandas as pd

from inhomperc.errors import InputError
from inhomperc.files.tables import records
from inhomperc.progress import muted, tracked
from inhomperc.questions.result import Result
from inhomperc.questions.scan.points import Scan, point_name
from inhomperc.questions.scan.result import ScanResult
from inhomperc.questions.spread_wording import in_time, origin
from inhomperc.questions.wording import facts
from inhomperc.reading.registry import read

_NAMES = ("file", "attributes", "sources", "protected", "sheet", "part", "weight", "cost")
# Fields that the scan's summary has too, if all points agree.
_SHARED = ("file", "seed", "nodes", "large")


def answer_scan(source: Any, scan: Scan, threads: int) -> ScanResult:
    """Each point is the single run with its settings."""
    sources = [point.settings.file or source for point in scan.points]
    if any(each is None for each in sources):
        raise InputError("give the network's file, or scan it with file=A,B")
    if any(each is not source for each in sources):
        for each, point in {
            str(s): (s, p) for s, p in zip(sources, scan.points, strict=True)
        }.values():
            read(each, point.settings)  # a bad file stops the scan before the long work

    def answers() -> Iterator[Result]:
        for each, point in zip(sources, scan.points, strict=True):
            try:
                with muted():
                    result = scan.question.answer(each, point.settings, threads, brief=True)
            except InputError as error:
                raise InputError(f"scan at {point_name(point.values)}: {error}") from None
            if result.summary.get("interrupted"):
                raise KeyboardInterrupt
            yield result

    stated = [point.values for point in scan.points]
    return gather(stated, tracked(answers(), "Points of the scan", len(stated)))


def _as_numbers(column: pd.Series) -> pd.Series:
    """A parameter's values as numbers if all are, and else as text."""
    numbers = pd.to_numeric(column.map(str), errors="coerce")
    return column.map(str) if column.name in _NAMES or numbers.isna().any() else numbers


def _numeric_fields(summary: dict[str, Any]) -> dict[str, Any]:
    return {
        name: value
        for name, value in summary.items()
        if value is None or (isinstance(value, int | float) and not isinstance(value, bool))
    }


def _said(key: str, points: list[dict[str, Any]], summaries: list[dict[str, Any]]) -> list[str]:
    """The sentences under `key`: once if every point has it, and else with its points."""
    where: dict[str, list[str]] = {}
    for point, summary in zip(points, summaries, strict=True):
        for text in summary.get(key, ()):
            where.setdefault(text, []).append(point_name(point))
    return [
        text if len(names) == len(points) else f"At {'; '.join(names)}: {text}"
        for text, names in where.items()
    ]


def _choices(plans: list[pd.DataFrame], points: list[dict[str, Any]]) -> pd.DataFrame:
    """For each node or edge that a plan chooses: at how many points, and at which."""
    keys = [name for name in ("node", "source", "target") if any(name in plan for plan in plans)]
    named = [
        plan.reindex(columns=keys).assign(points=point_name(point))
        for plan, point in zip(plans, points, strict=True)
    ]
    grouped = pd.concat(named).groupby(keys, sort=False, dropna=False).points
    table = grouped.agg(times="size", points="; ".join).reset_index()
    table.insert(len(keys) + 1, "always", table.times == len(points))
    return table.sort_values("times", ascending=False, kind="stable", ignore_index=True)


def _shared_setting(summaries: list[dict[str, Any]]) -> dict[str, str]:
    """What was read, the model and the sources, as far as all points agree on them."""
    settings = [facts(summary) for summary in summaries]
    for setting, summary in zip(settings, summaries, strict=True):
        if "mean_size" in summary:
            setting |= {"From": origin(summary), **in_time(summary)}
    headings = ("Network", "Model", "From", "Time")
    agreed = [name for name in headings if len({each.get(name) for each in settings}) == 1]
    return {name: settings[0][name] for name in agreed if name in settings[0]}


def gather(points: list[dict[str, Any]], answers: Iterable[Result]) -> ScanResult:
    """One result from the parameters and the answer of each point."""
    summaries, plans, headlines = [], [], []
    for result in answers:
        summaries.append(result.summary)
        headlines.append(result._headline())
        if "order" in result.tables:
            plans.append(result.order.head(result.summary["protected"]))
    parameters = pd.DataFrame(points, dtype=object).apply(_as_numbers)
    fields = pd.DataFrame(map(_numeric_fields, summaries))
    field = headlines[0][0]
    fields = fields[[name for name in fields if name == field or fields[name].notna().any()]]
    tables = {"scan": parameters.join(fields.drop(columns=list(parameters), errors="ignore"))}
    if plans:
        tables["choices"] = _choices(plans, points)
    agreed = [name for name in _SHARED if len({summary.get(name) for summary in summaries}) == 1]
    summary = {
        "scanned": result.question,
        "parameters": list(parameters),
        "field": field,
        "quantity": " or ".join(dict.fromkeys(words for _, words in headlines)),
        "exact": all(summary.get("exact") for summary in summaries),
        **{name: summaries[0].get(name) for name in agreed},
        "setting": _shared_setting(summaries),
        **{key: _said(key, points, summaries) for key in ("notes", "left_out", "warnings")},
        "point_names": list(map(point_name, points)),
        "points": records(tables["scan"]),
    }
    return ScanResult(summary, tables)
