"""TNTP, the road networks of transport research."""

import re

from inhomperc.files.source import Source
from inhomperc.reading.format import Format, Sign, starts_like
from inhomperc.reading.listing import Listing
from inhomperc.reading.options import Reading
from inhomperc.reading.records import Records


def read(source: Source, options: Reading) -> Records:
    sizes = [
        re.search(rf"<NUMBER OF {what}>\s*(\d{{1,12}})", source.head) for what in ("NODES", "LINKS")
    ]
    if not (sizes[0] and sizes[1]):
        raise source.error(
            "this TNTP file counts no nodes and links; give the one named *_net.tntp"
        )
    records = Records("TNTP", source.error, source.notes, directed=True)
    records.number_nodes(int(sizes[0][1]), None)
    listing, names = Listing(records), ["capacity", "length", "free_flow_time"]
    for line, text in enumerate(source.lines(), 1):
        if (text := text.strip(" \t\n;")).startswith("~"):
            heading = [name.strip() for name in text[1:].strip().split("\t")]
            names = heading[2:] if len(heading) > 2 else names
        elif text and not text.startswith("<"):
            words = [*text.split(), ""]
            u, v = records.node(words[0], line), records.node(words[1], line)
            listing.edge(u, v, line, dict(zip(names, words[2:-1], strict=False)))
    if len(listing) != int(sizes[1][1]):
        raise source.error(f"{sizes[1][1]} links are declared, and the file has {len(listing)}")
    listing.finish().choose_weight(options)
    return records


FORMAT = Format("tntp", "TNTP", Sign.BANNER, starts_like(r"^<END OF METADATA>"), read)
