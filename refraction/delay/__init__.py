"""Delay-time methods, and the assignment of picks to layers."""
