"""The settings of `outbreak`."""

from typing import Annotated, Self

from pydantic import model_validator

from inhomperc.errors import InputError
from inhomperc.model.spec import Count
from inhomperc.questions.settings import Realizations, described
from inhomperc.questions.spreading import SpreadSettings


class OutbreakSettings(SpreadSettings):
    """Without sources, each node is the source in turn."""

    realizations: Annotated[
        Realizations | None,
        described("How many outbreaks; without sources, from each node. 2000 by default.", "R"),
    ] = None
    large: Annotated[
        Count | None, described("The nodes of a large outbreak; N^(2/3) by default.", "N")
    ] = None
    sparse: Annotated[
        bool,
        described(
            "Faster where outbreaks from --sources stay small and seldom meet. The model is the "
            "same, but the random numbers differ."
        ),
    ] = False

    @model_validator(mode="after")
    def _check_sparse(self) -> Self:
        for name in ("random_sources", "timed", "period", "protected") if self.sparse else ():
            if getattr(self, name) not in (None, False):
                raise InputError(
                    f"--sparse does not go with --{name.replace('_', '-')}, whose outbreaks have "
                    "their fastest simulator already"
                )
        if self.sparse and self.sources is None:
            raise InputError("--sparse needs --sources")
        return self

    @model_validator(mode="after")
    def _check_protection(self) -> Self:
        if self.efficacy is not None and self.protected is None:
            raise InputError("--efficacy needs --protected")
        return self
