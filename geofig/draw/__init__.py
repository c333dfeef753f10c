"""The constructions. Each takes mechanics objects and returns a `geofig.Figure`."""

from geofig.draw._circles import circle_from_planes, mohr_circle, pole_method
from geofig.draw._compression import casagrande, compression_curve
from geofig.draw._consolidation import degree_of_consolidation, isochrones
from geofig.draw._critical_state import critical_state
from geofig.draw._curved_surfaces import curved_slip_surface
from geofig.draw._dilatancy import stress_dilatancy
from geofig.draw._drains import sand_drains
from geofig.draw._ellipses import conjugate_stresses, lame_ellipse
from geofig.draw._envelopes import direct_shear, failure_circle
from geofig.draw._free_bodies import stress_element, stress_triangle
from geofig.draw._layers import layered_pressure, stress_profile
from geofig.draw._obliquity import max_obliquity
from geofig.draw._phases import phase_diagram
from geofig.draw._pressures import earth_pressure
from geofig.draw._rankine_circles import rankine_circle
from geofig.draw._rankine_depths import crack_depth, limit_depth
from geofig.draw._rankine_points import rankine_ellipse, slope_element
from geofig.draw._slip_field import slip_field
from geofig.draw._spring import spring_model
from geofig.draw._state_surface import state_surface
from geofig.draw._stress_space import mohr_circles_3d, pi_plane
from geofig.draw._time_fits import curve_rule, log_time, root_time
from geofig.draw._triaxial_circles import strength_profile, triaxial_envelope
from geofig.draw._triaxial_logs import stress_paths, triaxial_curves
from geofig.draw._walls import retaining_wall
from geofig.draw._wedges import rankine_wedge

__all__ = [
    "casagrande",
    "circle_from_planes",
    "compression_curve",
    "conjugate_stresses",
    "crack_depth",
    "critical_state",
    "curve_rule",
    "curved_slip_surface",
    "degree_of_consolidation",
    "direct_shear",
    "earth_pressure",
    "failure_circle",
    "isochrones",
    "lame_ellipse",
    "layered_pressure",
    "limit_depth",
    "log_time",
    "max_obliquity",
    "mohr_circle",
    "mohr_circles_3d",
    "phase_diagram",
    "pi_plane",
    "pole_method",
    "rankine_circle",
    "rankine_ellipse",
    "rankine_wedge",
    "retaining_wall",
    "root_time",
    "sand_drains",
    "slip_field",
    "slope_element",
    "spring_model",
    "state_surface",
    "strength_profile",
    "stress_dilatancy",
    "stress_element",
    "stress_paths",
    "stress_profile",
    "stress_triangle",
    "triaxial_curves",
    "triaxial_envelope",
]
