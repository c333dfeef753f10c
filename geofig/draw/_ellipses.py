"""Constructions on Lamé's stress ellipse."""

from collections.abc import Sequence

from geofig._inputs import number
from geofig._vectors import inclination_of, wrap
from geofig.draw._parts.angles import angle_label
from geofig.draw._parts.conjugates import parallelogram
from geofig.draw._parts.element import Element, element_panel
from geofig.draw._parts.key import KEY, sign_key
from geofig.draw._parts.lame import LameDiagram
from geofig.draw._parts.mohr import MohrDiagram
from geofig.draw._parts.readings import (
    Gauge,
    Plane,
    asking,
    drawable,
    lettered,
    record_state,
    sentences,
)
from geofig.errors import GeofigError
from geofig.figure import Figure
from geofig.mechanics.stress import StressState
from geofig.scene import Panel, Parallel, Sketch
from geofig.scene.text import Message, Words, degrees


def _loaded(state: StressState) -> Gauge:
    gauge = Gauge(drawable(state))
    if not gauge.size:
        raise GeofigError("every stress is 0, so there is no ellipse to draw")
    return gauge


def lame_ellipse(state: StressState, planes: Sequence[float] | float = ()) -> Figure:
    """Lamé's ellipse from its two circles, with the stress on each plane in its true direction.

    The Mohr circle beside it gives the axes, and the same stresses a second way. `planes` are
    inclinations in degrees.

    >>> lame_ellipse(StressState(0, 100), planes=[60]).check().ok
    True
    """
    gauge, planes_asked = _loaded(state), lettered(planes)
    state = gauge.state
    results = [
        part
        for p in planes_asked
        for part in (gauge.on(p), gauge.resultant(state.on_plane(p.inclination)))
    ]
    sketch = Sketch(
        Message("lame.title"),
        panels=[Panel("mohr", width=25), Panel("lame", width=25), *KEY],
        description=sentences(
            Message("lame.description", state=gauge.given()), gauge.principal(), *results
        ),
        question=sentences(Message("lame.question", state=gauge.given()), *asking(planes_asked)),
    )
    record_state(sketch, state, planes_asked)
    mohr, lame = MohrDiagram(sketch, gauge, from_origin=True), LameDiagram(sketch, gauge)

    sketch.step(Message("stress.given", state=gauge.given()), given=True)
    mohr.axes()
    mohr.faces()
    lame.centre()
    for plane in planes_asked:
        lame.plane(plane)
    sign_key(sketch)

    sketch.step(sentences(Message("mohr.circle-and-pole"), gauge.principal()))
    mohr.outline()
    mohr.pole()
    mohr.principal_points()
    mohr.principal_rays()

    sketch.step(Message("lame.circles"))
    lame.axes()
    lame.circles()
    if state.circle.radius:
        sketch.claim(Parallel("minor-axis", "major-ray"), Parallel("major-axis", "minor-ray"))

    for plane in planes_asked:
        stress = state.on_plane(plane.inclination)
        sketch.step(Message("lame.normal", letter=plane.label))
        lame.normal(plane)
        sketch.step(
            sentences(Message("lame.parallels", letter=plane.label), gauge.resultant(stress))
        )
        lame.stress(plane, lame.parallels(plane))
        lame.obliquity(plane)

    sketch.step(Message("lame.locus"))
    lame.outline()

    for plane in planes_asked:
        n = plane.number
        sketch.step(Message("lame.compare", letter=plane.label))
        mohr.plane_point(f"plane-{n}", plane, coordinates=mohr.broken)
        mohr.ray(f"ray-{n}", f"plane-{n}", plane.inclination, tone=n)
        mohr.resultant(f"resultant-{n}", plane)
        sketch.claim(Parallel(f"ray-{n}", f"lame-plane-{n}"))
    return Figure(sketch)


def conjugate_stresses(state: StressState, plane: float) -> Figure:
    """The stress on `plane` and on the plane parallel to that stress: each lies along the other.

    >>> figure = conjugate_stresses(StressState(100, 200), 45)
    >>> round(figure.values["plane_2_inclination"], 3)
    116.565
    """
    gauge = _loaded(state)
    state = gauge.state
    a = Plane(1, "A", inclination_of(number("plane", plane)))
    b = Plane(2, "B", state.conjugate(a.inclination))
    if abs(wrap(b.inclination - a.inclination, 180)) < 0.01:
        raise GeofigError(
            f"the plane at {a.inclination:g}° is in pure shear, so it is its own conjugate and the "
            "two bound no element; choose a plane that carries a normal stress"
        )
    on_a, on_b = state.on_plane(a.inclination), state.on_plane(b.inclination)
    sketch = Sketch(
        Message("conjugate.title"),
        panels=[
            element_panel(column="body", unit=2.8),
            Panel("parallelogram", width=21, unit=2.8, column="body"),
            Panel("lame", width=27),
            *KEY,
        ],
        description=sentences(
            Message("conjugate.description", state=gauge.given()),
            *(gauge.on(a), gauge.resultant(on_a), gauge.on(b), gauge.resultant(on_b)),
        ),
        question=Message("conjugate.question", state=gauge.given(), plane=degrees(a.inclination)),
    )
    record_state(sketch, state, [a, b])
    lame = LameDiagram(sketch, gauge, circled=False)

    sketch.step(Message("stress.given", state=gauge.given()), given=True)
    Element(sketch, gauge).loaded()
    lame.centre()
    lame.plane(a)
    sign_key(sketch)

    sketch.step(sentences(Message("conjugate.ellipse"), gauge.principal()))
    lame.axes()
    lame.outline()

    sketch.step(sentences(Message("conjugate.first"), gauge.resultant(on_a)))
    first_acts = lame.stress(a)

    sketch.step(Message("conjugate.plane", plane=degrees(b.inclination)))
    lame.plane(b)
    if first_acts:
        sketch.claim(Parallel("stress-1", "lame-plane-2"))

    sketch.step(sentences(Message("conjugate.second"), gauge.resultant(on_b)))
    if lame.stress(b):
        sketch.claim(Parallel("stress-2", "lame-plane-1"))

    sketch.step(Message("conjugate.element"))
    labels: dict[Plane, tuple[Words, Words]] = {
        one: (f"$f_{one.letter}$", angle_label(rf"$\psi_{one.letter}$", stress.obliquity))
        for one, stress in ((a, on_a), (b, on_b))
    }
    parallelogram(sketch, gauge, labels)
    sketch.claim(Parallel("side-1", "lame-plane-1"), Parallel("side-2", "lame-plane-2"))
    return Figure(sketch)
