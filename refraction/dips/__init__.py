"""Plane refractors: their dips along lines, and their true dips where lines cross."""
