"""Outbreaks in time, 64 in one pass over a record of instants. Each has a lane: one bit of a word.

A node has a word for the lanes in which it is ill, and one for those in which it is susceptible.
Two words of each end tell in which lanes a contact could transmit. These chances are only counted,
until a geometric number of them has gone by, and the next is a hit. Whether its sender is still
infectious is checked only then. This pays where outbreaks reach much of the record.
"""

from typing import NamedTuple

import numpy as np

from inhomperc.compiled.bitset import ALL, LANES, NONE, bit, nth_place
from inhomperc.compiled.counter_random import geometric, substream, uniform
from inhomperc.compiled.intrinsics import count_ones
from inhomperc.compiled.jit import (
    Bytes,
    Counts,
    Index,
    LinkPairs,
    Links,
    Nodes,
    Pairs,
    RealFours,
    Reals,
    Singles,
    WordPairs,
    copy_into,
    helper,
    kernel,
    routine,
    span,
)
from inhomperc.simulation.outbreaks.infections import NO_INFECTOR, Infections, Seeding, next_source
from inhomperc.simulation.outbreaks.timing import Timing, draw_infectious_period, draw_period

_ILL, _SUSCEPTIBLE = 0, 1
_INFECTED, _OPENS, _CLOSES = 0, 1, 2
_PLACE, _INFECTOR = 0, 1


class Timeline(NamedTuple):
    """The contacts in time order. Arc 2c + w is contact c, sent from its end w."""

    ends: Pairs
    start: Reals
    chance: Singles  # of each arc
    rival: Links  # the next arc of the same instant with the same receiver, or −1
    highest: float  # of the chances
    uneven: bool  # whether any is lower
    gap: float  # as in `Exposures`
    skips: Bytes


class Lanes(NamedTuple):
    """Scratch. Node v in lane n has the cell v × 64 + n."""

    status: WordPairs  # of each node
    times: RealFours  # of each cell: when it is infected, and its infectious time opens and closes
    links: LinkPairs  # of each cell: its place among the cases of its lane, and its infector's
    cases: Nodes  # the node of place p in lane n is at p × 64 + n
    count: Counts  # of each lane's cases


@helper
def _cell(node: Index, lane: Index) -> Index:
    return np.uint64(node) * np.uint64(LANES) + np.uint64(lane)


@helper
def _infect(
    lanes: Lanes, timing: Timing, node: Index, lane: Index, time: float, infector: Index,
    is_real: bool, luck: Index,
) -> Index:  # fmt: skip
    """Add a case, if it is real. If not, only cells are written that nothing reads yet."""
    opens, cell, place = time, _cell(node, lane), lanes.count[lane]
    if len(timing.latent) and infector != NO_INFECTOR:
        delay, luck = draw_period(timing.latent, timing.node_class[node], luck)
        opens += delay
    period, luck = draw_infectious_period(timing, node, luck)
    lanes.times[cell, _INFECTED], lanes.times[cell, _CLOSES] = time, opens + period
    lanes.times[cell, _OPENS] = opens if infector != NO_INFECTOR else -np.inf
    lanes.links[cell, _PLACE], lanes.links[cell, _INFECTOR] = place, infector
    lanes.cases[_cell(place, lane)] = node
    lanes.count[lane] = place + is_real
    lanes.status[node, _ILL] |= bit(is_real, lane)
    lanes.status[node, _SUSCEPTIBLE] &= ~bit(is_real, lane)
    return luck


@helper
def _passes(chance: float, top: float, luck: Index) -> tuple[bool, Index]:
    """A coin with the chance over `top`."""
    coin, luck = uniform(luck)
    return coin * top < chance, luck


