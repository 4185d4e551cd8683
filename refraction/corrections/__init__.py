"""Static corrections."""
