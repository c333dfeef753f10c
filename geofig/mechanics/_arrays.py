"""Helpers that let one formula serve a number and an array."""

from typing import Any

import numpy as np

from geofig._inputs import FloatArray


def plain(array: Any) -> Any:
    """A float for a single number, else the array. Neither holds −0.0."""
    return float(array) + 0.0 if np.ndim(array) == 0 else array + 0.0


def cos_sin(degrees: FloatArray | float) -> tuple[FloatArray, FloatArray]:
    """Cosine and sine, exact at multiples of 90° so that a principal plane has no shear."""
    turn = np.mod(degrees, 360)
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    square = turn % 90 == 0
    return np.where(square, np.round(cos), cos), np.where(square, np.round(sin), sin)
