"""The site report, as a QGIS print layout."""
