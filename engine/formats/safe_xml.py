"""XML as a small tree. Entities are refused, no DTD is fetched, and any Japanese encoding is read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ..errors import InputError
from ..language import tr
from .text import decode

MAX_ELEMENTS = 1_000_000
MAX_DEPTH = 100


@dataclass
class Element:
    """Tags and attribute names have no namespace prefix. Searches cover all descendants, in file order."""

    tag: str
    attributes: dict[str, str]
    line: int
    text: str = ""  # as written, with its white space
    children: list[Element] = field(default_factory=list)

    def descendants(self) -> Iterator[Element]:
        for child in self.children:
            yield child
            yield from child.descendants()

    def find_all(self, tag: str) -> list[Element]:
        return [element for element in self.descendants() if element.tag == tag]

    def find(self, tag: str) -> Element | None:
        return next((element for element in self.descendants() if element.tag == tag), None)

    def text_of(self, tag: str) -> str:
        """Return the stripped text of the first such element, or "" if there is none."""
        element = self.find(tag)
        return element.text.strip() if element else ""


def parse_xml(data: bytes | str, name: str) -> Element:
    """Return the root. The declared encoding is ignored, since converted copies often keep the old one."""
    text = decode(data, name) if isinstance(data, bytes) else data
    builder = _TreeBuilder(name)
    try:
        builder.parser.Parse(text.lstrip("\ufeff").lstrip().encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        raise InputError(
            tr("{name}, line {line}: the XML is broken or cut short. Download the file again.").format(
                name=name, line=error.lineno
            )
        ) from error
    finally:
        del builder.parser  # it and the builder refer to each other, which would keep the tree in memory
    return builder.document.children[0]


class _TreeBuilder:
    def __init__(self, name: str) -> None:
        self._name = name
        self._count = 0
        self.document = Element("", {}, 0)
        self._open: list[tuple[Element, list[str]]] = [(self.document, [])]
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.buffer_size = 2**16
        self.parser.specified_attributes = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._characters
        self.parser.EntityDeclHandler = self._refuse_entity
        self.parser.SkippedEntityHandler = self._refuse_entity

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._count += 1
        if self._count > MAX_ELEMENTS or len(self._open) > MAX_DEPTH:
            raise InputError(
                tr(
                    "{name} has far more XML elements than a real file. Check that it is the right one."
                ).format(name=self._name)
            )
        local = {_local(key): value for key, value in attributes.items()}
        element = Element(_local(tag), local, self.parser.CurrentLineNumber)
        self._open[-1][0].children.append(element)
        self._open.append((element, []))

    def _end(self, _tag: str) -> None:
        element, pieces = self._open.pop()
        element.text = "".join(pieces)

    def _characters(self, text: str) -> None:
        self._open[-1][1].append(text)

    def _refuse_entity(self, *_details: object) -> None:
        raise InputError(
            tr("{name}, line {line}: XML entities are not read. Use the file as it was published.").format(
                name=self._name, line=self.parser.CurrentLineNumber
            )
        )


def _local(name: str) -> str:
    return name.rpartition(":")[2]
