"""A fixture for each way in which a file could be misread, with the edges that it really holds."""

import io
import os
import random
import re
import zipfile

import networkx as nx
import openpyxl
import pytest

import inhomperc


def archive(**members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as file:
        for name, text in members.items():
            file.writestr(f"{name}.csv", text)
    return buffer.getvalue()


def sheet(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def graphml(keys, body):
    return (
        f'<graphml xmlns="http://graphml.graphdrawing.org/xmlns">{keys}<graph '
        f'edgedefault="undirected">{body}</graph></graphml>'
    )


def key(name, kind, title="weight", of="edge"):
    return f'<key id="{name}" for="{of}" attr.name="{title}" attr.type="{kind}"/>'


def edge(a, b, **data):
    inside = "".join(f'<data key="{name}">{value}</data>' for name, value in data.items())
    return f'<edge source="{a}" target="{b}">{inside}</edge>'


ABC = '<node id="a"/><node id="b"/><node id="c"/>'
CONTACTS = [(20, 1, 2), (40, 1, 2), (40, 2, 3), (60, 2, 1), (80, 3, 4), (100, 3, 4), (120, 1, 3)]
MET = "1-2:3 1-3:1 2-3:1 3-4:2"
PATH, WEIGHED = "a-b b-c", "a-b:2 b-c:5"
TWO_NETWORKS = "*Network one\n*Vertices 2\n*Edges\n1 2\n*Network two\n*Vertices 3\n*Edges\n2 3\n"

# name: (content, edges, options and expectations)
KINDS = {
    "contacts": ("".join(f"{t} {i} {j}\n" for t, i, j in CONTACTS), MET, {"note": "contact list"}),
    "contacts with a header": ("t,i,j\n" + "".join(f"{t},{i},{j}\n" for t, i, j in CONTACTS), MET),
    "contacts with roles": (
        "".join(f"{t}\t{i}\t{j}\t{'XXYY'[i - 1]}\t{'XXYY'[j - 1]}\n" for t, i, j in CONTACTS),
        MET,
        {"attribute": ("class", list("XXYY"))},
    ),
    "unix times last": ("a b 1700000000\nb c 1700000050\nb a 1700000090\n", "a-b:2 b-c:1"),
    "an id is no weight": ("Source,Target,Id\na,b,7\nb,c,9\n", PATH),
    "a row index is no weight": ("Unnamed: 0,from,to\n0,a,b\n1,b,c\n", PATH),
    "weight beside count": ("from,to,count,weight\na,b,1,2\nb,c,1,5\n", WEIGHED, {"note": "'weight'"}),
    "header behind a hash": ("#node1\tnode2\tweight\na\tb\t2\nb\tc\t5\n", WEIGHED),
    "header on two rows": ("Edge,,Data\nsource,target,weight\na,b,2\nb,c,5\n", WEIGHED),
    "header one cell short": ('"from" "to" "weight"\n"1" "a" "b" 2\n"2" "b" "c" 5\n', WEIGHED),
    "header of pandas": ("0,1\na,b\nb,c\n", PATH),
    "first line of counts": ("9 4\n1 2\n2 3\n3 4\n4 9\n", None),
    "whole numbers as floats": ("from,to\n1,2.0\n2,3.0\n3,1e3\n", "1-2 2-3 3-1000"),
    "leading zeros": ("from,to\n007,7\n", "7-007"),
    "normal forms": ("from,to\nJos\u00e9,a\nJose\u0301,b\n", "Jos\u00e9-a Jos\u00e9-b"),
    "no-break space": ("from,to\na\u00a0,b\na,c\n", "a-b a-c"),
    "a nul": ("from,to\na,b\nb\0x,c\nc,d\n", 5),
    "case": ("from,to\nAnn,b\nANN,b\n", "ANN-b Ann-b", {"note": "ANN"}),
    "undirected rows": (
        "Source,Target,Type\na,b,Undirected\nb,c,Directed\n", "a-b b-a b-c", {"directed": True}
    ),
    "bipartite": ("1,1\n1,2\n2,1\n", 4, {"bipartite": True}),
    "konect removals": ("% sym dynamic\n1 2 +1 1\n2 3 +1 2\n1 2 -1 3\n", "2-3", {"name": "out.x"}),
    "konect repeats": ("% sym positive\n1 2 1\n2 1 1\n2 3 4\n", "1-2:2 2-3:4", {"name": "out.x"}),
    "konect counts": ("% sym unweighted\n% 1 6 6\n1 2\n", 6, {"name": "out.x"}),
    "stored zero": ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n2 3 0\n", "1-2:4"),
    "labelled matrix": (",a,b,c\na,0,2,0\nb,2,0,5\nc,0,5,0\n", WEIGHED),
    "bare matrix": ("0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n", 4),
    "incidence matrix": (",p,q,r\nann,1,0,1\nbob,0,1,1\n", 5),
    "networkx dicts": ("a b {'weight': 2, 'kind': 'x, y'}\nb c {'weight': 5}\n", WEIGHED),
    "networkx tuples": ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", 3),
    "adjacency list": ("a b c d\nb c\nc\nd\n", "a-b a-c a-d b-c"),
    "multiline adjacency list": ("a 1\nb {'weight': 2}\nb 1\nc {'weight': 5}\nc 0\n", WEIGHED, {"name": "x.adjlist"}),
    "node-link": (
        '{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]}',
        PATH,
    ),
    "sif": ("a pp b c\nb pd c\nd\n", "a-b a-c b-c", {"name": "x.sif"}),
    "numeric sif": ("1 9 2\n2 9 3\n", "1-2 2-3", {"name": "x.sif"}),
    "lgl": ("# a\nb 2\n# b\nc 5\n", WEIGHED),
    "dimacs": ("c roads\np sp 3 2\na 1 2 2\na 2 3 5\n", "1-2:2 2-3:5"),
    "ucinet list": ("DL n=3\nformat = edgelist1\nlabels embedded:\ndata:\na b 2\nb c 5\n", WEIGHED),
    "ucinet matrix": ("dl n=3 format=fullmatrix\nlabels:\na,b,c\ndata:\n0 2 0\n2 0 5\n0 5 0\n", WEIGHED),
    "netzschleuder": (
        archive(edges="# source, target\n0,1\n", nodes="# index, name\n0,a\n1,b\n2,c\n", gprops="# prop_name, value\n"),
        3,
    ),
    "string": ("protein1 protein2 combined_score\na b 2\nb a 2\nb c 5\n", WEIGHED),
    "biogrid": (
        "#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\tScore\n"
        "103\t64\t23\ta\tb\t-\n117\t23\t88\tb\tc\t-\n",
        3,
    ),
    "osmnx": ("u,v,key,osmid,length\n11,12,0,900,3.5\n12,13,0,901,4.5\n", 3),
    "pajek project": ('*Partition p\n*Vertices 3\n1\n1\n2\n*Network n\n*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2 2\n2 3 5\n', WEIGHED),
    "pajek two-mode matrix": ("*Vertices 3 1\n*Matrix\n2 5\n", "1-2:2 1-3:5"),
    "pajek relations": ("*Vertices 3\n*Arcs\n1: 1 2 2\n2: 2 3 5\n", "1-2:2 2-3:5"),
    "pajek zero cells": ("*Vertices 2\n*Matrix\n0.0e+00 3\n0.0 0\n", "1-2:3"),
    "pajek with two networks": (TWO_NETWORKS, 2, {"note": "--part"}),
    "the second of them": (TWO_NETWORKS, 3, {"part": "two"}),
    "nested graphml": (
        graphml("", '<node id="a"/><node id="g"><graph><node id="b"/><node id="c"/>' + edge("b", "c") + "</graph></node>" + edge("a", "b")),
        PATH,
    ),
    "graphml with vectors": (graphml(key("p", "vector_float", "pos", "node") + key("w", "float"), ABC + edge("a", "b", w="0x1p-1")), "a-b:0.5"),
    "two keys of one name": (graphml(key("i", "long") + key("x", "double"), ABC + edge("a", "b", i=2) + edge("b", "c", x=5.0)), WEIGHED),
}  # fmt: skip

REFUSED = {
    "a contact list that has lost an end": (
        "time,i,j\n20,a,\n40,b,\n",
        {},
        "'time' looks like a time",
    ),
    "a list of nodes": ("name,weight\nann,61\nbob,83\n", {}, "--columns name,weight"),
    "dot": ("graph G {\n a -- b;\n}\n", {}, "DOT"),
    "a missing end": (sheet(("from", "to"), ("a", "b"), ("b", "#N/A")), {}, "line 3"),
    "#N/A as text": ("from,to\na,b\nb,#N/A\n", {}, "line 3"),
    "a weight that is not there": (KINDS["stored zero"][0], {"weight": "wieght"}, "wieght"),
    "an option for another format": (KINDS["dimacs"][0], {"sheet": "x"}, "--sheet does not apply"),
    "a column that is not there": ("from,to\na,b\n", {"columns": "from,too"}, "did you mean 'to'"),
}


@pytest.fixture
def read(tmp_path):
    def read(content, name="file.txt", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return inhomperc.read_network(tmp_path / name, **options)

    return read


def spelt(network):
    weights = (
        [f":{w:g}" for w in network.weights.sums] if network.weights else [""] * len(network.edges)
    )
    return {"-".join(network.labels[e]) + w for e, w in zip(network.edges, weights, strict=True)}


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_is_read_as_what_it_holds(read, kind):
    content, expected, options = (*KINDS[kind], {})[:3]
    options = dict(options)
    note, attribute = options.pop("note", None), options.pop("attribute", None)
    if expected is None:  # two readings are plausible: take the right one, or ask
        try:
            assert len(read(content).edges) == 4
        except inhomperc.InputError as error:
            assert "--" in str(error)
        return
    network = read(content, **options)
    assert (
        network.nodes == expected
        if isinstance(expected, int)
        else spelt(network) == set(expected.split())
    )
    assert note is None or note in " ".join(network.summary["notes"])
    assert attribute is None or network.node_attributes[attribute[0]].tolist() == attribute[1]


@pytest.mark.parametrize("kind", REFUSED)
def test_what_cannot_be_read_is_refused_by_name(read, kind):
    content, options, message = REFUSED[kind]
    with pytest.raises(inhomperc.InputError, match=re.escape(message)):
        read(content, **options)


def _written(write):
    write(nx.Graph([("a", "b", {"weight": 2}), ("b", "c", {"weight": 5})]), buffer := io.BytesIO())
    return buffer.getvalue()


SEEDS = {name: (kind[0], (*kind, {})[2].get("name", "file.txt")) for name, kind in KINDS.items()}
SEEDS |= {"gexf": (_written(nx.write_gexf), "x"), "gml": (_written(nx.write_gml), "x")}
SEEDS |= {
    "xlsx": (sheet(("from", "to"), ("a", "b")), "x"),
    "metis": ("3 2 1\n2 4\n1 4 3 1\n2 1\n", "x.graph"),
}
SCRAPS = [b"", b"\n", b'"', b"-1", b"1e999", b"nan", b"\0", b"\xff", b"99999999999999999999", b",", b" ", b"[", b"}", b"<", b"#", b"*", b":", b"0", "\u00b2".encode()]  # fmt: skip


@pytest.mark.parametrize("kind", SEEDS)
def test_a_damaged_file_is_read_or_refused_in_one_line(read, kind):
    content, name = SEEDS[kind]
    rng, whole = random.Random(kind), content.encode() if isinstance(content, str) else content
    for _ in range(int(os.environ.get("DAMAGED_COPIES", 30))):
        data = whole
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(data) + 1)
            data = data[:at] + rng.choice(SCRAPS) + data[at + rng.choice([0, 1, 1, 3, 9, 9999]) :]
        try:
            network = read(data, name)
            assert network.edges.max() < network.nodes == len(set(network.labels)), data
        except inhomperc.InputError as error:
            assert "\n" not in str(error), data
