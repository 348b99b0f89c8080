"""What made a result: the record that each job leaves beside its files."""

import hashlib
import json
import os
import platform
import subprocess
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from inhomperc import __version__

_PACKAGES = (
    "numpy", "scipy", "numba", "llvmlite", "pandas", "pyarrow", "mpmath", "sympy", "pymetis",
    "matplotlib", "snakemake", "typst",
)  # fmt: skip
_CODE = ("src", "scripts", "workflow", "Snakefile")


def checksum(path: str | Path) -> str:
    """SHA-256 of a file."""
    with Path(path).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_record(path: str | Path) -> dict[str, Any] | None:
    """The record, unless it is missing or damaged."""
    with suppress(OSError, ValueError):
        record = json.loads(Path(path).read_bytes())
        if isinstance(record, dict) and record.keys() >= {"fingerprint", "inputs", "outputs"}:
            return record
    return None


def record_of(result: str | Path) -> dict[str, Any] | None:
    """The record that lists a result: that of its folder, or a figure's own."""
    path = Path(result)
    for place in (path.with_name("provenance.json"), path.parent / f"provenance/{path.stem}.json"):
        if (record := read_record(place)) and str(result) in record["outputs"]:
            return record
    return None


def versions() -> dict[str, str]:
    """Of Python, inhomperc and the packages that can touch a result."""
    found = {"python": platform.python_version(), "inhomperc": __version__}
    for name in _PACKAGES:
        with suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return found


@cache
def revision(home: Path, content: str) -> str:
    """The commit of the code in `home`. What departs from a commit is named by its content."""

    def git(*words: str) -> bytes:
        command = ["git", "--no-optional-locks", "-C", str(home), *words]
        return subprocess.run(command, capture_output=True, check=True).stdout

    if (home / ".git").exists():
        with suppress(OSError, subprocess.CalledProcessError):
            commit = git("rev-parse", "HEAD").decode().strip()
            edited = git("diff", "--name-only", "--no-renames", "-z", "HEAD")
            added = git("ls-files", "--others", "--exclude-standard", "-z", "--", *_CODE)
            if not (names := sorted(filter(None, (edited + added).split(b"\0")))):
                return f"{commit} (clean)"
            digest = hashlib.sha256(content.encode())
            for name in names:
                path = home / os.fsdecode(name)
                digest.update(name + (checksum(path).encode() if path.is_file() else b""))
            return f"{commit} (dirty: uncommitted changes with content {digest.hexdigest()[:16]})"
    elif home.name == "bundled":
        with suppress(metadata.PackageNotFoundError, KeyError):
            origin = metadata.distribution("inhomperc").read_text("direct_url.json") or "{}"
            commit = json.loads(origin)["vcs_info"]["commit_id"]
            return f"{commit} (installed from git; content {content})"
    return f"no commit is known (version {__version__}, content {content})"
