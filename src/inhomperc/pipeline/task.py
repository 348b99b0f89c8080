"""How a script gets its task."""

import errno
import gc
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from inhomperc.errors import InputError


def run(main: Callable[..., Any]) -> None:
    """Call `main` with the arguments in the task file that the command line names."""
    task = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    gc.freeze()  # the imported modules need no collecting, now or at exit
    try:
        main(**task["arguments"])
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        sys.exit("Error: the disk is full. Free some space and run the same command again.")
