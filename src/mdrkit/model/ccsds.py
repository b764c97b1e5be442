"""What the CCSDS space packet standard fixes."""

PRIMARY_HEADER_BYTES = 6
PRIMARY_HEADER_BITS = 8 * PRIMARY_HEADER_BYTES
