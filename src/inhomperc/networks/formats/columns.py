"""Which columns of a table hold an edge's ends and its weight."""

import re
from dataclasses import dataclass
from typing import Literal

from inhomperc.errors import InputError, unknown
from inhomperc.files.grid import Grid, is_number
from inhomperc.networks.settings import Reading

_ENDS = [
    re.compile(rf"({words})(node|vertex|airport)?(id|name|label|code)?")
    for words in (
        "source|src|from|origin|orig|sender|tail|start|ego|u|i|(node|vertex|id|v|n)[1a]",
        "target|tgt|trg|dst|dest|destination|to|receiver|recipient|head|end|alter|v|j|(node|vertex|id|v|n)[2b]",
    )
]
_WEIGHT = re.compile(r"(edge)?(weight|w|wt|value|strength|capacity|count|probability|prob|p)s?")
KONECT = re.compile(r"%\s*(sym|asym|bip)\b")


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


@dataclass(frozen=True)
class Columns:
    """Places are counted from 0."""

    ends: tuple[int, int]
    weight: int | None
    names: list[str]
    header: bool | Literal["unsure"]


def choose(grid: Grid, options: Reading) -> Columns:
    """Follow the options, then the header, then the shape. Refuse what is still ambiguous."""
    rows = [cells + [""] * (grid.width - len(cells)) for _, cells in grid.sample]
    header = _has_header(rows, grid.width, options)
    names = rows[0][: grid.width] if header is True else _commented_names(grid)
    body = rows[1:] if header is True else rows
    if not body:
        raise grid.source.error("the table has a header but no rows")
    columns = [[row[i] for row in body] for i in range(grid.width)]
    # An unnamed first column under a header is the row number that pandas and R write.
    free = [i for i, cells in enumerate(columns) if any(cells) and (i or not names or names[0])]

    def place(name: str) -> int:
        matches = [i for i, own in enumerate(names) if own.casefold() == name.casefold()]
        if len(matches) == 1:
            return matches[0]
        if name.isdecimal() and 1 <= int(name) <= grid.width:
            return int(name) - 1
        valid = names or [str(i + 1) for i in range(grid.width)]
        raise grid.source.error(str(unknown("column", name, valid)))

    def named(pattern: re.Pattern[str]) -> list[int]:
        return [i for i in free if names and pattern.fullmatch(_plain(names[i]))]

    weights = named(_WEIGHT)
    if options.weight:
        weights = [] if options.weight == "none" else [place(options.weight)]
    sources, targets = map(named, _ENDS)
    if options.columns:
        ends = place(options.columns[0]), place(options.columns[1])
    elif len(sources) == len(targets) == 1:
        ends = sources[0], targets[0]
    else:
        ends = _ends_by_shape(grid, [i for i in free if i not in weights], columns, bool(weights))
    if ends[0] == ends[1]:
        raise grid.source.error("--columns needs two different columns")
    if not (weights or options.weight):
        weights = [i for i in free if i not in ends and _mostly_numbers(columns[i])]
        weights = weights[:1] if _is_konect(grid) else weights  # its fourth column is a time
    weights = [i for i in weights if i not in ends]
    return Columns(ends, weights[0] if len(weights) == 1 else None, names, header)


def _is_konect(grid: Grid) -> bool:
    return bool(grid.comments and KONECT.match(grid.comments[0]))


def _mostly_numbers(cells: list[str]) -> bool:
    return 2 * sum(map(is_number, cells)) >= max(1, sum(map(bool, cells)))


def _has_header(rows: list[list[str]], width: int, options: Reading) -> bool | Literal["unsure"]:
    if options.header is not None:
        return options.header
    first = rows[0][:width]
    asked = [*(options.columns or ()), options.weight or "none"]
    if any(name != "none" and not name.isdecimal() for name in asked):
        return True
    if any(map(is_number, first)):
        return not first[0] and all(row[0] for row in rows[1:]) and len(rows) > 1
    below = {cell for row in rows[1:] for cell in row}
    if any(cell in below for cell in first if cell):
        return False
    known = any(pattern.fullmatch(_plain(cell)) for pattern in (*_ENDS, _WEIGHT) for cell in first)
    over_numbers = any(
        first[i] and rows[1:] and all(is_number(row[i]) for row in rows[1:4]) for i in range(width)
    )
    return True if known or over_numbers else "unsure"


def _commented_names(grid: Grid) -> list[str]:
    """A header written as a comment, as SNAP and NumPy do."""
    for comment in grid.comments[-1:]:
        names = re.split(r"[\s,;|]+", comment.lstrip("#% "))
        if len(names) == grid.width and any(_ENDS[0].fullmatch(_plain(name)) for name in names):
            return names
    return []


def _ends_by_shape(
    grid: Grid, free: list[int], columns: list[list[str]], has_weight: bool
) -> tuple[int, int]:
    if len(free) < 2:
        raise grid.source.error(
            "an edge needs two columns, and there is one; if the separator is unusual, give "
            "--separator", grid.sample[0][0],
        )  # fmt: skip
    if len(free) == 2 or _is_konect(grid) or all(cell[:1] == "{" for cell in columns[free[2]]):
        return free[0], free[1]
    if len(free) == 3 and not has_weight and _mostly_numbers(columns[free[2]]):
        a, b, c = (set(columns[i]) for i in free)
        cells = columns[free[0]]
        counts_rows = len(cells) > 20 and all(
            cell in (str(n), str(n + 1)) for n, cell in enumerate(cells)
        )
        # A time or a row number may come first. The last two columns then share their labels.
        if not (len(b & c) > 0.3 * len(b | c) and (counts_rows or (len(cells) > 5 and not a & b))):
            return free[0], free[1]
    line, cells = grid.sample[0]
    raise InputError(
        f"{grid.source.name}, line {line}: which of the {grid.width} columns are an edge's ends? "
        f"Name or number them, as in --columns 1,2. The row is: {', '.join(cells)[:120]}"
    )
