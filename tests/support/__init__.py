"""What tests share: independent forward models, and ways to drive QGIS."""
