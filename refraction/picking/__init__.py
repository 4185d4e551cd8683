"""First-break picking on shot records."""
