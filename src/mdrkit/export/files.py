"""Writing a file so that no reader ever finds half of it."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from mdrkit.errors import OutputError


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[Path]:
    """An empty file beside `target`, which takes its name if the block ends without an error."""
    final = Path(os.path.realpath(target))
    temporary = final.with_name(f".{final.name[:100]}.{os.urandom(4).hex()}.part")
    try:
        final.parent.mkdir(parents=True, exist_ok=True)
        temporary.touch(exist_ok=False)
    except OSError as error:
        raise OutputError(f"cannot write {target}: {error.strerror}") from None
    try:
        yield temporary
        temporary.replace(final)
    finally:
        temporary.unlink(missing_ok=True)


@contextmanager
def writing(target: str | os.PathLike[str]) -> Iterator[None]:
    """Turns a full disk, or any other refusal in the block, into an error that names `target`."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise OutputError(f"cannot write {target}: {cause}") from None


def json_bytes(content: object) -> bytes:
    return f"{json.dumps(content, indent=1)}\n".encode()


def write_json(target: Path, content: object) -> None:
    with writing(target), replacing(target) as temporary:
        temporary.write_bytes(json_bytes(content))


def read_json(path: Path) -> dict[str, Any]:
    """The object in a file; empty if there is none to be read."""
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return content if isinstance(content, dict) else {}
