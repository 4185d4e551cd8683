"""Algorithms that make maps, quantities and the report."""
