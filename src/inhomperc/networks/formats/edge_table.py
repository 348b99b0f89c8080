"""Edge lists: delimited text and workbooks, with SNAP's and KONECT's headers."""

import re
from collections import defaultdict
from itertools import count

from inhomperc.errors import InputError
from inhomperc.files.grid import Grid, read_grid
from inhomperc.files.source import Source
from inhomperc.networks.formats.columns import KONECT, choose
from inhomperc.networks.records import Records
from inhomperc.networks.settings import Reading
from inhomperc.progress import watcher

_REPORT_EVERY = 2**17


def _describe(grid: Grid) -> tuple[str, bool | None, bool]:
    """The format, the direction, and whether each column has its own nodes."""
    comments = " ".join(grid.comments)
    if konect := KONECT.match(comments):
        return "KONECT", konect[1] == "asym", konect[1] == "bip"
    stated = re.match(r"#\s*(un)?directed graph", comments, re.IGNORECASE)
    name = "SNAP" if stated or "FromNodeId" in comments else f"edge list, {grid.layout}"
    return name, not stated[1] if stated else None, False


def read_edge_table(source: Source, options: Reading) -> Records:
    grid = read_grid(source, options.separator, options.sheet)
    columns = choose(grid, options)
    name, directed, bipartite = _describe(grid)
    records = Records(name, source.error, directed=directed)
    (first, second), weight = columns.ends, columns.weight
    if weight is not None:
        records.weight_name = columns.names[weight] if columns.names else f"column {weight + 1}"
        read_number = grid.number_reader(weight)

    index: dict[str, int] = defaultdict(count().__next__)
    append, report, lines = records.ends.append, watcher.get(), source.data.count(b"\n") + 1
    for line, cells in grid.rows(skip=int(columns.header is True)):
        u, v = cells[first], cells[second]
        if not (u and v):
            raise source.error("an end of the edge is missing; fill it in or remove the row", line)
        if bipartite:
            u, v = f"left {u}", f"right {v}"
        append(index[u])
        append(index[v])
        if weight is not None:
            try:
                records.weigh(read_number(cells[weight], line), line)
            except InputError as error:
                records.weight_fault = records.weight_fault or error
        if not line % _REPORT_EVERY:
            report("Reading", line, lines)
    report("Reading", lines, lines)
    records.labels = list(index)
    if columns.header == "unsure" and len(records.ends) > 2 and min(records.ends[2:]) > 1:
        line, cells = grid.sample[0]
        names = ", ".join(cells)[:80]
        raise source.error(f"is {names!r} a header or an edge? Give --header or --no-header", line)
    return records
