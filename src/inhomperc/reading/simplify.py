"""From a file's rows to a simple graph."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from inhomperc.arrays import Flags, Floats, Ints
from inhomperc.model.network import Network, Weights
from inhomperc.reading.attributes import typed
from inhomperc.reading.labels import sorted_places
from inhomperc.reading.records import Records


def simplify(records: Records, directed: bool) -> Network:
    """Drop loops, merge repeats, and drop the direction unless `directed`."""
    labels, order, (u, v) = _in_order(records)
    nodes, rows = len(labels), np.flatnonzero(u != v)
    if not len(rows):
        raise records.error("there is no edge between two different nodes", None)
    if len(rows) < len(u):
        u, v = u[rows], v[rows]
    pairs, pair, first = _distinct_pairs(u, v, nodes)
    slot = pair + len(pairs) * (u > v)

    both: Flags | np.bool_ = np.bool_(
        records.directed is False or (records.counts_rows and not directed)
    )
    if records.undirected_rows is not None:
        both = records.undirected_rows[rows]
    both = np.broadcast_to(both, len(rows))

    def total(values: Floats | None) -> Floats:
        """The sum over the rows of each arc. An undirected row counts for both of its arcs."""
        size = len(pairs)
        if both.all():
            return np.broadcast_to(np.bincount(pair, values, size), (2, size))
        sums = np.bincount(slot, values, 2 * size)
        if both.any():
            back = (slot[both] + size) % (2 * size)
            sums += np.bincount(back, None if values is None else values[both], 2 * size)
        return sums.reshape(2, size)

    edges, listed = pairs, len(pairs)
    if directed:
        exists = total(None).T > 0
        edges = np.stack([pairs, pairs[:, ::-1]], axis=1)[exists]
        listed = len(np.unique(np.where(both, pair, slot)))
        first_of_arc = np.tile(first, 2)
        first_of_arc[slot[::-1]] = np.arange(len(slot))[::-1]
        first = first_of_arc.reshape(2, -1).T[exists]

    def of_edges(sums: Floats) -> Floats:
        # The larger, so that a file which lists each edge from both ends keeps its weights.
        return sums.T[exists] if directed else np.maximum(*sums)

    weights, attributes = None, {}
    if records.weight_name and records.weights is not None:
        values, fault, above_one = _checked(records)
        sums = chances = of_edges(total(values[rows]))
        if not above_one:
            with np.errstate(divide="ignore", invalid="ignore"):
                chances = of_edges(-np.expm1(total(np.log1p(-values[rows].clip(0)))))
        weights = Weights(records.weight_name, sums, chances, fault, above_one)
        attributes[records.weight_name] = sums
    for name, values in records.edge_attributes.items():
        attributes.setdefault(name, typed(values, rows[first]))
    described = {name: typed(values, order) for name, values in records.node_attributes.items()}

    if records.directed and not directed:
        records.notes.append(
            "the file is directed, and the direction was dropped; --directed keeps it"
        )
    if directed and both.any():
        what = "the file is undirected, so each edge" if both.all() else "each undirected row"
        records.notes.append(f"{what} became two arcs")
    joined = np.zeros(nodes, bool)
    joined[pairs.ravel()] = True
    summary: dict[str, Any] = {
        "format": records.format,
        "nodes": nodes,
        "edges": len(edges),
        "directed": directed,
        "weight": records.weight_name,
        "rows": len(records.ends),
        "loops_dropped": len(records.ends) - len(rows),
        "repeats_merged": len(rows) - listed,
        "isolated_nodes": nodes - int(joined.sum()),
        "columns": records.roles,
        "edge_attributes": list(attributes),
        "node_attributes": list(described),
        "notes": list(dict.fromkeys(records.notes)),
    }
    index = pd.Index(labels.to_pandas(), name="node")
    return Network(
        index,
        edges,
        directed,
        pd.DataFrame(attributes, pd.RangeIndex(len(edges)), copy=False),
        pd.DataFrame(described, pd.RangeIndex(nodes)).set_axis(index),
        summary,
        weights,
        records.why_no_weights,
    )


def _in_order(records: Records) -> tuple[pa.Array, Ints | None, Ints]:
    """Nodes sorted by label, so that no result depends on the order of a file's rows."""
    if isinstance(labels := records.labels, range):
        numbers = pa.array(np.arange(labels.start, labels.stop))
        return pc.cast(numbers, pa.string()), None, records.ends.T.astype(np.uint32)
    order = sorted_places(labels)
    place = np.empty(len(labels), np.uint32)
    place[order] = np.arange(len(labels))
    return labels.take(order), order, place[records.ends.T]


def _distinct_pairs(u: Ints, v: Ints, nodes: int) -> tuple[np.ndarray, Ints, Ints]:
    """The sorted pairs, the pair of each row, and the first row of each pair."""
    keys = np.minimum(u, v).astype(np.uint64) * np.uint64(nodes) + np.maximum(u, v)
    if (shift := len(keys).bit_length()) + (nodes * nodes).bit_length() <= 64:
        # Sorting keys that carry their row is several times as fast as an argsort.
        keys <<= np.uint64(shift)
        keys |= np.arange(len(keys), dtype=np.uint64)
        keys.sort()
        order = (keys & np.uint64(2**shift - 1)).view(np.int64)
        keys >>= np.uint64(shift)
    else:
        order = np.argsort(keys)
        keys = keys[order]
    new = np.append(True, keys[1:] != keys[:-1])
    pair = np.empty(len(keys), np.int32)
    pair[order] = np.cumsum(new, dtype=np.int32) - 1
    first = np.minimum.reduceat(order, np.flatnonzero(new))
    pairs = np.empty((len(first), 2), np.uint32)
    pairs[:, 0], pairs[:, 1] = np.divmod(keys[new], np.uint64(nodes))
    return pairs, pair, first


def _checked(records: Records) -> tuple[Floats, str | None, str | None]:
    """The weights, the first that no law can use, and the first that is no probability."""
    values = records.weights
    assert values is not None
    fault, above_one = records.weight_fault, None
    for row in np.flatnonzero(~((values >= 0) & (values < np.inf)))[:1]:
        value = values[row]
        cause = f"the weight {value:g} is {'negative' if value < 0 else 'infinite'}"
        missing = "the weight is missing; fill it in or remove the edge"
        if not (np.isnan(value) and fault):
            fault = records.fault(missing if np.isnan(value) else cause, row)
    if fault:
        records.notes.append(f"the weights cannot be used, because one is faulty: {fault}")
    if values.max() > 1 or fault:
        row = int(np.argmax(values > 1))
        mend = "use weight:scale=max, weight:power=… or weight:beta=…"
        cause = f"the weight {values[row]:g} is above 1, so it is no probability; {mend}"
        above_one = str(records.fault(cause, row))
    if zeros := int((values == 0).sum()):
        records.notes.append(
            f"rows of weight 0 ({zeros}) count as edges, closed by a weight law only"
        )
    return values, str(fault) if fault else None, above_one
