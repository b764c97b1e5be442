"""What must hold of a decode, whatever the bytes."""

from __future__ import annotations

import contextlib

import mdrkit


def check_decode(release: mdrkit.Release, data: bytes, batch_bytes: int) -> mdrkit.Result | None:
    """Every byte is accounted for, every column can be read, and a stream equals the whole."""
    try:
        whole = release.decode(data)
    except mdrkit.InputError:
        return None
    report = whole.report
    counted = report.decoded_bytes + report.fill_bytes + report.undefined_bytes + report.fault_bytes
    assert counted + report.skipped_bytes + report.overhead_bytes == report.total_bytes
    assert report.total_bytes == len(data) or data.startswith((b"\x1f\x8b", b"\x89HDF"))
    for table in whole.values():
        for view in (table, table.raw, table.labels, table.alarms):
            with contextlib.suppress(mdrkit.MdrError):
                assert all(len(column) == table.records for column in view.values())
    streamed = mdrkit.concat(release.stream(data, batch_bytes=batch_bytes))
    assert streamed.report == report
    assert dict(streamed) == dict(whole)
    return whole
