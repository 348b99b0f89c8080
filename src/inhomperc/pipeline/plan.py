"""Every job's files and task, for one run.

A task is a JSON file with a script's arguments and the checksums of the code that it imports.
Its name is the hash of its content, and it is an input of its job. So a job reruns exactly when
its settings, its code or its other inputs change, and no user's text reaches a shell.
"""

import json
import math
from functools import cached_property
from pathlib import Path
from typing import Any

from inhomperc.files.atomic import write_text
from inhomperc.model.spec import fingerprint, plain
from inhomperc.pipeline.batches import Batch, plan
from inhomperc.pipeline.config import Config
from inhomperc.pipeline.modules import checksum, code_of

_INTERPRETER_MB = 600
_WORK_PER_MINUTE = 3e8  # a tenth of what a current core does


class Plan:
    """The jobs that a config asks for. Paths are relative to the working directory."""

    def __init__(self, config: Config, home: Path) -> None:
        self.config, self.home = config, home
        settings = config.settings
        cut = (settings.seed, settings.batch_size, settings.batch_megabytes)
        self.batches: dict[str, dict[str, Batch]] = {
            name: {batch.key: batch for batch in plan(experiment.study, *cut)}
            for name, experiment in config.experiments.items()
        }

    def script(self, name: str) -> Path:
        return self.home / "scripts" / f"{name}.py"

    def task(self, script: str, **arguments: Any) -> str:
        """Write a task, unless it is there, and return its path."""
        content = {"arguments": plain(arguments), "code": code_of(self.script(script))}
        path = Path("work", "tasks", f"{script}-{fingerprint(content)}.json")
        if not path.exists():
            write_text(path, json.dumps(content, indent=1))
        return str(path)

    def batch_task(self, script: str, name: str, key: str) -> str:
        return self.task(script, batch=self.batches[name][key], **batch_files(name, key))

    def sweeps(self, name: str) -> list[str]:
        return [batch_files(name, key)["sweeps"] for key in self.batches[name]]

    def thresholds_task(self, name: str) -> str:
        return self.task(
            "estimate_thresholds",
            study=self.config.experiments[name].study,
            seed=self.config.settings.seed,
            sweeps=self.sweeps(name),
            folder=f"results/simulations/{name}",
        )

    def simulation_files(self, name: str) -> list[str]:
        study = self.config.experiments[name].study
        tables = ["curves.csv"] * bool(study.curves) + ["thresholds.csv"] * bool(study.crossings)
        files = [*tables, "about.json"] if tables else []
        return [f"results/simulations/{name}/{file}" for file in files]

    def table_files(self, name: str) -> list[str]:
        tables = [f"{panel}.csv" for panel in self.config.experiments[name].panels]
        return [f"results/{name}/{file}" for file in [*tables, "about.json"] if tables]

    def tables_task(self, name: str) -> str:
        settings = self.config.settings
        return self.task(
            "build_tables",
            experiment=self.config.experiments[name],
            simulations=f"results/simulations/{name}" if self.batches[name] else None,
            folder=f"results/{name}",
            about={"scale": settings.scale, "seed": settings.seed} if self.batches[name] else {},
        )

    def plot_task(self, name: str) -> str:
        experiment = self.config.experiments[name]
        return self.task(
            "plot_figure",
            experiment=experiment,
            folder=f"results/{name}" if experiment.panels else None,
            paths=figure_files(name),
            notice=self.config.notice,
        )

    def caption(self, name: str) -> str:
        experiment = self.config.experiments[name]
        parts = [f"{experiment.title or name}.", experiment.caption, experiment.sampling()]
        return " ".join(filter(None, [*parts, self.config.notice]))

    def network_task(self, name: str) -> str:
        settings = self.config.networks[name]
        content = checksum(Path(str(settings.file)))
        return self.task(
            "analyse_network", settings=settings, checksum=content, folder=f"results/{name}"
        )

    def targets(self, group: str) -> list[str]:
        """The figures of a section of the config."""
        return [
            file for name in getattr(self.config.settings, group) for file in figure_files(name)
        ]

    def memory_mb(self, name: str, key: str, attempt: int, threads: int = 1) -> int:
        needed = _INTERPRETER_MB + threads * self.batches[name][key].memory_bytes / 1e6
        return math.ceil(needed * 1.5 ** (attempt - 1))

    def minutes(self, name: str, key: str, attempt: int) -> int:
        return math.ceil((5 + self.batches[name][key].work / _WORK_PER_MINUTE) * 2 ** (attempt - 1))

    @cached_property
    def claim_files(self) -> dict[str, Path]:
        return {path.stem: path for path in sorted(self.home.glob("workflow/claims/*.yaml"))}


def batch_files(name: str, key: str) -> dict[str, str]:
    return {"graphs": f"work/graphs/{name}/{key}.bin", "sweeps": f"work/sweeps/{name}/{key}.npz"}


def figure_files(name: str) -> list[str]:
    return [f"figures/{name}.pdf", f"figures/{name}.png"]