@helper
def _hit(
    timeline: Timeline, occupation: Reals, timing: Timing, lanes: Lanes, contact: Index,
    lane: Index, time: float, luck: Index,
) -> Index:  # fmt: skip
    """A contact would transmit in this lane, if its chance were the highest."""
    one, ends, status = np.uint64(1), timeline.ends, lanes.status
    way = status[ends[contact, 1], _ILL] >> lane & one
    arc, sender, receiver = contact + contact + way, ends[contact, way], ends[contact, one - way]
    cell = _cell(sender, lane)
    status[sender, _ILL] &= ~bit(time > lanes.times[cell, _CLOSES], lane)
    is_real = (lanes.times[cell, _OPENS] < time) & (time <= lanes.times[cell, _CLOSES])
    infector = lanes.links[cell, _PLACE]
    if timeline.uneven:
        is_open, luck = _passes(timeline.chance[arc], timeline.highest, luck)
        is_real &= is_open
    if len(occupation) and is_real:
        takes_part, luck = _passes(occupation[receiver], 1.0, luck)
        if not takes_part:
            status[receiver, _SUSCEPTIBLE] &= ~bit(True, lane)
            return luck
    rival = timeline.rival[arc]
    while rival >= 0:  # of those that transmit at one instant, the earliest case is the infector
        arc = np.uint64(rival)
        other, rival = ends[arc >> one, arc & one], timeline.rival[arc]
        cell = _cell(other, lane)
        if (
            status[other, _ILL] >> lane & one
            and lanes.times[cell, _OPENS] < time <= lanes.times[cell, _CLOSES]
        ):
            is_open, luck = _passes(timeline.chance[arc], 1.0, luck)
            infector = min(infector, lanes.links[cell, _PLACE]) if is_open else infector
    return _infect(lanes, timing, receiver, lane, time, infector, is_real, luck)


@routine
def _count_down(
    ends: Pairs, status: WordPairs, contact: Index, stop: Index, wait: int
) -> tuple[Index, Index, int]:
    """The first contact with more chances than are left to wait, their lanes, and what is left."""
    while contact < stop:
        u, v = ends[contact, 0], ends[contact, 1]
        chances = status[u, _ILL] & status[v, _SUSCEPTIBLE]
        chances |= status[v, _ILL] & status[u, _SUSCEPTIBLE]
        if wait < count_ones(chances):
            return contact, chances, wait
        wait -= count_ones(chances)
        contact += np.uint64(1)
    return contact, NONE, wait


@helper
def _draw_sources(
    seeding: Seeding, timing: Timing, status: WordPairs, first_outbreak: int, shared_start: Reals,
    cells: Counts, starts: Reals, luck: Index,
) -> Index:  # fmt: skip
    """Each lane's sources and their starts. Lanes that are not needed repeat the last start."""
    candidates, count, drawn = seeding
    for lane in range(LANES):
        start, chosen = shared_start[min(lane, len(shared_start) - 1)], 0
        while chosen < count:
            node, luck = next_source(candidates, count, drawn, first_outbreak + lane, chosen, luck)
            if status[node, _SUSCEPTIBLE] & bit(True, lane):
                status[node, _SUSCEPTIBLE] ^= bit(True, lane)
                cells[lane * count + chosen] = _cell(node, lane)
                own = timing.own_start[node] if len(timing.own_start) else start
                starts[lane * count + chosen], chosen = own, chosen + 1
    return luck


@helper
def _rank(starts: Reals, order: Counts) -> None:
    """Sort the sources by their start."""
    is_sorted = True
    for source in span(0, len(starts)):
        order[source] = source
    for source in range(1, len(starts)):
        is_sorted &= starts[source - 1] <= starts[source]
    if not is_sorted:
        copy_into(order, np.argsort(starts, kind="mergesort"))


@helper
def _locate(times: Reals, timing: Timing, starts: Reals, turns: Counts) -> None:
    """How many contacts, over all plays, are before each start. The searches go in step."""
    plays = np.zeros(len(starts), np.int64)
    for n in span(0, len(starts) if timing.plays > 1 else 0):
        while plays[n] + 1 < timing.plays and times[-1] + plays[n] * timing.play_length < starts[n]:
            plays[n] += 1
    turns[:], count = 0, len(times)
    while count:
        half = count >> 1
        for n in span(0, len(starts)):
            is_over = times[np.uint64(turns[n] + half)] + plays[n] * timing.play_length < starts[n]
            turns[n] += is_over * (count - half)
        count = half
    for n in span(0, len(starts)):
        turns[n] += plays[n] * len(times)


