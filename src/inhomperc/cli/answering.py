"""What the commands about a network do alike."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from inhomperc.cli import terminal
from inhomperc.cli.targets import check_inputs_kept, check_target

if TYPE_CHECKING:
    from inhomperc.analysis.result import Result

_PAGE = "report.html"


def answer(
    ask: Callable[..., "Result"], kind: "type[Result]", file: Path, out: Path | None, as_json: bool,
    **settings: Any,
) -> "Result":  # fmt: skip
    """Ask, store the answer in `out`, and print it. Options that were not given are left out."""
    figures = [f"{kind.question}.pdf", f"{kind.question}.png"]
    if out:
        check_target(out, folder=True)
        names = [*figures, _PAGE, "about.json", *(f"{table}.csv" for table in kind.table_names)]
        check_inputs_kept((out / name for name in names), [file, *settings.values()])
    with terminal.progress():
        result = ask(file, **{name: value for name, value in settings.items() if value is not None})
        if out:
            result.save(out)
            result.plot(*(out / name for name in figures))
            result.report(out / _PAGE)
    terminal.warn(result.summary["notes"])
    terminal.show(result.summary, as_json, str(result))
    return result
