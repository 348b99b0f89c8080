"""Telling a user's own config keys from mistakes in ours."""

from collections.abc import Iterable

from inhomperc.errors import InputError

FREE = "custom"  # nothing under this key is checked


def _edits(a: str, b: str) -> int:
    """The insertions, deletions, changes and swaps of neighbours that turn a into b."""
    rows = [list(range(len(b) + 1))]
    for i, x in enumerate(a, 1):
        rows.append([i])
        for j, y in enumerate(b, 1):
            best = min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, rows[i - 1][j - 1] + (x != y))
            swapped = i > 1 and j > 1 and (x, y) == (b[j - 2], a[i - 2])
            rows[i].append(min(best, rows[i - 2][j - 2] + 1) if swapped else best)
    return rows[-1][-1]


def own_keys(stated: Iterable[str], ours: Iterable[str], inner: Iterable[str]) -> list[str]:
    """The stated keys that are not ours. One that is nearly ours, or misplaced, is an error."""
    ours, inner = [*ours, FREE], set(inner)
    foreign = [key for key in stated if key not in ours]
    escape = f"If it is your own, put it under `{FREE}:`"
    for key in map(str, foreign):
        spelt = key.lower().replace("-", "_")
        nearest = min(ours, key=lambda known: _edits(spelt, known))
        if _edits(spelt, nearest) <= 1 + (len(nearest) > 7):
            raise InputError(f"unknown key {key!r}; did you mean {nearest!r}? {escape}")
        if spelt in inner or spelt.partition(".")[0] in (*ours, *inner):
            raise InputError(f"unknown key {key!r} at the top; it belongs in a section. {escape}")
    return foreign
