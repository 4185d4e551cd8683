"""Fan shooting: time leads, and the velocity of a refractor in plan."""
