"""Limits that keep a hostile definition or input from exhausting time or memory."""

NESTING = 64
"""Levels of aggregates, variants and references inside one another."""

FIELDS = 200_000
"""Fields of one packet once its references are expanded."""

EXPRESSION_DEPTH = 100
EXPRESSION_NODES = 100_000

REPEAT_COUNT = 1 << 26
"""Values of one field in one record."""

UNBACKED_VALUES = 1 << 23
"""Values of an APID beyond those that its bytes earn at the two rates below."""

VALUES_PER_BYTE = 4096
"""What a byte of a whole record may decode to, compressed or computed."""

VALUES_PER_SHORT_BYTE = 16
"""What a byte of a record that is shorter than its layout may decode to, masked or not."""

MEASURED_ELEMENTS = 100_000
"""Elements of differing sizes that are measured one after another, for an APID in one batch."""

ENCODED_VALUES = 1 << 23
"""Values in the repeats of one encoded record. An element with several parts counts for 16."""

GROUP_BYTES = 64 << 20
"""Bytes of one packet group."""

UNIT_BYTES = 64 << 20
"""Bytes of one line, or of one unit whose header gives its length."""

REPLAY_BYTES = 16 << 20
"""Input within which a replayed transfer unit is sure to be put back in its place."""

COLUMN_BYTES = 1 << 30
"""Bytes of one column that padding or missing values may add to what the input holds."""

DECOMPRESSED_BYTES = 64 << 20
"""Bytes that one compressed block may expand to, and all of an APID's in one batch together."""

DECOMPRESSED_RATIO = 32
"""What a block expands to within this many times its size does not count towards its batch."""

MANIFEST_BYTES = 64 << 20
"""Bytes of one manifest of a delivery."""

EMPTY_ELEMENTS = 4096
"""How far into a counted repeat of differing elements one may still take no bits."""

GROUP_SILENCE_BYTES = 256 << 20
"""Input without a packet of its APID after which a stream gives up waiting for a group's end."""

SYMBOLIC_STEPS = 3_000_000
"""Lines of Python that sympy may run to prove two formulas equal."""

GRANULE_BYTES = 1 << 30
"""Bytes of one granule of an RDR file."""
