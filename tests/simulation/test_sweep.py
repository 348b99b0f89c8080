import brute_force
import numpy as np
import pytest

from inhomperc.model.model import Model
from inhomperc.simulation.graphs.generate import generate
from inhomperc.simulation.sweeps import directed, undirected
from inhomperc.simulation.sweeps.schedule import schedule_arcs
from inhomperc.simulation.sweeps.sweep import realise, sample, sweep
from inhomperc.simulation.workspace import Workspace


def awkward_graph(seed):
    """Loops, repeats, isolated nodes, and rings of equal size that force ties."""
    rng = np.random.default_rng(seed)
    nodes = int(rng.integers(1, 60))
    arcs = [rng.integers(nodes, size=(rng.integers(int(nodes * rng.uniform(0, 3)) + 1), 2))]
    arcs.append(arcs[0][: rng.integers(10), ::-1])
    arcs.append(arcs[0][:3])
    length = int(rng.integers(1, 7))
    rings = rng.permutation(nodes)[: nodes // length * length].reshape(-1, length)
    arcs += [np.c_[ring, np.roll(ring, 1)] for ring in rings[: rng.integers(8)]]
    return np.concatenate(arcs).astype(np.uint32), rng.permutation(nodes).astype(np.uint32)


@pytest.mark.parametrize("is_directed", [False, True])
def test_sweep_equals_brute_force_on_awkward_graphs(is_directed):
    space = Workspace()
    for seed in range(400):
        arcs, rank = awkward_graph(seed)
        f = np.linspace(0, 1, len(rank) + 1) if seed % 2 else np.linspace(0.1, 0.9, 7)
        expected = brute_force.curve(arcs, rank, f, is_directed)
        np.testing.assert_array_equal(sweep(arcs, rank, f, is_directed, space), expected, f"{seed}")


@pytest.mark.parametrize("removal", ["random", "hubs", "sequential:beta=-1"])
@pytest.mark.parametrize(
    "law", ["uniform:value=0.6", "saturating:a=0.3", "decaying:alpha=0.4,side=receiver"]
)
@pytest.mark.parametrize("degrees", ["poisson:mean=6", "powerlaw:gamma=2.2,cutoff=100"])
def test_sweep_equals_brute_force_through_the_transition(degrees, law, removal):
    model, space = Model(degrees=degrees, transmission=law, removal=removal), Workspace()
    f, is_directed = np.linspace(0, 1, 101), not model.symmetric
    arcs, rank = realise(generate(model, 20_000, 1, 0), model, 1, 0, space)
    expected = brute_force.curve(arcs, rank, f, is_directed)
    np.testing.assert_array_equal(sweep(arcs, rank, f, is_directed, space), expected)
    np.testing.assert_array_equal(next(sample(model, 20_000, 1, f, 1)), expected)


@pytest.mark.parametrize(
    ("nodes", "steps", "last"),
    [(3000, 40_000, 1), (3000, 300, 0.6), (200_000, 300, 1), (600_000, 100, 1), (2_200_000, 9, 1)],
)
def test_each_size_of_graph_and_grid_is_swept_exactly(nodes, steps, last):
    """The kernels change their way with the caches, and with the bits that a step needs."""
    model, f = Model(degrees="powerlaw:gamma=2.3,cutoff=100"), np.linspace(0, last, steps + 1)
    graph, skip = generate(model, nodes, 1, 0), steps // 3
    assert graph.leaves == (np.bincount(graph.edges.ravel()) <= 1).argmin() > nodes / 2
    some = [skip, 2 * skip] if nodes > 10**6 else np.linspace(skip, steps, 5).astype(int)
    expected = brute_force.curve(*realise(graph, model, 1, 0, Workspace()), f[some], False)
    for first in (None, skip):
        found = next(sample(model, nodes, 1, f, 1, first=first))
        np.testing.assert_array_equal(found[:, some], expected)


def test_members_equal_brute_force():
    space = Workspace()
    for seed in range(100):
        arcs, rank = awkward_graph(seed)
        present = len(rank) - len(rank) // 4
        schedule = schedule_arcs(arcs, rank, np.array([present]), space)
        found = [
            *directed.largest_members(schedule, space),
            undirected.largest_members(schedule, space),
        ]
        expected = [
            *brute_force.components(arcs, rank, present, True)[:2],
            brute_force.components(arcs, rank, present, False)[0],
        ]
        assert [np.flatnonzero(x).tolist() for x in found] == [sorted(x) for x in expected]


def test_samples_do_not_depend_on_threads_or_on_their_number():
    model = Model(degrees="powerlaw:gamma=2.3,cutoff=50", transmission="saturating:a=1")
    f = np.linspace(0, 1, 11)
    alone = np.array(list(sample(model, 3000, 12, f, seed=5)))
    np.testing.assert_array_equal(list(sample(model, 3000, 6, f, seed=5, threads=2)), alone[:6])
    assert not np.array_equal(list(sample(model, 3000, 6, f, seed=6)), alone[:6])
    assert len(np.unique(alone, axis=0)) == 12
