"""The one exception that bad input raises, and help with wording it."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the mend."""


def unknown(what: str, name: object, valid: Iterable[str]) -> InputError:
    """The error for a name that is not among the valid ones, with the nearest of them.

    >>> str(unknown("key", "gama", ["gamma", "kmin"]))
    "unknown key 'gama'; did you mean 'gamma'?"
    """
    names = sorted(valid)
    nearest = get_close_matches(str(name).lower(), names, n=1)
    if nearest:
        hint = f"did you mean {nearest[0]!r}?"
    else:
        hint = f"choose from {', '.join(names)}" if names else f"no {what} is expected here"
    return InputError(f"unknown {what} {name!r}; {hint}")
