"""The model to flat instructions for one packet type."""
