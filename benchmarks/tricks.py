"""What each trick in the kernels gains: a copy of the library is timed with that trick undone."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from release import measured
from timing import ENSEMBLES, F, header, race, row, seconds

import inhomperc

# The file, the text in it, and what takes its place.
UNDONE = {
    "prefetching": ("intrinsics.py", "builder.call(function, [", "(function, ["),
    "a hint for conditional moves": (
        "intrinsics.py",
        'choice.set_metadata("unpredictable", ',
        '("unpredictable", ',
    ),
    "reused buffers": ("workspace.py", "self._buffers.get(name)", "None"),
    "unsigned indices": (
        "jit.py",
        "range(np.uint64(first), np.uint64(last))",
        "range(np.int64(first), np.int64(last))",
    ),
    "two levels climbed first": ("undirected.py", "_up(parent, _up(parent, edges", "((edges"),
    "waiting lists followed together": ("directed.py", "np.uint64(CHUNK))", "np.uint64(1))"),
    "testing in chunks of 64, not 2": ("bitset.py", "CHUNK = 64", "CHUNK = 2"),
    "two-way clusters": ("cycles.py", "(i + 1 < ends[step])", "False"),
    "trimming one-way arcs": ("cycles.py", "range(1, _ON_CYCLE)", "range(0)"),
    "a well-connected pivot": ("directed.py", "if degree[node, 0] * degree[node, 1] >", "if 0 >"),
}
WORK = {
    "power law": {"degrees": ENSEMBLES["power law"]},
    "Erdős–Rényi": {"degrees": ENSEMBLES["Erdős–Rényi"]},
    "power law, α = 0.5": {"degrees": ENSEMBLES["power law"], "transmission": "decaying:alpha=0.5"},
}


def _serve() -> None:
    """For each line of input, print the time of six graphs of 10⁶ nodes with their curves."""
    from inhomperc.simulation.sweeps.sweep import sample

    for line in sys.stdin:
        model = inhomperc.Model.parse(WORK[line.strip()])
        print(seconds(lambda model=model: list(sample(model, 10**6, 6, F, 1))), flush=True)


def _server(source: Path, cache: str) -> subprocess.Popen[str]:
    env = {**os.environ, "PYTHONPATH": str(source), "INHOMPERC_CACHE": cache}
    return subprocess.Popen([sys.executable, __file__], stdin=-1, stdout=-1, text=True, env=env)


def _slowdown(without: subprocess.Popen[str], whole: subprocess.Popen[str], work: str) -> str:
    def ask(server: subprocess.Popen[str]) -> float:
        print(work, file=server.stdin, flush=True)
        return float(server.stdout.readline())

    ask(without), ask(whole)
    slow, fast = race(lambda: ask(without), lambda: ask(whole))
    return f"{np.median(np.divide(slow.seconds, fast.seconds)):.2f}"


def main() -> None:
    header("times as long without", *WORK)
    package = Path(inhomperc.__file__).parent
    with tempfile.TemporaryDirectory() as folder, _server(package.parent, folder) as whole:
        for number, (trick, (name, old, new)) in enumerate(UNDONE.items()):
            copy = shutil.copytree(package, Path(folder, str(number), "src/inhomperc"))
            text = (path := next(copy.rglob(name))).read_text()
            if old not in text:
                raise SystemExit(f"{name} no longer has the text that undoes {trick}")
            path.write_text(text.replace(old, new))
            measured([sys.executable, "-m", "inhomperc.compiled.build"], copy.parents[1])
            with _server(copy.parent, folder) as without:
                row(trick, *(_slowdown(without, whole, work) for work in WORK))


if __name__ == "__main__":
    _serve()
