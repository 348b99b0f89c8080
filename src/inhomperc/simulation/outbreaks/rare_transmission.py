"""The outbreaks of `in_time.py`, sooner, where a contact seldom transmits and the model is plain.

Most such outbreaks end with their source. So the sources of a batch are settled first, in short
loops whose rounds do not wait for each other. Only those that transmit are followed further.
The random numbers are the same. Cases of one instant may come in another order.
"""

from typing import NamedTuple

import numpy as np

from inhomperc.compiled.counter_random import geometric_without_table, substream
from inhomperc.compiled.intrinsics import choose
from inhomperc.compiled.jit import (
    Counts,
    Index,
    Nodes,
    Reals,
    Switches,
    Words,
    helper,
    kernel,
    span,
)
from inhomperc.compiled.short_queue import Queue, pop_earliest, push_if
from inhomperc.simulation.outbreaks.exposures import Exposures, are_rare, first_entry
from inhomperc.simulation.outbreaks.infections import (
    NO_INFECTOR,
    SOURCE_STREAM,
    WORK_OF_A_CASE,
    WORK_OF_A_DRAW,
    Hosts,
    Infections,
    Seeding,
    escapes,
    next_source,
    node_stream,
)
from inhomperc.simulation.outbreaks.timing import Timing, draw_infectious_period, shared_start
from inhomperc.simulation.workspace import Workspace

_BATCH = 256  # outbreaks
_ZERO, _ONE, _HALF_WORD = np.uint64(0), np.uint64(1), np.uint64(32)


class Starts(NamedTuple):
    """Scratch, with a place for each outbreak of a batch."""

    key: Words
    time: Reals
    source: Nodes
    luck: Words  # the source's stream
    closes: Reals  # the source's infectious time
    is_ill: Switches
    ill_before: Nodes  # how many of the batch's earlier sources are ill
    entry: Counts  # the first that the source lands on
    spreading: Nodes  # the outbreaks in which that entry transmits
    further_cases: Nodes  # besides the source


class Proposed(NamedTuple):
    """The earliest time that was proposed to each node. Only the present outbreak's count."""

    time: Reals
    outbreak: Counts  # its number; all are −1 at first


def suits(exposures: Exposures, hosts: Hosts, seeding: Seeding, timing: Timing) -> bool:
    """One source, one play of instants with one low chance for each sender, and no latent time."""
    is_plain = seeding.sources == timing.plays == 1 and not (hosts.thinned or len(timing.latent))
    return is_plain and len(exposures.onward) > 0 and are_rare(exposures.gap)


def scratch(exposures: Exposures, space: Workspace) -> tuple[Starts, Proposed, Queue]:
    """It serves until an outbreak's number comes again. Little of the queue is ever touched."""
    nodes, entries = len(exposures.gap), len(exposures.start)
    starts = Starts(
        key=np.empty(_BATCH, np.uint64),
        time=np.empty(_BATCH),
        source=np.empty(_BATCH, np.uint32),
        luck=np.empty(_BATCH, np.uint64),
        closes=np.empty(_BATCH),
        is_ill=np.empty(_BATCH, bool),
        ill_before=np.empty(_BATCH, np.uint32),
        entry=np.empty(_BATCH, np.int64),
        spreading=np.empty(_BATCH, np.uint32),
        further_cases=np.empty(_BATCH, np.uint32),
    )
    queue = Queue(
        space.take("queued times", float, entries + 1),
        space.take("queued items", np.uint64, entries + 1),
    )
    return starts, Proposed(np.zeros(nodes), np.full(nodes, -1)), queue


@helper
def _draw_sources(
    hosts: Hosts, seeding: Seeding, timing: Timing, starts: Starts, key: int, first_outbreak: int,
    count: int,
) -> None:  # fmt: skip
    for n in span(0, count):
        starts.key[n] = own = substream(key, np.uint64(first_outbreak) + n)
        starts.time[n], starts.luck[n] = shared_start(timing, own), substream(own, SOURCE_STREAM)
    for n in span(0, count):
        number = first_outbreak + np.int64(n)
        source, _ = next_source(seeding.candidates, 1, seeding.drawn, number, 0, starts.luck[n])
        starts.source[n] = source
        if len(timing.own_start):
            starts.time[n] = timing.own_start[source]
    for n in span(0, count):
        starts.luck[n] = node_stream(starts.key[n], starts.source[n])
    for n in span(0, count):
        source, luck = starts.source[n], starts.luck[n]
        starts.is_ill[n] = not (hosts.resists and escapes(hosts.immunity[source], 1.0, True, luck))
        period, starts.luck[n] = draw_infectious_period(timing, source, luck)
        starts.closes[n] = starts.time[n] + period


