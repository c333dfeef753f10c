"""The two shapes that all ink reduces to. Points are complex numbers."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from geofig._vectors import unit

Points: TypeAlias = NDArray[np.complex128]
# A Box, or the plain tuple that is quicker to make and to unpack.
Sides: TypeAlias = tuple[float, float, float, float]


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


def box_around(points: Sequence[complex]) -> Box:
    left = right = points[0].real
    bottom = top = points[0].imag
    for point in points:
        x, y = point.real, point.imag
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return Box(left, bottom, right, top)


def union(boxes: Sequence[Sides]) -> Box:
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
        return np.array(self._path(), complex)

    def _path(self) -> tuple[complex, ...]:
        return self.points + self.points[:1] if self.closed else self.points

    def meets(self, box: Sides) -> bool:
        """Whether the line runs through a rectangle."""
        return _meets(self._path(), box)

    def crosses(self, start: complex, end: complex) -> bool:
        """Whether the line runs across a segment."""
        return _crosses(self._path(), start, end)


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
        return Arc(self.centre + by, self.a, self.b, self.rotation, self.start, self.sweep)

    def bounds(self) -> Box:
        if not self.closed and self.a == self.b:
            low, high = sorted((self.start, self.start + self.sweep))
            first = low + -(low + self.rotation) % 90
            quarters = [first + 90 * n for n in range(4) if first + 90 * n < high]
            return box_around([self.at(angle) for angle in (low, high, *quarters)])
        if not self.closed:
            # In model units a curve may be of any size, so the tolerance is relative.
            return box_around(self.flattened(2e-4 * max(self.a, self.b) or 1).tolist())
        x, y = (self.a, self.a) if self.a == self.b else (self.reach(1), self.reach(1j))
        at = self.centre
        return Box(at.real - x, at.imag - y, at.real + x, at.imag + y)

    def flattened(self, tolerance: float = 0.1) -> Points:
        """Points on the arc whose chords stay within `tolerance` of it."""
        sweep = math.radians(self.sweep)
        count = 2 + int(abs(sweep) * math.sqrt(max(self.a, self.b) / (8 * tolerance)))
        angles = math.radians(self.start) + sweep * _fractions(count)
        local = self.a * np.cos(angles) + 1j * self.b * np.sin(angles)
        return np.asarray(self.centre + local * unit(self.rotation))

    def meets(self, box: Sides) -> bool:
        """Whether the curve runs through a rectangle."""
        if self.a == self.b:
            x, y = self.centre.real, self.centre.imag
            left, bottom, right, top = box
            nearest = math.hypot(max(left - x, 0, x - right), max(bottom - y, 0, y - top))
            farthest = math.hypot(max(x - left, right - x), max(y - bottom, top - y))
            if not nearest <= self.a <= farthest:
                return False
            if self.closed or (
                bottom >= y and (self.rotation + self.start, self.sweep) == (0, 180)
            ):
                return True
        return _meets(_chords(self), box)

    def crosses(self, start: complex, end: complex) -> bool:
        """Whether the curve runs across a segment."""
        return self.meets(box_around((start, end))) and _crosses(_chords(self), start, end)


@lru_cache(maxsize=64)
def _chords(arc: Arc) -> list[complex]:
    points: list[complex] = arc.flattened().tolist()
    return points


def _meets(path: Sequence[complex], box: Sides) -> bool:
    left, bottom, right, top = box
    for a, b in pairwise(path):
        x0, y0, x1, y1 = a.real, a.imag, b.real, b.imag
        if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
            continue
        # The rectangle must also reach the segment's line from its centre.
        dx, dy = x1 - x0, y1 - y0
        apart = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
        if abs(apart) <= abs(dx) * (top - bottom) + abs(dy) * (right - left):
            return True
    return False


def _crosses(path: Sequence[complex], start: complex, end: complex) -> bool:
    # Turned and scaled so that the segment is a rectangle of no height.
    run = (end - start) or 1e-9
    return _meets([(point - start) / run for point in path], (0, 0, 1, 0))


@lru_cache(maxsize=256)
def _fractions(count: int) -> NDArray[np.float64]:
    return np.arange(count + 1) / count


Shape: TypeAlias = Polyline | Arc
