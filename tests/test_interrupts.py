"""Ctrl-C while a kernel runs."""

import signal
import subprocess
import sys

import pytest

# Its kernel never returns, so only the watching thread can end it.
STUCK = """
import signal, numba
from inhomperc.cli.interrupts import prompt_interrupts
from inhomperc.files.atomic import atomic

@numba.njit("void(int64[:])", nogil=True)
def spin(cells):
    while cells[cells[1]] == 0:
        cells[2] += 1

signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job starts deaf to it
with prompt_interrupts(), atomic("table.csv") as scratch:
    scratch.write_text("half")
    cells = __import__("numpy").zeros(3, "int64")
    print(flush=True)
    spin(cells)
"""


def test_ctrl_c_ends_a_kernel_and_leaves_no_scratch_file(tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", STUCK], cwd=tmp_path, stdout=subprocess.PIPE
    ) as run:
        try:
            run.stdout.readline()
            with pytest.raises(subprocess.TimeoutExpired):
                run.wait(0.3)
            run.send_signal(signal.SIGINT)
            assert run.wait(60) == 130
        finally:
            run.kill()
    assert list(tmp_path.iterdir()) == []