@helper
def _list_spreading(exposures: Exposures, timing: Timing, starts: Starts, count: int) -> Index:
    """Let each source land on its first entry. Returns how many do so in time."""
    for n in span(0, count):
        starts.entry[n] = first_entry(exposures, timing, starts.source[n], starts.time[n], True)
    for n in span(0, count):
        gap = exposures.gap[starts.source[n]]
        skipped, starts.luck[n] = geometric_without_table(gap, starts.luck[n])
        starts.entry[n] += skipped
    spreading, ill, last_entry = _ZERO, _ZERO, len(exposures.start) - 1
    for n in span(0, count):
        entry, is_ill = starts.entry[n], starts.is_ill[n]
        is_listed = entry < exposures.first[starts.source[n] + _ONE]
        in_time = exposures.start[np.uint64(min(entry, last_entry))] <= starts.closes[n]
        starts.spreading[spreading], starts.ill_before[n], starts.further_cases[n] = n, ill, 0
        spreading += np.uint64(is_ill & is_listed & in_time)
        ill += np.uint64(is_ill)
    return spreading


@helper
def _follow(
    exposures: Exposures, hosts: Hosts, timing: Timing, log: Infections, starts: Starts,
    proposed: Proposed, queue: Queue, n: Index, number: int, case: Index,
) -> tuple[Index, int]:  # fmt: skip
    """Log all cases after the source, which is `case`. Returns the last one, and the work.

    An item of the queue is the sender's case and its entry, in the halves of a word.
    """
    node, luck, entry, closes = starts.source[n], starts.luck[n], starts.entry[n], starts.closes[n]
    proposed.time[node], proposed.outbreak[node] = -np.inf, number
    length, work = _ZERO, 0
    while True:
        end, gap = exposures.first[node + _ONE], exposures.gap[node]
        while entry < end and exposures.start[np.uint64(entry)] <= closes:
            at = np.uint64(entry)
            receiver, time = exposures.receiver[at], exposures.start[at]
            is_proposed = proposed.outbreak[receiver] == number
            earliest = choose(is_proposed, proposed.time[receiver], np.inf)
            proposed.time[receiver], proposed.outbreak[receiver] = min(time, earliest), number
            length = push_if(time < earliest, queue, length, time, case << _HALF_WORD | at)
            skipped, luck = geometric_without_table(gap, luck)
            entry, work = entry + 1 + skipped, work + WORK_OF_A_DRAW

        while True:  # until the next case
            if length == 0:
                return case, work
            now, item, length = pop_earliest(queue, length)
            infector, at = item >> _HALF_WORD, np.uint64(np.uint32(item))
            node = exposures.receiver[at]
            if now > proposed.time[node]:  # an earlier proposal was made after this one
                continue
            luck, work = node_stream(starts.key[n], node), work + WORK_OF_A_CASE
            if not (
                hosts.resists and escapes(hosts.immunity[node], hosts.occupation[node], False, luck)
            ):
                break

        period, luck = draw_infectious_period(timing, node, luck)
        skipped, luck = geometric_without_table(exposures.gap[node], luck)
        case, entry, closes = case + _ONE, exposures.onward[at] + skipped, now + period
        log.node[case], log.infector[case], log.entry[case] = node, infector, at
        log.infected[case] = log.infectious[case] = now - starts.time[n]
        log.recovered[case] = closes - starts.time[n]


@helper
def _log_sources(starts: Starts, count: int, log: Infections, done: int) -> None:
    """One that is not ill is written too, in the place of the next."""
    began, bounds = log.began[done:], log.bounds[done:]
    case = np.uint64(bounds[0])
    for n in span(0, count):
        log.node[case], log.infector[case] = starts.source[n], NO_INFECTOR
        log.infected[case] = log.infectious[case] = 0.0
        log.recovered[case] = starts.closes[n] - starts.time[n]
        case += np.uint64(starts.is_ill[n]) + starts.further_cases[n]
        began[n], bounds[n + _ONE] = starts.time[n], case


@kernel
def spread_rarely(
    exposures: Exposures, hosts: Hosts, seeding: Seeding, timing: Timing, log: Infections,
    starts: Starts, proposed: Proposed, queue: Queue, key: int, first_outbreak: int,
    outbreaks: int, most_work: int,
) -> tuple[int, int]:  # fmt: skip
    """Run outbreaks while the log has room. Returns how many, and the work."""
    done, work, room = 0, 0, len(log.node) - len(proposed.time) - _BATCH
    while done < outbreaks and log.bounds[done] <= room and work < most_work:
        count, cases = min(_BATCH, outbreaks - done), log.bounds[done]
        _draw_sources(hosts, seeding, timing, starts, key, first_outbreak + done, count)
        for place in span(0, _list_spreading(exposures, timing, starts, count)):
            n = starts.spreading[place]
            if cases > room or work >= most_work:
                count = np.int64(n)
                break
            source, number = np.uint64(cases + starts.ill_before[n]), first_outbreak + done + n
            last, own_work = _follow(
                exposures, hosts, timing, log, starts, proposed, queue, n, number, source
            )
            starts.further_cases[n] = last - source
            cases, work = cases + np.int64(last - source), work + own_work
        _log_sources(starts, count, log, done)
        done, work = done + count, work + 2 * WORK_OF_A_CASE * count
    return done, work
