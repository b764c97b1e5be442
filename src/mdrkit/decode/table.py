"""The decoded records of one APID."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from mdrkit.decode import judging
from mdrkit.decode.column import Column, concatenate
from mdrkit.decode.finish import Columns
from mdrkit.model.definition import Definition, Fields, Packet
from mdrkit.model.layout import Field

if TYPE_CHECKING:
    from mdrkit.export.display import Grid
    from mdrkit.export.embedded import EmbeddedFile

T = TypeVar("T")


class Flat(NamedTuple):
    """A column without padding: record `i` has `values[offsets[i]:offsets[i + 1]]`."""

    values: NDArray[Any]
    offsets: NDArray[np.int64]


class _View(Mapping[str, T], Generic[T]):
    """One aspect of some of a table's columns, each made when it is first asked for."""

    def __init__(self, names: Iterable[str], make: Callable[[str], T]) -> None:
        self._names = dict.fromkeys(names)
        self._make = make
        self._made: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._made:
            self._made[name] = self._make(name)
        return self._made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __repr__(self) -> str:
        return f"<columns {', '.join(self._names)}>"


class _Store:
    """A table's columns. Its views refer to this and not to the table, so no cycle holds them."""

    def __init__(self, packet: Packet, columns: dict[str, Columns]) -> None:
        self.packet = packet
        self.columns = columns

    def get(self, name: str) -> Columns:
        if name not in self.columns:
            import difflib

            close = difflib.get_close_matches(str(name), self.columns, 1)
            hint = f"; did you mean {close[0]!r}?" if close else ""
            raise KeyError(f"{self.packet.name} has no field {name!r}{hint}")
        return self.columns[name]

    def fields(self, name: str) -> list[Field]:
        return [field for field in self.packet.fields if field.name == name]

    def named(self, test: Callable[[Field], object]) -> list[str]:
        return [f.name for f in self.packet.fields if f.name in self.columns and test(f)]

    def labels(self, name: str) -> Column:
        columns, fields = self.get(name), self.fields(name)
        if not any(field.states for field in fields):
            raise KeyError(f"{name!r} has no states")
        return judging.labels(fields, columns)

    def alarms(self, name: str) -> NDArray[np.bool_]:
        return np.ma.filled(judging.alarms(self.fields(name), self.get(name)).dense(), False)

    def flat(self, name: str) -> Flat:
        column = self.get(name).value
        return Flat(column.masked(), column.record_offsets())


class Table(Mapping[str, NDArray[Any]]):
    """Engineering values by field name. The first axis of each is the record."""

    def __init__(
        self, apid: int, definition: Definition, records: int, columns: dict[str, Columns]
    ) -> None:
        self.apid = apid
        self.records = records
        """The number of records; `len(table)` is that of fields, as for any mapping."""
        self._definition = definition
        self._store = store = _Store(definition.packets[apid], columns)
        self._values = _View(columns, lambda name: store.get(name).value.dense())

    def __reduce__(self) -> tuple[type[Table], tuple[int, Definition, int, dict[str, Columns]]]:
        return Table, (self.apid, self._definition, self.records, self._store.columns)

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Table):
            return NotImplemented
        if (self.apid, self.records, list(self)) != (other.apid, other.records, list(other)):
            return False
        pairs = zip(self._store.columns.values(), other._store.columns.values(), strict=True)
        return all(a.raw.equals(b.raw) and a.value.equals(b.value) for a, b in pairs)

    def __repr__(self) -> str:
        return self._grid().text()

    def _repr_html_(self) -> str:
        return self._grid().html()

    def _grid(self) -> Grid:
        from mdrkit.export.display import table_grid

        size = f"{self.records} records, {len(self)} fields"
        return table_grid(f"<Table APID {self.apid} {self.name!r}: {size}>", self)

    @property
    def name(self) -> str:
        return self._store.packet.name

    @cached_property
    def fields(self) -> Fields:
        """What the definition says of each column: width, units, conversion, source line..."""
        return Fields(field for field in self._store.packet.fields if field.name in self)

    @cached_property
    def raw(self) -> Mapping[str, NDArray[Any]]:
        """The stored numbers, before conversion."""
        store = self._store
        return _View(store.columns, lambda name: store.get(name).raw.dense())

    @cached_property
    def labels(self) -> Mapping[str, NDArray[np.str_]]:
        """The state names of enumerated fields, masked where a code is not listed."""
        store = self._store
        return _View(store.named(lambda f: f.states), lambda name: store.labels(name).dense())

    @cached_property
    def alarms(self) -> Mapping[str, NDArray[np.bool_]]:
        """Where a value is outside its limits, or a time is held for a leap second.

        It lists the fields that have limits, and answers for any field.
        """
        store = self._store
        return _View(store.named(lambda f: (f.minimum, f.maximum) != (None, None)), store.alarms)

    @cached_property
    def flat(self) -> Mapping[str, Flat]:
        """Engineering values without the padding of uneven repeats."""
        return _View(self._store.columns, self._store.flat)

    @property
    def time(self) -> NDArray[np.datetime64]:
        """The UTC time of each record, NaT where it has none."""
        columns = self._store.columns.get(self._store.packet.time or "")
        if columns is None:
            return np.full(self.records, np.datetime64("NaT", "us"))
        return columns.value.values

    def take(self, records: ArrayLike | slice) -> Table:
        """A table of some records, chosen by indices, a slice or a boolean array."""
        chosen = records if isinstance(records, slice) else np.asarray(records)
        if isinstance(chosen, np.ndarray) and not chosen.size:
            chosen = slice(0)
        rows = np.arange(self.records)[chosen].reshape(-1)
        columns = {name: found.take(rows) for name, found in self._store.columns.items()}
        return Table(self.apid, self._definition, len(rows), columns)

    def files(self) -> Iterator[EmbeddedFile]:
        """The files that the records carry, each with `.name`, `.data` and `.save(folder)`."""
        from mdrkit.export.embedded import files_in

        return files_in(self)

    def to_pandas(self, *, raw: bool = False, labels: bool = True) -> Any:
        """A `pandas.DataFrame` with a row for each record: its `time`, then the fields.

        `raw` adds `NAME_raw` beside each converted field, and `labels` adds `NAME_label`.
        """
        from mdrkit.export.pandas import to_pandas

        return to_pandas(self, raw=raw, labels=labels)

    def to_arrow(self, *, raw: bool = False, labels: bool = True) -> Any:
        """A `pyarrow.Table` with the columns and metadata of a Parquet file."""
        from mdrkit.export.arrow import to_arrow

        return to_arrow(self, raw=raw, labels=labels)

    def to_xarray(self, *, raw: bool = False) -> Any:
        """An `xarray.Dataset` with the variables and attributes of a netCDF file."""
        from mdrkit.export.xarray import to_xarray

        return to_xarray(self, raw=raw)


def concat_tables(tables: Sequence[Table]) -> Table:
    first = tables[0]
    if len(tables) == 1:
        return first
    columns = {}
    for name in first:
        parts = [table._store.get(name) for table in tables]
        raw = concatenate([part.raw for part in parts])
        shared = all(part.value is part.raw for part in parts)
        value = raw if shared else concatenate([part.value for part in parts])
        which = [part.which for part in parts if part.which is not None]
        columns[name] = Columns(raw, value, concatenate(which) if which else None)
    return Table(first.apid, first._definition, sum(table.records for table in tables), columns)
