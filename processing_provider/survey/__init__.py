"""Algorithms that make, check and export surveys."""
