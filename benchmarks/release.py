"""The last release, 0.2.0, for timing side by side."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[1]
RELEASE = "2eb9292"
DATA = Path(os.environ.get("BENCHMARK_DATA", ROOT.parent / "shared"))  # see docs/performance.md
COMMAND = [sys.executable, "-c", "from inhomperc.cli.main import main; main()"]


@contextmanager
def released() -> Iterator[Path]:
    """A folder with its files, from the repository's history."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        yield Path(folder)


def measured(command: list, home: Path = ROOT, **environment: str) -> tuple[float, float]:
    """The seconds and the peak gigabytes of a command that imports the library of `home`."""
    start, env = time.perf_counter(), {**os.environ, "PYTHONPATH": str(home / "src"), **environment}
    child = subprocess.Popen(command, env=env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"this failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9
