"""The exact search for strong components that beat the pivot's.

Nodes that are strongly connected join the pivot's component at the same step. So a rival uses
only arcs whose two ends join together, and later than the arc appears. Those arcs are few.

Going from the last step to the first, strong components only split. A block of nodes found at
one step thus bounds every component inside it at all earlier steps, and needs a new search
only when it is large enough to win.
"""

import heapq

import numpy as np

from inhomperc.simulation.dice import AHEAD
from inhomperc.simulation.jit import (
    CountRows,
    Counts,
    Labels,
    LinkRows,
    Links,
    Nodes,
    Pairs,
    helper,
    kernel,
    prefetch,
)
from inhomperc.simulation.schedule import Schedule
from inhomperc.simulation.undirected import largest_component
from inhomperc.simulation.workspace import Workspace

OUT, IN, STRONG, LEADER = range(4)
_PLACED = 2**31 - 1  # Tarjan's mark of a node that needs no visit

Block = tuple[int, int, int, int]  # −size, lowest rank, place among the members, step found


def challenge(plan: Schedule, joined: Labels, best: CountRows, space: Workspace) -> tuple[int, Nodes]:
    """Correct `best` wherever another strong component beats the pivot's.

    Returns how many early steps are left for a better pivot, and the nodes to choose it from.
    """
    room = space.take("rival arcs", np.uint32, len(plan.arcs), 2)
    ends = _rival_arcs(plan.arcs, plan.ends, joined, room)
    rivals = Schedule(room[: ends[-1]], ends, plan.present)
    # A rival is no larger than its weak component, which settles most steps at little cost.
    open_steps = np.flatnonzero(largest_component(rivals, space) >= best[STRONG, : len(ends)])
    if not len(open_steps):
        return 0, np.empty(0, np.uint32)
    steps = int(open_steps[-1]) + 1
    nodes = int(plan.present[steps - 1])
    return _search(
        plan.arcs,
        plan.ends[:steps],
        rivals.arcs,
        ends[:steps],
        plan.present,
        best,
        space.take("search", np.int32, 11, nodes),
        space.take("links", np.int32, 3, int(plan.ends[steps - 1])),
    )


@kernel
def _rival_arcs(arcs: Pairs, ends: Counts, joined: Labels, kept: Pairs) -> Counts:
    kept_ends = np.empty(len(ends), np.int64)
    count = first = 0
    for step in range(len(ends)):
        for i in range(first, ends[step]):
            soon = min(i + AHEAD, len(arcs) - 1)
            prefetch(joined, arcs[soon, 0])
            prefetch(joined, arcs[soon, 1])
            u, v = arcs[i, 0], arcs[i, 1]
            kept[count, 0], kept[count, 1] = u, v
            count += (joined[u] == joined[v]) & (joined[u] > step)
        kept_ends[step], first = count, ends[step]
    return kept_ends


@helper
def _link(arcs: Pairs, count: int, tail: int, head: Links, following: Links) -> None:
    """List the first `count` arcs by their end in column `tail`."""
    head[:] = -1
    for i in range(count):
        following[i], head[arcs[i, tail]] = head[arcs[i, tail]], i


@helper
def _count_reached(
    arcs: Pairs, limit: int, tail: int, head: Links, following: Links, source: int,
    mark: int, seen: Links, queue: Links,
) -> int:  # fmt: skip
    """Breadth-first search over the arcs before `limit`."""
    queue[0], seen[source] = source, mark
    done, size = 0, 1
    while done < size:
        arc = head[queue[done]]
        done += 1
        while arc >= 0:
            node = arcs[arc, 1 - tail]
            if arc < limit and seen[node] != mark:
                queue[size], seen[node] = node, mark
                size += 1
            arc = following[arc]
    return size


@helper
def _split(
    block: Block, step: int, arcs: Pairs, limit: int, following: Links, rows: LinkRows,
    blocks: list[Block],
) -> None:  # fmt: skip
    """Replace a block by its strong components of two nodes or more (Tarjan's algorithm)."""
    head, members, low, roots = rows[0], rows[1], rows[2], rows[3]
    unplaced, entry, cursor = rows[4], rows[5], rows[6]
    size, place = -block[0], block[2]
    for n in range(size):
        roots[n] = members[place + n]
        low[roots[n]] = 0
    height = 0
    for root in roots[:size]:
        if low[root]:
            continue
        unplaced[0], low[root], entry[0], cursor[0] = root, 1, 0, head[root]
        height, depth = 1, 0
        while depth >= 0:
            node, arc = unplaced[entry[depth]], cursor[depth]
            if arc >= 0:
                cursor[depth] = following[arc]
                if arc >= limit:
                    continue
                other = arcs[arc, 1]
                if low[other]:
                    low[node] = min(low[node], low[other])
                else:
                    depth += 1
                    unplaced[height], entry[depth], cursor[depth] = other, height, head[other]
                    height += 1
                    low[other] = height
                continue
            if low[node] == entry[depth] + 1:  # nothing leads above it: a component ends here
                count, leader = height - entry[depth], node
                height -= count
                for n in range(count):
                    member = members[place + n] = unplaced[height + n]
                    low[member], leader = _PLACED, min(leader, member)
                if count > 1:
                    heapq.heappush(blocks, (-count, np.int64(leader), place, step))
                    place += count
            depth -= 1
            if depth >= 0:
                above = unplaced[entry[depth]]
                low[above] = min(low[above], low[node])


@kernel
def _search(
    arcs: Pairs, ends: Counts, rival_arcs: Pairs, rival_ends: Counts, present: Counts,
    best: CountRows, rows: LinkRows, links: LinkRows,
) -> tuple[int, Nodes]:  # fmt: skip
    last = len(ends) - 1
    head, members, low, seen, queue, heads = rows[0], rows[1], rows[2], rows[7], rows[8], rows[9:]
    _link(rival_arcs, rival_ends[last], 0, head, links[2])
    low[:] = _PLACED
    for arc in range(rival_ends[last]):
        low[rival_arcs[arc, 1]] = 0
    size = 0
    for node in range(len(head)):  # a cycle needs a way in and a way out
        members[size] = node
        size += (low[node] == 0) & (head[node] >= 0)
        low[node] = _PLACED
    blocks = [(-size, 0, 0, last + 1)]

    linked, work = False, 0
    for step in range(last, -1, -1):
        if not present[step]:
            break
        pivots = (-best[STRONG, step], best[LEADER, step])
        while blocks and blocks[0][:2] < pivots and blocks[0][3] != step:
            _split(heapq.heappop(blocks), step, rival_arcs, rival_ends[step], links[2], rows, blocks)
        winner = blocks[0] if blocks and blocks[0][3] == step else (-1, 0, 0, step)
        if pivots <= winner[:2]:
            continue
        if not linked:
            for way in (OUT, IN):
                _link(arcs, ends[step], way, heads[way], links[way])
            seen[:], linked = -1, True
        best[STRONG, step], best[LEADER, step] = -winner[0], winner[1]
        for way in (OUT, IN):
            best[way, step] = _count_reached(
                arcs, ends[step], way, heads[way], links[way], winner[1], 2 * step + way, seen, queue
            )
            work += best[way, step] - winner[0]
        if winner[0] < -1 and work > ends[step] + present[step]:
            return step, members[winner[2] : winner[2] - winner[0]].astype(np.uint32)
    return 0, np.empty(0, np.uint32)
