"""Earthwork quantities: volumes, and how hard the ground is to dig."""
