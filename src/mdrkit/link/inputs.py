"""From any input to batches of packets: the one way into the link layer."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from mdrkit.errors import InputError
from mdrkit.link.batch import PacketBatch
from mdrkit.link.detect import detect, plainly_packets
from mdrkit.link.index import report_only
from mdrkit.link.packets import PacketReader, scanner_for
from mdrkit.link.sequence import check_sequence
from mdrkit.link.sources import InputSource, listed, opened
from mdrkit.link.streams import Stream
from mdrkit.model.definition import Definition
from mdrkit.report import Fault, Report

if TYPE_CHECKING:
    from mdrkit.link.declared import Carrier, Framing
    from mdrkit.link.rdr import RdrReader

__all__ = ["STREAM_BYTES", "InputOptions", "InputSource", "read_batches"]

KINDS = ("packets", "frames", "symbols", "rdr")

STREAM_BYTES = 8 << 20
"""A batch size at which memory stays small and the cost of each batch is lost in its work."""

_LARGEST_BATCH = 256 << 20


@dataclass(frozen=True)
class InputOptions:
    """What is None is detected. `prefix` counts the bytes that stand before each packet."""

    kind: str | None = None
    link: str | None = None
    framing: str | None = None
    prefix: int | None = None
    merge: bool = False
    skip_unreadable: bool = False
    """Whether an input that cannot be read is an `unreadable` fault, instead of an error."""


def read_batches(
    source: InputSource,
    definition: Definition,
    options: InputOptions = InputOptions(),
    batch_bytes: int | None = None,
) -> Iterator[PacketBatch]:
    """The packets of `source`, in batches of about `batch_bytes`, or else in as few as is sensible.

    The packets, faults and tallies do not depend on `batch_bytes`. Bytes in memory are not copied.
    """
    check_options(options, definition, batch_bytes)
    size = min(batch_bytes or _LARGEST_BATCH, _LARGEST_BATCH)
    items = listed(source, checked=not options.skip_unreadable)
    batches = Reader(definition, options, size).read(items, batch_bytes is not None)
    if not options.merge:
        return batches
    from mdrkit.link.merge import merge

    return merge(batches, definition, size)


def check_options(options: InputOptions, definition: Definition, batch_bytes: int | None) -> None:
    if options.kind is not None and options.kind not in KINDS:
        raise InputError(f'"{options.kind}" is no kind of input; choose from {", ".join(KINDS)}')
    if options.prefix is not None and not 0 <= options.prefix < 1 << 20:
        raise InputError(f"a prefix cannot be {options.prefix} bytes long")
    if batch_bytes is not None and batch_bytes < 1:
        raise InputError(f"a batch cannot be {batch_bytes} bytes long")
    if options.link is not None:
        from mdrkit.link.frames.catalogue import link_profiles

        link_profiles(definition, options.link)
    if options.framing is not None:
        names = [each.name for each in (*definition.framings, *definition.carriers)]
        if options.framing not in names:
            choice = f"choose from {', '.join(names)}" if names else "it holds CCSDS packets"
            raise InputError(f'{definition.name} has no framing "{options.framing}"; {choice}')


class Reader:
    """Sends each input to the reader for its kind. They share one record of sequence counts."""

    def __init__(self, definition: Definition, options: InputOptions, batch_bytes: int) -> None:
        self._definition = definition
        self._options = options
        self._batch_bytes = batch_bytes
        self._scanner = scanner_for(definition)
        self._packets = PacketReader(self._scanner, batch_bytes)
        self._rdrs: RdrReader | None = None

    def read(self, items: Iterator[tuple[Any, str, bool]], prompt: bool) -> Iterator[PacketBatch]:
        for item, name, last in items:
            yield from self.read_next(item, name, last, prompt)
        yield from self._packets.finish()

    def read_next(self, item: Any, name: str, last: bool, prompt: bool) -> Iterator[PacketBatch]:
        """One more input. Between two, all that carries over is in this object's attributes."""
        try:
            with opened(item, name, prompt) as stream:
                yield from self._read_one(stream, last)
            name, faults = stream.name, stream.faults
        except InputError as error:
            if not self._options.skip_unreadable:
                raise
            name = os.fsdecode(item) if isinstance(item, str | os.PathLike) else name
            faults = [Fault("unreadable", 0, str(error), source=name)]
        if faults or last:
            yield from self._packets.finish()
        if faults:
            self._packets = PacketReader(self._scanner, self._batch_bytes)
            yield report_only(Report(faults=faults), name)

    def _read_one(self, stream: Stream, last: bool) -> Iterator[PacketBatch]:
        """Every kind of input branches off here."""
        if (framing := self._framing(stream)) is not None:
            from mdrkit.link.declared import Carrier, framed_batches

            if self._options.merge:
                raise InputError(f'only CCSDS packets can be merged, not "{framing.name}" units')
            yield from self._packets.finish()
            if isinstance(framing, Carrier):
                yield from framing.batches(stream, self._batch_bytes)
            else:
                yield from framed_batches(stream, framing, self._batch_bytes)
            return
        kind, prefix = self._choose(stream)
        if kind == "packets":
            yield from self._packets.read(stream, prefix, last)
            return
        yield from self._packets.finish()
        if kind == "rdr":
            from mdrkit.link.rdr import RdrReader

            self._rdrs = self._rdrs or RdrReader(self._scanner)
            yield from self._rdrs.read(stream)
        else:
            from mdrkit.link.frames import frame_batches

            chunks, link = self._chunks(stream), self._options.link
            batches = frame_batches(chunks, self._definition, kind, link, stream.name)
            yield from check_sequence(batches, self._scanner)

    @cached_property
    def _framings(self) -> list[Framing | Carrier]:
        from mdrkit.link.declared import framings_of, with_carriers

        return with_carriers(framings_of(self._definition), self._definition)

    def _framing(self, stream: Stream) -> Framing | Carrier | None:
        """None for an input that holds CCSDS packets, or is said to."""
        options, definition = self._options, self._definition
        if options.framing is not None:
            return next(each for each in self._framings if each.name == options.framing)
        if not definition.framings or options.link or options.prefix is not None:
            return None
        from mdrkit.link.declared import detect_framing

        if options.kind is not None and (options.kind != "packets" or definition.holds_ccsds):
            return None
        if definition.holds_ccsds:
            found = detect_framing(stream, self._framings, clearly=True)
            return None if found is None or plainly_packets(stream, definition) else found
        several = len(self._framings) > 1
        found = detect_framing(stream, self._framings, clearly=False) if several else None
        return found or min(self._framings, key=lambda each: each.has_marks)

    def _choose(self, stream: Stream) -> tuple[str, int | None]:
        options = self._options
        if options.prefix is not None or options.kind not in (None, "packets"):
            return options.kind or "packets", options.prefix
        guess = detect(stream, self._definition, packets_only=options.kind == "packets")
        unknown = "frames" if options.link and len(stream.peek(1)) else "packets"
        return options.kind or guess.kind or unknown, guess.prefix

    def _chunks(self, stream: Stream) -> Iterator[memoryview | None]:
        """The input in pieces, with None wherever the link falls quiet."""
        while not stream.ended:
            if len(chunk := stream.read(self._batch_bytes)):
                yield chunk.data
            if stream.idle:
                yield None
