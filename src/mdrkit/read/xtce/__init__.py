"""XTCE telemetry definitions, to and from MDR."""
