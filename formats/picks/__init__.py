"""Files of first-arrival picks."""
