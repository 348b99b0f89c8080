"""Every job's task, for one run.

A task is a JSON file with a script's arguments and the checksums of the code that it imports.
Its name is the hash of its content, and it is an input of its job. So a job reruns exactly when
its settings, its code or its other inputs change, and no user's text reaches a shell.
"""

import json
from pathlib import Path
from typing import Any

from inhomperc.files.atomic import write_text
from inhomperc.model.spec import fingerprint, plain
from inhomperc.pipeline import layout
from inhomperc.pipeline.batches import cut_batches
from inhomperc.pipeline.config import Config
from inhomperc.pipeline.modules import PACKAGE, checksum, code_of


def _checksums(folder: Path, pattern: str) -> dict[str, str]:
    paths = sorted(folder.glob(pattern))
    return {path.relative_to(folder).as_posix(): checksum(path)[:12] for path in paths}


class Plan:
    """The jobs that a config asks for. Making a plan writes the tasks that are not there yet."""

    def __init__(self, config: Config, home: Path) -> None:
        self.config, self.home = config, home
        settings, experiments = config.settings, config.experiments.items()
        cut = (settings.seed, settings.batch_size, settings.batch_megabytes)
        self.batches = {
            name: {b.key: b for b in cut_batches(e.study, *cut)} for name, e in experiments
        }
        self.sweeps = {
            name: [layout.sweeps_file(name, key) for key in keys]
            for name, keys in self.batches.items()
        }
        self.simulations = {name: layout.simulation_files(name, e) for name, e in experiments}
        self.tables = {name: layout.table_files(name, e) for name, e in experiments}
        self.audited = [name for name in config.experiments if name not in settings.experiments]
        self.tasks: dict[tuple[str, ...], str] = {}  # by script, figure and batch

        for kind in ("directed", "undirected"):
            done = layout.compiled_file(kind)
            self._add("compile_kernels", kind, directed=kind == "directed", done=done)
        for name in config.experiments:
            self._add_experiment(name)
        for name in config.networks:
            self._add_network(name)
        self._add_audit()

    def script(self, name: str) -> Path:
        return self.home / "scripts" / f"{name}.py"

    def _add(self, *job: str, data: dict[str, str] | None = None, **arguments: Any) -> None:
        """`data` has the checksums of files that the job reads."""
        content = {
            "arguments": plain(arguments),
            "code": code_of(self.script(job[0])),
            "data": data,
        }
        text = json.dumps(content)
        path = self.tasks[job] = f"work/tasks/{job[0]}-{fingerprint(text)}.json"
        if not Path(path).exists():
            write_text(path, text)

    def _add_experiment(self, name: str) -> None:
        experiment, settings = self.config.experiments[name], self.config.settings
        for key, batch in self.batches[name].items():
            graphs, sweeps = layout.graphs_file(name, key), layout.sweeps_file(name, key)
            self._add("generate_graphs", name, key, batch=batch, graphs=graphs)
            self._add("percolate", name, key, batch=batch, graphs=graphs, sweeps=sweeps)
        simulations = f"results/simulations/{name}" if self.batches[name] else None
        folder = f"results/{name}" if experiment.panels else None
        if simulations:
            study, sweeps_files = experiment.study, self.sweeps[name]
            self._add(
                "estimate_thresholds",
                name,
                study=study,
                seed=settings.seed,
                sweeps=sweeps_files,
                folder=simulations,
            )
        if folder:
            about = {"scale": settings.scale, "seed": settings.seed} if simulations else {}
            self._add(
                "build_tables",
                name,
                experiment=experiment,
                simulations=simulations,
                folder=folder,
                about=about,
            )
        paths, notice = layout.figure_files(name), self.config.notice
        self._add(
            "plot_figure", name, experiment=experiment, folder=folder, paths=paths, notice=notice
        )

    def _add_network(self, name: str) -> None:
        settings = self.config.networks[name]
        data = {"network": checksum(Path(str(settings.file)))}
        self._add("analyse_network", name, data=data, settings=settings, folder=f"results/{name}")
        title = "; ".join(filter(None, [name, self.config.notice]))
        table, paths = layout.network_files(name)[0], layout.figure_files(name)
        self._add("plot_network", name, table=table, title=title, paths=paths)

    def _add_audit(self) -> None:
        config, settings = self.config, self.config.settings
        ledger = _checksums(self.home, "workflow/**/*.yaml")
        self._add(
            "check_claims",
            data=ledger,
            studies=[f"results/simulations/{name}" for name in self.audited if self.batches[name]],
            seed=settings.seed,
            scale=settings.scale,
            nodes=max(100, settings.audit.clusters.nodes // config.shrink.divide_nodes),
            graphs=config.shrink.graphs(settings.graphs),
        )
        self._add(
            "build_report",
            data=ledger | _checksums(PACKAGE, "audit/templates/*"),
            figures=self._reported_figures(),
            config=config.stated,
            notice=config.notice,
            files=self.reported_files(),
        )
        self._add("verify", notice=config.notice)
        self._add("refresh_reference", files=self.reference_files(), notice=config.notice)

    def caption(self, name: str) -> str:
        experiment = self.config.experiments[name]
        return " ".join(filter(None, [experiment.caption, experiment.sampling()]))

    def _reported_figures(self) -> list[dict[str, Any]]:
        def entry(name: str, title: str, caption: str, files: list[str]) -> dict[str, Any]:
            image, tables = layout.figure_files(name)[1], files[:-1]
            return {
                "name": name,
                "title": title,
                "caption": caption,
                "image": image,
                "tables": tables,
            }

        entries = [
            entry(name, experiment.title or name, self.caption(name), self.tables[name])
            for name, experiment in self.config.experiments.items()
        ]
        for name, given in self.config.networks.items():
            caption = f"{given.transmission}, {given.removal} removal."
            files = layout.network_files(name)[:-1]  # a table of all nodes can be huge
            entries.append(entry(name, Path(str(given.file)).name, caption, files))
        return entries

    def reported_files(self) -> list[str]:
        """What the report shows, or gives the checksum of."""
        shown = [file for f in self._reported_figures() for file in (f["image"], *f["tables"])]
        simulated = [file for files in self.simulations.values() for file in files]
        return [*layout.AUDIT_FILES, *shown, *simulated]

    def reference_files(self) -> list[str]:
        """The files that the reference copies. A reduced scale is refused before any is made."""
        tables = [file for name in self.audited for file in self.tables[name]]
        images = [layout.figure_files(name)[1] for name in self.audited]
        return [] if self.config.notice else [*tables, *layout.AUDIT_FILES, *images]
