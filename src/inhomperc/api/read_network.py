from typing import Any

from inhomperc.model.network import Network
from inhomperc.reading.options import Reading
from inhomperc.reading.registry import read


def read_network(source: Any, **options: Any) -> Network:
    """Read a network once, to look at it or to put several questions to it.

    Loops are dropped and repeats merged. Every guess is listed in ``summary["notes"]``.

    Parameters
    ----------
    source : path, graph, matrix or data frame
        A file in any known format, a NetworkX or igraph graph, a SciPy sparse matrix, or a
        data frame of edges.
    **options
        ``directed``, ``columns``, ``weight``, ``header``, ``separator``, ``sheet``,
        ``encoding``, ``format``, ``bipartite``, ``part`` and ``attributes``, as on the command
        line.

    Returns
    -------
    Network

    Raises
    ------
    InputError
        If the file is damaged, or can be read in two ways. The message names the mend.

    Examples
    --------
    >>> import pandas as pd
    >>> read_network(pd.DataFrame({"source": [1, 2, 2], "target": [2, 1, 3]}))
    <Network: 3 nodes, 2 edges>
    """
    return read(source, Reading.parse(options))
