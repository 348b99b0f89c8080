from typing import Annotated, Any

import typer

import inhomperc
from inhomperc.cli import options
from inhomperc.cli.answering import answer
from inhomperc.cli.options import option

_INTERRUPTED = 130


@options.takes(options.laws, options.reading, options.running)
def protect(
    file: options.File,
    budget: Annotated[
        str | None, option("Find the best set: a count or a cost; below 1, a share.", "B")
    ] = None,
    until: Annotated[
        str | None, option("Minimise the area only down to this share of all nodes.", "G")
    ] = None,
    sources: Annotated[str | None, option("Minimise the outbreak from these nodes.", "A,B")] = None,
    cost: Annotated[str | None, option("The attribute with each node's cost.", "NAME")] = None,
    exclude: Annotated[
        str | None,
        option("Nodes not to choose: an attribute of yes and no, or NAME=VALUE.", "NAME"),
    ] = None,
    effort: Annotated[
        str, option("The amount of searching. It is work, and never time.", "E")
    ] = "1",
    realizations: Annotated[
        str | None, option("Fresh samples for the score. Default: by size.", "R")
    ] = None,
    out: options.Out = None,
    as_json: options.Json = False,
    **shared: Any,
) -> None:
    """Which nodes to protect first. Ctrl-C keeps the best order so far."""
    from inhomperc.analysis.result import ProtectResult

    aim = {"budget": budget, "until": until, "sources": sources, "cost": cost, "exclude": exclude}
    work = {"effort": effort, "realizations": realizations}
    if answer(
        inhomperc.protect, ProtectResult, file, out, as_json, **aim, **work, **shared
    ).summary["interrupted"]:
        raise typer.Exit(_INTERRUPTED)
