"""Velocities and depths from reflection picks."""
