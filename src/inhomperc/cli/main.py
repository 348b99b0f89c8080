"""The commands. They import their work when they run, so that `--help` answers at once."""

import atexit
import gc
import io
import sys
from typing import Annotated

import typer

from inhomperc import __version__
from inhomperc.cli import terminal
from inhomperc.cli.examples import examples
from inhomperc.cli.inspect import inspect
from inhomperc.cli.network import network
from inhomperc.cli.outbreak import outbreak
from inhomperc.cli.protect import protect
from inhomperc.cli.reproduce import reproduce
from inhomperc.cli.simulate import simulate
from inhomperc.cli.threshold import threshold
from inhomperc.errors import InputError

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in (threshold, simulate, inspect, network, outbreak, protect, examples):
    app.command()(command)
app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})(reproduce)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"inhomperc {__version__}")
        raise typer.Exit


_VERSION = typer.Option(
    "--version", callback=_print_version, is_eager=True, help="Print the version."
)


@app.callback()
def _program(version: Annotated[bool, _VERSION] = False) -> None:
    """Inhomogeneous percolation on networks, after Dall'Asta (2005)."""


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # an ASCII terminal has no ± and no …
        sys.stdout.reconfigure(errors="replace")
    gc.set_threshold(200_000)  # imports make many objects and no garbage
    atexit.register(gc.freeze)
    try:
        app()
    except InputError as error:
        terminal.fail(str(error), 2)
    except MemoryError:
        terminal.fail("there is not enough memory; use fewer nodes or threads", 1)
    except OSError as error:
        terminal.fail(str(error), 1)
