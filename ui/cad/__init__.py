"""Sections and plans for CAD."""
