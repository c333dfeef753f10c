"""Frozen value objects and their geometry. Nothing here knows of drawing."""
