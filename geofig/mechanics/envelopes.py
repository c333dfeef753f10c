"""Failure envelopes."""

import math
from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike

from geofig._inputs import number, store
from geofig.mechanics._arrays import reals


@dataclass(frozen=True)
class MohrCoulomb:
    """The straight envelope τ = c + σ tan φ, with `phi` in degrees.

    >>> round(MohrCoulomb(c=10, phi=45).strength(100), 6)
    110.0
    """

    c: float
    phi: float

    def __post_init__(self) -> None:
        store(self, c=number("c", self.c, least=0), phi=number("phi", self.phi, least=0, below=90))

    def strength(self, sigma: ArrayLike) -> Any:
        """The shear strength of a plane under a normal stress."""
        return self.c + reals("sigma", sigma) * math.tan(math.radians(self.phi))
