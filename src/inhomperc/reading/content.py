"""What the cells of a column say of its role. `columns.py` makes the decision."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from inhomperc.arrays import Floats
from inhomperc.files.cells import Body
from inhomperc.files.numerals import is_number
from inhomperc.reading.roles import role_by_name

_HEAD, _SPREAD = 2000, 3000  # rows from the start, and from all the rest
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d?:\d\d(:\d\d)?")
_UNIX = (3e8, 4.2e9)  # 1979 to 2103


@dataclass(frozen=True, eq=False)
class Column:
    """One column, with a sample of its cells."""

    place: int
    name: str
    unnamed: bool  # the empty name that pandas and R put over row numbers
    whole: pa.ChunkedArray
    rows: np.ndarray

    def __str__(self) -> str:
        return repr(self.name) if self.name else self.title

    @property
    def title(self) -> str:
        return self.name or f"column {self.place + 1}"

    @property
    def option(self) -> str:
        """How an option names it."""
        return self.name or str(self.place + 1)

    @cached_property
    def cells(self) -> list[str]:
        return self.whole.take(self.rows).to_pylist()

    @cached_property
    def values(self) -> set[str]:
        return {cell.removesuffix(".0") for cell in self.cells} - {""}

    @property
    def filled(self) -> bool:
        return bool(self.whole[0].as_py()) or pc.max(pc.binary_length(self.whole)).as_py() > 0

    @cached_property
    def numbers(self) -> Floats | None:
        try:
            return np.array(self.cells, float)
        except ValueError:
            return None

    @cached_property
    def numeric(self) -> bool:
        """Whether it mostly holds numbers."""
        if self.numbers is not None:
            return True
        return 2 * sum(map(is_number, self.cells)) >= max(1, sum(map(bool, self.cells)))

    @property
    def fractions(self) -> bool:
        return self.numbers is not None and bool(((self.numbers >= 0) & (self.numbers <= 1)).all())

    @property
    def rising(self) -> bool:
        """Whether its numbers never fall, and do rise."""
        x = self.numbers
        return x is not None and bool(x[-1] > x[0] and (x[1:] >= x[:-1]).all())

    @property
    def counts_rows(self) -> bool:
        x = self.numbers
        return (
            x is not None and len(x) > 1 and x[0] in (0, 1) and bool((x == self.rows + x[0]).all())
        )

    @cached_property
    def dates(self) -> bool:
        """Whether it holds dates, or Unix times in seconds or their thousandths."""
        if (x := self.numbers) is None:
            return all(_DATE.match(cell) for cell in self.cells)
        return any(
            _UNIX[0] < x.min() / unit <= x.max() / unit < _UNIX[1] for unit in (1, 1e3, 1e6, 1e9)
        )

    def share_in(self, *others: "Column") -> float:
        """The share of its values that the others have too."""
        return len(self.values & set().union(*(c.values for c in others))) / max(
            1, len(self.values)
        )

    def meets(self, other: "Column") -> int:
        """In how many rows the two are equal."""
        return sum(map(str.__eq__, self.cells, other.cells))

    def distinct_with(self, other: "Column") -> int:
        """How many values the two whole columns have between them."""
        return len(pc.unique(pa.chunked_array([*self.whole.chunks, *other.whole.chunks])))


def sample(body: Body, names: list[str]) -> list[Column]:
    count = len(body.lines)
    rows = np.union1d(np.arange(min(count, _HEAD)), np.linspace(0, count - 1, _SPREAD).astype(int))
    return [
        Column(n, names[n] if names else "", n == 0 and bool(names) and not names[0], whole, rows)
        for n, whole in enumerate(body.columns)
    ]


def looks_like_ends(a: Column, b: Column) -> tuple[bool, bool]:
    """Whether two columns share their labels with hardly a loop, and whether chance cannot explain
    it.
    """
    if len(a.values & b.values) <= 0.3 * len(a.values | b.values):
        return False, False
    counts = Counter(a.cells)
    by_chance = sum(counts[cell] for cell in b.cells) / len(a.cells)
    rare = a.meets(b) <= by_chance / 10
    return rare, rare and by_chance >= 4


def repeats(ends: tuple[Column, Column], often: bool = False) -> bool:
    """Whether a pair has several rows; with `often`, whether many have."""
    rows = len(ends[0].cells)
    again = rows - len(set(zip(ends[0].cells, ends[1].cells, strict=True)))
    return again > (max(2, rows / 20) if often else 0)


def describes_ends(ends: tuple[Column, Column], rest: list[Column]) -> list[tuple[Column, Column]]:
    """Pairs of columns that give each end one value, the same whichever end it is."""

    def mapping(end: Column, column: Column) -> dict[str, str] | None:
        found = dict(zip(end.cells, column.cells, strict=True))
        fits = all(found[node] == cell for node, cell in zip(end.cells, column.cells, strict=True))
        return found if fits else None

    rest = [c for c in rest[:40] if role_by_name(c.name) not in ("weight", "time") and not c.dates]
    if len(rest) < 2:
        return []
    of_first, of_second = ({c: mapping(end, c) for c in rest} for end in ends)
    pairs: list[tuple[Column, Column]] = []
    for a, b in combinations(rest, 2):
        first, second = of_first[a], of_second[b]
        if first is None or second is None or any({a, b} & {*pair} for pair in pairs):
            continue
        common = first.keys() & second.keys()
        varied = len(a.values | b.values) > 1 and a.cells != b.cells
        if common and varied and all(first[node] == second[node] for node in common):
            pairs.append((a, b))
    return pairs
