"""Reprocesses many files on a Dask cluster."""
