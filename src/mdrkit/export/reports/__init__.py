"""The stored-telemetry reports of CDFCB-X Volume VI, sections 4.8 to 4.13."""
