"""Every job's files and task, for one run.

A task is a JSON file with a script's arguments and the checksums of the code that it imports.
Its name is the hash of its content, and it is an input of its job. So a job reruns exactly when
its settings, its code or its other inputs change, and no user's text reaches a shell.
"""

import json
import math
from pathlib import Path
from typing import Any

from inhomperc.files.atomic import write_text
from inhomperc.model.spec import fingerprint, plain
from inhomperc.pipeline.batches import Batch, plan
from inhomperc.pipeline.config import Config
from inhomperc.pipeline.modules import PACKAGE, checksum, code_of

AUDIT_FILES = [f"results/audit/{file}" for file in ("claims.csv", "coverage.csv", "about.json")]
_LEDGER = ("workflow/*.yaml", "workflow/claims/*.yaml")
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

    def task(self, script: str, data: dict[str, str] | None = None, /, **arguments: Any) -> str:
        """Write a task, unless it is there, and return its path. `data` has checksums of files."""
        content = {
            "arguments": plain(arguments),
            "code": code_of(self.script(script)),
            "data": data,
        }
        path = Path(
            "work", "tasks", f"{script}-{fingerprint(json.dumps(content))}.json"
        )  # the order of keys counts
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
        data = {"network": checksum(Path(str(settings.file)))}
        return self.task("analyse_network", data, settings=settings, folder=f"results/{name}")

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

    def network_plot_task(self, name: str) -> str:
        title = "; ".join(filter(None, [name, self.config.notice]))
        table = network_files(name)[0]
        return self.task("plot_network", table=table, title=title, paths=figure_files(name))

    @property
    def audited(self) -> list[str]:
        """The experiments that come with the project, as against a user's own."""
        return [
            name for name in self.config.experiments if name not in self.config.settings.experiments
        ]

    def _checksums(self, *patterns: str) -> dict[str, str]:
        paths = sorted(path for pattern in patterns for path in self.home.glob(pattern))
        return {path.relative_to(self.home).as_posix(): checksum(path)[:12] for path in paths}

    def claims_task(self) -> str:
        settings, shrink = self.config.settings, self.config.shrink
        return self.task(
            "check_claims",
            self._checksums(*_LEDGER),
            studies=[f"results/simulations/{name}" for name in self.audited if self.batches[name]],
            seed=settings.seed,
            scale=settings.scale,
            nodes=max(100, settings.audit.clusters.nodes // shrink.divide_nodes),
            graphs=shrink.graphs(settings.graphs),
        )

    def reference_inputs(self) -> list[str]:
        """The files that the reference copies. A reduced scale is refused before any is made."""
        tables = [file for name in self.audited for file in self.table_files(name)]
        images = [figure_files(name)[1] for name in self.audited]
        return [] if self.config.notice else [*tables, *AUDIT_FILES, *images]

    def _reported_figures(self) -> list[dict[str, Any]]:
        entries = [
            (
                name,
                experiment.title or name,
                f"{experiment.caption} {experiment.sampling()}",
                self.table_files(name),
            )
            for name, experiment in self.config.experiments.items()
        ]
        entries += [
            (
                name,
                Path(str(given.file)).name,
                f"{given.transmission}, {given.removal} removal.",
                network_files(name)[:2],
            )
            for name, given in self.config.networks.items()
        ]
        return [
            {
                "name": name,
                "title": title,
                "caption": caption,
                "image": figure_files(name)[1],
                "tables": [f for f in files if f.endswith(".csv")],
            }
            for name, title, caption, files in entries
        ]

    def reported_files(self) -> list[str]:
        shown = [file for f in self._reported_figures() for file in (f["image"], *f["tables"])]
        simulated = [
            file for name in self.config.experiments for file in self.simulation_files(name)
        ]
        return [*AUDIT_FILES, *shown, *simulated]

    def report_task(self) -> str:
        templates = {
            path.name: checksum(path)[:12] for path in sorted(PACKAGE.glob("audit/templates/*"))
        }
        return self.task(
            "build_report",
            {**self._checksums(*_LEDGER), **templates},
            figures=self._reported_figures(),
            config=self.config.stated,
            notice=self.config.notice,
            files=self.reported_files(),
        )


def network_files(name: str) -> list[str]:
    return [
        f"results/{name}/{file}"
        for file in ("curves.csv", "predictions.csv", "nodes.csv", "about.json")
    ]


def batch_files(name: str, key: str) -> dict[str, str]:
    return {"graphs": f"work/graphs/{name}/{key}.bin", "sweeps": f"work/sweeps/{name}/{key}.npz"}


def figure_files(name: str) -> list[str]:
    return [f"figures/{name}.pdf", f"figures/{name}.png"]
