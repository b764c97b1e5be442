"""Decode spacecraft telemetry from Mission Data Repository (MDR) XML definitions."""
