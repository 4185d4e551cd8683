"""The toolbox: a folder per group, a thin file per algorithm."""
