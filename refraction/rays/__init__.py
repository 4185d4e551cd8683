"""Ray tracing through layers, and fitting layers to picks with it."""
