"""The graphical constructions of soil mechanics, to scale and ready to print.

>>> import geofig as gf
>>> state = gf.StressState(sigma_x=40, sigma_y=120, tau_xy=-30)
>>> figure = gf.draw.pole_method(state, planes=[135])
>>> figure.values["plane_1_sigma"], figure.values["plane_1_tau"]
(50.0, -40.0)
"""

from geofig import draw, scene
from geofig._build import BuildReport, build
from geofig.errors import GeofigError
from geofig.figure import Figure, compose
from geofig.layout.theme import Theme
from geofig.mechanics.bent_envelopes import BilinearEnvelope, CurvedEnvelope
from geofig.mechanics.circle import MohrCircle
from geofig.mechanics.ellipse import LameEllipse
from geofig.mechanics.envelopes import Envelope, MohrCoulomb, UndrainedEnvelope
from geofig.mechanics.ground import Ground, Layer
from geofig.mechanics.load_step import LoadStep
from geofig.mechanics.oedometer import Oedometer
from geofig.mechanics.phases import Phases
from geofig.mechanics.plane_stress import PlaneStress
from geofig.mechanics.principal import PrincipalStresses
from geofig.mechanics.rankine import RankineState
from geofig.mechanics.settlement import Clay, settlement_by_mv, settlement_by_void_ratio
from geofig.mechanics.soil import Soil
from geofig.mechanics.state_surface import StateSurface
from geofig.mechanics.stress import StressState
from geofig.mechanics.terzaghi import Drains, Terzaghi
from geofig.mechanics.tokue import TokueModel
from geofig.mechanics.triaxial import Skempton, TriaxialLog, TriaxialResult
from geofig.mechanics.wall import Wall

__all__ = [
    "BilinearEnvelope",
    "BuildReport",
    "Clay",
    "CurvedEnvelope",
    "Drains",
    "Envelope",
    "Figure",
    "GeofigError",
    "Ground",
    "LameEllipse",
    "Layer",
    "LoadStep",
    "MohrCircle",
    "MohrCoulomb",
    "Oedometer",
    "Phases",
    "PlaneStress",
    "PrincipalStresses",
    "RankineState",
    "Skempton",
    "Soil",
    "StateSurface",
    "StressState",
    "Terzaghi",
    "Theme",
    "TokueModel",
    "TriaxialLog",
    "TriaxialResult",
    "UndrainedEnvelope",
    "Wall",
    "build",
    "compose",
    "draw",
    "scene",
    "settlement_by_mv",
    "settlement_by_void_ratio",
]
