from typing import Annotated, Any

import inhomperc
from inhomperc.cli import options, terminal
from inhomperc.display.text import threshold_text


@options.takes(options.model, options.running)
def threshold(
    simulate: Annotated[
        bool, options.flag("--simulate", "Also estimate it by simulation.")
    ] = False,
    nodes: options.Nodes = "5e5",
    realizations: options.Realizations = "100",
    as_json: options.Json = False,
    **shared: Any,
) -> None:
    """The fraction of nodes whose removal destroys the giant component."""
    effort = {name: shared.pop(name) for name in ("seed", "threads")}
    effort |= {"nodes": nodes, "realizations": realizations}
    with terminal.progress():
        result = inhomperc.threshold(shared, simulate=simulate, **effort)
    terminal.warn(result["notes"])
    terminal.show(result, as_json, threshold_text(result))
