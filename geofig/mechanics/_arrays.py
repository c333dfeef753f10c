"""Helpers that let one formula serve a number and an array."""

from typing import Any

import numpy as np

from geofig._inputs import number, numbers
from geofig._vectors import unit
from geofig.errors import GeofigError


def reals(name: str, value: object) -> Any:
    """A checked float, or an array of them. A single number skips numpy, which is slow for one."""
    if isinstance(value, float | int):
        return number(name, value)
    return plain(numbers(name, value))


def matched(**named: object) -> list[Any]:
    """Checked arrays, broadcast to one shape."""
    arrays = [numbers(name, value) for name, value in named.items()]
    try:
        return list(np.broadcast_arrays(*arrays))
    except ValueError:
        shapes = " and ".join(f"{name} {a.shape}" for name, a in zip(named, arrays, strict=True))
        raise GeofigError(f"the shapes of {shapes} do not match") from None


def plain(array: Any) -> Any:
    """A float for a single number, else the array. Neither holds −0.0."""
    return float(array) + 0.0 if np.ndim(array) == 0 else array + 0.0


def turn(degrees: Any) -> Any:
    """cos + i·sin, exact at multiples of 90° so that a principal plane has no shear."""
    if isinstance(degrees, float):
        return unit(degrees)
    angle = np.mod(degrees, 360)
    way = np.exp(1j * np.radians(angle))
    return np.where(angle % 90 == 0, np.round(way), way)
