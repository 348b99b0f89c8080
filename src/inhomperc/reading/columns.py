"""The role of each column of an edge list: an end, the weight, a time, an id or an attribute.

The options decide first, then the header, then the content. Every guess leaves a note, and
where two readings are plausible the error names the option that settles it.
"""

from dataclasses import dataclass

from inhomperc.errors import InputError, unknown
from inhomperc.files.cells import Body
from inhomperc.reading import roles
from inhomperc.reading.content import Column, describes_ends, looks_like_ends, repeats, sample
from inhomperc.reading.options import Reading


@dataclass(frozen=True)
class Roles:
    ends: tuple[Column, Column]
    weight: Column | None
    others: dict[Column, str]  # time, id or attribute
    of_ends: list[tuple[Column, Column]]  # pairs of columns that describe the two ends
    counts_rows: bool  # it is a contact list
    why_no_weights: str | None
    export: str | None


def decide(body: Body, names: list[str], options: Reading, in_order: bool = False) -> Roles:
    """`in_order` says that the format fixes the columns: two ends, a weight, a time."""
    columns, notes = sample(body, names), body.source.notes
    used = [column for column in columns if column.filled]
    weight = None
    if options.weight not in (None, "none") and (
        options.weight != "contacts" or "contacts" in names
    ):
        weight = _find(str(options.weight), columns, body)
    export, ends = _ends(body, [c for c in used if c is not weight], columns, options, in_order)
    if ends[0] is ends[1] or weight in ends:
        raise body.source.error("--columns and --weight need different columns")

    rest = [column for column in used if column not in (*ends, weight)]
    of_ends = [] if in_order else describes_ends(ends, rest)
    others = {c: _role(c, ends, notes) for c in rest if not any(c in pair for pair in of_ends)}
    if in_order:
        others = dict(zip(rest, ["weight", "time", *["attribute"] * len(rest)], strict=False))
    named = roles.weight_by_name(c.name for c, role in others.items() if role == "weight")
    likely = [c for c, role in others.items() if role == "weight" and (c.name in named or in_order)]
    numeric = [] if export else [c for c, role in others.items() if role == "number"]
    timed = "time" in others.values() and not in_order
    counts_rows = options.weight == "contacts" and weight is None
    why = "--weight none has turned them off" if options.weight == "none" else None
    if not options.weight:
        candidates = likely or numeric
        counts_rows = timed and not likely and (not numeric or repeats(ends))
        if counts_rows:
            mend = f"; --weight {numeric[0].option} takes that column instead" if numeric else ""
            notes.append(f"this is a contact list: a pair's weight is its number of rows{mend}")
        elif len(candidates) == 1:
            weight = candidates[0]
            competing = [c for c, role in others.items() if role == "weight" and c is not weight]
            if not in_order and (competing or not likely):
                notes.append(f"{weight} is taken for the weight; --weight names another, or none")
        elif candidates:
            listed = ", ".join(map(str, candidates[:8]))
            why = f"it is open which of {listed} they are; choose with --weight"
            notes.append(f"no weight is read, because {why}")
        elif ids := [str(c) for c, role in others.items() if role == "id"]:
            why = f"{ids[0]} is an id and no weight; name their column with --weight"
    settled = {
        c: r if r in ("time", "id") else "attribute" for c, r in others.items() if c is not weight
    }
    return Roles(ends, weight, settled, of_ends, counts_rows, why, export)


def _find(name: str, columns: list[Column], body: Body) -> Column:
    for same in (str.__eq__, lambda a, b: a.lstrip("#").casefold() == b.lstrip("#").casefold()):
        if len(matches := [column for column in columns if same(column.name, name)]) == 1:
            return matches[0]
    number = name.removeprefix("column ")
    if number.isdecimal() and 1 <= int(number) <= len(columns):
        return columns[int(number) - 1]
    if matches:
        raise body.source.error(f"{len(matches)} columns are named {name!r}; give a number")
    raise body.source.error(str(unknown("column", name, [column.option for column in columns])))


def _role(column: Column, ends: tuple[Column, Column], notes: list[str]) -> str:
    """The role of a column that is no end. A `number` is the weight if nothing else can be."""
    if role := "id" if column.unnamed else roles.role_by_name(column.name):
        # T is the paper's name for a transmission, too.
        return "number" if role == "time" and column.name == "T" and column.fractions else role
    leads = column.place < ends[0].place
    if column.counts_rows and (leads or len(column.cells) > 10):
        role = "id"
    elif column.dates or (
        not column.name and column.rising and (leads or repeats(ends, often=True))
    ):
        role = "time"
    else:
        return "number" if column.numeric else "attribute"
    mend = f"; if it is the weight, give --weight {column.option}" * column.numeric
    notes.append(f"{column} is taken for {'a time' if role == 'time' else 'a row number'}{mend}")
    return role


