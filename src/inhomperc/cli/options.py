"""The options that several commands share."""

import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

Command = TypeVar("Command", bound=Callable[..., None])


def option(text: str, metavar: str | None = None) -> Any:
    return typer.Option(help=text, metavar=metavar)


def flag(name: str, text: str) -> Any:
    return typer.Option(name, help=text)


_LAWS = (
    "A number, random:low=…,high=…, product:delta=…, saturating:a=…, decaying:alpha=…, "
    "peaked:peak=…"
)
_OF_A_NODE = "a number, an attribute, CLASS=…,CLASS=… or a law of one node."

File = Annotated[
    Path, typer.Argument(help="An edge list, a matrix, or a file in one of the field's formats.")
]
Degrees = Annotated[
    str,
    option(
        "poisson:mean=10, powerlaw:gamma=2.3[,kmin=…][,cutoff=… or exp_cutoff=…] or table:file=…",
        "SPEC",
    ),
]
Nodes = Annotated[str, option("Nodes in each graph; 1e5 will do.", "N")]
Realizations = Annotated[str, option("How many to average over.", "R")]
Out = Annotated[Path | None, option("A folder for the tables, the figure and a page.", "DIR")]
Json = Annotated[bool, flag("--json", "Print JSON.")]


def model(
    degrees: Degrees,
    transmission: Annotated[str, option(f"{_LAWS} or table:file=…", "SPEC")] = "uniform",
    removal: Annotated[
        str, option("random, hubs, preferential:beta=… or sequential:beta=…", "SPEC")
    ] = "random",
    occupation: Annotated[
        str | None, option("A law of one node for q_k, on top of the removal.", "SPEC")
    ] = None,
    correlations: Annotated[str | None, option("assortative:r=… or table:file=…", "SPEC")] = None,
) -> None:
    """An ensemble, and what happens on it."""


def laws(
    transmission: Annotated[
        str,
        option(
            f"{_LAWS}, table:file=…, weight[:scale=max, power=… or beta=…], "
            "by_class:A=…,B=… or between_classes:A/B=…",
            "SPEC",
        ),
    ] = "uniform",
    occupation: Annotated[
        str | None, option(f"The chance that a node takes part: {_OF_A_NODE}", "SPEC")
    ] = None,
    infectiousness: Annotated[
        str | None, option(f"The sender's factor of T: {_OF_A_NODE}", "SPEC")
    ] = None,
    susceptibility: Annotated[
        str | None, option(f"The receiver's factor of T: {_OF_A_NODE}", "SPEC")
    ] = None,
    classes: Annotated[
        str | None, option("The attribute that holds the classes, or none.", "NAME")
    ] = None,
) -> None:
    """What happens on a given network."""


def reading(
    directed: Annotated[bool, flag("--directed", "Keep the direction of the edges.")] = False,
    columns: Annotated[
        str | None, option("The columns of an edge's ends, by name or by number from 1.", "A,B")
    ] = None,
    weight: Annotated[
        str | None, option("The weight's column or attribute, or none.", "NAME")
    ] = None,
    attributes: Annotated[
        Path | None, option("A table of the nodes, with their labels in it.", "TABLE")
    ] = None,
    bipartite: Annotated[
        bool, flag("--bipartite", "The two columns number their nodes apart.")
    ] = False,
    header: Annotated[bool | None, option("Whether the first row names the columns.")] = None,
    separator: Annotated[
        str | None, option("comma, semicolon, tab, space, bar or a character.")
    ] = None,
    sheet: Annotated[str | None, option("The sheet of a workbook.")] = None,
    part: Annotated[
        str | None, option("One of several networks or relations in the file.", "NAME")
    ] = None,
    encoding: Annotated[str | None, option("Such as cp1251.")] = None,
    format: Annotated[
        str | None, option("Such as edges, matrix, metis or pajek. Default: by content.")
    ] = None,
) -> None:
    """How to read a file."""


def running(
    seed: Annotated[
        int, option("The same seed gives the same result on any number of threads.", "S")
    ] = 0,
    threads: Annotated[int | None, option("Default: all cores.", "T")] = None,
) -> None:
    """How to simulate."""


def takes(*groups: Callable[..., None]) -> Callable[[Command], Command]:
    """Give a command the parameters of these functions too. They arrive in its `**shared`."""

    def extend(command: Command) -> Command:
        functions: list[Callable[..., Any]] = [command, *groups]
        listed = [p for each in functions for p in inspect.signature(each).parameters.values()]
        named = [p.replace(kind=p.KEYWORD_ONLY) for p in listed if p.kind != p.VAR_KEYWORD]
        command.__signature__ = inspect.Signature(named)  # type: ignore[attr-defined]
        command.__annotations__ = {p.name: p.annotation for p in named}
        return command

    return extend
