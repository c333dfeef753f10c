"""Plane vectors as complex numbers: x + iy, so that `* 1j` is a quarter turn anticlockwise."""

import math
from typing import Any

import numpy as np

_QUARTERS = (1 + 0j, 1j, -1 + 0j, complex(0, -1))


def unit(degrees: float) -> complex:
    """The unit vector at an angle, exact on the axes."""
    turn = degrees % 360
    if turn % 90 == 0:
        return _QUARTERS[int(turn // 90) % 4]
    radians = math.radians(turn)
    return complex(math.cos(radians), math.sin(radians))


def coversine(degrees: float) -> float:
    """1 − sin, which does not round to 0 just short of 90°."""
    way = unit(degrees)
    return max(1 - way.imag, way.real**2 / 2)


def heading(vector: complex) -> float:
    """The direction of a vector in degrees, in (−180, 180]."""
    return math.degrees(math.atan2(vector.imag + 0.0, vector.real + 0.0))


def along(vector: complex) -> complex:
    """The unit vector in the same direction; to the right if there is none."""
    return vector / abs(vector) if vector else 1 + 0j


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: Any, b: Any) -> Any:
    """Of two vectors, or of arrays of them."""
    return a.real * b.imag - a.imag * b.real


def wrap(degrees: float, period: float = 360) -> float:
    """The equal angle in (−period/2, period/2]."""
    return period / 2 - (period / 2 - degrees) % period


def inclination_of(degrees: float) -> float:
    """A line's angle in [0, 180). Rounding must not turn a level line into one at 180°."""
    angle = degrees % 180
    return 0.0 if min(angle, 180 - angle) < 1e-10 else angle


def meeting(a: complex, a_way: complex, b: complex, b_way: complex) -> complex:
    """Where the lines through `a` and `b` with the given directions cross."""
    return a + a_way * float(cross(b - a, b_way) / cross(a_way, b_way))


def xy(points: Any) -> Any:
    """Complex points as shapely's coordinates."""
    array = np.asarray(points, dtype=complex)
    return np.column_stack([array.real, array.imag])