@helper
def _write_out(lanes: Lanes, lane: int, origin: float, log: Infections, outbreak: int) -> None:
    first = log.bounds[outbreak]
    for place in span(0, lanes.count[lane]):
        node, case = lanes.cases[_cell(place, lane)], np.uint64(first) + place
        cell = _cell(node, lane)
        infector, time = lanes.links[cell, _INFECTOR], lanes.times[cell, _INFECTED]
        log.node[case] = node
        log.infector[case] = NO_INFECTOR if infector == NO_INFECTOR else first + infector
        log.infected[case], log.recovered[case] = time - origin, lanes.times[cell, _CLOSES] - origin
        log.infectious[case] = max(lanes.times[cell, _OPENS], time) - origin
    log.began[outbreak], log.bounds[outbreak + 1] = origin, first + lanes.count[lane]


@kernel
def spread_in_lanes(
    timeline: Timeline, occupation: Reals, seeding: Seeding, timing: Timing, log: Infections,
    lanes: Lanes, key: int, first_outbreak: int, shared_starts: Reals,
) -> tuple[int, int]:  # fmt: skip
    """Run an outbreak for each start, while the log has room. Returns how many, and the hits.

    `occupation` is empty if all nodes take part. The log's `entry` is left unset.
    """
    outbreaks, hits = len(shared_starts), 0
    status, contacts, each = lanes.status, len(timeline.start), seeding.sources
    cells, starts, done = np.empty(LANES * each, np.int64), np.empty(LANES * each), 0
    waiting, turns = np.empty(LANES * each, np.int64), np.empty(LANES * each, np.int64)
    while done < outbreaks and log.bounds[done] + LANES * len(status) <= len(log.node):
        status[:, _ILL], status[:, _SUSCEPTIBLE], lanes.count[:] = NONE, ALL, 0
        number = first_outbreak + done
        luck, coins = substream(key, 2 * number), substream(key, 2 * number + 1)
        shared = shared_starts[done:]
        luck = _draw_sources(seeding, timing, status, number, shared, cells, starts, luck)
        wait, coins = geometric(timeline.gap, timeline.skips, coins)
        _rank(starts, waiting)
        _locate(timeline.start, timing, starts, turns)
        started, turn = 0, turns[waiting[0]]
        while started < len(waiting) or turn < timing.plays * contacts:
            if started < len(waiting) and turn == turns[waiting[started]]:
                source, started = waiting[started], started + 1
                node, lane = divmod(np.uint64(cells[source]), np.uint64(LANES))
                luck = _infect(lanes, timing, node, lane, starts[source], NO_INFECTOR, True, luck)
                continue
            # Up to the next source's start, or to the end of the play.
            play, contact = divmod(turn, contacts)
            turn = (play + 1) * contacts
            turn = min(turn, turns[waiting[started]]) if started < len(waiting) else turn
            contact, stop = np.uint64(contact), np.uint64(turn - play * contacts)
            while True:
                contact, chances, wait = _count_down(timeline.ends, status, contact, stop, wait)
                if not chances:
                    break
                time, gone = timeline.start[contact] + play * timing.play_length, 0
                while gone + wait < count_ones(chances):
                    lane, gone = nth_place(chances, gone + wait), gone + wait + 1
                    wait, coins = geometric(timeline.gap, timeline.skips, coins)
                    luck = _hit(timeline, occupation, timing, lanes, contact, lane, time, luck)
                    hits += 1
                contact, wait = contact + np.uint64(1), gone + wait - count_ones(chances)
        for n in range(min(LANES, outbreaks - done)):
            origin = np.inf
            for start in starts[n * each : (n + 1) * each]:
                origin = min(origin, start)
            _write_out(lanes, n, origin, log, done)
            done += 1
    return done, hits


@kernel
def find_rivals(ends: Pairs, start: Reals, nodes: int, rival: Links) -> None:
    """Fill in a timeline's `rival`, from the last arc to the first."""
    following = np.full(nodes, -1, np.int32)
    for arc in range(len(rival) - 1, -1, -1):
        receiver = ends[arc >> 1, 1 - (arc & 1)]
        after, following[receiver] = following[receiver], arc
        rival[arc] = after if after >= 0 and start[after >> 1] == start[arc >> 1] else -1
