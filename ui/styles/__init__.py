"""Layer styles. Each is a function that dresses a loaded layer."""
