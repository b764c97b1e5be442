"""Gives each field of an outline its column name, and finds parts by name."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from mdrkit.read.outline import Part, axes
from mdrkit.read.problems import Refusal, one_of


def name_columns(root: Part) -> None:
    """A column goes by its field's name, else by its dotted path, else by that with a number.

    Time columns are named last, so that they displace no field.
    """
    taken: set[str] = set()
    parts = [part for part in root.walk() if part.is_column]
    for is_time in (False, True):
        namesakes = defaultdict(list)
        for part in parts:
            if (part.kind == "time") == is_time:
                namesakes[part.name].append(part)
        wishes = [wish for group in namesakes.values() for wish in _wishes(group, taken)]
        _grant(wishes, taken)


def _wishes(namesakes: list[Part], taken: set[str]) -> Iterator[tuple[str, list[Part]]]:
    name = namesakes[0].name
    if name not in taken and all(map(_can_share, namesakes, namesakes[1:])):
        yield name, namesakes
        return
    paths = defaultdict(list)
    for part in namesakes:
        paths[dotted_path(part)].append(part)
    for path, parts in paths.items():
        yield from ((path, column) for column in _columns(parts))


def _columns(parts: list[Part]) -> list[list[Part]]:
    """In layout order, a field that excludes a column's last member excludes them all."""
    columns: list[list[Part]] = []
    tried: dict[object, int] = {}
    for part in parts:
        key = (part.choices, _shape(part))
        index = tried.get(key, 0) if part.choices else len(columns)
        while index < len(columns) and not _can_share(columns[index][-1], part):
            index += 1
        if index == len(columns):
            columns.append([])
        columns[index].append(part)
        tried[key] = index + 1
    return columns


def _shape(part: Part) -> tuple[str, int, bool]:
    return part.element.get("type"), axes(part.repeats), "subcom" in part.element.attributes


def _can_share(first: Part, second: Part) -> bool:
    return first.excludes(second) and _shape(first) == _shape(second)


def _grant(wishes: list[tuple[str, list[Part]]], taken: set[str]) -> None:
    wished = {name for name, _ in wishes}
    numbers: dict[str, Iterator[int]] = defaultdict(lambda: itertools.count(2))
    for wish, parts in wishes:
        name = wish
        while name in taken or (name != wish and name in wished):
            name = f"{wish}_{next(numbers[wish])}"
        taken.add(name)
        for part in parts:
            part.column = name


def dotted_path(part: Part) -> str:
    """A time column that an aggregate's `time_code` makes has that aggregate's path."""
    if part.kind != "time" or "time_code" in part.element.attributes:
        return part.path
    return f"{part.path}.{part.name}" if part.path else part.name


def members(scope: Part) -> dict[str, list[Part]]:
    """The named parts below `scope`, under each name by which they can be called."""
    if scope.members is None:
        scope.members = defaultdict(list)
        for part in itertools.islice(scope.walk(), 1, None):
            if part.is_column or part.kind == "aggregate":
                steps = dotted_path(part).split(".")
                steps[-1 - part.name.count(".") :] = [part.name]  # Its own dots divide nothing.
                names = {".".join(steps[first:]) for first in range(len(steps))}
                for name in names | {part.name, part.column}:
                    scope.members[name].append(part)
    return scope.members


def nearest(name: str, scope: Part | None, accept: Callable[[Part], bool]) -> list[Part]:
    """The shallowest parts of that name in the nearest scope that has any."""
    while scope is not None:
        found = [part for part in members(scope).get(name, ()) if accept(part)]
        if found:
            least = min(dotted_path(part).count(".") for part in found)
            return [part for part in found if dotted_path(part).count(".") == least]
        scope = scope.parent
    return []


def find_column(name: str, scope: Part, user: Part | None = None) -> Part | None:
    """The field that `name` means to `user`, looking from `scope` outward."""
    found = nearest(name, scope, lambda part: part.is_column and not (user and user.excludes(part)))
    if len({dotted_path(part) for part in found}) > 1:
        columns = list(dict.fromkeys(f'"{part.column}"' for part in found))
        if len(columns) > 1:
            raise Refusal("ambiguous-name", f'"{name}" could mean {one_of(columns[:4])}')
    return closest(found, user)


def closest(found: Sequence[Part], user: Part | None) -> Part | None:
    """The last of these that comes before `user`, else the first."""
    earlier = [part for part in found if user is not None and part.number < user.number]
    return earlier[-1] if earlier else found[0] if found else None


def column_names(part: Part) -> Iterator[str]:
    while part.parent is not None:
        part = part.parent
    return (each.column for each in part.walk() if each.is_column)
