"""Frozen dataclasses that are quick to define, as every process defines dozens on starting."""

from __future__ import annotations

import dataclasses
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def frozen(cls: type[T]) -> type[T]:
    """As `dataclass(frozen=True, slots=True)`."""
    return _made(cls, kw_only=False)


@dataclass_transform(
    frozen_default=True, kw_only_default=True, field_specifiers=(dataclasses.field,)
)
def frozen_keywords(cls: type[T]) -> type[T]:
    """The same with `kw_only=True`."""
    return _made(cls, kw_only=True)


def _made(plain: type[T], kw_only: bool) -> type[T]:
    """`dataclass` compiles each method for each class; these three need no compiling."""
    plain.__doc__ = plain.__doc__ or plain.__name__  # Or else one is made from the signature.
    cls: Any = dataclasses.dataclass(
        frozen=True, slots=True, kw_only=kw_only, eq=False, repr=False
    )(plain)
    fields = dataclasses.fields(cls)
    key = attrgetter("__class__", *(field.name for field in fields if field.compare))

    def equal(self: object, other: object) -> Any:
        return key(self) == key(other) if type(other) is type(self) else NotImplemented

    def shown(self: object) -> str:
        parts = (f"{field.name}={getattr(self, field.name)!r}" for field in fields if field.repr)
        return f"{type(self).__qualname__}({', '.join(parts)})"

    methods = {"__eq__": equal, "__hash__": lambda self: hash(key(self)), "__repr__": shown}
    for name, method in methods.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return cls  # type: ignore[no-any-return]
