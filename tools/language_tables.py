"""Writes the attribute tables of docs/language.md from the registry.

Run `python -m tools.language_tables` after changing an attribute.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from mdrkit.model.attributes import TOPICS
from mdrkit.model.attributes.spec import ANYWHERE, Attribute

PAGE = Path(__file__).resolve().parents[1] / "docs" / "language.md"
MARKER = "<!-- The rest of this page is written by tools/language_tables.py. -->\n"


def _row(attribute: Attribute) -> str:
    places = "any" if attribute.places == ANYWHERE else ", ".join(attribute.places.split())
    form = ", ".join(f"`{choice}`" for choice in attribute.choices) or attribute.form
    cells = (
        f"`{attribute.name}`",
        places.replace("TELEMETRY_ITEM", "item").lower(),
        form + "; may repeat" * attribute.repeatable,
        attribute.meaning,
        f"`{attribute.example}`",
    )
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |\n"


def _tables() -> Iterator[str]:
    for topic, attributes in TOPICS.items():
        yield f"\n### {topic}\n\n| Name | Stands in | Form | Meaning | Example |\n"
        yield "|---|---|---|---|---|\n"
        yield from map(_row, attributes)


def current_page() -> str:
    return PAGE.read_text(encoding="utf-8").partition(MARKER)[0] + MARKER + "".join(_tables())


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
