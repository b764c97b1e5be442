"""Runs plans over batches of packets and holds the results."""
