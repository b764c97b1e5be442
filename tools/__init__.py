"""Benchmarks, fuzzers and other tools for developing mdrkit."""
