"""What a survey cannot rule out."""
