"""Compute the verdict of every claim."""

from pathlib import Path

import pandas as pd

from inhomperc.audit.evidence import Evidence
from inhomperc.audit.ledger import Ledger
from inhomperc.audit.verdicts import audit
from inhomperc.files.tables import write_folder
from inhomperc.pipeline.task import run


def main(studies: list[str], seed: int, scale: str, nodes: int, graphs: int) -> None:
    ledger = Ledger.read(Path(__file__).parents[1] / "workflow")
    claims = audit(ledger.claims, Evidence(list(map(Path, studies)), seed, nodes, graphs))
    tables = {"claims": claims, "coverage": pd.DataFrame(ledger.coverage())}
    write_folder(tables, "results/audit", scale=scale, seed=seed)


run(main)
