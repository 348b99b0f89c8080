"""Kill a run at seeded random moments, resume it, and compare its tables with an undisturbed run's.

./run python tests/workflow/kill_and_resume.py --kills 10
"""

import argparse
import contextlib
import os
import random
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
import conftest  # noqa: F401 - sets the compile cache
from project import command, snakemake, tables


def main(scratch, kills, seed, targets):
    arguments = [*targets, "--config", "scale=quick", "batch_size=5"]
    rng = random.Random(seed)
    # A shell's background job ignores Ctrl-C, and the runs would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    calm, rough = Path(scratch, "calm"), Path(scratch, "rough")
    started = time.monotonic()
    snakemake(calm, *arguments)
    share = (time.monotonic() - started) / (kills + 1)

    for number in range(1, kills + 1):
        finished = {path: path.stat().st_mtime_ns for path in rough.glob("work/sweeps/*/*.npz")}
        with subprocess.Popen(
            command(rough, *arguments), stderr=subprocess.PIPE, text=True, start_new_session=True
        ) as run:
            # The clock starts with the first job, so that no kill is spent on the start-up.
            if not any(line.startswith("total ") for line in run.stderr):
                sys.exit(f"the run ended with status {run.wait()} before kill {number}")
            with contextlib.suppress(subprocess.TimeoutExpired):
                run.communicate(timeout=(moment := rng.uniform(0, share)))
            if run.poll() is not None:
                sys.exit(f"the run ended with status {run.returncode} before kill {number}")
            # Everything at once, Ctrl-C, or Snakemake alone, which leaves its jobs running.
            send, sent = [
                (os.killpg, signal.SIGKILL),
                (os.killpg, signal.SIGINT),
                (os.kill, signal.SIGKILL),
            ][(number - 1) % 3]
            send(run.pid, sent)
            run.communicate()
        kept = sum(p.exists() and p.stat().st_mtime_ns == then for p, then in finished.items())
        print(f"{send.__name__} {sent.name} at {moment:.1f} s: {kept}/{len(finished)} batches kept")
        # Only a batch that Snakemake had not yet marked as finished may be made again.
        if kept < len(finished) - os.cpu_count():
            sys.exit("finished batches were computed again")

    snakemake(rough, *arguments)
    if not tables(calm) or tables(rough) != tables(calm):
        sys.exit("the tables differ")
    print(f"After {kills} kills, all {len(tables(calm))} tables are byte-identical.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=10)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("targets", nargs="*", default=["figures", "audit"])
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch, **vars(parser.parse_args()))
