"""The one tolerant reader of text files and spreadsheets."""
