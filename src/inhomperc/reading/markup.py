"""XML, walked once, with the line of each element."""

from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from inhomperc.files.source import Source


@dataclass
class Element:
    """`data` collects the values that its children give it."""

    tag: str
    attributes: dict[str, str]
    line: int
    parent: "Element | None"
    text: list[str] = field(default_factory=list)
    data: dict[str, object] = field(default_factory=dict)

    def require(self, source: Source, name: str) -> str:
        if name not in self.attributes:
            raise source.error(f"<{self.tag}> has no {name}", self.line)
        return self.attributes[name]

    def within(self, tag: str) -> "Element | None":
        """The nearest element of this kind around it."""
        outer = self.parent
        while outer and outer.tag != tag:
            outer = outer.parent
        return outer


def walk(source: Source, title: str, closed: Callable[[Element], None]) -> None:
    """Call `closed` with each element as it ends."""
    parser = expat.ParserCreate("utf-8")  # the text is decoded already, whatever it declares
    parser.buffer_text = True
    text = source.text.lstrip()
    skipped = source.text.count(b"\n", 0, len(source.text) - len(text))
    path = [Element("", {}, 0, None)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        line = skipped + parser.CurrentLineNumber
        path.append(Element(tag.rpartition(":")[2], attributes, line, path[-1]))

    def refuse_entity(*_: object) -> None:
        raise source.error("XML entities are not read; save the file without them")

    def characters(text: str) -> None:
        if path[-1].tag in ("data", "default"):
            path[-1].text.append(text)

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: closed(path.pop())
    parser.CharacterDataHandler, parser.EntityDeclHandler = characters, refuse_entity
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise source.error(f"this is not valid {title}: {cause}", skipped + error.lineno) from None
