"""The data files of the audit: claims, tolerances, findings and equations."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from inhomperc.errors import InputError
from inhomperc.model.spec import NonNegative, Spec
from inhomperc.pipeline.loading import read_yaml

EQUATIONS = (
    *(str(n) for n in range(1, 57)),
    *(f"A{n}" for n in range(1, 9)),
    *(f"B{n}" for n in range(1, 13)),
)


class Tolerance(Spec):
    value: NonNegative
    relative: bool = False
    reason: str


class Claim(Spec):
    """A statement of the paper. Without `printed`, its check evaluates the printed formula."""

    id: str
    location: str
    claim: str
    formula: str | None = None
    printed: float | None = None
    relation: Literal["equal", "above", "below"] = "equal"  # of the computed to the printed value
    tolerance: Tolerance
    approximation: bool = False  # the paper itself calls it one
    check: str
    given: dict[str, Any] = Field(default_factory=dict)
    equations: tuple[int | str, ...] = ()


class Finding(Spec):
    """A discrepancy, or a suspicion that was settled. Its numbers are those of its claims."""

    title: str
    kind: Literal["wrong statement", "stated approximation", "misprint", "clarification"]
    printed: str
    found: str
    corrected: str | None = None  # LaTeX
    conclusion: str
    claims: tuple[str, ...]
    figure: str | None = None


@dataclass(frozen=True)
class Ledger:
    claims: list[Claim]
    findings: list[Finding]
    equations: dict[str, str]  # the function that implements each, or its role

    @staticmethod
    def files(folder: Path) -> list[Path]:
        named = (folder / f"{name}.yaml" for name in ("tolerances", "findings", "equations"))
        return [*named, *sorted(folder.glob("claims/*.yaml"))]

    @classmethod
    def read(cls, folder: Path) -> "Ledger":
        """The ledger in the workflow's folder."""
        tolerances, findings, equations, *sections = map(read_yaml, cls.files(folder))

        def claim(entry: dict[str, Any]) -> Claim:
            stated = entry.get("tolerance", "exact")
            tolerance = tolerances.get(stated, stated) if isinstance(stated, str) else stated
            return Claim.parse({**entry, "tolerance": tolerance}, f"claim {entry.get('id')}")

        claims = [claim(entry) for section in sections for entry in section]
        ledger = cls(claims, [Finding.parse(entry, "findings") for entry in findings], equations)
        ids = [claim.id for claim in claims]
        for name in (*ids, *(name for finding in ledger.findings for name in finding.claims)):
            if ids.count(name) != 1:
                raise InputError(f"the ledger has {ids.count(name)} claims named {name!r}, not one")
        return ledger

    def coverage(self) -> list[dict[str, str]]:
        """For each numbered equation, what implements it and which claims check it."""
        rows = []
        for equation in EQUATIONS:
            entry = self.equations.get(equation, "")
            ids = [claim.id for claim in self.claims if equation in map(str, claim.equations)]
            role = entry if entry in ("definition", "intermediate step") else "result"
            covered = role != "result" or bool(entry and ids)
            rows.append(
                {
                    "equation": equation,
                    "role": role if covered else "not covered",
                    "function": entry if role == "result" else "",
                    "claims": " ".join(ids),
                }
            )
        return rows