def _ends(
    body: Body, free: list[Column], columns: list[Column], options: Reading, in_order: bool
) -> tuple[str | None, tuple[Column, Column]]:
    by_name = {roles.plain(column.name): column for column in free}
    export, pairs = None, []
    for name, known in roles.EXPORTS.items():
        if found := [(by_name[a], by_name[b]) for a, b in known if a in by_name and b in by_name]:
            export, pairs = name, found
    if options.columns:
        return export, (
            _find(options.columns[0], columns, body),
            _find(options.columns[1], columns, body),
        )
    if pairs:
        a, b = max(pairs, key=lambda pair: pair[0].distinct_with(pair[1]))
        body.source.notes.append(f"{a} and {b} are taken for the ends; --columns names others")
        return export, (a, b)
    sides = [[c for c in free if pattern.fullmatch(roles.plain(c.name))] for pattern in roles.ENDS]
    if max(map(len, sides)) > 1:  # `start` and `end` may be times
        sides = [[c for c in side if roles.role_by_name(c.name) != "time"] for side in sides]
    if len(sides[0]) == len(sides[1]) == 1:
        return None, (sides[0][0], sides[1][0])
    if len(free) < 2:
        mend = "if the separator is unusual, give --separator"
        raise body.source.error(
            f"an edge needs two columns, and there is one; {mend}", body.lines[0]
        )
    if in_order:
        return None, (free[0], free[1])
    for excluded in (("weight", "time"), ("id",)):  # a name such as user_id may be an end's
        kept = [c for c in free if not c.unnamed and roles.role_by_name(c.name) not in excluded]
        free = kept if len(kept) >= 2 else free
    ends = (free[0], free[1]) if len(free) == 2 else _ends_by_content(free)
    if ends is None:
        row = ", ".join(column.name or column.cells[0] for column in columns)[:120]
        raise InputError(
            f"{body.source.name}, line {body.lines[0]}: which of the {len(columns)} columns are an "
            f"edge's ends? Name or number them, as in --columns 1,2. The row is: {row}"
        )
    for end in ends:
        role = roles.role_by_name(end.name) if len(end.name) > 2 else None  # not s,t or v,w
        measured = role in ("time", "weight") and (end.numeric or end.dates)
        if measured and not looks_like_ends(*ends)[0]:
            raise body.source.error(
                f"{end} looks like a {role}, which leaves one column for the two ends; if it does "
                f"hold nodes, give --columns {ends[0].option},{ends[1].option}"
            )
    if len(columns) > 2:
        body.source.notes.append(
            f"{ends[0]} and {ends[1]} are taken for the ends; --columns names others"
        )
    return None, ends


def _ends_by_content(free: list[Column]) -> tuple[Column, Column] | None:
    """The ends among three or more columns, unless two readings are plausible."""
    a, b, c, *more = free
    if a.dates and not b.dates:
        return b, c
    later, strongly = looks_like_ends(b, c)
    strangers = a.share_in(b, c) < 0.5
    if later and a.numeric and len(a.cells) > 5:
        faulty = a.meets(b) or repeats((a, b))  # an edge list seldom has loops and repeats
        if a.counts_rows and strongly and len(a.cells) > 20:
            return b, c
        if a.rising and (a.share_in(b, c) < 0.2 or (strangers and strongly)):
            return b, c
        if not a.values & b.values or (a.rising and (strongly or (faulty and repeats((b, c))))):
            return None
    if not b.numeric and not b.share_in(a, c) and looks_like_ends(a, c)[0]:
        return None  # the middle column may be the kind of edge
    described = {column for pair in describes_ends((a, b), [c, *more]) for column in pair}
    rest = [column for column in (c, *more) if column not in described and not column.dates]
    if not rest or (len(rest) == 1 and rest[0].numeric):
        return a, b
    # Under a header, further columns are attributes if only the first two share their labels.
    shared = [x for x in rest if looks_like_ends(a, x)[0] or looks_like_ends(b, x)[0]]
    return (a, b) if a.name and looks_like_ends(a, b)[0] and not shared else None
