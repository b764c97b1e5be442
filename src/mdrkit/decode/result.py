"""What a decode gives: a table for each APID, and the report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from mdrkit.decode.table import Table, concat_tables
from mdrkit.report import Report

if TYPE_CHECKING:
    from mdrkit.export.display import Grid


class Result(Mapping[int, Table]):
    """Tables by APID, in rising order. An APID with no record is absent."""

    def __init__(self, tables: Mapping[int, Table], report: Report) -> None:
        self._tables = dict(sorted(tables.items()))
        self.report = report
        report.faults.sort(key=lambda f: (f.source, f.offset, f.kind, f.message))

    def __getitem__(self, apid: int) -> Table:
        if apid not in self._tables:
            raise KeyError(f"no record of APID {apid!r}; the result has {list(self._tables)}")
        return self._tables[apid]

    def __iter__(self) -> Iterator[int]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)

    def __repr__(self) -> str:
        return self._grid().text()

    def _repr_html_(self) -> str:
        return self._grid().html()

    def _grid(self) -> Grid:
        from mdrkit.export.display import result_grid

        title = f"<Result: {len(self)} APIDs, {len(self.report.faults)} faults>"
        return result_grid(title, self.values())


def concat(batches: Iterable[Result]) -> Result:
    """One result of the batches of a stream."""
    report = Report()
    tables: dict[int, list[Table]] = {}
    for batch in batches:
        report.add(batch.report)
        for apid, table in batch.items():
            tables.setdefault(apid, []).append(table)
    return Result({apid: concat_tables(tables.pop(apid)) for apid in list(tables)}, report)
