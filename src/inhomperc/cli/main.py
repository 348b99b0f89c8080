"""The commands. They import their work when they run, so that `--help` answers at once."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Callable, Container
from functools import partial
from typing import Annotated

import typer

from inhomperc import __version__
from inhomperc.cli import inspect, terminal
from inhomperc.cli.examples import examples
from inhomperc.cli.interrupts import INTERRUPTED, prompt_interrupts
from inhomperc.cli.questions import command_of
from inhomperc.cli.repeats import RefusesRepeats
from inhomperc.cli.reproduce import reproduce
from inhomperc.cli.simulate import simulate
from inhomperc.cli.threshold import threshold
from inhomperc.errors import InputError
from inhomperc.questions import questions


def _print_version(asked: bool) -> None:
    if asked:
        print(f"inhomperc {__version__}")
        raise typer.Exit


_VERSION = typer.Option(
    "--version", callback=_print_version, is_eager=True, help="Print the version."
)


def _program(version: Annotated[bool, _VERSION] = False) -> None:
    """Inhomogeneous percolation on networks, after Dall'Asta (2005)."""


def _listed_only() -> None:
    """Stands for a command that is not being run."""


def application(wanted: Container[str] | None = None) -> typer.Typer:
    """Deriving a command's options takes imports, so only the wanted commands get theirs."""
    app = typer.Typer(
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        callback=_program,
    )
    add = partial(app.command, cls=RefusesRepeats)
    add()(threshold)
    add()(simulate)
    derived: dict[str, tuple[str, Callable[[], Callable[..., None]]]] = {
        "inspect": (inspect.HELP, inspect.command),
        **{name: (each.help, partial(command_of, each)) for name, each in questions().items()},
    }
    for name, (text, derive) in derived.items():
        add(name, help=text)(derive() if wanted is None or name in wanted else _listed_only)
    add()(examples)
    passed_on = {"allow_extra_args": True, "ignore_unknown_options": True}
    app.command(context_settings=passed_on)(reproduce)
    return app


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # an ASCII terminal has no ± and no …
        sys.stdout.reconfigure(errors="replace")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it opens every package
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "16")  # or its idle threads spin for 0.1 s
    gc.set_threshold(1_000_000)  # imports make many objects and no garbage
    atexit.register(gc.freeze)
    try:
        with prompt_interrupts():
            application(sys.argv[1:3])()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except InputError as error:
        terminal.fail(str(error), 2)
    except MemoryError:
        terminal.fail("there is not enough memory; use fewer nodes or threads", 1)
    except OSError as error:
        terminal.fail(str(error), 1)
