"""Attributes that compute, convert, predict and check values."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "eu_type",
        "CONVERSION FORMULA",
        "choice",
        "`polynomial` takes `coefficients`. `implicit` takes MathML that is an equation, and "
        "its value is the `y` that solves it.",
        "polynomial",
        choices=("polynomial", "implicit"),
    ),
    Attribute(
        "coefficients",
        "CONVERSION FORMULA",
        "text",
        "Numbers or constants, separated by commas, highest power first. A lone `-` is an "
        "absent term.",
        "5.493E-3, -0.4998812",
    ),
    Attribute(
        "initial_guess",
        "CONVERSION FORMULA",
        "expression",
        "Where Newton's method starts for an implicit equation; by default 0.",
        "20",
    ),
    Attribute(
        "use_conversion",
        "FORMULA",
        "text",
        "The variant converts as this conversion in a COMMON does.",
        "thermistor",
    ),
    Attribute(
        "compute",
        "COMPONENT",
        "expression",
        "The component takes no bits, and this is its raw value; `type` and `nbits` choose the "
        "dtype. If it names a field of a repeat that it is not in, it has that field's axes.",
        "(counts >> 12) & 1",
    ),
    Attribute(
        "missing",
        "COMPONENT",
        "expression",
        "Where this holds the value is missing, and that is no fault. `x` is the raw value, "
        "except on a `rice` stream, which is then not decoded.",
        "x == 0xFFFF",
    ),
    Attribute(
        "value_mask",
        "COMPONENT",
        "integer",
        "The engineering value is the raw value and-ed with this, and stays an integer.",
        "0x0FFF",
    ),
    Attribute(
        "warning_min",
        "COMPONENT",
        "number",
        "The lower warning limit; `min` is the critical one.",
        "-5",
    ),
    Attribute(
        "warning_max",
        "COMPONENT",
        "number",
        "The upper warning limit; `max` is the critical one.",
        "40",
    ),
    Attribute(
        "other_state",
        "ENUMERATIONS",
        "text",
        "The label of every code that is not listed.",
        "invalid",
    ),
    Attribute(
        "time_code",
        "AGGREGATE",
        "choice",
        "The aggregate gains a column of UTC times, under its own name. With `cds` its "
        "components are days, milliseconds and, optionally, microseconds. With `calendar` the "
        "time is made of those that have a `calendar` attribute.",
        "cds",
        choices=("cds", "calendar"),
    ),
    Attribute(
        "time_epoch",
        "AGGREGATE COMPONENT",
        "text",
        "The UTC time from which a `time_code` counts, by default 1958-01-01. On a component, "
        "it makes the engineering value a time.",
        "2000-01-01T11:58:55.816",
    ),
    Attribute(
        "time_unit",
        "COMPONENT",
        "number",
        "Seconds in one unit of a component with `time_epoch`; by default 1.",
        "1e-6",
    ),
    Attribute(
        "time_scale",
        "AGGREGATE COMPONENT",
        "choice",
        "`utc` gives every day 86,400 seconds. A `continuous` count runs on through leap "
        "seconds, which are taken out.",
        "continuous",
        choices=("utc", "continuous"),
    ),
    Attribute(
        "record_time",
        "TELEMETRY_ITEM",
        "text",
        "The time column that dates each record; by default the first outside any repeat.",
        "observation_time",
    ),
    Attribute(
        "expect",
        "COMPONENT",
        "expression",
        "The raw value that the component must have. Encoding fills it in.",
        "0xFF000063",
    ),
    Attribute(
        "checksum",
        "COMPONENT",
        "text",
        "The component is a checksum of its own width: `xor` or `sum` (key `word`, in bits, by "
        "default the width for `xor` and 8 for `sum`; keys `init` and `xor_out`), `crc` (keys "
        "`poly`, `init`, `reflect_in`, `reflect_out`, `xor_out`, and `width` if narrower than "
        "the component), `crc32`, `crc16_ccitt`, or `digits` (decimal digits added modulo 10, a "
        "minus sign counting 1).",
        "crc poly=0x1021 init=0xFFFF",
    ),
    Attribute(
        "checksum_over",
        "COMPONENT",
        "text",
        "What a checksum covers: an earlier element, or `first .. last`. By default all from "
        "the start of the record, or of the repeat element, up to the checksum.",
        "samples",
    ),
    Attribute(
        "check_when",
        "COMPONENT",
        "expression",
        "Where `expect` or `checksum` applies; `x` is the raw value.",
        "x != 0",
    ),
    Attribute(
        "on_failure",
        "COMPONENT",
        "choice",
        "What a failed `expect` or `checksum` does besides making a fault. `mask` (the default) "
        "masks the innermost repeat element around it, or else the record after its primary "
        "header; `report` keeps the values; `drop` leaves the record out.",
        "report",
        choices=("mask", "report", "drop"),
    ),
    Attribute(
        "failure_message",
        "COMPONENT",
        "text",
        "Advice that is added to the fault.",
        "Supply the table in force with --set trim_table=...",
    ),
    Attribute(
        "predictor",
        "COMPONENT",
        "expression",
        "An APID. What was sent is a difference: the raw value is that, less `predictor_bias`, "
        "plus the same column's raw value in the latest earlier record of this APID. Where that "
        "is missing, so is this. With `$apid` it is the record before. The residuals of an "
        "`external` Rice stream are unmapped instead of added.",
        "0x320",
    ),
    Attribute(
        "predictor_when",
        "COMPONENT",
        "expression",
        "The records in which `predictor` applies.",
        "(control >> 4) & 1",
    ),
    Attribute(
        "predictor_key",
        "COMPONENT",
        "expression",
        "Evaluated in both records; the predictor counts only if the two agree.",
        "scan_number",
    ),
    Attribute(
        "predictor_advance",
        "COMPONENT",
        "number",
        "By how much `predictor_key` here exceeds the predictor's; by default 0.",
        "1",
    ),
    Attribute(
        "predictor_tolerance",
        "COMPONENT",
        "number",
        "How far the two values of `predictor_key` may differ; by default 0.",
        "500000",
    ),
    Attribute(
        "predictor_bias",
        "COMPONENT",
        "integer",
        "What the sender added to each difference.",
        "16383",
    ),
    Attribute(
        "predictor_step",
        "COMPONENT",
        "text",
        "For each axis, how many values share one value of the predictor.",
        "2, 2",
    ),
)
