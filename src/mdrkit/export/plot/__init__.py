"""Pictures of decoded telemetry. `drawing` and the modules below it need matplotlib."""
