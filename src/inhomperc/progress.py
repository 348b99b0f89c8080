"""How long work reports to whoever is watching."""

from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")

# Called with a stage's name, how much of it is done, and how much there is.
watcher: ContextVar[Callable[[str, float, float], None]] = ContextVar(
    "watcher", default=lambda stage, done, total: None
)


def tracked(items: Iterable[Item], stage: str, total: int) -> Iterator[Item]:
    """The items, with a report after each."""
    report = watcher.get()
    report(stage, 0, total)
    for done, item in enumerate(items, 1):
        yield item
        report(stage, done, total)
