"""The constructions. Each takes mechanics objects and returns a `geofig.Figure`."""

from geofig.draw._circles import circle_from_planes, mohr_circle, pole_method
from geofig.draw._critical_state import critical_state
from geofig.draw._curved_surfaces import curved_slip_surface
from geofig.draw._dilatancy import stress_dilatancy
from geofig.draw._ellipses import conjugate_stresses, lame_ellipse
from geofig.draw._envelopes import direct_shear, failure_circle
from geofig.draw._free_bodies import stress_element, stress_triangle
from geofig.draw._obliquity import max_obliquity
from geofig.draw._pressures import earth_pressure
from geofig.draw._rankine_circles import rankine_circle
from geofig.draw._rankine_depths import crack_depth, limit_depth
from geofig.draw._rankine_points import rankine_ellipse, slope_element
from geofig.draw._slip_field import slip_field
from geofig.draw._state_surface import state_surface
from geofig.draw._stress_space import mohr_circles_3d, pi_plane
from geofig.draw._triaxial_circles import strength_profile, triaxial_envelope
from geofig.draw._triaxial_logs import stress_paths, triaxial_curves
from geofig.draw._walls import retaining_wall
from geofig.draw._wedges import rankine_wedge

__all__ = [
    "circle_from_planes",
    "conjugate_stresses",
    "crack_depth",
    "critical_state",
    "curved_slip_surface",
    "direct_shear",
    "earth_pressure",
    "failure_circle",
    "lame_ellipse",
    "limit_depth",
    "max_obliquity",
    "mohr_circle",
    "mohr_circles_3d",
    "pi_plane",
    "pole_method",
    "rankine_circle",
    "rankine_ellipse",
    "rankine_wedge",
    "retaining_wall",
    "slip_field",
    "slope_element",
    "state_surface",
    "strength_profile",
    "stress_dilatancy",
    "stress_element",
    "stress_paths",
    "stress_triangle",
    "triaxial_curves",
    "triaxial_envelope",
]
