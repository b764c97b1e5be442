"""Benchmarks, each a ratio to a peer in the same run: `python -m tools.bench`."""
