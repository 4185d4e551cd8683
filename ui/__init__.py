"""What people look at: styles, figures, the report and the panel."""
