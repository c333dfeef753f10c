"""An envelope with its circle at failure, and Coulomb's lines from a shear box."""

import math
from collections.abc import Sequence

import numpy as np

from geofig._inputs import instance, number
from geofig._vectors import unit
from geofig.draw._parts.angles import angle_label, measured_angle, right_angle
from geofig.draw._parts.charts import points_of
from geofig.draw._parts.faces import Face, normal_arrow, unloaded
from geofig.draw._parts.notes import NOTES, note, stress
from geofig.draw._parts.proportion import in_proportion
from geofig.draw._parts.readings import sentences
from geofig.draw._parts.strength import (
    cautions,
    draw_envelope,
    envelope_label,
    envelope_points,
    envelope_words,
    half_axes,
    imposed,
    parameters,
    second_cohesion,
)
from geofig.errors import GeofigError
from geofig.figure import Figure
from geofig.mechanics.envelopes import Envelope, MohrCoulomb
from geofig.mechanics.fitting import shear_readings
from geofig.scene import (
    Arrow,
    At,
    Circle,
    Clears,
    Dimension,
    Dots,
    HasLength,
    Inclined,
    LiesOn,
    Line,
    Panel,
    Parallel,
    Point,
    Polygon,
    Quantity,
    Sketch,
)
from geofig.scene.text import Message, degrees, equation


def failure_circle(envelope: Envelope, sigma_3: float, *, safe: float | None = 0.6) -> Figure:
    """The circle that touches an envelope, its pole, and the specimen with its failure plane.

    A second circle, whose deviator is the share `safe` of that at failure, stays clear.

    >>> round(failure_circle(MohrCoulomb(c=10, phi=30), sigma_3=100).values["sigma_1"], 2)
    334.64
    """
    circle = instance("envelope", envelope, Envelope).circle(sigma_3)
    minor, major, radius = float(sigma_3), circle.sigma_1, circle.radius
    touch, plane = envelope._nearest(circle.centre), envelope.failure_plane(sigma_3)
    scale, label = max(major, -minor), envelope_label(envelope, major)
    in_proportion(f"the radius at failure of {envelope!r}", radius, "sigma_3", minor)
    ray = f"the ray from sigma_3 to the point of failure on {envelope!r}"
    in_proportion(ray, abs(touch - minor), "the circle's radius", radius)
    given = {"envelope": envelope_words(envelope, major), "minor": stress(minor, scale)}
    found = Message("failure.found", major=stress(major, scale), plane=degrees(plane))
    sketch = Sketch(
        Message("failure.title"),
        panels=[Panel("specimen", width=15, unit=2.6), Panel("mohr", width=35)],
        description=sentences(Message("failure.given", **given), found),
        question=sentences(Message("failure.given", **given), Message("failure.question")),
    )
    sketch.record(
        sigma_3=minor,
        sigma_1=major,
        failure_plane=plane,
        sigma=touch.real,
        tau=touch.imag,
        **parameters(envelope),
    )

    sketch.step(Message("failure.given", **given), given=True)
    apex = None
    if isinstance(envelope, MohrCoulomb) and envelope.c > 0 and envelope.phi > 0:
        apex = -envelope.c / math.tan(math.radians(envelope.phi))
        apex = (
            apex if -apex < 1.2 * max(major, 2 * radius) else None
        )  # else it would crush the circle
    start = min(0, minor - 0.2 * radius) if apex is None else apex
    points = envelope_points(envelope, (start, max(touch.real + 1.15 * radius, 0.3 * radius)))
    in_proportion(ray, abs(touch - minor), "the envelope's reach", max(map(abs, points)))
    half_axes(
        sketch, (start, max(major, points[-1].real)), max(1.1 * radius, 0.9 * points[-1].imag)
    )
    draw_envelope(sketch, "envelope", envelope, points, label, role="given")
    _intercepts(sketch, envelope, apex)
    sketch.add(Point("sigma-3", complex(minor), label=r"$\sigma_3$", role="given"))
    corners = [complex(x, y) for x, y in ((-1, -2), (1, -2), (1, 2), (-1, 2))]
    sketch.add(Polygon("specimen-body", corners, role="body"), panel="specimen")
    _press(sketch, "sigma-3", 1 + 0j, minor, scale, "given")

    if safe is not None:
        small = number("safe", safe, least=0.05, most=0.95) * radius
        sketch.step(Message("failure.safe"))
        sketch.add(
            Circle(
                "safe-circle",
                complex(minor + small),
                small,
                half=True,
                role="given",
                label=Message("failure.safe-word"),
            ),
            panel="mohr",
        )
        sketch.claim(Clears("envelope", "safe-circle", envelope._clearance(minor + small) - small))

    sketch.step(Message("failure.touch", major=stress(major, scale)))
    sketch.add(
        Circle("circle", complex(circle.centre), radius, half=True),
        Point("sigma-1", complex(major), label=r"$\sigma_1$"),
        Point("centre", complex(circle.centre), label="$C$", role="given"),
        Point("touch", touch, label="$F$", tone=1),
        Line("radius", ["centre", "touch"], role="construction"),
        panel="mohr",
    )
    sketch.claim(
        Clears("envelope", "circle", 0),
        LiesOn("touch", "envelope"),
        LiesOn("touch", "circle"),
        LiesOn("sigma-3", "circle"),
    )
    if len(points) == 2:
        right_angle(
            sketch, "corner", (touch, complex(circle.centre), points[-1]), ("radius", "envelope")
        )
    _press(sketch, "sigma-1", 2j, major, scale, "result")

    sketch.step(Message("failure.plane", plane=degrees(plane)))
    sketch.add(
        Point("pole", complex(minor), label="$P$", role="pole"),
        Line("ray", ["pole", "touch"], tone=1),
        panel="mohr",
    )
    measured_angle(
        sketch, "ray-angle", (complex(minor), complex(major), touch), plane, r"$\theta$", tone=1
    )
    way = unit(plane)
    end = way / max(way.real, way.imag / 2)
    sketch.add(
        Line("failure-plane", [-end, end], tone=1),
        Line("specimen-level", [-end, -end + 1.3], role="construction"),
        panel="specimen",
    )
    measured_angle(
        sketch,
        "specimen-angle",
        (-end, -end + 1.3, end),
        plane,
        angle_label(r"$\theta$", plane),
        tone=1,
    )
    sketch.claim(Parallel("ray", "failure-plane"))
    if isinstance(envelope, MohrCoulomb):
        sketch.claim(Inclined("ray", 45 + envelope.phi / 2))
    return Figure(sketch)


