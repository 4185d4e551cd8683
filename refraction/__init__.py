"""The science. No QGIS, no Qt, no files. Units are metres, seconds and radians."""
