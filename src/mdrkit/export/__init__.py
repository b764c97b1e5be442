"""Files, plots, reports and the handbook."""
