"""Angles that are drawn, labelled and claimed together, so that arc and number must agree."""

from geofig._vectors import along
from geofig.scene import Angle, Line, MakesAngle, RightAngle, Sketch, Sweeps
from geofig.scene.text import Words, degrees, equation

# In degrees. A smaller angle is rounding, and gets no arc.
VISIBLE = 1e-3


def angle_label(symbol: str | None, value: float) -> Words:
    return degrees(value) if symbol is None else equation(symbol, degrees(value))


def measured_angle(
    sketch: Sketch,
    name: str,
    corner: tuple[complex, complex, complex],
    sweep: float,
    label: Words | None,
    *,
    tone: int | None = None,
    directed: bool = False,
) -> None:
    """The arc at (vertex, first arm, second arm), which must turn anticlockwise by `sweep`."""
    if abs(sweep) > VISIBLE:
        sense = "anticlockwise" if sweep > 0 else "clockwise"
        sketch.add(Angle(name, *corner, label=label, tone=tone, sense=sense, directed=directed))
        sketch.claim(Sweeps(name, sweep))


def inclination_angle(
    sketch: Sketch,
    name: str,
    line: tuple[complex, complex],
    inclination: float,
    *,
    level: float,
    symbol: str | None = None,
    tone: int | None = None,
    draw_level: bool = True,
) -> None:
    """A line's inclination at its first point, from a horizontal of length `level`."""
    if not VISIBLE < inclination < 180 - VISIBLE:
        return
    vertex, other = line
    # At the upper end of a line, the equal angle lies on the left.
    end = vertex + (level if along(other - vertex).imag > 0 else -level)
    if draw_level:
        sketch.add(Line(f"{name}-level", [vertex, end], role="construction"))
    label = angle_label(symbol, inclination)
    measured_angle(sketch, name, (vertex, end, other), inclination, label, tone=tone)


def right_angle(
    sketch: Sketch, name: str, corner: tuple[complex, complex, complex], lines: tuple[str, str]
) -> None:
    """The square at (vertex, first arm, second arm), between two lines that have been drawn."""
    sketch.add(RightAngle(name, *corner))
    sketch.claim(MakesAngle(*lines, 90))
