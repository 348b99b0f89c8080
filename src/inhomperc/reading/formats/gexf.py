"""GEXF, Gephi's format."""

from inhomperc.files.source import Source
from inhomperc.reading.format import Format, Sign, starts_like
from inhomperc.reading.listing import Listing
from inhomperc.reading.markup import Element, walk
from inhomperc.reading.options import Reading
from inhomperc.reading.records import Records

_TIMES = {"start", "end", "timestamp", "timestamps", "intervals"}


def read(source: Source, options: Reading) -> Records:
    listing = Listing(Records("GEXF", source.error, source.notes, directed=False))
    titles: dict[tuple[str, str], str] = {}
    defaults: dict[str, dict[str, object]] = {"node": {}, "edge": {}}
    timed = []

    def closed(element: Element) -> None:
        tag, get = element.tag, element.attributes.get
        if tag == "spell" or _TIMES & element.attributes.keys():
            timed.append(element.line)
        if tag == "default" and element.parent:
            element.parent.data["default"] = "".join(element.text).strip()
        elif tag == "attribute" and element.parent:
            kind, key = (
                element.parent.attributes.get("class", "node"),
                element.require(source, "id"),
            )
            title = titles[kind, key] = "weight" if key == "weight" else get("title", key)
            if "default" in element.data and kind in defaults:
                defaults[kind][title] = element.data["default"]
        elif tag == "attvalue" and (owner := element.within("edge") or element.within("node")):
            key = get("for") or element.require(source, "id")
            owner.data[titles.get((owner.tag, key), key)] = get("value")
        elif tag == "node":
            label = {"label": get("label")} if get("label") else {}
            data = defaults["node"] | element.data | label
            listing.declare(element.require(source, "id"), data, element.line)
        elif tag == "edge" and (graph := element.within("graph")):
            u, v = (listing.node(element.require(source, end)) for end in ("source", "target"))
            own = {name: get(name) for name in ("weight", "label", "kind") if get(name)}
            kind = get("type") or graph.attributes.get("defaultedgetype", "undirected")
            listing.edge(
                u, v, element.line, defaults["edge"] | element.data | own, kind != "directed"
            )

    walk(source, "GEXF", closed)
    if timed:
        source.notes.append(
            "the network changes in time; all its edges are read, with their last values"
        )
    records = listing.finish_declared(("label",), {"weight": 1.0})  # Gephi omits a weight of 1
    records.choose_weight(options)
    return records


FORMAT = Format("gexf", "GEXF", Sign.BANNER, starts_like(r"\A\s*(<(?s:.*))?<gexf"), read)
