"""Builds HTML in which text stays text: a `str` is escaped, and only `Html` is markup."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Sequence
from importlib.resources import files
from typing import TypeAlias


class Html(str):
    """Markup that is safe as it stands."""

    __slots__ = ()


Content: TypeAlias = "str | int | float | Iterable[Content] | None"

_VOID = frozenset({"br", "hr", "img", "input", "link", "meta"})
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f\ud800-\udfff]")
_POLICY = (
    "default-src 'none'; img-src 'self' data: file:; script-src 'self' file:; "
    "style-src 'self' file: 'unsafe-inline'"
)


def markup(content: Content) -> Html:
    """`content` as markup: text escaped, None left out, and iterables joined."""
    if isinstance(content, Html):
        return content
    if isinstance(content, str | int | float):
        return Html(_escape(content))
    return Html("".join(map(markup, content or ())))


def _escape(value: object) -> str:
    return html.escape(_UNPRINTABLE.sub("\ufffd", str(value)))


def tag(name: str, /, *children: Content, **attributes: str | float | None) -> Html:
    """An element. `class_` gives `class`, `data_x` gives `data-x`; None and False give nothing."""
    head = name + "".join(
        f' {key.rstrip("_").replace("_", "-")}="{"" if value is True else _escape(value)}"'
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    return Html(f"<{head}>" if name in _VOID else f"<{head}>{markup(children)}</{name}>")


def joined(separator: Content, items: Iterable[Content]) -> Html:
    return Html(markup(separator).join(map(markup, items)))


def table(headings: Sequence[Content], rows: Iterable[Content], class_: str | None = None) -> Html:
    """A table. Each row is a list or tuple of cell contents, or a finished `tr` element."""
    lines = (
        tag("tr", (tag("td", cell) for cell in row)) if isinstance(row, list | tuple) else row
        for row in rows
    )
    head = tag("thead", tag("tr", (tag("th", heading) for heading in headings)))
    whole = tag("table", head, tag("tbody", joined("\n", lines)), class_=class_)
    return tag("div", whole, class_="wide")


def facts(pairs: Iterable[tuple[Content, Content]]) -> Html:
    """A list of terms and their values, less those whose value is empty."""
    shown = [
        tag("div", tag("dt", term), tag("dd", text))
        for term, value in pairs
        if (text := markup(value))
    ]
    return tag("dl", shown, class_="facts") if shown else Html()


def base_style() -> str:
    """The style sheet that every page starts from."""
    return files("mdrkit.export").joinpath("page.css").read_text(encoding="utf-8")


def page(title: str, *body: Content, head: Content = None) -> Html:
    """A whole document, which may fetch nothing from a network and run no inline script.

    Without a `head` it carries the base style itself, and so stands alone.
    """
    top = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", http_equiv="Content-Security-Policy", content=_POLICY),
        tag("title", title),
        tag("style", Html(base_style())) if head is None else head,
    )
    return Html(f"<!DOCTYPE html>\n{tag('html', top, tag('body', body), lang='en')}\n")
