"""QGIS layers to our types and back."""