def _intercepts(sketch: Sketch, envelope: Envelope, apex: float | None) -> None:
    c = parameters(envelope).get("c", 0)
    if c > 0:
        symbol = "$c_u$" if not parameters(envelope)["phi"] else "$c$"
        sketch.add(Point("cohesion", 1j * c, label=symbol, role="annotation"))
        sketch.claim(LiesOn("cohesion", "envelope"))
    if apex is not None:
        sketch.add(Dimension("apex", complex(apex), 0j, side="right", label=r"$c\,\cot\phi$"))
        sketch.claim(At("envelope.start", (apex, 0)), HasLength("apex", -apex))


def _press(
    sketch: Sketch, name: str, middle: complex, value: float, scale: float, role: str
) -> None:
    """A principal stress on two opposite faces of the specimen."""
    label = equation(rf"$\sigma_{name[-1]}$", stress(value, scale))
    sketch.add(panel="specimen")
    face = Face(middle, middle / abs(middle))
    if abs(value) <= 1e-9 * scale:
        unloaded(sketch, f"specimen-{name}", face, label, role=role)
        return
    normal_arrow(sketch, f"specimen-{name}", face, value, label, sheared=False, role=role)
    opposite = Face(-face.middle, -face.normal)
    normal_arrow(
        sketch, f"specimen-{name}-opposite", opposite, value, None, sheared=False, role=role
    )


