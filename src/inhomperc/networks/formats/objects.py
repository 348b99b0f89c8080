"""Networks that are Python objects already. Their libraries are not imported."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from inhomperc.errors import InputError, unknown
from inhomperc.files.source import Source
from inhomperc.networks.formats.edge_table import read_edge_table
from inhomperc.networks.records import Records
from inhomperc.networks.settings import Reading


def _error(message: str, edge: int | None = None) -> InputError:
    return InputError(message if edge is None else f"edge {edge}: {message}")


def _weight_name(names: Iterable[str], options: Reading, records: Records) -> str | None:
    names = list(map(str, names))
    if options.weight in (None, "none"):
        usual = [name for wanted in ("weight", "value") for name in names if name.lower() == wanted]
        return usual[0] if usual and not options.weight else None
    if options.weight not in names:
        raise records.error(str(unknown("edge attribute", options.weight, names)), None)
    return options.weight


def _weigh(records: Records, values: Sequence[Any], places: Sequence[int | None] | None) -> None:
    for value, place in zip(values, places or range(1, len(values) + 1), strict=True):
        records.weigh(value, place)


def from_igraph(
    graph: Any, options: Reading, records: Records, lines: Sequence[int | None] | None = None
) -> Records:
    records.directed, records.labels = graph.is_directed(), range(graph.vcount())
    for name in ("id", "label", "name"):  # the later the better, if every node has its own
        if name in graph.vs.attributes() and all(
            v == v and v not in ("", None) for v in graph.vs[name]
        ):
            records.take_names(
                [f"{v:.15g}" if isinstance(v, float) else str(v) for v in graph.vs[name]]
            )
    records.ends.frombytes(np.array(graph.get_edgelist(), np.uint32).tobytes())
    records.weight_name = _weight_name(graph.es.attributes(), options, records)
    if records.weight_name:
        _weigh(records, graph.es[records.weight_name], lines)
    return records


def _from_networkx(graph: Any, options: Reading) -> Records:
    records = Records("NetworkX graph", _error, range(len(graph)), graph.is_directed())
    records.take_names([str(node) for node in graph])
    index, edges = {node: i for i, node in enumerate(graph)}, list(graph.edges(data=True))
    records.ends.extend(index[node] for edge in edges for node in edge[:2])
    records.weight_name = _weight_name(
        {key for *_, data in edges for key in data}, options, records
    )
    if records.weight_name:
        _weigh(records, [data.get(records.weight_name) for *_, data in edges], None)
    return records


def _from_sparse(matrix: Any) -> Records:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix should be square, not {matrix.shape}")
    records = Records("sparse matrix", _error, weight_name="value")
    records.number_nodes(matrix.shape[0], None)
    records.labels, entries = range(matrix.shape[0]), matrix.tocoo()
    stored = entries.data != 0
    records.ends.frombytes(np.c_[entries.row, entries.col][stored].astype(np.uint32).tobytes())
    _weigh(records, entries.data[stored].astype(float).tolist(), None)
    return records


def from_object(network: Any, options: Reading) -> Records:
    """A NetworkX or igraph graph, a SciPy sparse matrix, or a data frame of edges."""
    if hasattr(network, "get_edgelist"):
        return from_igraph(network, options, Records("igraph graph", _error))
    if hasattr(network, "adjacency") and hasattr(network, "is_directed"):
        return _from_networkx(network, options)
    if hasattr(network, "tocoo"):
        return _from_sparse(network)
    if hasattr(network, "to_csv") and hasattr(network, "columns"):
        text = network.to_csv(index=False, quoting=1)  # the same rules for columns as in a file
        options = options.model_copy(update={"header": True, "separator": ","})
        records = read_edge_table(Source("the data frame", text.encode(), "utf-8"), options)
        records.format = "data frame"
        return records
    raise InputError(
        f"a {type(network).__name__} is not a network; give a path, a NetworkX or igraph graph, "
        "a SciPy sparse matrix or a data frame"
    )
