"""The methods that a refraction interpreter is taught: intercept time, GRM, wavefronts, gradients, faults."""
