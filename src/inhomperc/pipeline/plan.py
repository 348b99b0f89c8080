"""The batches and files that a config asks for."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from inhomperc.model.spec import fingerprint
from inhomperc.pipeline import layout
from inhomperc.pipeline.batches import Batch, cut_batches
from inhomperc.pipeline.code import Code
from inhomperc.pipeline.config import GROUPS, Config

_ENGINE = ["scripts/percolate.py"]
_WORK_PER_SECOND = 6e7  # for the estimate of the time left


@dataclass(frozen=True)
class Plan:
    """`batches` has each figure's, by a fingerprint of their settings and code."""

    config: Config
    batches: dict[str, dict[str, Batch]]

    @classmethod
    def of(cls, config: Config, code: Code) -> "Plan":
        def key(batch: Batch) -> str:
            return fingerprint([batch.key, code.meaning(_ENGINE, {"batch": batch.as_dict()})])

        settings = config.settings
        cut = (settings.seed, settings.batch_size, settings.batch_megabytes)
        batches = {
            name: {key(batch): batch for batch in cut_batches(experiment.study, *cut)}
            for name, experiment in config.experiments.items()
        }
        return cls(config, batches)

    def seconds_of_missing_batches(self) -> dict[str, dict[str, float]]:
        """Roughly how long each batch takes that is not stored yet, by its figure and key."""
        return {
            name: {
                key: 1 + batch.work / _WORK_PER_SECOND
                for key, batch in batches.items()
                if not Path(layout.sweeps_file(name, key)).exists()
            }
            for name, batches in self.batches.items()
        }

    def sweeps(self, name: str) -> list[str]:
        return [layout.sweeps_file(name, key) for key in self.batches[name]]

    def graphs(self, name: str) -> list[str]:
        return [layout.graphs_file(name, key) for key in self.batches[name]]

    def simulations(self, name: str) -> list[str]:
        return layout.simulation_files(name, self.config.experiments[name])

    def tables(self, name: str) -> list[str]:
        return layout.table_files(name, self.config.experiments[name])

    def answer(self, name: str) -> list[str]:
        tables = ["scan"] if name in self.config.scans else self.config.question_of(name).tables
        return layout.answer_files(name, tables)

    @property
    def audited(self) -> list[str]:
        return [n for n in self.config.experiments if n not in self.config.settings.experiments]

    def targets(self, with_graphs: bool = False) -> dict[str, list[str]]:
        """The files of each name that a user can ask for."""
        config = self.config
        graphs = {name: self.graphs(name) for name in config.experiments if self.batches[name]}
        own = {
            name: layout.figure_files(name) + (graphs.get(name, []) if with_graphs else [])
            for name in [*config.experiments, *config.questions]
        }
        groups = {
            group: [file for name in getattr(config.settings, group) for file in own[name]]
            for group in GROUPS
        }
        written = [layout.REPORT, layout.ARTICLE]
        everything = [*(file for files in groups.values() for file in files), *written]
        named = {f"{name}.graphs": files for name, files in graphs.items()}
        texts = {"audit": [layout.REPORT], "article": [layout.ARTICLE]}
        return {"all": everything, **texts, **groups, **own, **named}

    def caption(self, name: str) -> str:
        experiment = self.config.experiments[name]
        return " ".join(filter(None, [experiment.caption, experiment.sampling()]))

    def reported_figures(self) -> list[dict[str, Any]]:
        def entry(name: str, title: str, caption: str, tables: list[str]) -> dict[str, Any]:
            files = {"image": layout.figure_files(name)[1], "tables": tables}
            return {"name": name, "title": title, "caption": caption, **files}

        entries = [
            entry(name, experiment.title or name, self.caption(name), self.tables(name)[:-1])
            for name, experiment in self.config.experiments.items()
        ]
        for name, asked in self.config.questions.items():
            laws = {key: getattr(asked, key, None) for key in ("transmission", "removal")}
            caption = ", ".join(f"{key} {law}" for key, law in laws.items() if law) + "."
            if name in self.config.scans:
                caption = f"A scan of {' and '.join(self.config.scans[name][0].values)}."
            files = self.answer(name)[:-1]
            small = [file for file in files if Path(file).stem not in ("nodes", "order")]
            entries.append(entry(name, Path(str(asked.file)).name, caption, small))
        return entries

    def article_figures(self) -> list[dict[str, Any]]:
        extensions = self.config.settings.extensions
        return [
            entry | {"group": "extensions" if entry["name"] in extensions else "paper"}
            for entry in self.reported_figures()
            if entry["name"] in self.audited
        ]

    def reported_files(self) -> list[str]:
        """What the report shows, or gives the checksum of."""
        shown = [file for f in self.reported_figures() for file in (f["image"], *f["tables"])]
        simulated = [file for name in self.config.experiments for file in self.simulations(name)]
        return [*layout.AUDIT_FILES, *shown, *simulated]

    def reference_files(self) -> list[str]:
        """The files that the reference copies. A reduced scale is refused before any is made."""
        tables = [file for name in self.audited for file in self.tables(name)]
        images = [layout.figure_files(name)[1] for name in self.audited]
        simulated = [file for name in self.audited for file in self.simulations(name)]
        return [] if self.config.notice else [*tables, *layout.AUDIT_FILES, *simulated, *images]
