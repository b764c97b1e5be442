"""The five reports: which points each covers unasked, how it is made, and its file's name."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from mdrkit.export.points import Point
from mdrkit.export.reports import checks, listings, trends
from mdrkit.export.reports.document import Document
from mdrkit.export.reports.job import Job


class Kind(NamedTuple):
    """`make` takes the job and the name of the file; `stem` is the book's name, for strftime."""

    suits: Callable[[Point], bool]
    make: Callable[[Job, str], Document]
    stem: str = "Detailed"
    ending: str = ".txt"

    def file_name(self, job: Job, as_html: bool) -> str:
        vehicle = re.sub(r"[^a-z0-9]+", "", job.request.vehicle.lower())[:40] or "vehicle"
        moment = datetime.fromtimestamp(0, UTC) + timedelta(microseconds=job.began)
        stem = moment.strftime(self.stem.format(vehicle=vehicle))
        return stem + (".html" if as_html else self.ending)


def _routine(point: Point) -> bool:
    return point.routine


def _measured(point: Point) -> bool:
    return point.routine and not point.has_states


KINDS = {
    "sds": Kind(_routine, listings.sds, "{vehicle}_sds_%Y%m%d_%H%M%S_%f"),
    "adhoc": Kind(_routine, listings.ad_hoc, "PLT_%Y_%m_%d_%H_%M_%S_{vehicle}", ".asc"),
    "limits": Kind(checks.has_limits, checks.limits),
    "states": Kind(checks.has_valid_states, checks.states),
    "trend": Kind(_measured, trends.trend),
}
