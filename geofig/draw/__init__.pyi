from ._circles import circle_from_planes, mohr_circle, pole_method
from ._compression import casagrande, compression_curve
from ._consolidation import degree_of_consolidation, isochrones
from ._critical_state import critical_state
from ._curved_surfaces import curved_slip_surface
from ._dilatancy import stress_dilatancy
from ._drains import sand_drains
from ._ellipses import conjugate_stresses, lame_ellipse
from ._envelopes import direct_shear, failure_circle
from ._free_bodies import stress_element, stress_triangle
from ._layers import layered_pressure, stress_profile
from ._obliquity import max_obliquity
from ._phases import phase_diagram
from ._pressures import earth_pressure
from ._rankine_circles import rankine_circle
from ._rankine_depths import crack_depth, limit_depth
from ._rankine_points import rankine_ellipse, slope_element
from ._slip_field import slip_field
from ._spring import spring_model
from ._state_surface import state_surface
from ._stress_space import mohr_circles_3d, pi_plane
from ._time_fits import curve_rule, log_time, root_time
from ._triaxial_circles import strength_profile, triaxial_envelope
from ._triaxial_logs import stress_paths, triaxial_curves
from ._walls import retaining_wall
from ._wedges import rankine_wedge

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
