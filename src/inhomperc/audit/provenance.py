"""Which code and packages made a run."""

import json
import platform
import re
import subprocess
from importlib import metadata
from pathlib import Path


def commit(home: Path) -> str:
    """The commit of a checkout and whether it is dirty, or that of an install from git."""

    def git(*words: str) -> str:
        command = ["git", "--no-optional-locks", "-C", str(home), *words]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    if (home / ".git").exists():
        try:
            state = "dirty: it has uncommitted changes" if git("status", "--porcelain") else "clean"
            return f"{git('rev-parse', 'HEAD')} ({state})"
        except (OSError, subprocess.CalledProcessError):
            return "unknown: git could not read the checkout"
    origin = json.loads(metadata.distribution("inhomperc").read_text("direct_url.json") or "{}")
    installed = origin.get("vcs_info", {}).get("commit_id")
    return f"{installed} (installed from git)" if installed else "none: an installed package"


def versions() -> dict[str, str]:
    """Of Python, inhomperc and all that it requires."""
    required = (re.split(r"[^\w-]", line)[0] for line in metadata.requires("inhomperc") or [])
    names = ["inhomperc", *required]
    return {"python": platform.python_version(), **{name: metadata.version(name) for name in names}}
