"""Maps between the lines: interpolation, contours, volumes."""
