"""What the results of all questions about a network have in common."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

import pandas as pd

from inhomperc.errors import InputError
from inhomperc.files.tables import ABOUT, read_folder, write_folder

if TYPE_CHECKING:
    from inhomperc.analysis.settings import Question
    from inhomperc.model.percolation import Percolation

_OF_THE_FOLDER = ("format_version", "question", "tables", "provenance")


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """A summary and tables. Each table is an attribute too."""

    question: ClassVar[str]
    table_names: ClassVar[tuple[str, ...]]  # all that it may have

    summary: dict[str, Any]
    tables: Mapping[str, pd.DataFrame]

    def __getattr__(self, name: str) -> pd.DataFrame:
        if name in vars(self).get("tables", ()):
            return self.tables[name]
        raise AttributeError(f"{type(self).__name__} has no table or attribute {name!r}")

    def __repr__(self) -> str:
        tables = ", ".join(self.tables)
        return (
            f"<{type(self).__name__}: {self.summary['nodes']} nodes; {self._gist()}; tables "
            f"{tables}>"
        )

    def _gist(self) -> str:
        raise NotImplementedError

    def __str__(self) -> str:
        from inhomperc.display.text import describe

        return describe(self.question, self.summary)

    def save(self, folder: str | Path, alone: bool = False) -> None:
        """Write each table as a CSV file, and the summary as about.json. `load` reads them.

        The further tables of an earlier result are removed, as they would pass for this one's.
        With `alone`, so is any file with such a table's name.
        """
        earlier = {*self.table_names} if alone else {*self.table_names} & _stored_tables(folder)
        for name in earlier - self.tables.keys():
            Path(folder, f"{name}.csv").unlink(missing_ok=True)
        write_folder(self.tables, folder, question=self.question, **self.summary)

    def plot(self, *paths: str | Path) -> None:
        """Draw the figure into PDF, PNG or SVG files."""
        from inhomperc.plotting.questions import plot_answer  # slow to import

        plot_answer(self.question, self.summary, self.tables, paths)

    def report(self, path: str | Path) -> None:
        """Write one HTML page that needs no other file."""
        from inhomperc.display.page import write_page  # slow to import

        write_page(self.question, self.summary, self.tables, path)


class NetworkResult(Result):
    """The answer of `network`, with the tables `curves`, `predictions` and `nodes`."""

    question = "network"
    table_names = ("curves", "predictions", "nodes", "orders", "order_curves", "classes")

    def _gist(self) -> str:
        return f"intact giant component {self.summary['giant']:.3f}"


class OutbreakResult(Result):
    """The answer of `outbreak`, with the tables `nodes` and `sizes`."""

    question = "outbreak"
    table_names = ("nodes", "sizes", "classes")

    def _gist(self) -> str:
        return "mean size {mean_size:.4g} ± {mean_size_se:.2g}".format(**self.summary)


class ProtectResult(Result):
    """The answer of `protect`, with the tables `order`, `curves` and `scores`."""

    question = "protect"
    table_names = ("order", "curves", "scores")

    def _gist(self) -> str:
        return "score {score:.4g} ± {score_se:.2g}".format(**self.summary)


def _stored_tables(folder: str | Path) -> set[str]:
    try:
        return set(json.loads(Path(folder, ABOUT).read_bytes())["tables"])
    except (OSError, ValueError, KeyError, TypeError):
        return set()


def load_result(folder: str | Path) -> Result:
    """The result that `save` wrote."""
    try:
        about = json.loads(Path(folder, ABOUT).read_text(encoding="utf-8"))
        tables = read_folder(folder)
    except (OSError, json.JSONDecodeError, KeyError) as error:
        raise InputError(f"{folder} does not hold a whole result: {error}") from None
    if "nodes" not in about:
        raise InputError(f"{folder} holds no answer about a network; read_table opens its tables")
    kinds = {kind.question: kind for kind in Result.__subclasses__()}
    summary = {key: value for key, value in about.items() if key not in _OF_THE_FOLDER}
    return kinds[about.get("question", "network")](summary, tables)


def opening(source: Any, percolation: "Percolation", settings: "Question") -> dict[str, Any]:
    """The start of every summary: what was read, the laws, and all notes so far."""
    read, population = percolation.network.summary, percolation.population
    return {
        "file": Path(source).name if isinstance(source, str | Path) else None,
        **read,
        "notes": list(dict.fromkeys([*read["notes"], *population.notes])),
        **settings.described(),
        "class_attribute": population.attribute,
        "seed": settings.seed,
    }


def records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """A small table as plain data, with null for what JSON cannot hold."""
    return json.loads(table.to_json(orient="records", double_precision=12))
