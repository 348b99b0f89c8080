"""A run's private copy of its settings, code and jobs.

Jobs start long after they are submitted. They read only this copy, so no edit can reach them.
"""

import os
import pickle
import shlex
import shutil
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from inhomperc.files.atomic import write_text
from inhomperc.pipeline.code import Code
from inhomperc.pipeline.job import Job, job_file
from inhomperc.pipeline.plan import Plan

VARIABLE = "INHOMPERC_RUN"
_RUNS = Path("work", "runs")
_KEPT_DAYS = 30  # a killed run's jobs may still wait in a queue

_START = """\
script=$1; shift
export PYTHONPATH="$INHOMPERC_RUN/src${{PYTHONPATH:+:$PYTHONPATH}}" NUMBA_NUM_THREADS=$2
export INHOMPERC_CACHE="${{INHOMPERC_CACHE:-$PWD/work/cache/kernels}}"
export MPLCONFIGDIR="${{MPLCONFIGDIR:-$PWD/work/cache/matplotlib}}"
export OPENBLAS_NUM_THREADS=$2
unset PYTHONDONTWRITEBYTECODE
exec {python} "$INHOMPERC_RUN/$script" "$@"
"""


@dataclass
class Submission:
    """It holds a plan for each use of the workflow, which as a module may have several."""

    folder: Path = field(default_factory=lambda: _RUNS / os.urandom(6).hex())
    plans: list[Plan] = field(default_factory=list)

    @classmethod
    def read(cls, folder: str) -> "Submission":
        return cls(Path(folder), pickle.loads(Path(folder, "plans.pickle").read_bytes()))

    def write(self, code: Code, jobs: Mapping[str, Job], python: str) -> None:
        """`jobs` are by their logs."""
        for old in _RUNS.glob("*"):
            if time.time() - old.stat().st_mtime > 86400 * _KEPT_DAYS:
                shutil.rmtree(old, ignore_errors=True)
        code.copy_to(self.folder)
        (self.folder / "plans.pickle").write_bytes(pickle.dumps(self.plans))
        write_text(self.folder / "start", _START.format(python=shlex.quote(python)))
        for log, job in jobs.items():
            write_text(job_file(self.folder, log), job.as_json())

    def remove_if_done(self, workdir: Path, logs: Iterable[str]) -> None:
        """`workdir` is named, because Snakemake has left it by the time that it exits."""
        folder = workdir / self.folder
        if all(job_file(folder, log).with_suffix(".done").exists() for log in logs):
            shutil.rmtree(folder, ignore_errors=True)
