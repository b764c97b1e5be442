"""Fuzzers for the kernels and the readers; docs/robustness.md describes them."""
