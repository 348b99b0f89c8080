"""Draw the figure and write the page of an answer about a network."""

from pathlib import Path

from inhomperc.analysis.result import load_result
from inhomperc.display.page import write_page
from inhomperc.pipeline.job import run
from inhomperc.plotting.questions import plot_answer


def main(tables: list[str], pdf: str, png: str, page: str, notice: str) -> None:
    result = load_result(Path(tables[0]).parent)
    plot_answer(result.question, result.summary, result.tables, [pdf, png], notice)
    write_page(result.question, result.summary, result.tables, page, notice)


run(main)
