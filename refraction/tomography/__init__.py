"""Smooth velocity sections from first arrivals."""
