"""Rockhead without QGIS. Only the names that `rockhead` itself offers are public."""
