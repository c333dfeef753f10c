"""The sign for a free surface of water."""

from geofig.scene import Line, Polygon, Sketch


def water_sign(sketch: Sketch, name: str, at: complex, size: complex) -> None:
    """A triangle with its tip at `at`. `size` is its half-width, and its height upward."""
    x, y = size.real, size.imag * 1j
    sketch.add(
        Polygon(name, [at, at + x + y, at - x + y], role="annotation"),
        Line(
            f"{name}-ripple-1", [at - 0.9 * x - 0.3 * y, at + 0.9 * x - 0.3 * y], role="annotation"
        ),
        Line(
            f"{name}-ripple-2",
            [at - 0.45 * x - 0.55 * y, at + 0.45 * x - 0.55 * y],
            role="annotation",
        ),
    )


def rectangle(left: float, bottom: float, right: float, top: float) -> list[complex]:
    return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]