def direct_shear(
    sigma: Sequence[float],
    peak: Sequence[float],
    *,
    residual: Sequence[float] | None = None,
    c: float | None = None,
    phi: float | None = None,
    c_residual: float | None = None,
) -> Figure:
    """Coulomb's line through the peak shear stresses of a shear box, and through the residual ones.

    `c` or `phi` is imposed on the peak line, and `c_residual` on the other. c = 0 holds for both.

    >>> round(direct_shear([50, 100, 200], [33, 59.6, 115.5]).values["phi"], 1)
    28.9
    """
    series = {"peak": shear_readings(sigma, peak)}
    if residual is not None:
        series["residual"] = shear_readings(sigma, residual)
        for index in np.flatnonzero(series["residual"].y > series["peak"].y)[:1]:
            raise GeofigError(
                f"residual must not exceed peak, as it does in test {index + 1}; are they swapped?"
            )
        c_residual = second_cohesion("c_residual", c_residual, c)
    elif c_residual is not None:
        raise GeofigError("c_residual needs the residual shear stresses")
    fixed = {"peak": (c, phi), "residual": (c_residual, None)}
    fits = {name: MohrCoulomb._fitted(readings, *fixed[name]) for name, readings in series.items()}
    constraints = imposed(c, phi, c_r=c_residual)
    strongest = max(float(readings.y.max()) for readings in series.values())
    end = 1.18 * max(float(series["peak"].x.max()), 0.5 * strongest)
    labels = {
        name: envelope_label(fit, strongest, "_r" * (name == "residual"))
        for name, fit in fits.items()
    }
    method = sentences(Message("fit.shear"), *constraints, *cautions(*fits.values()))
    found = [Message(f"shear.{name}-line", line=label) for name, label in labels.items()]
    count = Quantity(len(series["peak"].x))
    sketch = Sketch(
        Message("shear.title"),
        panels=[Panel("box", width=15, unit=2.6), Panel("mohr", width=36), *NOTES],
        description=sentences(Message("shear.given", count=count), *found, method),
        question=sentences(
            Message("shear.given", count=count), Message("fit.question"), *constraints
        ),
    )
    lines = {name: envelope_points(fit, (0, end)) for name, fit in fits.items()}
    for name, line in lines.items():
        in_proportion(
            "the span of sigma", end, f"the reach of the {name} line", max(map(abs, line))
        )

    sketch.step(Message("shear.box"), given=True)
    _box(sketch)
    sketch.step(Message("shear.given", count=count), given=True)
    half_axes(sketch, (0, end), max(1.1 * strongest, 0.9 * lines["peak"][-1].imag))
    for tone, (name, readings) in enumerate(series.items(), 1):
        points = sorted(points_of(readings.x, readings.y), key=lambda point: point.real)
        label = Message(f"shear.{name}") if residual is not None else None
        sketch.add(Dots(f"{name}-readings", points, hollow=tone == 2, tone=tone, label=label))

    for tone, ((name, fit), caption) in enumerate(zip(fits.items(), found, strict=True), 1):
        sketch.step(caption)
        suffix = "_residual" * (tone == 2)
        sketch.record(**{key + suffix: value for key, value in parameters(fit).items()})
        draw_envelope(
            sketch,
            f"{name}-line",
            fit,
            lines[name],
            labels[name],
            mark="_r" * (tone == 2),
            tone=tone,
            top=tone == 1,
        )
    note(sketch, "results", method)
    return Figure(sketch)


def _box(sketch: Sketch) -> None:
    """The two halves of the box, slid apart along the plane of shear."""
    for name, shift, up in (("upper", 0.12, 1), ("lower", -0.12, -1)):
        soil = [
            shift + complex(x, up * y) for x, y in ((-1.2, 0), (1.2, 0), (1.2, 0.7), (-1.2, 0.7))
        ]
        outside = [
            (1.2, 0.05),
            (1.45, 0.05),
            (1.45, 0.95),
            (-1.45, 0.95),
            (-1.45, 0.05),
            (-1.2, 0.05),
        ]
        frame = [shift + complex(x, up * y) for x, y in (*outside, (-1.2, 0.7), (1.2, 0.7))]
        tip = shift + up * complex(-1.5, 0.5)
        sketch.add(
            Polygon(f"box-{name}-soil", soil, role="body"),
            Polygon(f"box-{name}", frame, role="given", hatch=45),
            Arrow(
                f"box-{name}-shear",
                tip - 0.85 * up,
                tip,
                role="given",
                label=r"$\tau A$" if up > 0 else None,
                label_at="middle",
            ),
            panel="box",
        )
    sketch.add(
        Arrow(
            "box-load", 0.12 + 2j, 0.12 + 1j, role="given", label=r"$\sigma A$", label_at="start"
        ),
        Line("box-plane", [(-1.08, 0), (1.08, 0)], tone=1),
    )
