from typing import Annotated, Any

import inhomperc
from inhomperc.cli import options, terminal
from inhomperc.display.text import threshold_text


@options.takes(options.model, options.running)
def threshold(
    simulate: Annotated[
        bool, options.flag("--simulate", "Also estimate it by simulation.")
    ] = False,
    nodes: options.Nodes = "3e5",
    realizations: options.Realizations = "100",
    as_json: options.Json = False,
    **shared: Any,
) -> None:
    """The fraction of nodes whose removal destroys the giant component."""
    effort = {"nodes": nodes, "realizations": realizations} | {
        n: shared.pop(n) for n in ("seed", "threads")
    }
    with terminal.progress():
        result = inhomperc.threshold(shared, simulate=simulate, **effort)
    terminal.warn(result["notes"])
    terminal.show(result, as_json, threshold_text(result))
