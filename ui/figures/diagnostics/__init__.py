"""The figures with which single methods show their working."""
