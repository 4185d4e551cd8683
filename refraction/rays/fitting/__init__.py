"""Fitting one stretch of a line with layers."""
