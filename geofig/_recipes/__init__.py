"""Figures from plain data: the name of a construction, and numbers by name."""
