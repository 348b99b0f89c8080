"""The record of a question. Its command, config section, rule and reference page come from it."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from inhomperc.questions.result import Result
    from inhomperc.questions.settings import QuestionSettings


@dataclass(frozen=True)
class Question:
    """A question's names. The rest is in four modules of its folder, which load when needed.

    For a question called `outbreak` they are:

    - `settings.py` with `OutbreakSettings`, whose fields describe the options;
    - `answer.py` with `answer(source, settings, threads, brief)`, which computes;
    - `result.py` with `OutbreakResult`, which has the words, the tables and the figure;
    - `function.py` with `outbreak`, the Python function.
    """

    name: str
    package: str
    help: str
    section: str  # of the config
    rule: str  # of the workflow
    tables: tuple[str, ...]  # that every answer has
    optional_tables: tuple[str, ...] = ()

    def _part(self, module: str, name: str) -> Any:
        return getattr(import_module(f"{self.package}.{module}"), name)

    @property
    def settings(self) -> "type[QuestionSettings]":
        return self._part("settings", f"{self.name.title()}Settings")

    @property
    def result(self) -> "type[Result]":
        return self._part("result", f"{self.name.title()}Result")

    def answer(
        self, source: Any, settings: "QuestionSettings", threads: int, brief: bool = False
    ) -> "Result":
        """With `brief`, only the summary is wanted, so a question may leave out a slow table."""
        return self._part("answer", "answer")(source, settings, threads, brief)

    def ask(self, source: Any, options: Mapping[str, Any], brief: bool = False) -> "Result":
        """Answer from options as a user gives them, in which None stands for the default."""
        from inhomperc.questions.settings import Running

        given = {name: value for name, value in options.items() if value is not None}
        running = Running.parse({name: given.pop(name, None) for name in Running.model_fields})
        if running.scan is not None:
            from inhomperc.questions.scan.answer import answer_scan
            from inhomperc.questions.scan.points import Scan

            return answer_scan(source, Scan.of(self, given, running.scan), running.thread_count)
        return self.answer(source, self.settings.parse(given), running.thread_count, brief)
