"""Write the audit's report."""

from pathlib import Path

from inhomperc.audit.ledger import Ledger
from inhomperc.audit.report import report_page
from inhomperc.files.atomic import write_text
from inhomperc.pipeline.home import HOME
from inhomperc.pipeline.job import Job, run


def main(
    files: list[str], page: str, figures: list[dict], config: dict, notice: str, job: Job
) -> None:
    root, records = Path(page).parents[2], {origin[0] for origin in job.origins.values()}
    ledger = Ledger.read(HOME / "workflow")
    text = report_page(ledger, root, figures, config, notice, job.revision, files, sorted(records))
    write_text(page, text)


run(main)
