from . import draw, scene
from ._build import BuildReport, build
from .errors import GeofigError
from .figure import Figure, compose
from .layout.theme import Theme
from .mechanics.bent_envelopes import BilinearEnvelope, CurvedEnvelope
from .mechanics.circle import MohrCircle
from .mechanics.ellipse import LameEllipse
from .mechanics.envelopes import Envelope, MohrCoulomb, UndrainedEnvelope
from .mechanics.ground import Ground, Layer
from .mechanics.load_step import LoadStep
from .mechanics.oedometer import Oedometer
from .mechanics.phases import Phases
from .mechanics.plane_stress import PlaneStress
from .mechanics.principal import PrincipalStresses
from .mechanics.rankine import RankineState
from .mechanics.settlement import Clay, settlement_by_mv, settlement_by_void_ratio
from .mechanics.soil import Soil
from .mechanics.state_surface import StateSurface
from .mechanics.stress import StressState
from .mechanics.terzaghi import Drains, Terzaghi
from .mechanics.tokue import TokueModel
from .mechanics.triaxial import Skempton, TriaxialLog, TriaxialResult
from .mechanics.wall import Wall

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
