"""Figures. Only `theme` and `units` may be imported without matplotlib."""
