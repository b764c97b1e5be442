"""Good frames to packets, a virtual channel at a time."""

from __future__ import annotations

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from mdrkit.kernels.frames import IDLE, ZONE, Cause, Kind, Loss, Reassembler, Rebuilt
from mdrkit.kernels.scan import FILL_APID
from mdrkit.link.frames.profile import Profile, Span
from mdrkit.link.losses import LossBook
from mdrkit.report import Report


class Channels:
    """The virtual channels of one spacecraft."""

    def __init__(self, profile: Profile, spacecraft: int = 0) -> None:
        self.profile = profile
        self.spacecraft = spacecraft
        self._geometry = geometry = profile.geometry
        channels = geometry.virtual_channel.ones + 1
        self._book = LossBook(channels, geometry.count_bits)
        self._reassembler = Reassembler(
            channels, geometry.count_bits, geometry.zone_start, geometry.zone_bytes
        )

    def take(
        self,
        frames: NDArray[np.uint8],
        offsets: NDArray[np.int64] | int,
        zone_offsets: NDArray[np.int64] | int,
        report: Report,
    ) -> Rebuilt:
        """Count the frames in `report`, and give the packets that they complete."""
        zones = self._zones(frames)
        zones["offset"], zones["zone_offset"] = offsets, zone_offsets
        rebuilt = self._reassembler.take(frames, zones)
        self._count(zones, report)
        return rebuilt

    def close(self) -> list[Loss]:
        """Give up the packets under way."""
        no_frames = np.empty((0, len(self.profile.template)), np.uint8)
        return self._reassembler.take(no_frames, np.empty(0, ZONE), close=True).losses

    def account(self, loss: Loss, report: Report, source: str) -> None:
        """Enter a loss in `report`: as a fault, unless only fill was lost."""
        if loss.cause == Cause.TAILLESS and loss.apid == FILL_APID:
            report.fill_bytes += loss.size
        else:
            self._book.enter(loss, report, source)

    def _zones(self, frames: NDArray[np.uint8]) -> NDArray[np.void]:
        geometry, profile = self._geometry, self.profile
        zones = np.zeros(len(frames), ZONE)
        zones["channel"] = channel = geometry.virtual_channel.read(frames)
        extension = geometry.frame_count_extension.read(frames)
        zones["count"] = extension << geometry.frame_count.width | geometry.frame_count.read(frames)
        # The two highest pointers, read as signed, are NO_HEADER and IDLE.
        pointer, ones = (
            geometry.first_header_pointer.read(frames),
            geometry.first_header_pointer.ones,
        )
        zones["pointer"] = (pointer - IDLE & ones) + IDLE
        kind = zones["kind"]
        kind[geometry.encryption_key.read(frames) != 0] = Kind.ENCRYPTED
        plain = kind == Kind.DATA
        if profile.fill_channel is not None:
            kind[channel == profile.fill_channel] = Kind.FILL
        if profile.marker_apid is not None:
            apid = Span(geometry.packet_zone.start + 5, 11).read(frames)
            kind[plain & (pointer == 0) & (apid == profile.marker_apid)] = Kind.ALONE
        return zones

    def _count(self, zones: NDArray[np.void], report: Report) -> None:
        link, kinds = report.link, np.bincount(zones["kind"], minlength=len(Kind)).tolist()
        idle = np.count_nonzero((zones["pointer"] == IDLE) & (zones["kind"] == Kind.DATA))
        fill = kinds[Kind.FILL] + int(idle)
        link.frames += Counter(dict(enumerate(np.bincount(zones["channel"]).tolist())))
        link.profiles += Counter({self.profile.name: len(zones)})
        link.spacecraft += Counter({self.spacecraft: len(zones)})
        link.fill_frames += fill
        link.marker_frames += kinds[Kind.ALONE]
        link.encrypted_frames += kinds[Kind.ENCRYPTED]
        link.duplicate_frames += kinds[Kind.DUPLICATE]
        report.fill_bytes += fill * self._geometry.zone_bytes
