"""The commands. They import their work when they run, so that `--help` answers at once."""

import io
import json
import os
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

import inhomperc
from inhomperc.cli import display
from inhomperc.errors import InputError

app = typer.Typer(
    help="Inhomogeneous percolation on networks, after Dall'Asta (2005).",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _option(text: str, metavar: str | None = None) -> Any:
    return typer.Option(help=text, metavar=metavar)


Degrees = Annotated[
    str,
    _option(
        "poisson:mean=10, powerlaw:gamma=2.3[,kmin=…][,cutoff=… or exp_cutoff=…] or table:file=…",
        "SPEC",
    ),
]
Transmission = Annotated[
    str,
    _option(
        "A number, random:low=…,high=…, product:delta=…, saturating:a=…, decaying:alpha=…, "
        "peaked:peak=…, table:file=… or, for a network, weight[:scale=max, power=… or beta=…]",
        "SPEC",
    ),
]
Removal = Annotated[str, _option("random, hubs, preferential:beta=… or sequential:beta=…", "SPEC")]
Occupation = Annotated[
    str | None, _option("A law of one node for q_k, on top of the removal.", "SPEC")
]
Correlations = Annotated[str | None, _option("assortative:r=… or table:file=…", "SPEC")]
Nodes = Annotated[str, _option("Nodes in each graph; 1e5 will do.", "N")]
Realizations = Annotated[str, _option("How many to average over.", "R")]
Seed = Annotated[int, _option("The same seed gives the same result on any number of threads.", "S")]
Threads = Annotated[int | None, _option("Default: all cores.", "T")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def _model(**laws: str | None) -> Any:
    return inhomperc.Model.parse(laws)


def _show(result: dict[str, Any], as_json: bool, text: str) -> None:
    print(json.dumps(result, indent=2, allow_nan=False) if as_json else text)


def _check_target(path: Path, folder: bool = False) -> None:
    """Fail before the work, not after it."""
    if path.exists() and path.is_dir() != folder:
        raise InputError(f"{path} is {'a file' if folder else 'a folder'}; give another path")
    nearest = next(place for place in (path, *path.absolute().parents) if place.exists())
    if not os.access(nearest, os.W_OK) or (nearest != path and not nearest.is_dir()):
        raise InputError(f"{path} cannot be written; give another path")


@app.command()
def threshold(
    degrees: Degrees,
    transmission: Transmission = "uniform",
    removal: Removal = "random",
    occupation: Occupation = None,
    correlations: Correlations = None,
    simulate: Annotated[
        bool, typer.Option("--simulate", help="Also estimate it by simulation.")
    ] = False,
    nodes: Nodes = "3e5",
    realizations: Realizations = "100",
    seed: Seed = 0,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """The fraction of nodes whose removal destroys the giant component."""
    model = _model(
        degrees=degrees,
        transmission=transmission,
        removal=removal,
        occupation=occupation,
        correlations=correlations,
    )
    effort: dict[str, Any] = {
        "nodes": nodes,
        "realizations": realizations,
        "seed": seed,
        "threads": threads,
    }
    with display.progress():
        result = inhomperc.threshold(model, simulate=simulate, **effort)
    if simulate and (model.degrees.tail_exponent or 9) < 4:
        display.warn(
            "without a cut-off and with γ < 4, simulated thresholds converge slowly with N"
        )
    _show(result, as_json, display.threshold_text(result))


@app.command()
def simulate(
    degrees: Degrees,
    nodes: Nodes,
    realizations: Realizations,
    out: Annotated[Path, _option("The table to write.", "CSV")],
    transmission: Transmission = "uniform",
    removal: Removal = "random",
    occupation: Occupation = None,
    correlations: Correlations = None,
    seed: Seed = 0,
    threads: Threads = None,
    plot: Annotated[Path | None, _option("A figure to write: .pdf, .png or .svg.", "FILE")] = None,
) -> None:
    """Component sizes of random graphs as nodes are removed, beside theory."""
    from inhomperc.files.tables import write_table

    model = _model(
        degrees=degrees,
        transmission=transmission,
        removal=removal,
        occupation=occupation,
        correlations=correlations,
    )
    _check_target(out)
    if plot:
        from inhomperc.plotting.curve import plot_curve
        from inhomperc.plotting.style import check_format

        check_format(plot)
        _check_target(plot)
    effort: dict[str, Any] = {
        "nodes": nodes,
        "realizations": realizations,
        "seed": seed,
        "threads": threads,
    }
    with display.progress():
        table = inhomperc.simulate(model, **effort)
    write_table(table, out)
    if plot:
        plot_curve(table, f"{model.degrees}\n{model.transmission}, {model.removal} removal", plot)


@app.command()
def network(
    file: Annotated[
        Path,
        typer.Argument(
            help="An edge list, or an xlsx, Matrix Market, Pajek, METIS, GML or GraphML file."
        ),
    ],
    transmission: Transmission = "uniform",
    removal: Removal = "random",
    occupation: Occupation = None,
    directed: Annotated[
        bool, typer.Option("--directed", help="Keep the direction of the edges.")
    ] = False,
    columns: Annotated[
        str | None, _option("The columns of an edge's ends, by name or by number from 1.", "A,B")
    ] = None,
    weight: Annotated[
        str | None, _option("The weight's column or attribute, or none.", "NAME")
    ] = None,
    header: Annotated[bool | None, _option("Whether the first row names the columns.")] = None,
    separator: Annotated[
        str | None, _option("comma, semicolon, tab, space, bar or a character.")
    ] = None,
    sheet: Annotated[str | None, _option("The sheet of a workbook.")] = None,
    encoding: Annotated[str | None, _option("Such as cp1251.")] = None,
    format: Annotated[
        str | None, _option("edges, metis, matrixmarket, pajek, gml or graphml.")
    ] = None,
    realizations: Realizations = "100",
    at: Annotated[
        float, _option("The removed fraction for the probabilities of single nodes.", "F")
    ] = 0.0,
    seed: Seed = 0,
    threads: Threads = None,
    out: Annotated[Path | None, _option("A folder for the figure and the tables.", "DIR")] = None,
    as_json: Json = False,
) -> None:
    """How much of your own network can fail, and which theory to trust for it."""
    settings = {
        name: value for name, value in locals().items() if name not in ("file", "out", "as_json")
    }
    if out:
        _check_target(out, folder=True)
        if file.resolve() in (
            out.resolve() / f"{name}.csv" for name in ("curves", "predictions", "nodes")
        ):
            raise InputError(f"--out would overwrite {file}; give another folder")
    with display.progress():
        result = inhomperc.network(file, **settings)
        if out:
            from inhomperc.plotting.network import plot_network

            result.save(out)
            title = "{}: {transmission}, {removal} removal".format(file.name, **result.summary)
            plot_network(result.curves, title, [out / "network.pdf", out / "network.png"])
    for note in result.summary["notes"]:
        display.warn(note)
    _show(result.summary, as_json, display.network_text(result.summary))


@app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def reproduce(
    context: typer.Context,
    folder: Annotated[
        Path,
        typer.Argument(metavar="DIR", help="Where to work. Further arguments go to Snakemake."),
    ],
) -> None:
    """Build the paper's figures and its audit in DIR, from an editable config.yaml there."""
    from inhomperc.cli.reproduce import launch

    if str(folder).startswith("-"):
        raise InputError("give the folder first: inhomperc reproduce DIR [snakemake arguments]")
    _check_target(folder, folder=True)
    launch(folder, context.args)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # an ASCII terminal has no ± and no …
        sys.stdout.reconfigure(errors="replace")
    try:
        app()
    except InputError as error:
        display.fail(str(error), 2)
    except MemoryError:
        display.fail("there is not enough memory; use fewer nodes or threads", 1)
    except OSError as error:
        display.fail(str(error), 1)
