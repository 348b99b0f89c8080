from typing import Annotated, Any

import inhomperc
from inhomperc.cli import options
from inhomperc.cli.answering import answer


@options.takes(options.laws, options.reading, options.running)
def outbreak(
    file: options.File,
    sources: Annotated[
        str | None, options.option("Where it starts. Default: rank all nodes as sources.", "A,B")
    ] = None,
    realizations: options.Realizations = "2000",
    large: Annotated[
        str | None, options.option("The nodes of a large outbreak. Default: N^(2/3).", "N")
    ] = None,
    out: options.Out = None,
    as_json: options.Json = False,
    **shared: Any,
) -> None:
    """How far a spread gets from given nodes."""
    from inhomperc.analysis.result import OutbreakResult

    own = {"sources": sources, "realizations": realizations, "large": large}
    answer(inhomperc.outbreak, OutbreakResult, file, out, as_json, **own, **shared)
