"""What a column's name says of its role. `columns.py` makes the decision."""

import re
from collections.abc import Iterable

_NODE = "node|vertex|airport|station|stop|user|person|gene|protein|character|account|city|country"
_KIND = "id|name|label|code|index|num|no"


def _end(words: str, number: str) -> re.Pattern[str]:
    numbered = f"({_NODE}|id|v|n|name|actor|author|individual|interactor)(id)?{number}"
    return re.compile(f"({_NODE}|id)?({words}|{numbered})({_NODE})?({_KIND})?")


ENDS = (
    _end("source|src|from|origin|orig|sender|tail|start|init|ego|u|i", "[1a]"),
    _end(
        "target|tgt|trg|dst|dest|destination|to|receiver|recipient|head|end|term|alter|v|j", "[2b]"
    ),
)
# Exports with several pairs of ends. BioGRID's ids tell apart genes that share a symbol.
EXPORTS = {
    "BioGRID": [
        ("officialsymbolinteractora", "officialsymbolinteractorb"),
        ("biogrididinteractora", "biogrididinteractorb"),
        ("officialsymbola", "officialsymbolb"),
        ("officialsymbolfora", "officialsymbolforb"),
    ],
    "STRING": [("preferrednamea", "preferrednameb"), ("stringida", "stringidb")],
}
_WEIGHTS = [  # the surest first
    re.compile(f"(edge)?({words})s?")
    for words in (
        "weight",
        "value",
        "combinedscore",
        "w|wt|strength|capacity|count|probability|prob|p",
    )
]
_TIME = re.compile(
    r"t|ts|t[01]|(unix|contact|start|end|event)?(time|date|datetime|timestamp|timestep)(s|ms|utc)?"
    r"|day|year|month|week|hour|epoch|frame|step|when|onset|terminus|created(at|utc)?|start|end"
)
_ID = re.compile(
    r"(edge|link|row|record|arc)?(id|key|index|idx|no|nr|num|number)|row|edge|unnamed\d+|x1?|level0"
    r"|[eofsu]id|osmid|suid|objectid"
)
_ID_SUFFIX = re.compile(r"(?i:[\W_](id|key|index))$|[a-z](Id|ID)$")
_CATEGORY = re.compile(
    r"(edge|link)?(type|kind|class|category|group|layer|relation|label|name|code|sign|colou?r)(id)?"
)


def plain(name: str) -> str:
    """A name without its case and punctuation."""
    return re.sub(r"[\W_]", "", name.lower())


def role_by_name(name: str) -> str | None:
    """`weight`, `time`, `id` or `attribute`, if the name of a column that is no end tells."""
    word = plain(re.sub(r"\s*[(\[].*", "", name) or name)  # without a unit
    if any(pattern.fullmatch(word) for pattern in _WEIGHTS):
        return "weight"
    if _TIME.fullmatch(word):
        return "time"
    if _ID.fullmatch(word) or _ID_SUFFIX.search(name):
        return "id"
    return "attribute" if _CATEGORY.fullmatch(word) else None


def names_end(name: str) -> bool:
    return any(pattern.fullmatch(plain(name)) for pattern in ENDS)


def names_role(name: str) -> bool:
    """Whether a cell reads like the name of a column."""
    exported = any(plain(name) in pair for pairs in EXPORTS.values() for pair in pairs)
    return exported or names_end(name) or role_by_name(name) is not None


def names_node(name: str) -> bool:
    """Whether a cell reads like the name of a column of labels."""
    return bool(name and re.fullmatch(f"({_NODE})?({_KIND})?", plain(name)) and plain(name))


def weight_by_name(names: Iterable[str]) -> list[str]:
    """The names that speak most surely of a weight."""
    names = list(names)
    for pattern in _WEIGHTS:
        if found := [n for n in names if pattern.fullmatch(plain(re.sub(r"\s*[(\[].*", "", n)))]:
            return found
    return []
