"""Compare the run's tables with the reference, and fail if one differs."""

import sys
from pathlib import Path

from inhomperc.audit.verify import differences
from inhomperc.errors import InputError
from inhomperc.pipeline.job import Job, run


def main(files: list[str], reference: str, notice: str, job: Job) -> None:
    if notice:
        raise InputError(f"the reference is at paper scale, and this run is at {notice}")
    found = differences(Path(files[0]).parents[1], Path(reference))
    for path, faults in found.items():
        for fault in faults:
            print(f"{path}: {fault}")
    if differing := sum(map(bool, found.values())):
        sys.exit(f"{differing} of {len(found)} tables differ from the reference")
    job.check()  # last, so that a changed table is first told by its values
    print(f"All {len(found)} tables agree with the reference.")


run(main, checked=False)
