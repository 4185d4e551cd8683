"""Shot records: SEG-2, SEG-Y and SU."""
