"""How long work reports to whoever is watching."""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")

COMPILING = "Compiling for this processor. That takes a few seconds, and is then kept."
NOT_KEPT = "Compiled code cannot be kept, so each run compiles. INHOMPERC_CACHE sets its folder."
COMPILING_EDITED = (
    "Compiling an edited kernel. To do that only once: python -m inhomperc.compiled.build"
)
ANNOUNCEMENTS = (COMPILING, NOT_KEPT, COMPILING_EDITED)  # stages that have no measure

# Called with a stage's name, how much of it is done, and how much there is.
watcher: ContextVar[Callable[[str, float, float], None]] = ContextVar(
    "watcher", default=lambda stage, done, total: None
)
# Set while Ctrl-C would end only a search, whose best plan so far is then still reported.
worth_keeping = threading.Event()


def tracked(items: Iterable[Item], stage: str, total: int) -> Iterator[Item]:
    """The items, with a report after each."""
    report = watcher.get()
    report(stage, 0, total)
    for done, item in enumerate(items, 1):
        yield item
        report(stage, done, total)


@contextmanager
def muted() -> Iterator[None]:
    """Hide the stages of the work inside, where a larger one reports for them."""
    outer = watcher.get()
    token = watcher.set(
        lambda stage, *amounts: outer(stage, *amounts) if stage in ANNOUNCEMENTS else None
    )
    try:
        yield
    finally:
        watcher.reset(token)
