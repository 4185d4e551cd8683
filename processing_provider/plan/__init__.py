"""Algorithms that plan and simulate surveys."""
