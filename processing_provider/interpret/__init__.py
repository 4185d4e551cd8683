"""Algorithms that turn a survey into depths, dips and velocities."""
