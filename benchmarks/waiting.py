"""How long a user waits for a small answer, against the last release."""

import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from release import COMMAND, ROOT, measured, released
from timing import header, race, row

_WARD = f"{ROOT}/examples/ward.csv --transmission weight:beta=0.1"
QUESTIONS = {
    "protect": f"{_WARD} --budget 10",
    "outbreak": f"{_WARD} --attributes {ROOT}/examples/ward_people.csv --sources P01",
    "network": f"{ROOT}/examples/flights.csv --transmission weight:beta=0.01",
}
THEORY = "threshold --degrees poisson:mean=10 --transmission decaying:alpha=0.5"


def _install_wheel(home: Path) -> None:
    uv = shutil.which("uv") or ROOT / ".uv/bin/uv"
    subprocess.run([uv, "build", "--quiet", "--wheel", "--out-dir", home, ROOT], check=True)
    options = ["--quiet", "--no-deps", "--python", sys.executable, "--target", home / "src"]
    subprocess.run([uv, "pip", "install", *options, *home.glob("*.whl")], check=True)


def _seconds(line: str, home: Path, cache: Path, empty: bool) -> float:
    if empty:
        shutil.rmtree(cache, ignore_errors=True)
    return measured([*COMMAND, *line.split()], home, INHOMPERC_CACHE=str(cache))[0]


def main() -> None:
    """Ours is installed from a wheel. Python's own bytecode is there for both, as after pip."""
    with tempfile.TemporaryDirectory() as folder, released() as old:
        _install_wheel(new := Path(folder))
        subprocess.run([sys.executable, "-m", "compileall", "-q", new / "src", old / "src"])

        def compared(label: str, line: str, empty: bool) -> float:
            contenders = [
                partial(_seconds, line, home, home / "cache", empty) for home in (new, old)
            ]
            for fill_the_cache in () if empty else contenders:
                fill_the_cache()
            ours, theirs = race(*contenders, budget=20)
            row(label, ours, theirs, f"{theirs.median / ours.median:.1f}")
            return theirs.median / ours.median

        header("command", "now (ms)", "0.2.0 (ms)", "ratio")
        for turn, empty in (("first", True), ("second", False)):
            ratios = [
                compared(f"`{name}`, the {turn} time", f"{name} {options}", empty)
                for name, options in QUESTIONS.items()
            ]
            row(f"geometric mean, the {turn} time", "", "", f"{np.exp(np.log(ratios).mean()):.1f}")
        compared("`threshold`, theory only", THEORY, empty=False)
