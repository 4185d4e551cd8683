"""Elastic moduli from P and S velocities."""
