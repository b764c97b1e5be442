"""From the bytes that a ground station delivers to batches of packets."""
