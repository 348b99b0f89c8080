from typing import Any

import inhomperc
from inhomperc.cli import options, terminal
from inhomperc.display.text import describe


@options.takes(options.reading)
def inspect(file: options.File, as_json: options.Json = False, **shared: Any) -> None:
    """What a file is read as, with every guess. Nothing is simulated."""
    summary = inhomperc.read_network(file, **shared).summary
    terminal.show(summary, as_json, describe("inspect", summary))
