"""Compute the verdict of every claim."""

from pathlib import Path

from inhomperc.audit.evidence import Evidence
from inhomperc.audit.ledger import Ledger
from inhomperc.audit.tables import audit_tables, summary
from inhomperc.files.tables import write_folder
from inhomperc.pipeline.home import HOME
from inhomperc.pipeline.job import run


def main(
    simulations: list[str], tables: list[str], seed: int, scale: str, nodes: int, graphs: int
) -> None:
    ledger = Ledger.read(HOME / "workflow")
    studies = list(dict.fromkeys(Path(file).parent for file in simulations))
    found = audit_tables(ledger, Evidence(studies, seed, nodes, graphs))
    write_folder(found, Path(tables[0]).parent, scale=scale, seed=seed, summary=summary(found))


run(main)
