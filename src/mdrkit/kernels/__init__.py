"""Table-driven C kernels that know no format, behind typed wrappers."""
