from pathlib import Path

from inhomperc.analysis.result import Result, load_result


def load(folder: str | Path) -> Result:
    """Open a stored answer of `network`, `outbreak` or `protect`.

    Parameters
    ----------
    folder : path
        What ``save``, ``--out`` or the workflow wrote.

    Returns
    -------
    Result
        The same summary and tables, to 12 digits.

    Examples
    --------
    >>> import tempfile, pandas as pd, inhomperc
    >>> chain = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"]})
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     inhomperc.outbreak(chain, sources="a").save(folder)
    ...     load(folder).summary["mean_size"]
    3.0
    """
    return load_result(folder)
