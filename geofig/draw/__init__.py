"""The constructions. Each takes mechanics objects and returns a `geofig.Figure`."""

from geofig.draw._circles import circle_from_planes, max_obliquity, mohr_circle, pole_method
from geofig.draw._ellipses import conjugate_stresses, lame_ellipse
from geofig.draw._free_bodies import stress_element, stress_triangle

__all__ = [
    "circle_from_planes",
    "conjugate_stresses",
    "lame_ellipse",
    "max_obliquity",
    "mohr_circle",
    "pole_method",
    "stress_element",
    "stress_triangle",
]
