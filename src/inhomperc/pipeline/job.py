"""One job as it was submitted, whether its result is current, and how a script carries it out."""

import errno
import gc
import inspect
import json
import os
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from inhomperc.errors import InputError
from inhomperc.files.atomic import write_text
from inhomperc.model.spec import fingerprint
from inhomperc.pipeline.provenance import checksum, read_record, versions

Files = dict[str, str | list[str]]  # by the names that the rule gives them


def _listed(files: Files) -> list[str]:
    return [path for each in files.values() for path in ([each] if isinstance(each, str) else each)]


def job_file(run: str | Path, log: str) -> Path:
    """Where a run keeps a job, which is known by its log."""
    return Path(run, "jobs", f"{fingerprint(log)}.json")


@dataclass
class Job:
    """A script with its settings and files.

    The output `provenance` is the job's record. A job without one has its fingerprint in the
    name of its output.
    """

    script: str
    code: str  # the meaning of the script and of all that it imports
    revision: str
    params: dict[str, Any]
    input: Files
    output: Files
    data: dict[str, str] = field(default_factory=dict)  # checksums of the user's own inputs
    origins: dict[str, list[str]] = field(default_factory=dict)  # of others: record, fingerprint

    @cached_property
    def fingerprint(self) -> str:
        """Of the settings, data and code of this job and of all that lead to it."""
        earlier = [self.origins.get(path, [path])[-1] for path in _listed(self.input)]
        # As text, because the order of panels and series is a setting too.
        return fingerprint([self.code, json.dumps(self.params), self.data, earlier])

    @property
    def record(self) -> str | None:
        return str(self.output["provenance"]) if "provenance" in self.output else None

    @property
    def results(self) -> list[str]:
        return [path for path in _listed(self.output) if path != self.record]

    def is_current(self) -> bool:
        """Whether the stored result was made as this job would make it."""
        record = read_record(self.record) if self.record else None
        return record is not None and record["fingerprint"] == self.fingerprint

    def altered(self) -> list[str]:
        """The results that are no longer as the job wrote them."""
        written = (read_record(str(self.record)) or {}).get("outputs", {})
        return [p for p in self.results if Path(p).is_file() and checksum(p) != written.get(p)]

    def faults(self) -> Iterator[str]:
        """Each input that is not the one that was meant."""
        for path, submitted in self.data.items():
            if checksum(path) != submitted:
                yield f"{path} was edited after the job was submitted; run again to use it"
        for path, (place, expected) in self.origins.items():
            record = read_record(place)
            if not record or record["fingerprint"] != expected:
                yield f"{path} was made by other settings, data or code; run again"
            elif path != place and checksum(path) != record["outputs"].get(path):
                yield f"{path} was changed after it was made; delete it and run again"

    def check(self) -> None:
        for fault in self.faults():
            raise InputError(fault)

    def write_record(self) -> None:
        assert self.record
        record = {
            "fingerprint": self.fingerprint,
            "script": self.script,
            "code": self.code,
            "revision": self.revision,
            "versions": versions(),
            "inputs": self.data | {path: origin[1] for path, origin in self.origins.items()},
            "outputs": {path: checksum(path) for path in self.results},
            "params": self.params,
        }
        write_text(self.record, json.dumps(record, ensure_ascii=False, indent=1) + "\n")

    def as_json(self) -> str:
        return json.dumps({k: v for k, v in vars(self).items() if k != "fingerprint"})


def run(main: Callable[..., Any], checked: bool = True) -> None:
    """Call a script's `main` with the inputs, outputs and params of its rule, by name.

    It may also ask for `threads` and `job`. The command line gives the log and the threads.
    """
    stored = job_file(os.environ["INHOMPERC_RUN"], sys.argv[1])
    job = Job(**json.loads(stored.read_bytes()))
    offered = {**job.input, **job.output, **job.params, "threads": int(sys.argv[2]), "job": job}
    gc.freeze()  # the imported modules need no collecting
    try:
        if checked:
            job.check()
        main(**{name: offered[name] for name in inspect.signature(main).parameters})
        if checked:
            job.check()  # an input may have changed meanwhile
        if job.record:
            job.write_record()
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        sys.exit("Error: the disk is full. Free some space and run the same command again.")
    stored.with_suffix(".done").touch()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(0)  # all is written, and unloading the libraries would take a tenth of a second
