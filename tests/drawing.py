"""A saved SVG as an independent parser reads it: points, with y up."""

import cmath
import io
import math
import xml.etree.ElementTree as ET

import numpy as np
import svgelements
from PIL import Image

SVG = "{http://www.w3.org/2000/svg}"


class Drawing:
    def __init__(self, figure):
        self.text = figure if isinstance(figure, str) else figure.to_svg()
        self.root = ET.fromstring(self.text)
        self.labels = {
            e.get("data-label"): e.get("aria-label")
            for e in self.root.iter()
            if e.get("data-label")
        }
        self.roles = {
            e.get("data-name"): e.get("data-role") for e in self.root.iter() if e.get("data-name")
        }
        self.title = self.root.find(f"{SVG}title").text
        self.description = self.root.find(f"{SVG}desc").text
        self._shapes = None

    def shapes(self, name, key="data-name"):
        if self._shapes is None:
            parsed = svgelements.SVG.parse(io.StringIO(self.text), ppi=72)
            self._shapes = [e for e in parsed.elements() if isinstance(e, svgelements.Shape)]
        found = [shape for shape in self._shapes if shape.values.get(key) == name]
        assert found, f"no shape has {key}={name!r}"
        return found

    def box(self, name, key="data-name"):
        """left, bottom, right, top"""
        boxes = np.array([shape.bbox() for shape in self.shapes(name, key)])
        return boxes[:, 0].min(), -boxes[:, 3].max(), boxes[:, 2].max(), -boxes[:, 1].min()

    def centre(self, name, key="data-name"):
        left, bottom, right, top = self.box(name, key)
        return complex(left + right, bottom + top) / 2

    def vertices(self, name, part=0):
        path = svgelements.Path(self.shapes(name)[part])
        path.reify()
        return [complex(segment.end.x, -segment.end.y) for segment in path]

    def arrow(self, name):
        """The tail of the shaft and the tip of the head."""
        return self.vertices(name)[0], self.vertices(name, 1)[0]

    def heading(self, name):
        points = self.vertices(name)
        return math.degrees(cmath.phase(points[-1] - points[0]))


def turn(a, b, period=360):
    """The size of the least turn between two angles."""
    return abs((a - b + period / 2) % period - period / 2)


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"), dtype=float)
