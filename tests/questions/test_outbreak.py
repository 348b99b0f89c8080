from functools import partial
from itertools import product

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from enumeration import reach, states, tiny

import inhomperc

SAMPLES = {"sources": 40_000, "all": 1500}
# name: (settings, the factor of T from u to v, the occupation)
CASES = {
    "weights": ({}, lambda u, v: 1, None),
    "classes": ({"infectiousness": "x=0.5"}, lambda u, v: 0.5 if u["team"] == "x" else 1, None),
    "susceptibility": ({"susceptibility": "luck"}, lambda u, v: v["luck"], None),
    "occupation": ({"occupation": "luck"}, lambda u, v: 1, "luck"),
}


def exact(graph, factor, occupation, sources):
    """Each node's chance of being reached, and the distribution of sizes."""
    data, nodes = graph.nodes, len(graph)
    arcs = {
        (u, v): w * factor(data[u], data[v]) for u, v, w in graph.to_directed().edges(data="weight")
    }
    weights, matrices = states(nodes, arcs)
    q = np.array([data[n][occupation] if occupation and n not in sources else 1 for n in graph])
    chance, sizes = np.zeros(nodes), np.zeros(nodes + 1)
    for works in map(np.array, product([False, True], repeat=nodes)):
        if p := np.where(works, q, 1 - q).prod():
            reached = reach(matrices & works)[:, sources].any(axis=1)
            chance += p * weights @ reached
            sizes += p * np.bincount(reached.sum(axis=1), weights, nodes + 1)
    return chance, sizes


def within(found, p, samples):
    """Four and a half standard errors of a frequency."""
    return (np.abs(found - p) <= 4.5 * np.sqrt(np.abs(p * (1 - p)) / samples) + 1e-9).all()


@pytest.mark.parametrize("sparse", [False, True])
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("case", CASES)
def test_outbreaks_agree_with_enumeration(case, directed, sparse):
    (settings, *laws), graph = CASES[case], tiny(3, directed, 5, 8 if directed else 5)
    settings = {"transmission": "weight", "directed": directed, **settings}
    result = inhomperc.outbreak(
        graph, [0, 3], realizations=SAMPLES["sources"], sparse=sparse, **settings
    )
    chance, sizes = exact(graph, *laws, [0, 3])
    found = result.nodes.sort_values("node").p_reached.to_numpy()
    assert within(found, chance, SAMPLES["sources"])
    assert not within(found, exact(graph, lambda u, v: 0.9, None, [0, 3])[0], SAMPLES["sources"])
    assert within(np.bincount(result.sizes["size"], result.sizes.p, 6), sizes, SAMPLES["sources"])
    assert abs(result.summary["mean_size"] - chance.sum()) < 4 * result.summary["mean_size_se"]

    ranked = inhomperc.outbreak(graph, realizations=SAMPLES["all"], **settings).nodes.sort_values(
        "node"
    )
    each = np.array([exact(graph, *laws, [source])[0] for source in graph])
    assert (np.abs(ranked.mean_size - each.sum(axis=1)) <= 4 * ranked.mean_size_se + 1e-9).all()
    assert (np.abs(ranked.p_reached - each.mean(axis=0)) <= 4 * ranked.p_reached_se + 1e-9).all()


@pytest.mark.parametrize("t", [0, 0.002, 0.3, 1])
def test_sparse_outbreaks_on_a_large_star_are_binomial(t):
    """The hub has more arcs than one stretch, and its leaves are more than one too."""
    leaves, count = 10_000, 300
    people = pd.DataFrame({"id": range(leaves + 1), "team": ["x", *"xyyy" * (leaves // 4)]})
    ask = partial(
        inhomperc.outbreak,
        nx.star_graph(leaves),
        0,
        transmission=t,
        attributes=people,
        classes="team",
    )
    one, two = (ask(sparse=True, realizations=count, threads=threads) for threads in (1, 2))
    assert one.summary == two.summary and one.summary["sparse"]
    reached = one.classes.mean_reached.to_numpy() - [1, 0]
    members = leaves * np.array([0.25, 0.75])
    assert within(reached / members, t, count * members)
    error = np.sqrt(leaves * t * (1 - t) / count)
    assert one.summary["mean_size_se"] == pytest.approx(error, rel=0.2)


@pytest.mark.parametrize(
    ("others", "cause"),
    [
        ({}, "needs --sources"),
        ({"random_sources": 1}, "with --random-sources"),
        ({"sources": 0, "protected": 1}, "with --protected"),
    ],
)
def test_sparse_is_refused_where_it_would_do_nothing(others, cause):
    with pytest.raises(inhomperc.InputError, match=cause):
        inhomperc.outbreak(nx.path_graph(3), sparse=True, **others)


def test_all_sources_at_once_are_exact_when_every_arc_is_open():
    graph = nx.gnm_random_graph(200, 260, 1, directed=True)
    sizes = (
        inhomperc.outbreak(graph, directed=True, realizations=2).nodes.set_index("node").mean_size
    )
    assert sizes.to_dict() == {str(n): 1 + len(nx.descendants(graph, n)) for n in graph}


@pytest.mark.parametrize("sources", [None, "0,5"])
def test_threads_change_nothing_and_a_result_loads_again(sources, tmp_path):
    graph = nx.karate_club_graph()
    one, two = (
        inhomperc.outbreak(
            graph, sources, transmission=0.3, classes="club", threads=n, realizations=300
        )
        for n in (1, 3)
    )
    assert one.summary == two.summary
    one.save(tmp_path)
    again = inhomperc.load(tmp_path)
    assert (again.summary, repr(again), str(again)) == (one.summary, repr(one), str(one))
    pd.testing.assert_frame_equal(again.nodes, two.nodes, check_dtype=False)


def test_a_label_may_hold_a_comma_and_an_unknown_one_gets_a_suggestion():
    graph = nx.path_graph(["Doe, Jo", "Valjean", "x"])
    assert inhomperc.outbreak(graph, "Doe, Jo,x").summary["sources"] == ["Doe, Jo", "x"]
    with pytest.raises(inhomperc.InputError, match="did you mean 'Valjean'"):
        inhomperc.outbreak(graph, "valjan")
