"""Finds the link profiles that an input may follow."""

from __future__ import annotations

from functools import cache
from os import PathLike
from pathlib import Path

from mdrkit.bundled import RELEASES
from mdrkit.errors import InputError
from mdrkit.link.frames.profile import Profile, build_profile
from mdrkit.model.definition import Definition


def link_profiles(
    definition: Definition, link: str | PathLike[str] | None = None
) -> tuple[Profile, ...]:
    """The release's own profiles, or else the bundled ones; or those that `link` names or holds."""
    own = _declared(definition)
    if link is None:
        return own or _bundled()
    if named := _named(own, link) or _named(_bundled(), link):
        return named
    if not Path(link).exists():
        names = ", ".join(dict.fromkeys(profile.name for profile in (*own, *_bundled())))
        raise InputError(f'"{link}" is neither a file nor a link profile; choose from {names}')
    if profiles := _read(Path(link)):
        return profiles
    raise InputError(f'{link} holds no link profile: no TELEMETRY_ITEM has a "link" attribute')


def _named(profiles: tuple[Profile, ...], name: object) -> tuple[Profile, ...]:
    return tuple(profile for profile in profiles if profile.name == name)


def _declared(definition: Definition) -> tuple[Profile, ...]:
    return tuple(build_profile(each) for each in definition.declarations if each.kind == "link")


def _read(path: Path) -> tuple[Profile, ...]:
    from mdrkit.read.loader import read_definition

    return _declared(read_definition(path))


@cache
def _bundled() -> tuple[Profile, ...]:
    return tuple(
        profile for path in sorted(RELEASES.glob("*/links.xml")) for profile in _read(path)
    )
