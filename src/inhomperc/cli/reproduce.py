"""Launching the workflow in a folder. This is the one place that knows of Snakemake."""

import os
import sys
from pathlib import Path
from typing import NoReturn

from inhomperc.files.atomic import write_text
from inhomperc.pipeline.home import HOME


def launch(folder: Path, arguments: list[str]) -> NoReturn:
    """Become Snakemake, so that signals and the exit status are its own."""
    config = folder / "config.yaml"
    if not os.path.lexists(config):
        write_text(config, (HOME / "config.yaml").read_text(encoding="utf-8"))
        print(f"Wrote {config}; edit it and run this command again.", file=sys.stderr)
    # `--profile profiles/slurm` means the packaged one, unless the user has their own.
    words = [
        str(HOME / word) if word.startswith("profiles/") and not Path(word).exists() else word
        for word in arguments
    ]
    workflow = [f"--snakefile={HOME / 'Snakefile'}", f"--directory={folder.absolute()}"]
    os.execv(sys.executable, [sys.executable, "-m", "snakemake", *workflow, *words])
