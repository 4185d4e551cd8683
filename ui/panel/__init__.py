"""The dock panel: a line's picks, section and records beside the map."""
