"""GML and GraphML, which igraph parses."""

import html
import re
import tempfile
import warnings
from pathlib import Path

import igraph

from inhomperc.files.source import Source
from inhomperc.networks.formats.objects import from_igraph
from inhomperc.networks.records import Records
from inhomperc.networks.settings import Reading


def _read(source: Source, options: Reading, name: str, text: str, edge_start: str) -> Records:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        (path := Path(folder, "network")).write_text(text, encoding="utf-8")
        try:
            graph = getattr(igraph.Graph, f"Read_{name}")(str(path))
        except igraph.InternalError as error:
            cause = re.sub(r"^Error at \S+ |\s*-- .*$", "", " ".join(str(error).split()))
            raise source.error(f"this is not valid {name}: {cause}") from None
    if name == "GML" and "label" in graph.vs.attributes():  # igraph leaves &#227; as it is
        graph.vs["label"] = [
            html.unescape(x) if isinstance(x, str) else x for x in graph.vs["label"]
        ]
    lines, line, counted = [], 1, 0
    for match in re.finditer(edge_start, text):
        line, counted = line + text.count("\n", counted, match.end()), match.end()
        lines.append(line)
    records = Records(name, source.error)
    return from_igraph(graph, options, records, lines if len(lines) == graph.ecount() else None)


def read_gml(source: Source, options: Reading) -> Records:
    return _read(source, options, "GML", source.lines().read(), r"\bedge\s*\[")


def read_graphml(source: Source, options: Reading) -> Records:
    # The text is decoded already, so its declaration may no longer be true.
    text = re.sub(r"^\s*<\?xml[^>]*\?>", "", source.lines().read())
    if "<!ENTITY" in text:
        raise source.error("XML entities are not read; save the file without them")
    return _read(source, options, "GraphML", text, r"<edge\b")
