"""Random graphs with awkward labels, written by other tools, come back the same."""

import json

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import inhomperc

WORDS = ["NA", "null", "007", "7", "-3", "1.5", "True", "é", "東京", "=1+1", "a&b", "<b>", "x'y", "n/a", "Ω_1", "a:b"]  # fmt: skip
PHRASES = ["New York", "a,b", 'say "hi"', "semi;colon", "50%", "a|b"]


def frame(graph):
    return nx.to_pandas_edgelist(graph)


def by_igraph(method):
    def write(graph, path):
        twin = igraph.Graph.TupleList(graph.edges(data="weight"), graph.is_directed(), weights=True)
        getattr(twin, method)(str(path))

    return write


# name: (writer, whether it can hold any label)
WRITERS = {
    "a.graphml": (nx.write_graphml, True),
    "a.gexf": (nx.write_gexf, True),
    "a.gml": (nx.write_gml, True),
    "a.net": (nx.write_pajek, False),
    "a.json": (lambda g, p: p.write_text(json.dumps(nx.node_link_data(g, edges="links"))), True),
    "a.edgelist": (nx.write_edgelist, False),
    "a.txt": (nx.write_weighted_edgelist, False),
    "a.multiline": (nx.write_multiline_adjlist, False),
    "a.csv": (lambda g, p: frame(g).to_csv(p), True),
    "a.tsv": (lambda g, p: frame(g).to_csv(p, sep="\t", index=False), True),
    "german.csv": (lambda g, p: frame(g).to_csv(p, sep=";", decimal=",", index=False), True),
    "matrix.csv": (lambda g, p: nx.to_pandas_adjacency(g).to_csv(p), True),
    "a.xlsx": (lambda g, p: frame(g).replace("=1+1", "'=").to_excel(p, index=False), True),
    "igraph.graphml": (by_igraph("write_graphml"), True),
    "igraph.gml": (by_igraph("write_gml"), False),
    "igraph.ncol": (by_igraph("write_ncol"), False),
    "igraph.lgl": (by_igraph("write_lgl"), False),
}


@pytest.mark.parametrize("name", WRITERS)
def test_what_a_tool_wrote_is_read_back(name, tmp_path):
    write, any_label = WRITERS[name]
    for seed in range(12):
        rng, directed = np.random.default_rng(seed), bool(seed % 2)
        pool = [w for w in WORDS + PHRASES * any_label if not (w[0] == "=" and "xlsx" in name)]
        pool = [word for word in pool if word.isascii() or not name.endswith(("ncol", "lgl"))]
        labels = rng.permutation(pool)[: rng.integers(6, len(pool))].tolist()
        graph = nx.gnm_random_graph(len(labels), 2 * len(labels), seed, directed)
        graph = nx.relabel_nodes(graph, dict(enumerate(labels)))
        graph.remove_nodes_from(list(nx.isolates(graph)))
        nx.set_edge_attributes(
            graph, {e: int(rng.integers(1, 64)) / 8 for e in graph.edges}, "weight"
        )
        write(graph, tmp_path / name)
        network = inhomperc.read_network(tmp_path / name, directed=directed)
        ends = tuple if directed else frozenset
        found = {
            ends(network.labels[e]): w
            for e, w in zip(network.edges, network.weights.sums, strict=True)
        }
        assert found == {ends((u, v)): w for u, v, w in graph.edges(data="weight")}, seed


def test_attributes_are_matched_by_label_and_gaps_are_named():
    edges = pd.DataFrame({"from": ["a", "b"], "to": ["b", "c"]})
    table = pd.DataFrame({"id": ["c", "zed", "a"], "age": [3, 9, 1]})
    network = inhomperc.read_network(edges, attributes=table)
    assert network.node_attributes.age.fillna(-1).tolist() == [1, -1, 3]
    notes = " ".join(network.summary["notes"])
    assert "'zed'" in notes and "'b'" in notes
    with pytest.raises(inhomperc.InputError, match="missing for 'b'"):
        inhomperc.outbreak(network, "a", susceptibility="age")
    with pytest.raises(inhomperc.InputError, match="'c'"):
        inhomperc.read_network(edges, attributes=pd.concat([table, table.assign(age=4)]))
