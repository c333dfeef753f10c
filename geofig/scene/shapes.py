"""The two shapes that all ink reduces to. Points are complex numbers."""

import math
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from geofig._vectors import unit

Points: TypeAlias = NDArray[np.complex128]


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def moved(self, by: complex) -> "Box":
        x, y = by.real, by.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def padded(self, by: complex) -> "Box":
        """Wider on each side by the real part, and higher by the imaginary."""
        x, y = by.real, by.imag
        return Box(self.left - x, self.bottom - y, self.right + x, self.top + y)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def nearest(self, point: complex) -> complex:
        """The point of the rectangle that is closest to `point`."""
        return complex(
            min(max(point.real, self.left), self.right), min(max(point.imag, self.bottom), self.top)
        )


def box_around(points: "list[complex] | tuple[complex, ...]") -> Box:
    xs, ys = [p.real for p in points], [p.imag for p in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def union(boxes: list[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return Box(min(lefts), min(bottoms), max(rights), max(tops))


class Polyline(NamedTuple):
    """Straight segments through points."""

    points: tuple[complex, ...]
    closed: bool = False

    def moved(self, by: complex) -> "Polyline":
        return Polyline(tuple([point + by for point in self.points]), self.closed)

    def bounds(self) -> Box:
        return box_around(self.points)

    def flattened(self, tolerance: float = 0.1) -> Points:
        return np.array(self.points + self.points[:1] if self.closed else self.points, complex)


class Arc(NamedTuple):
    """Part or all of an ellipse whose semi-axis `a` lies at `rotation`. Angles are degrees."""

    centre: complex
    a: float
    b: float
    rotation: float = 0.0
    start: float = 0.0
    sweep: float = 360.0

    @property
    def closed(self) -> bool:
        return abs(self.sweep) >= 360

    def at(self, angle: float) -> complex:
        """The point at a parametric angle."""
        way = unit(angle)
        return self.centre + complex(self.a * way.real, self.b * way.imag) * unit(self.rotation)

    def reach(self, way: complex) -> float:
        """How far the whole ellipse extends from its centre along a unit vector."""
        local = way / unit(self.rotation)
        return math.hypot(self.a * local.real, self.b * local.imag)

    def moved(self, by: complex) -> "Arc":
        return Arc(self.centre + by, *self[1:])

    def bounds(self) -> Box:
        if not self.closed:
            # In model units a curve may be of any size, so the tolerance is relative.
            return box_around(self.flattened(2e-4 * max(self.a, self.b) or 1).tolist())
        x, y = self.reach(1), self.reach(1j)
        return Box(-x, -y, x, y).moved(self.centre)

    def flattened(self, tolerance: float = 0.1) -> Points:
        """Points on the arc whose chords stay within `tolerance` of it."""
        sweep = math.radians(self.sweep)
        count = 2 + int(abs(sweep) * math.sqrt(max(self.a, self.b) / (8 * tolerance)))
        angles = math.radians(self.start) + sweep * _fractions(count)
        local = self.a * np.cos(angles) + 1j * self.b * np.sin(angles)
        return np.asarray(self.centre + local * unit(self.rotation))


@lru_cache(maxsize=256)
def _fractions(count: int) -> NDArray[np.float64]:
    return np.arange(count + 1) / count


Shape: TypeAlias = Polyline | Arc
