"""Ink as shapely geometry, for asking what a label or a leader would touch."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from geofig.layout.page import Box, Item
from geofig.layout.strokes import polylines
from geofig.scene.marks import BACKGROUND_ROLES
from geofig.scene.shapes import Shape

Geometries = NDArray[np.object_]


def as_lines(shapes: Sequence[Shape], tolerance: float = 0.1) -> Geometries:
    if not shapes:
        return np.empty(0, dtype=object)
    paths = [shape.flattened(tolerance) for shape in shapes]
    owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    coordinates = np.concatenate(paths).view(np.float64).reshape(-1, 2)
    return np.asarray(shapely.linestrings(coordinates, indices=owners))


def as_boxes(boxes: Sequence[Box] | NDArray[np.float64], margin: float = 0.0) -> Geometries:
    # numpy reads a flat run of floats far faster than a list of named tuples.
    sides = (
        boxes if isinstance(boxes, np.ndarray) else np.fromiter(chain.from_iterable(boxes), float)
    )
    grown = sides.reshape(-1, 4) + np.array([-margin, -margin, margin, margin])
    return np.asarray(shapely.box(*grown.T))


def as_segments(ends: Any) -> Geometries:
    """Straight lines from pairs of complex points."""
    coordinates = np.ascontiguousarray(ends, dtype=complex).view(np.float64).reshape(-1, 2, 2)
    return np.asarray(shapely.linestrings(coordinates))


class Obstacles:
    """The lines that no label may touch."""

    def __init__(self, items: Iterable[Item], em: float) -> None:
        solid = [item for item in items if item.role not in BACKGROUND_ROLES]
        outlines = [outline for item in solid for outline in item.outlines()]
        self.lines = as_lines([shape for shape, _ in outlines])
        self.margin = max([weight for _, weight in outlines], default=0) / 2 + 0.13 * em
        self.all = shapely.multilinestrings(self.lines) if outlines else shapely.MultiLineString()
        shapely.prepare(self.all)

    def touch(self, boxes: Any) -> NDArray[np.bool_]:
        if not len(self.lines) or not len(boxes):  # as in a footer; shapely takes time even then
            return np.zeros(len(boxes), dtype=bool)
        return np.asarray(shapely.intersects(self.all, as_boxes(boxes, self.margin)))

    def cross(self, start: complex, end: complex) -> bool:
        return bool(shapely.intersects(self.all, as_segments([(start, end)])[0]))

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.lines)


def cleared(item: Item, boxes: Geometries) -> Item:
    """Hatching or a grid with the parts behind labels cut out."""
    strokes = []
    for stroke in item.strokes:
        lines = as_lines(stroke.shapes, 0.02)
        shapes: list[Shape] = []
        for shape, line in zip(stroke.shapes, lines, strict=True):
            behind = boxes[shapely.intersects(boxes, line)]
            if len(behind):
                shapes += polylines(line.difference(shapely.union_all(behind)))
            else:
                shapes.append(shape)
        if shapes:
            strokes.append(stroke._replace(shapes=tuple(shapes)))
    return item._replace(strokes=tuple(strokes))
