"""Compare the run's tables with the reference, and fail if one differs."""

import sys
from pathlib import Path

from inhomperc.audit.verify import differences
from inhomperc.errors import InputError
from inhomperc.pipeline.task import run


def main(notice: str) -> None:
    if notice:
        raise InputError(f"the reference is at paper scale, and this run is at {notice}")
    found = differences(Path("results"), Path(__file__).parents[1] / "results" / "reference")
    for path, faults in found.items():
        for fault in faults:
            print(f"{path}: {fault}")
    if differing := sum(map(bool, found.values())):
        sys.exit(f"{differing} of {len(found)} tables differ from the reference")
    print(f"All {len(found)} tables agree with the reference.")


run(main)
