"""Telling a network file's format from its content."""

import os
import re
from typing import Any

from inhomperc.errors import unknown
from inhomperc.files.source import Source
from inhomperc.networks.formats import numbered
from inhomperc.networks.formats.edge_table import read_edge_table
from inhomperc.networks.formats.objects import from_object
from inhomperc.networks.records import Records
from inhomperc.networks.settings import Reading

_SIGNS = {
    "matrixmarket": r"\A\s*%+\s*MatrixMarket",
    "graphml": r"\A\s*<(?s:.*)<graphml|\A\s*<graphml",
    "pajek": r"^[ \t]*\*vertices\s+\d",
    "gml": r"^[ \t]*graph\s*\[",
}
FORMATS = ("edges", "metis", *_SIGNS)


def _format_of(source: Source, options: Reading) -> str:
    if source.is_workbook or options.columns or options.separator:
        return "edges"
    head = source.lines().read(100_000)
    for name, sign in _SIGNS.items():
        if re.search(sign, head, re.IGNORECASE | re.MULTILINE):
            return name
    if re.match(r"\s*(<[?!a-z]\S*\s[^\n]*=|<html|<!doctype|[{\[]\s*[\"{\[])", head, re.IGNORECASE):
        raise source.error(
            f"this looks like XML, HTML or JSON; the formats are {', '.join(FORMATS)}"
        )
    if re.match(r"(%.*\n)*(\d+) +\2 +\d+ *\n(\d+ +\d+ *\n){2}", head):  # it has lost its banner
        return "matrixmarket"
    return "metis" if numbered.looks_like_metis(source) else "edges"


def read_records(network: Any, options: Reading) -> Records:
    """Read a file, or take the edges of a Python object."""
    if not isinstance(network, str | os.PathLike):
        return from_object(network, options)
    source = Source.read(os.fspath(network), options.encoding)
    name = options.format or _format_of(source, options)
    if name in ("gml", "graphml"):
        from inhomperc.networks.formats import marked_up  # igraph is slow to import

        reader = marked_up.read_gml if name == "gml" else marked_up.read_graphml
    elif name in FORMATS:
        reader = {
            "edges": read_edge_table,
            "matrixmarket": numbered.read_matrix_market,
            "metis": numbered.read_metis,
            "pajek": numbered.read_pajek,
        }[name]
    else:
        raise unknown("format", name, FORMATS)
    records = reader(source, options)
    records.notes[:0] = source.notes
    return records
