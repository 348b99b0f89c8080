"""Outbreaks from given sources. An arc's coin is tossed only once its sender is reached."""

from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Ints
from inhomperc.compiled.adjacency import slots
from inhomperc.compiled.bitset import CHUNK, NONE, bit, pop
from inhomperc.compiled.jit import CountRows, Counts, Nodes, Reals, Seed, kernel, span
from inhomperc.model.percolation import Percolation
from inhomperc.progress import tracked
from inhomperc.simulation.streams import kernel_seed, start, stream, uniform
from inhomperc.simulation.sweep import in_threads
from inhomperc.simulation.workspace import Workspace

_BLOCK = 50  # cascades with one random stream, whichever thread runs them
_PURPOSE = 1  # parts these streams from those of the sweeps


@dataclass(frozen=True)
class Cascades:
    """Counts over all realisations."""

    by_class: Ints  # realisations × classes: the nodes reached
    reached: Ints  # how often each node was

    @property
    def sizes(self) -> Ints:
        return self.by_class.sum(axis=1)


def cascades(
    percolation: Percolation, sources: Ints, realizations: int, seed: int, threads: int
) -> Cascades:
    """Spread from the sources, which are reached whatever their occupation."""
    nodes, population = percolation.nodes, percolation.population
    first, slot = slots(percolation.pairs, nodes)
    heads, t = np.empty_like(slot), np.empty(len(slot))
    heads[slot], t[slot] = percolation.pairs.T[::-1].ravel(), percolation.t.ravel()
    if not (passes := t > 0).all():
        first, heads, t = np.append(0, np.cumsum(passes))[first], heads[passes], t[passes]
    q, starts = percolation.occupation.copy(), sources.astype(np.uint32)
    node_class = population.node_class.astype(np.uint32)

    def block(index: int, _: Workspace) -> tuple[Ints, Ints]:
        count = min(_BLOCK, realizations - index * _BLOCK)
        by_class = np.zeros((count, max(1, len(population.classes))), np.int64)
        state = kernel_seed(stream(seed, _PURPOSE, index))
        return by_class, _spread(first, heads, t, q, node_class, starts, by_class, state)

    blocks, rows, reached = -(-realizations // _BLOCK), [], np.zeros(nodes, np.int64)
    for by_class, often in tracked(in_threads(block, range(blocks), threads), "Outbreaks", blocks):
        rows.append(by_class)
        reached += often
    return Cascades(np.vstack(rows), reached)


@kernel
def _spread(
    first: Counts, heads: Nodes, t: Reals, q: Reals, node_class: Nodes, sources: Nodes,
    by_class: CountRows, seed: Seed,
) -> Nodes:  # fmt: skip
    state = start(seed)
    tried = np.zeros(len(q), np.uint8)  # the last cascade in which an open arc led to the node
    often, queue = np.zeros(len(q), np.uint32), np.empty(len(q) + 1, np.uint32)
    for cascade in range(len(by_class)):
        stamp, done, size = np.uint8(cascade + 1), np.uint64(0), np.uint64(len(sources))
        for n in range(len(sources)):
            queue[n], tried[sources[n]] = sources[n], stamp
        while done < size:
            node = queue[done]
            done += np.uint64(1)
            if done > len(sources) and q[node] < 1:
                coin, state = uniform(state)
                if coin >= q[node]:
                    continue
            often[node] += 1
            by_class[cascade, node_class[node]] += 1
            for begin in range(first[node], first[node + 1], CHUNK):
                passed = NONE
                for n in span(0, min(CHUNK, first[node + 1] - begin)):
                    arc = np.uint64(begin) + n
                    coin, state = uniform(state)
                    passed |= bit((coin < t[arc]) & (tried[heads[arc]] != stamp), n)
                while passed:
                    n, passed = pop(passed)
                    head = queue[size] = heads[np.uint64(begin) + n]
                    tried[head] = stamp
                    size += np.uint64(1)
    return often
