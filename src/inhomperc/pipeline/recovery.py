"""Picking up after a run that was killed."""

import fcntl
import os
import socket
from collections.abc import Iterable
from pathlib import Path

from inhomperc.files.atomic import PARTIAL


def clear_leftovers(locks: Iterable[Path]) -> None:
    """Remove `locks` and half-written files, if no other run is alive in this folder.

    Every run holds a shared lock of the system's, which ends with its process however that ends.
    Not every file system carries it between hosts, so another host's leftovers are left alone.
    """
    Path("work").mkdir(exist_ok=True)
    descriptor = os.open("work/alive", os.O_RDWR | os.O_CREAT, 0o666)  # open until we exit
    host = socket.gethostname().encode()
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            pass
        else:
            locks = list(locks)
            if not locks or os.pread(descriptor, 999, 0).strip() == host:
                folders = map(Path, ("work", "results", "figures"))
                for path in [*locks, *(p for f in folders for p in f.rglob(f"{PARTIAL}*"))]:
                    path.unlink(missing_ok=True)
                os.pwrite(descriptor, host.ljust(256), 0)
        fcntl.flock(descriptor, fcntl.LOCK_SH)
    except OSError:  # the file system has no such locks
        return
