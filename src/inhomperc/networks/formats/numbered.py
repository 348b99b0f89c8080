"""Formats that number their nodes: Matrix Market, METIS and Pajek."""

import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from inhomperc.files.grid import split_words
from inhomperc.files.source import Source
from inhomperc.networks.records import Records
from inhomperc.networks.settings import Reading


def _lines(source: Source, blank: bool = False) -> Iterator[tuple[int, list[str]]]:
    """The words of each line but the comments. Blank lines before the first are always dropped."""
    started = False
    for number, line in enumerate(source.lines(), 1):
        words = split_words(line.strip("\x1a"))
        if not line.lstrip().startswith("%") and (words or (blank and started)):
            started = True
            yield number, words


def _counts(source: Source, line: int, words: list[str], least: int) -> list[int]:
    if len(words) < least or not all(word.isdecimal() and len(word) < 20 for word in words):
        raise source.error(f"expected at least {least} whole numbers for the size", line)
    return list(map(int, words))


def read_matrix_market(source: Source, options: Reading) -> Records:
    banner = next(
        (line for line in islice(source.lines(), 50) if "matrixmarket" in line.lower()), ""
    )
    kind = banner.lower().split()
    if "array" in kind or "complex" in kind:
        raise source.error("only real or pattern matrices in coordinate form are networks", 1)
    records = Records("Matrix Market", source.error, directed="general" in kind if kind else None)
    rows = _lines(source)
    size_line, words = next(rows, (1, []))
    height, width, entries = _counts(source, size_line, words, 3)[:3]
    offset = height * (height != width)  # a rectangular matrix joins two sets of nodes
    records.number_nodes(offset + width, size_line)
    if offset:
        records.notes.append(f"the matrix is not square, so column j is node {offset} + j")
    usual = 0
    for line, words in rows:
        usual = usual or max(len(words), 2)
        if len(words) != usual:
            raise source.error(f"{len(words)} columns where the other rows have {usual}", line)
        u, v = records.node(words[0], line), records.node(words[1], line)
        if u >= height or v >= width:
            raise source.error(f"the entry is outside the {height} × {width} matrix", line)
        records.ends.extend((u, offset + v))
        if usual > 2:
            records.weight_name = "value"
            records.weigh(words[2], line)
    if len(records.ends) != 2 * entries:
        found = len(records.ends) // 2
        raise source.error(f"{entries} entries are declared, and the file has {found}", size_line)
    return records


def _metis_layout(words: list[str]) -> tuple[int, int]:
    """How many numbers come before a node's neighbours, and how many each neighbour takes."""
    code = (words[2] if len(words) > 2 else "").zfill(3)
    node_weights = int(words[3]) if len(words) > 3 else 1
    return int(code[0]) + int(code[1]) * node_weights, 1 + int(code[2])


def looks_like_metis(source: Source) -> bool:
    """Whether the first line counts the lines that follow it, and the numbers on them."""
    rows = _lines(source, blank=True)
    _, head = next(rows, (0, []))
    if not re.fullmatch(r"[1-9]\d{0,9} \d{1,12}( [01]{1,3}( \d{1,3})?)?", " ".join(head)):
        return False
    (skip, stride), nodes, edges = _metis_layout(head), int(head[0]), int(head[1])
    widths: list[int] = []
    for _, words in rows:
        if words and (len(widths) >= nodes or not all(word.isdecimal() for word in words)):
            return False
        widths.append(len(words))
    if sum(widths) != nodes * skip + 2 * edges * stride:
        # Rows of many widths are no edge list. The METIS reader then names the fault.
        return len(widths) >= nodes and len(set(widths)) > 4
    if set(widths) - {0} != {len(head)}:
        return True
    try:
        read_metis(source, Reading())
    except ValueError:
        return False
    raise source.error(
        "this is a valid edge list and a valid METIS file; give --format edges or metis"
    )


def read_metis(source: Source, options: Reading) -> Records:
    records, rows = Records("METIS", source.error, directed=False), _lines(source, blank=True)
    size_line, head = next(rows, (1, []))
    nodes, edges = _counts(source, size_line, head, 2)[:2]
    records.number_nodes(nodes, size_line)
    skip, stride = _metis_layout(head)
    records.weight_name = "edge weight" if stride > 1 else None
    balance = np.zeros(nodes, np.int64)  # an edge is listed from both ends, or they do not cancel
    for node, (line, words) in enumerate(rows):
        if words and (node >= nodes or (len(words) - skip) % stride):
            raise source.error("the row does not fit the header's nodes and weights", line)
        for place in range(skip, len(words), stride):
            other = records.node(words[place], line)
            balance[min(node, other)] += other - node
            if node <= other:
                records.ends.extend((node, other))
                if stride > 1:
                    records.weigh(words[place + 1], line)
    if len(records.ends) != 2 * edges:
        found = len(records.ends) // 2
        raise source.error(f"{edges} edges are declared, and the file has {found}", size_line)
    if balance.any():
        raise source.error(
            f"an edge of node {balance.nonzero()[0][0] + 1} is listed from one end only"
        )
    return records


def read_pajek(source: Source, options: Reading) -> Records:
    records, section, matrix_row = Records("Pajek", source.error), "", 0
    names: dict[int, str] = {}
    listed: dict[bool, list[tuple[int, int, str | None, int]]] = {
        True: [],
        False: [],
    }  # by direction
    for line, words in _lines(source):
        if words[0].startswith("*"):
            section, matrix_row = words[0].lower(), 0
            if section == "*vertices":
                if records.labels:  # a project file goes on with partitions and vectors
                    break
                records.number_nodes(_counts(source, line, words[1:2], 1)[0], line)
        elif section == "*vertices":
            names[records.node(words[0], line)] = words[min(1, len(words) - 1)]
        elif section == "*matrix":
            if len(words) != len(records.labels) or matrix_row >= len(words):
                raise source.error(
                    f"the matrix should be {len(records.labels)} wide and high", line
                )
            listed[True] += [(matrix_row, j, w, line) for j, w in enumerate(words) if w.strip("0.")]
            matrix_row += 1
        elif section in ("*arcs", "*edges", "*arcslist", "*edgeslist"):
            u, many = records.node(words[0], line), section.endswith("list")
            if len(words) < 2 and not many:
                raise source.error("an edge needs two nodes", line)
            weight = words[2] if not many and words[2:] and not words[2][:1].isalpha() else None
            others = (records.node(word, line) for word in words[1 : None if many else 2])
            listed[section.startswith("*arcs")] += [(u, v, weight, line) for v in others]
        elif section:
            raise source.error(f"unknown section {section}", line)
    edges = listed[False] + listed[True]
    records.directed, records.two_way = bool(listed[True]), range(len(listed[False]))
    records.weight_name = "value" if any(edge[2] for edge in edges) else None
    for u, v, weight, line in edges:
        records.ends.extend((u, v))
        if records.weight_name:
            records.weigh(weight or "1", line)  # Pajek's default
    if names:
        records.take_names([names.get(i, str(i + 1)) for i in range(len(records.labels))])
    return records
