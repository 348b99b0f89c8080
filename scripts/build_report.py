"""Write the audit's report."""

from pathlib import Path

from inhomperc.audit.ledger import Ledger
from inhomperc.audit.report import report_page
from inhomperc.files.atomic import write_text
from inhomperc.files.tables import read_table
from inhomperc.pipeline.task import run


def main(figures: list[dict], config: dict, notice: str, files: list[str]) -> None:
    home = Path(__file__).parents[1]
    ledger, claims = Ledger.read(home / "workflow"), read_table("results/audit/claims.csv")
    page = report_page(ledger, claims, figures, config, notice, home, files)
    write_text("results/audit/report.html", page)


run(main)
