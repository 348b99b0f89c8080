"""A table with a row for each edge. Several formats are such a table with more around it."""

import re
from difflib import SequenceMatcher

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from inhomperc.files.cells import Body, Cells
from inhomperc.reading.columns import Roles, decide
from inhomperc.reading.content import Column
from inhomperc.reading.headers import Header, find_header
from inhomperc.reading.labels import add_declared, number_ends
from inhomperc.reading.options import Reading
from inhomperc.reading.records import Records
from inhomperc.reading.roles import names_end, plain, role_by_name

_DIRECTIONS = {  # by column: the cells of an undirected row, and those of a directed one
    "type": (["undirected", "mutual"], ["directed"]),
    "directed": (["false", "no", "0"], ["true", "yes", "1"]),
}


def read_edge_table(
    cells: Cells, options: Reading, header: Header | None = None, apart: bool | None = None
) -> Records:
    """A format with a fixed layout gives its `header`, and says if its columns are `apart`."""
    source, in_order = cells.source, apart is not None
    header = header or find_header(cells, options)
    body = cells.body(header.rows)
    roles = decide(body, header.names, options, in_order)
    title = f"{roles.export} export" if roles.export else f"edge list, {cells.layout}"
    records = Records(title, source.error, source.notes, lines=body.lines)
    apart = apart or (None if options.bipartite else False)
    number_ends(records, [end.whole for end in roles.ends], apart)
    if (
        header.unsure
        and len(records.ends) > 1
        and not np.isin(records.ends[1:], records.ends[0]).any()
    ):
        line, names = cells.sample[0]
        question = f"is {', '.join(names)[:80]!r} a header or an edge?"
        raise source.error(f"{question} Give --header or --no-header", line)
    if not options.bipartite:
        _note_two_kinds(records, *roles.ends)
    _weigh(records, roles, body)

    named = {roles.ends[0]: "end", roles.ends[1]: "end", **roles.others}
    named |= {roles.weight: "weight"} if roles.weight else {}
    for column in roles.others:
        if not column.unnamed:
            records.edge_attributes[column.title] = column.whole
        _take_direction(records, column)
    if header.nodes is not None and apart is False:
        add_declared(records, header.nodes, cells.sample[0][0])
    for pair in roles.of_ends:
        name = _describe_nodes(records, *pair)
        named |= dict.fromkeys(pair, f"{name} of an end" if name else "attribute")
    records.roles = {c.title: named[c] for c in sorted(named, key=lambda column: column.place)}
    return records


def _weigh(records: Records, roles: Roles, body: Body) -> None:
    if roles.weight:
        records.weight_name = roles.weight.title
        records.weights, records.weight_fault = body.numbers(roles.weight.place)
    elif roles.counts_rows:
        records.weight_name, records.weights = "contacts", np.ones(len(body.lines))
        records.counts_rows = True
    records.why_no_weights = roles.why_no_weights or records.why_no_weights


def _note_two_kinds(records: Records, a: Column, b: Column) -> None:
    """Columns such as user_id and item_id may each count from 1."""
    stems = {re.sub(r"id|\d", "", plain(column.name)) for column in (a, b)}
    two_kinds = len(stems) == 2 and not (names_end(a.name) or names_end(b.name))
    if two_kinds and (a.numeric or role_by_name(a.name) == "id") and a.values & b.values:
        records.notes.append(
            f"a label in both {a} and {b} is one node; if they are numbered apart, give --bipartite"
        )


def _take_direction(records: Records, column: Column) -> None:
    """Gephi and Cytoscape say of each row whether it has a direction."""
    both, one = _DIRECTIONS.get(plain(column.name), ([], []))
    if both and {cell.lower() for cell in column.values} <= {*both, *one}:
        flags = pc.is_in(pc.utf8_lower(column.whole), pa.array(both)).to_numpy()
        records.directed, records.undirected_rows = not flags.all(), flags


def _describe_nodes(records: Records, a: Column, b: Column) -> str | None:
    """Make two columns one attribute of the nodes, and return its name."""
    values = pc.dictionary_encode(
        pa.chunked_array([*a.whole.chunks, *b.whole.chunks]).combine_chunks()
    )
    codes, nodes = values.indices.to_numpy(), records.ends.T.ravel()
    own = np.full(len(records.labels), -1)
    own[nodes] = codes
    if (own[nodes] != codes).any():  # the sample missed it
        records.edge_attributes |= {a.title: a.whole, b.title: b.whole}
        return None
    common = SequenceMatcher(None, a.name, b.name).find_longest_match()
    name = a.name[common.a : common.a + common.size].strip(" _.-")
    if len(name) < 3 or name in records.node_attributes:
        name = a.title if "class" in records.node_attributes else "class"
    records.node_attributes[name] = values.dictionary.take(pa.array(own, mask=own < 0))
    records.notes.append(f"{a} and {b} describe the two ends; they are the node attribute {name!r}")
    return name
