"""How an outbreak starts and runs: the settings that `outbreak` and `protect` share."""

import math
from datetime import UTC, date, datetime
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from inhomperc.errors import InputError
from inhomperc.model.periods.base import Period
from inhomperc.model.spec import Count, Positive, Probability
from inhomperc.questions.selections import names_a_file
from inhomperc.questions.settings import Labels, OrPercentage, QuestionSettings, described

_PERIOD = (
    "a number in the file's unit or such as 2d, exponential:mean=…, gamma:mean=…,shape=… or "
    "CLASS=…,CLASS=…."
)


def moment(text: str) -> float:
    """An ISO date, in seconds since 1970. Without a zone it is on the clock of the record."""
    when = datetime.fromisoformat(text)
    return (when if when.tzinfo else when.replace(tzinfo=UTC)).timestamp()


def _start(value: Any) -> Any:
    text = value.isoformat() if isinstance(value, date) else str(value).strip()
    if value is None or text in ("first", "random"):
        return value and text
    try:
        if math.isfinite(number := float(text)):
            return number
    except ValueError:
        pass
    try:
        moment(text)
    except ValueError:
        raise InputError(
            f"should be first, random, a number or an ISO date, not {text!r}"
        ) from None
    return text


def _labels_or_path(value: Any) -> Any:
    return value.__fspath__() if hasattr(value, "__fspath__") else value


class SpreadSettings(QuestionSettings):
    """Where it starts, how time passes, and who is protected already."""

    sources: Annotated[Labels, described("The nodes where it starts.", "A,B", "joined")] = None
    random_sources: Annotated[
        Annotated[Positive, OrPercentage] | None,
        described("Draw this many sources anew for each outbreak; below 1, a share.", "K"),
    ] = None
    among: Annotated[
        Labels, described("Draw the sources among these nodes only.", "NAME=VALUE", "listed")
    ] = None
    timed: Annotated[
        bool, described("Follow the contacts in time order. T is then the chance for one contact.")
    ] = False
    start: Annotated[
        float | str | None,
        BeforeValidator(_start),
        described(
            "When a source becomes infectious: at its first contact (the default), at a random "
            "time, or at this one.",
            "first|random|TIME",
        ),
    ] = None
    repeat: Annotated[
        Annotated[Count, Field(le=10**6)] | None,
        described("Play the record this many times in a row.", "N"),
    ] = None
    period: Annotated[
        Period | None, described(f"How long a node is infectious: {_PERIOD}", "SPEC")
    ] = None
    latent: Annotated[
        Period | None, described("How long it takes to become infectious; as for period.", "SPEC")
    ] = None
    protected: Annotated[
        Labels,
        BeforeValidator(_labels_or_path),
        described(
            "Nodes that are protected, or a plan's file of nodes or edges.", "A,B|FILE", "joined"
        ),
    ] = None
    efficacy: Annotated[
        Annotated[Probability, OrPercentage] | None,
        described("The chance that a protected node is immune; 1 by default.", "E"),
    ] = None
    leaky: Annotated[
        bool,
        described("Protection makes no node immune, but multiplies its susceptibility by 1 − E."),
    ] = False

    @model_validator(mode="after")
    def _check_spread(self) -> Self:
        if self.sources is not None and self.random_sources:
            raise InputError("give --sources or --random-sources, not both")
        if self.among is not None and not self.random_sources:
            raise InputError("--among needs --random-sources, such as --random-sources 1")
        for name in ("start", "repeat"):
            if getattr(self, name) is not None and not self.timed:
                raise InputError(f"--{name} needs --timed")
        if self.latent and not (self.timed or self.period):
            raise InputError("--latent needs --period or --timed")
        if self.period and not self.timed and self.transmission.rate is None:
            raise InputError(
                "--period without --timed needs a rate: give --transmission weight:beta=…"
            )
        if self.leaky and self.efficacy is None:
            raise InputError("--leaky needs --efficacy")
        return self

    @property
    def periods(self) -> dict[str, Period]:
        """The laws of time that are set."""
        return {name: law for name in ("period", "latent") if (law := getattr(self, name))}

    def class_names(self) -> set[str]:
        return super().class_names().union(*(law.class_names() for law in self.periods.values()))

    def laws_in_words(self) -> dict[str, str]:
        return super().laws_in_words() | {name: str(law) for name, law in self.periods.items()}

    def files(self) -> list[str]:
        return super().files() + ([str(self.protected)] if names_a_file(self.protected) else [])
