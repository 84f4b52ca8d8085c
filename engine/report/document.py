"""One self-contained HTML page. Every string given to it is shown as text; only `Html` passes as markup."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path

from .. import RESOURCES, VERSION
from ..files import write_text
from ..language import language, tr
from .numbers import MISSING


class Html(str):
    """Markup that our own code made."""

    __slots__ = ()


def to_html(value: object) -> str:
    if isinstance(value, Html):
        return value
    return MISSING if value is None else escape(str(value))


def link(text: str, anchor: str) -> Html:
    return Html(f'<a href="#{escape(anchor)}">{escape(text)}</a>')


class Document:
    def __init__(self, title: str) -> None:
        self._title = title
        self._parts = [f"<h1>{escape(title)}</h1>"]

    def heading(self, text: str, level: int = 2, anchor: str = "", new_page: bool = False) -> None:
        attributes = (f' id="{escape(anchor)}"' if anchor else "") + (' class="page"' if new_page else "")
        self._parts.append(f"<h{level}{attributes}>{to_html(text)}</h{level}>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{to_html(text)}</p>")

    def caution(self, text: str) -> None:
        """A boxed paragraph, for what readers must not miss."""
        self._parts.append(f'<p class="caution">{to_html(text)}</p>')

    def bullets(self, items: Iterable[str]) -> None:
        self._parts.append("<ul>" + "".join(f"<li>{to_html(item)}</li>" for item in items) + "</ul>")

    def facts(self, pairs: Iterable[tuple[str, object]]) -> None:
        """A two-column table of names and values."""
        rows = "".join(f"<tr><th>{to_html(name)}</th><td>{to_html(value)}</td></tr>" for name, value in pairs)
        self._parts.append(f'<table class="facts">{rows}</table>')

    def table(
        self,
        headings: Sequence[str],
        rows: Sequence[Sequence[object]],
        text_columns: Collection[int] = (0,),
        max_rows: int = 500,
    ) -> None:
        """Columns not in `text_columns` are aligned as numbers. A longer table is cut, and says so."""

        def cells(values: Sequence[object], tag: str) -> str:
            opening = {True: f'<{tag} class="text">', False: f"<{tag}>"}
            return "".join(f"{opening[i in text_columns]}{to_html(v)}</{tag}>" for i, v in enumerate(values))

        body = "\n".join(f"<tr>{cells(row, 'td')}</tr>" for row in rows[:max_rows])
        self._parts.append(
            f"<table><thead><tr>{cells(headings, 'th')}</tr></thead><tbody>{body}</tbody></table>"
        )
        if len(rows) > max_rows:
            self.paragraph(
                tr("The first {shown:,} of {total:,} rows are shown. The output layer has them all.").format(
                    shown=max_rows, total=len(rows)
                )
            )

    def figure(self, picture: Html, caption: str = "") -> None:
        self._parts.append(f"<figure>{picture}<figcaption>{to_html(caption)}</figcaption></figure>")

    @contextmanager
    def columns(self) -> Iterator[None]:
        """Set the `column` blocks inside it side by side, two to a row."""
        self._parts.append('<div class="columns">')
        yield
        self._parts.append("</div>")

    @contextmanager
    def column(self, heading: str) -> Iterator[None]:
        self._parts.append("<div>")
        self.heading(heading, 4)
        yield
        self._parts.append("</div>")

    def write(self, path: Path) -> None:
        style = re.sub(r"\s+", " ", (RESOURCES / "report.css").read_text(encoding="utf-8"))
        footer = f"<footer>{escape(tr('Tameike Risk'))} {VERSION}</footer>"
        write_text(
            path,
            f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{escape(self._title)}</title><style>{style}</style></head>\n<body>\n"
            + "\n".join([*self._parts, footer])
            + "\n</body></html>\n",
        )
