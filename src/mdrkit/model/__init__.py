"""Definitions as frozen values with their source lines. No XML, no bytes."""
