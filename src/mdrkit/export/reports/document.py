"""A report as facts and tables, and its two renderings. Rows are written as they come."""

from __future__ import annotations

import getpass
import itertools
import platform
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from mdrkit.export import html
from mdrkit.export.display import printable
from mdrkit.export.html import Html, tag
from mdrkit.export.reports.job import Job, Watch, now

NO_VALUE = "-"

_HOLE = Html("<!--rows-->")
_ROWS_AT_ONCE = 1000
_STYLE = """
td, th { white-space: nowrap; }
main { max-width: 92rem; }
.facts dd { font-weight: 500; }
table { width: auto; min-width: 50%; }
td + td, th + th { padding-left: 1.4rem; }
"""


class Heading(NamedTuple):
    """`text` has a line break wherever the plain report stacks its words."""

    text: str
    numeric: bool = False


class Flagged(str):
    """A cell that HTML shows as a badge."""

    __slots__ = ()
    tone = "warn"


class Critical(Flagged):
    __slots__ = ()
    tone = "bad"


class Section(NamedTuple):
    """`lines` replace the table in the plain report; `otherwise` stands in for no rows."""

    title: str
    headings: Sequence[Heading]
    rows: Iterable[Sequence[str]]
    otherwise: str = ""
    lines: Iterable[str] | None = None


class Document(NamedTuple):
    """`head` is the plain report's way to state the facts."""

    title: str
    facts: Sequence[tuple[str, str]]
    head: Sequence[str]
    sections: Sequence[Section]


def time_texts(ticks: ArrayLike, unit: str = "us") -> list[str]:
    moments = np.asarray(ticks, np.int64).view("M8[us]").astype(f"M8[{unit}]")
    texts: list[str] = np.datetime_as_string(moments).tolist()
    return [NO_VALUE if text == "NaT" else text.replace("T", " ") for text in texts]


def time_text(ticks: int, unit: str = "us") -> str:
    return time_texts([ticks], unit)[0]


def number_text(value: float | np.number) -> str:
    """Whole numbers exactly, and others to the book's 13 digits or to all that they have."""
    if isinstance(value, np.float32):
        value = float(str(value))
    return str(value) if isinstance(value, int | np.integer) else f"{value:.13g}"


def evaluation(job: Job, job_type: str, sections: Sequence[Section]) -> Document:
    """Under the header of Table 4.12-1."""
    start, stop = map(time_text, job.span) if job.span else (NO_VALUE, NO_VALUE)
    who = [("User ID", _user()), ("Vehicle", job.request.vehicle), ("Job type", job_type)]
    when = [("Run time", time_text(job.began)), ("End time", time_text(now()))]
    first = [*who, ("Host", platform.node()), *when]
    history = [("History start time", start), ("History stop time", stop)]
    read = "Processed TM histories read"
    head = ["Evaluation Detailed Summary", ""]
    head += [f"{name.upper() + ':':11}{value}" for name, value in first]
    head += [f"{name.upper() + ':':21}{value}" for name, value in history]
    head += [f"{read.upper()}:", *job.request.inputs]
    facts = [*first, *history, (read, ", ".join(job.request.inputs))]
    return Document(f"{job_type} Report", facts, head, sections)


def conditions_section(watches: Iterable[Watch], heading: str) -> Section:
    used = dict.fromkeys(watch.condition for watch in watches if watch.condition)
    rows = [(condition.name, condition.text) for condition in used]
    return Section("Boolean Expressions Used", [Heading(heading), Heading("Expression")], rows)


def _user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return "unknown"


def as_text(document: Document, notes: Sequence[str]) -> Iterator[str]:
    yield "".join(f"{printable(line)}\n" for line in document.head)
    for section in document.sections:
        lines = iter(_text_lines(section) if section.lines is None else section.lines)
        while some := list(itertools.islice(lines, _ROWS_AT_ONCE)):
            yield "\n".join(some) + "\n"
    if notes and document.sections[0].title:
        yield "".join(f"{printable(line)}\n" for line in ("", "NOTES:", *notes))


def _text_lines(section: Section) -> Iterator[str]:
    rows = [list(map(printable, row)) for row in section.rows]
    if rows or section.otherwise:
        yield from ("", f"{section.title.upper()}:")
    if not rows:
        yield from filter(None, [section.otherwise])
        return
    words = [heading.text.upper().split("\n") for heading in section.headings]
    depth = max(map(len, words))
    top = list(zip(*([""] * (depth - len(each)) + each for each in words), strict=True))
    widths = [max(map(len, column)) for column in zip(*top, *rows, strict=True)]
    for row in (*top, ["-" * width for width in widths], *rows):
        cells = zip(row, widths, section.headings, strict=True)
        yield "  ".join(c.rjust(n) if h.numeric else c.ljust(n) for c, n, h in cells).rstrip()


def as_html(document: Document, notes: Sequence[str]) -> Iterator[str]:
    numeric = [
        f"#s{number} :is(td, th):nth-child({column})"
        for number, section in enumerate(document.sections)
        for column, heading in enumerate(section.headings, 1)
        if heading.numeric
    ]
    rules = html.base_style() + _STYLE + f"{', '.join(numeric) or '#s'} {{ text-align: right; }}"
    notices = [tag("p", note, class_="notice") for note in notes]
    main = tag("main", tag("h1", document.title), html.facts(document.facts), notices, _HOLE)
    top, bottom = html.page(document.title, main, head=tag("style", Html(rules))).split(_HOLE)
    yield top
    for number, section in enumerate(document.sections):
        yield from _html_section(section, f"s{number}")
    yield bottom


def _html_section(section: Section, name: str) -> Iterator[str]:
    title, rows = tag("h2", section.title) if section.title else None, iter(section.rows)
    if not (some := list(itertools.islice(rows, _ROWS_AT_ONCE))):
        yield tag("section", title, tag("p", section.otherwise)) if section.otherwise else ""
        return
    headings = [heading.text.replace("\n", " ") for heading in section.headings]
    top, bottom = tag("section", title, html.table(headings, [_HOLE]), id=name).split(_HOLE)
    yield top
    while some:
        yield "".join(f"<tr><td>{'</td><td>'.join(map(_cell, row))}</td></tr>\n" for row in some)
        some = list(itertools.islice(rows, _ROWS_AT_ONCE))
    yield bottom


def _cell(text: str) -> str:
    if isinstance(text, Flagged):
        return tag("span", str(text), class_=f"badge {text.tone}")
    return html.markup(text)
