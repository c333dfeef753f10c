"""The constructions. Each takes mechanics objects and returns a `geofig.Figure`."""

from geofig.draw._circles import circle_from_planes, max_obliquity, mohr_circle, pole_method
from geofig.draw._ellipses import conjugate_stresses, lame_ellipse
from geofig.draw._free_bodies import stress_element, stress_triangle
from geofig.draw._rankine_circles import crack_depth, limit_depth, rankine_circle
from geofig.draw._rankine_points import rankine_ellipse, slope_element
from geofig.draw._walls import earth_pressure, retaining_wall
from geofig.draw._wedges import curved_slip_surface, rankine_wedge, slip_field

__all__ = [
    "circle_from_planes",
    "conjugate_stresses",
    "crack_depth",
    "curved_slip_surface",
    "earth_pressure",
    "lame_ellipse",
    "limit_depth",
    "max_obliquity",
    "mohr_circle",
    "pole_method",
    "rankine_circle",
    "rankine_ellipse",
    "rankine_wedge",
    "retaining_wall",
    "slip_field",
    "slope_element",
    "stress_element",
    "stress_triangle",
]
