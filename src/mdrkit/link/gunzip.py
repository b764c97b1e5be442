"""The contents of a gzip input, as far as they can be had."""

from __future__ import annotations

import zlib

from mdrkit.link.streams import Stream
from mdrkit.report import Fault

_INPUT_BYTES = 1 << 17
_OUTPUT_BYTES = 1 << 20


class GzipStream(Stream):
    """Joins the members of a gzip file. Offsets count decompressed bytes."""

    def __init__(self, packed: Stream) -> None:
        super().__init__(packed.name)
        self.live, self.faults = packed.live, packed.faults
        self._packed = packed
        self._input = b""
        self._member: zlib._Decompress | None = None
        self._offset = self._member_start = 0
        self._bytewise = False

    def _fill(self, room: memoryview) -> int:
        filled = 0
        while filled < len(room) and not self._drained:
            piece = self._inflate(min(len(room) - filled, _OUTPUT_BYTES))
            room[filled : filled + len(piece)] = piece
            filled += len(piece)
            self._offset += len(piece)
            if piece or self._input or self._drained:
                continue
            if self._packed.ended:
                self._end("truncated", "the gzip file is cut short" if self._member else "")
            elif self.live and filled:
                break
            else:
                self._input = self._packed.read(_INPUT_BYTES).tobytes()
                self.quiet = self._packed.quiet and not self._input
                if self.quiet:
                    break
        return filled

    def _inflate(self, most: int) -> bytes:
        if self._member is None:
            self._input = self._input.lstrip(b"\0")
            if not self._input:
                return b""
            self._member, self._member_start = zlib.decompressobj(31), self._offset
        before = self._member.copy()
        taken = 1 if self._bytewise else len(self._input)
        try:
            piece = self._member.decompress(self._input[:taken], most)
        except zlib.error as error:
            if self._bytewise:
                self._end("bad_gzip", self._describe(error))
            # The call that fails gives nothing, so go back and creep up to the damage.
            self._member, self._bytewise = before, True
            return b""
        left = self._member.unused_data if self._member.eof else self._member.unconsumed_tail
        self._input = left + self._input[taken:]
        if self._member.eof:
            self._member = None
        return piece

    def _describe(self, error: zlib.error) -> str:
        if self._offset == self._member_start:
            return "what follows in the gzip file cannot be decompressed"
        cause = str(error).rpartition(": ")[2]
        return (
            f"the gzip file is damaged ({cause}): nothing later can be read, and bytes from "
            f"{self._member_start} on may be wrong"
        )

    def _end(self, kind: str, message: str) -> None:
        self._drained = True
        if message:
            self.faults.append(Fault(kind, self._offset, message, source=self.name))
