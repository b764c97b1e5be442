"""Attributes that make an item a link profile."""

from mdrkit.model.attributes.spec import Attribute

ATTRIBUTES = (
    Attribute(
        "link",
        "TELEMETRY_ITEM",
        "text",
        "The item is the link profile of this name, and its layout is one transfer frame, "
        "without marker and check symbols. It needs the fields `spacecraft_id`, "
        "`virtual_channel`, `frame_count`, `first_header_pointer` and `packet_zone`, and may "
        "have `version`, `frame_count_extension` and `encryption_key`.",
        "probe",
    ),
    Attribute(
        "spacecraft_ids",
        "TELEMETRY_ITEM",
        "text",
        "The ids, separated by commas, by which a link profile is detected.",
        "0x2A, 0x2B",
    ),
    Attribute(
        "sync_marker",
        "TELEMETRY_ITEM",
        "text",
        "The 3 to 8 bytes before each frame, in hexadecimal; by default the CCSDS marker.",
        "0x1ACFFC1D",
    ),
    Attribute(
        "randomizer",
        "TELEMETRY_ITEM",
        "integer",
        "The polynomial of the sequence that randomises each frame, a bit for each power of x. "
        "Its register starts as all ones after each marker.",
        "0x1A9",
    ),
    Attribute(
        "reed_solomon",
        "TELEMETRY_ITEM",
        "text",
        "Frames carry Reed-Solomon check symbols. Keys, which default to the CCSDS (255,223) "
        "code: `interleave` (1), `check_symbols` in a codeword (32), `field` polynomial (0x187), "
        "`first_root` (128 less half the check symbols), `root_step` (11) and `basis` (`dual` or "
        "`conventional`). A frame too short to fill its codewords has virtual fill.",
        "interleave=4",
    ),
    Attribute(
        "convolutional_code",
        "TELEMETRY_ITEM",
        "text",
        "The connection vectors G1 and G2 of the rate-1/2 code of constraint length 7, newest "
        "bit first; by default those of CCSDS.",
        "0b1111001, 0b1011011",
    ),
    Attribute(
        "nrz_m",
        "TELEMETRY_ITEM",
        "flag",
        "Bits are NRZ-M coded before the convolutional code. Simulation follows this; decoding "
        "finds it out from the data.",
        "true",
    ),
    Attribute(
        "fill_channel",
        "TELEMETRY_ITEM",
        "integer",
        "The virtual channel of fill frames.",
        "63",
    ),
    Attribute(
        "marker_apid",
        "TELEMETRY_ITEM",
        "integer",
        "A frame whose packet zone opens with a packet of this APID is a recorder's marker "
        "frame. It stands alone, and does not interrupt the packets of its channel.",
        "0x20",
    ),
)
