"""Values to packets and frames, and simulation."""
