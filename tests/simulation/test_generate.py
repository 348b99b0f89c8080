"""The generators give what was asked for. Chi-squared tests fail a right generator once in 1e4."""

from collections import Counter

import numpy as np
import pytest
from scipy import stats

from inhomperc.model.ensemble import Ensemble
from inhomperc.model.removal.random import RandomRemoval
from inhomperc.simulation.dilution import return_order
from inhomperc.simulation.generate import generate
from inhomperc.simulation.graph import read_graph, write_graphs
from inhomperc.simulation.streams import draw, stream
from inhomperc.simulation.workspace import Workspace


def degrees_of(graph):
    return np.bincount(graph.edges.ravel(), minlength=graph.nodes)


@pytest.mark.parametrize(
    ("law", "reference"),
    [
        ("poisson:mean=4", stats.poisson(4)),
        ("powerlaw:gamma=2.3,cutoff=100", stats.zipfian(2.3, 100)),
    ],
)
def test_degrees_follow_their_law(law, reference):
    graph = generate(Ensemble(degrees=law), 200_000, 1, 0)
    degree = degrees_of(graph)
    assert np.abs(degree - graph.types.degree[graph.node_type]).sum() <= 1  # the odd stub
    observed = np.bincount(degree.clip(1, 12))[1:]
    expected = np.diff([0, *reference.cdf(np.arange(1, 12)), 1]) * graph.nodes
    assert stats.chisquare(observed, expected).pvalue > 1e-4


@pytest.mark.parametrize(("nodes", "outcomes"), [(6, 15), (5, 15)])
def test_every_matching_is_equally_likely(nodes, outcomes):
    ensemble = Ensemble(degrees={"kind": "table", "rows": [[1, 1]]})
    seen = Counter(
        frozenset(map(frozenset, generate(ensemble, nodes, 2, i).edges.tolist()))
        for i in range(3000)
    )
    assert len(seen) == outcomes
    assert stats.chisquare(list(seen.values())).pvalue > 1e-4


def test_every_order_of_removal_is_equally_likely():
    graph, rng, space = (
        generate(Ensemble(degrees="poisson:mean=1"), 4, 0, 0),
        stream(3),
        Workspace(),
    )
    seen = Counter(tuple(return_order(graph, RandomRemoval(), rng, space)) for _ in range(5000))
    assert len(seen) == 24
    assert stats.chisquare(list(seen.values())).pvalue > 1e-4


@pytest.mark.parametrize("r", [-0.15, 0.0, 0.4])
def test_assortativity_is_the_one_asked_for(r):
    import igraph

    ensemble = Ensemble(degrees="powerlaw:gamma=2.3,cutoff=100", correlations=f"assortative:r={r}")
    graph = generate(ensemble, 500_000, 4, 0)
    measured = igraph.Graph(graph.nodes, graph.edges).assortativity_degree()
    assert measured == pytest.approx(r, abs=0.01)  # the standard error is about 0.002
    assert 2 * len(graph.edges) > 0.9999 * graph.types.degree[graph.node_type].sum()


def test_class_mixing_is_the_one_asked_for():
    classes = [
        {"share": 0.8, "degrees": "poisson:mean=2"},
        {"share": 0.2, "degrees": "poisson:mean=16"},
    ]
    mixing = [[0.6, 0.4], [0.2, 0.8]]
    graph = generate(Ensemble(classes=classes, mixing=mixing), 400_000, 5, 0)
    a, b = graph.types.group[graph.node_type][graph.edges].T
    counts = np.bincount(2 * a + b, minlength=4).reshape(2, 2)
    counts = counts + counts.T
    np.testing.assert_allclose(counts / counts.sum(axis=1, keepdims=True), mixing, atol=0.004)


def test_the_generator_inside_kernels_is_numpys_sfc64():
    reference = np.random.SFC64(7)
    state = tuple(reference.state["state"]["state"])
    for expected in reference.random_raw(50):
        bits, state = draw(tuple(map(np.uint64, state)))
        assert bits == expected


def test_stored_graphs_come_back_whole_and_a_short_file_is_refused(tmp_path):
    graphs = [generate(Ensemble(degrees=f"poisson:mean={z}"), 50, 1, 0) for z in (3, 1e-9)]
    write_graphs(graphs, path := tmp_path / "graphs")

    def read_all():
        with path.open("rb") as file:
            return [read_graph(file, Workspace()) for _ in graphs]

    for read, written in zip(read_all(), graphs, strict=True):
        np.testing.assert_array_equal(read.edges, written.edges)
        np.testing.assert_array_equal(read.types.degree[read.node_type], degrees_of(written))
    path.write_bytes(path.read_bytes()[:-3])
    with pytest.raises(OSError, match="cut short"):
        read_all()
