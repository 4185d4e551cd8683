"""A reader or writer per file format. No QGIS."""
