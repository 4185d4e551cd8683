"""Designing a survey, and simulating one."""
