"""A made-up format with times, limits and states, for plots and reports."""

import numpy as np

from tests.support import component, document, item, packet, polynomial, save

EPOCH = "2005-09-12T14:43:00"
CLOCK = component("clock", nbits=32, time_epoch=EPOCH, time_unit=0.001)


def states(**codes):
    entries = "".join(f'<ENUM name="{name}" value="{code}"/>' for name, code in codes.items())
    return f"<ENUMERATIONS>{entries}</ENUMERATIONS>"


VOLTS = component(
    "volts",
    inner=polynomial("0.5, 0"),
    xml='min="10" max="100" units="V"',
    warning_min=20,
    warning_max=80,
    missing="x == 255",
)
MODE = component("mode", inner=states(SAFE=0, SUN=1, EARTH=2))
POWER = item(CLOCK, VOLTS, MODE, apid="0x64", name="power")
THERMAL = item(CLOCK, component("heat", "SInt", 16, xml='units="K"'), apid="0x65", name="thermal")


def definition(folder, *items):
    return save(folder, document(*(items or (POWER, THERMAL))))


def stamped(seconds, bodies, apid=0x64):
    """A packet for each time, with the clock before its body."""
    return b"".join(
        packet(round(float(time) * 1000).to_bytes(4) + bytes(body), apid, count)
        for count, (time, body) in enumerate(zip(seconds, bodies, strict=True))
    )


def power(seconds, volts, modes=1):
    """A voltage of None is missing."""
    raw = [255 if value is None else int(2 * value) for value in volts]
    return stamped(seconds, zip(raw, np.broadcast_to(modes, len(raw)).tolist(), strict=True))


def thermal(seconds, heat):
    return stamped(seconds, [int(value).to_bytes(2, signed=True) for value in heat], 0x65)


def table_rows(text, title):
    """The rows of one table of a plain report, with single spaces between their cells."""
    lines = text.split(f"{title}:\n")[1].split("\n\n")[0].splitlines()
    rule = next((n for n, line in enumerate(lines) if line.startswith("--")), len(lines))
    return [" ".join(line.split()) for line in lines[rule + 1 :]]
