"""Rows and columns from delimited text or a workbook: the one reader of tables."""

import csv
import io
import math
import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice

from inhomperc.errors import InputError, unknown
from inhomperc.files.source import Source

Row = tuple[int, list[str]]  # line number and cells

SAMPLE = 1000  # rows from which the layout is told
SPACE = " "
_SEPARATORS = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", SPACE: "space"}
_QUOTED_WORD = re.compile(r'"((?:[^"]|"")*)"|(\S+)')
_COMMENTS = ("#", "%")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?:([,.' \xa0\u202f’])\d{3})(?:\1\d{3})*(?:([.,])\d+)?")


@dataclass
class Grid:
    """A table without its comments, titles and empty rows. Every row has `width` cells."""

    source: Source
    layout: str
    width: int
    sample: list[Row]  # the first rows, with the header if there is one
    rest: Iterator[Row]
    comments: list[str]  # those above the table

    def rows(self, skip: int = 0) -> Iterator[Row]:
        """Each row, once. A ragged row is an error."""
        for line, cells in chain(self.sample[skip:], self.rest):
            if len(cells) != self.width:
                if len(cells) < self.width or any(cells[self.width :]):
                    message = f"{len(cells)} columns where the other rows have {self.width}"
                    raise self.source.error(f"{message}; mend or remove the row", line)
                cells = cells[: self.width]
            yield line, cells

    def number_reader(self, column: int) -> Callable[[str, int], float]:
        """A parser for the cells of one column, which settles its decimal mark."""
        cells = [row[column] for _, row in self.sample if column < len(row)]
        marks = {mark for cell in cells if (mark := _decimal_mark(cell))}
        mark = marks.pop() if len(marks) == 1 else None
        text = "".join(cells)
        # A workbook's own numbers arrive with points, but numbers typed as text may have commas.
        if (self.layout == "xlsx" and "." in text) or (
            mark is None and "semicolon" not in self.layout and "," not in text
        ):
            mark = "."

        def read(cell: str, line: int) -> float:
            try:
                return parse_number(cell, mark)
            except InputError as error:
                raise self.source.error(f"column {column + 1}: {error}", line) from None

        return read


def is_number(cell: str) -> bool:
    """Whether a cell is a number in some locale."""
    try:
        parse_number(cell, _decimal_mark(cell) or ".")
    except InputError:
        return False
    return True


def parse_number(cell: str, mark: str | None) -> float:
    """Read a number whose decimal mark is `mark`, or unknown.

    >>> parse_number("1.234,5", ","), parse_number("25%", None), parse_number("0,5", None)
    (1234.5, 0.25, 0.5)
    """
    if mark == "." and "_" not in cell:
        try:
            if math.isfinite(value := float(cell)):
                return value
        except ValueError:
            pass
    if not cell:
        raise InputError("the value is missing; fill it in or remove the row")
    text = cell.replace("−", "-").removesuffix("%").strip()
    own = _decimal_mark(text)
    if own and mark and own != mark:
        raise InputError(f"{cell!r} has another decimal mark than the rows above; use one")
    mark = mark or own
    if mark is None and re.search("[.,]", text):
        raise InputError(f"{cell!r} may hold a decimal or a thousands mark; write it as 1234 or "
                         "1.2340")  # fmt: skip
    if _GROUPED.fullmatch(text):
        text = re.sub(f"[^-\\d{mark or ''}]", "", text)
    try:
        value = float(text.replace(mark or ".", ".").replace("_", "x"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(f"{cell!r} is not a number")
    return value / 100 if cell.endswith("%") else value


def _decimal_mark(cell: str) -> str | None:
    """The decimal mark that a cell proves. `1,234` proves none."""
    grouped = _GROUPED.fullmatch(cell)
    if grouped is None:
        plain = re.fullmatch(r"[-+−]?\d*([.,])\d*(?:[eE][-+]?\d+)?\s*%?", cell)
        return plain[1] if plain else None
    if grouped[2] is None and cell.count(grouped[1]) > 1:
        return {",": ".", ".": ","}.get(grouped[1])
    return grouped[2]


def read_grid(source: Source, separator: str | None = None, sheet: str | None = None) -> Grid:
    """Find the table in a text file or a workbook."""
    comments: list[str] = []
    if source.is_workbook:
        layout, rows = "xlsx", _workbook_rows(source, sheet)
    else:
        named = {name: mark for mark, name in _SEPARATORS.items()} | {"\\t": "\t"}
        mark = named.get(separator, separator) if separator else _find_separator(source)
        if len(mark) != 1:
            raise unknown("separator", mark, _SEPARATORS.values())
        layout = f"{_SEPARATORS.get(mark, mark)}-separated text"
        rows = _text_rows(source, mark, comments)
    sample = list(islice(rows, SAMPLE))
    if not sample:
        raise source.error("the file has no rows of data")
    sample = _drop_titles(source, sample)
    usual = Counter(len(cells) for _, cells in sample).most_common(1)[0][0]
    used = [i for _, cells in sample for i, cell in enumerate(cells[:usual]) if cell]
    if not used:
        raise source.error("the file has no rows of data")
    return Grid(source, layout, max(used) + 1, sample, rows, comments)


def _drop_titles(source: Source, sample: list[Row]) -> list[Row]:
    """Drop leading lines of prose. A short row of numbers is left to be reported as ragged."""
    usual = Counter(len(cells) for _, cells in reversed(sample)).most_common(1)[0][0]
    start = 0
    while start < min(10, len(sample) - 1):
        line, cells = sample[start]
        filled = [cell for cell in cells if cell]
        below = {cell for _, row in sample[start + 1 :] for cell in row}
        misfit = len(filled) == 1 or len(filled) < usual - 1 > 0 or len(cells) < usual
        misfit = misfit or len(filled) > usual
        if not misfit or is_number(filled[0]) or filled[0] in below:
            break
        if len(filled) > 1 and len(cells) == usual:  # a row with gaps, not a title
            break
        source.notes.append(f"line {line} was skipped as a title: {' '.join(filled)[:60]!r}")
        start += 1
    return sample[start:]


def _find_separator(source: Source) -> str:
    """The separator that cuts the most lines into the same number of cells."""
    lines = [line for line in islice(source.lines(), 5 * SAMPLE) if line.strip()]
    if lines and (declared := re.fullmatch(r'\ufeff?"?sep=(.)"?\n', lines[0])):
        return declared[1]
    lines = [line for line in lines if not line.lstrip().startswith(_COMMENTS)][:SAMPLE]

    def regular_share(mark: str) -> float:
        try:
            widths = Counter(len(cells) for cells in _split(lines, mark))
        except csv.Error:
            return 0
        count = max((n for width, n in widths.items() if width > 1), default=0)
        return count / max(1, widths.total())

    shares = {mark: regular_share(mark) for mark in _SEPARATORS}
    if shares[SPACE] > 0.5 and all(re.search(r"\S +[^\s,]+ +\d+,\d+$", x) for x in lines[-3:]):
        shares[","] = 0 if lines[-1].count(",") == 1 else shares[","]  # only a decimal comma
    if shares[SPACE] > shares["\t"] and all(re.fullmatch(r"[\d\s.]+", x) for x in lines[1:]):
        return SPACE  # numbers parted now by tabs, now by spaces
    # Spaces come last, and need a clear lead, because labels and titles hold them too.
    return next(mark for mark, share in shares.items() if share >= 0.6 * max(shares.values()))


def split_words(line: str) -> list[str]:
    """Split at white space, keeping quoted phrases whole."""
    if '"' not in line:
        return line.split()
    return [quoted.replace('""', '"') or bare for quoted, bare in _QUOTED_WORD.findall(line)]


def _split(lines: Iterable[str], mark: str) -> Iterator[list[str]]:
    if mark == SPACE:
        return map(split_words, lines)
    cut = csv.reader(lines, delimiter=mark, skipinitialspace=True)
    return ([cell.strip() for cell in cells] for cells in cut)


def _text_rows(source: Source, mark: str, comments: list[str]) -> Iterator[Row]:
    number, in_table = 0, False

    def content() -> Iterator[str]:
        nonlocal number
        for number, line in enumerate(source.lines(), 1):
            first = line.lstrip()[:1]
            if first in _COMMENTS:
                if not in_table:
                    comments.append(line.strip())
                if line.lstrip()[1:2].isalnum() and (mark != SPACE or in_table) and mark in line:
                    message = f"is {line.split(mark)[0]!r} a comment or a label?"
                    if in_table:
                        mend = f"quote the label, or put a space after {first}"
                        raise source.error(f"{message} Either {mend}", number)
                    source.notes.append(f"line {number} was skipped as a comment")
            elif number == 1 and re.fullmatch(r'\ufeff?"?sep=."?\n', line):
                continue
            elif first not in ("", "\x1a"):  # Ctrl-Z ends a DOS file
                yield line.lstrip("\ufeff")

    try:
        for cells in _split(content(), mark):
            if any(cells):
                in_table = True
                yield number, cells
    except csv.Error as error:
        raise source.error(f"{error}; is a quote left open?", number) from None


def _workbook_rows(source: Source, sheet: str | None) -> Iterator[Row]:
    from openpyxl import load_workbook  # slow to import, and seldom needed

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            book = load_workbook(io.BytesIO(source.data), read_only=True, data_only=True)
    except Exception as error:  # openpyxl has no common base for its errors
        raise source.error(f"the workbook cannot be read ({error})") from None
    if sheet is not None and sheet not in book.sheetnames:
        raise source.error(str(unknown("sheet", sheet, book.sheetnames)))
    tables = {}
    for page in book.worksheets:
        if page.title == sheet or (sheet is None and page.sheet_state == "visible"):
            page.reset_dimensions()  # some programs store a wrong extent
            rows = [
                (line, cells)
                for line, values in enumerate(page.iter_rows(), 1)
                if any(cells := [_cell_text(value) for value in values])
            ]
            if any(sum(map(bool, cells)) > 1 for _, cells in rows[:SAMPLE]):
                tables[page.title] = rows
    if len(tables) > 1:
        raise source.error(f"sheets {', '.join(tables)} all hold tables; choose with --sheet")
    for rows in tables.values():
        width = max(len(cells) for _, cells in rows)
        yield from ((line, cells + [""] * (width - len(cells))) for line, cells in rows)


def _cell_text(cell: object) -> str:
    value, style = getattr(cell, "value", None), getattr(cell, "number_format", "") or ""
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        padded = set(style) == {"0"}  # the format 000 shows 7 as the label 007
        return str(int(value)).zfill(len(style) if padded else 0)
    return "" if value is None else str(value).strip()
