"""Constructions on the Mohr circle of one stress state."""

from collections.abc import Sequence

from geofig._inputs import number
from geofig._vectors import along, inclination_of, meeting, unit, wrap
from geofig.draw._parts.angles import angle_label, measured_angle, right_angle
from geofig.draw._parts.element import Element, element_panel
from geofig.draw._parts.faces import Corner
from geofig.draw._parts.key import KEY, sign_key
from geofig.draw._parts.mohr import MOHR, MohrDiagram, spot
from geofig.draw._parts.readings import (
    Gauge,
    Plane,
    asking,
    drawable,
    lettered,
    record_plane,
    record_state,
    sentences,
)
from geofig.errors import GeofigError
from geofig.figure import Figure
from geofig.mechanics.plane_stress import PlaneStress, one_stress
from geofig.mechanics.stress import StressState
from geofig.scene import At, HasLength, LiesOn, Line, Panel, Parallel, Sketch, Tangent
from geofig.scene.text import Message, degrees, equation

_PSI = {True: r"$\psi_\mathrm{max}$", False: r"$-\psi_\mathrm{max}$"}
_PLANES = Panel("planes", width=21, unit=3.1, column="body")


def _begin(name: str, gauge: Gauge, planes: list[Plane]) -> tuple[Sketch, Element, MohrDiagram]:
    """The given element, beside empty axes."""
    sketch = Sketch(
        Message(f"{name}.title"),
        panels=[element_panel(), MOHR, *KEY],
        description=sentences(
            Message(f"{name}.description", state=gauge.given()),
            gauge.principal(),
            *map(gauge.on, planes),
        ),
        question=sentences(Message(f"{name}.question", state=gauge.given()), *asking(planes)),
    )
    record_state(sketch, gauge.state, planes)
    element, mohr = Element(sketch, gauge), MohrDiagram(sketch, gauge)
    sketch.step(Message("stress.given", state=gauge.given()), given=True)
    element.loaded()
    element.face_letters()
    mohr.axes()
    sign_key(sketch)
    return sketch, element, mohr


def _circle_on_faces(sketch: Sketch, mohr: MohrDiagram) -> None:
    sketch.step(mohr.faces_caption())
    mohr.faces()
    sketch.step(Message("mohr.draw-circle" if mohr.circle.radius else "mohr.point-circle"))
    mohr.centre_point()
    mohr.diameter()
    mohr.outline()


def mohr_circle(state: StressState, planes: Sequence[float] | float = ()) -> Figure:
    """The Mohr circle: a plane turned by θ on the element is 2θ round the centre.

    θ runs from the vertical face. `planes` are inclinations in degrees; without any, the
    figure shows the turn to the major principal plane.

    >>> mohr_circle(StressState(40, 120, -30), planes=[135]).values["plane_1_tau"]
    -40.0
    """
    state, planes_asked = drawable(state), lettered(planes)
    gauge = Gauge(state)
    sketch, element, mohr = _begin("mohr-circle", gauge, planes_asked)

    def turn_element(name: str, inclination: float, theta: str, tone: int | None) -> None:
        element.turn(name, 90, wrap(inclination - 90, 180), f"${theta}$", tone)

    def turn_radius(name: str, inclination: float, theta: str, tone: int | None) -> None:
        start, end = spot(state.on_plane(90)), spot(state.on_plane(inclination))
        sweep = 2 * wrap(inclination - 90, 180)
        label = angle_label(f"$2{theta}$", sweep)
        sketch.add(panel="mohr")
        measured_angle(
            sketch, name, (mohr.centre, start, end), sweep, label, tone=tone, directed=True
        )

    thetas = {
        p: rf"\theta_{p.letter}" if len(planes_asked) > 1 else r"\theta" for p in planes_asked
    }
    for plane in planes_asked:
        n = plane.number
        element.cut(f"element-plane-{n}", plane.inclination, plane.label, n, "given")
        turn_element(f"element-angle-{n}", plane.inclination, thetas[plane], n)

    _circle_on_faces(sketch, mohr)

    sketch.step(gauge.principal())
    mohr.principal_points()
    if radius := state.circle.radius:
        top = mohr.centre + 1j * radius
        mohr.point("tau-max", top, r"$\tau_\mathrm{max}$", value=gauge.bare(radius))
        sketch.add(Line("tau-max-radius", ["centre", "tau-max"], role="construction"))
        sketch.claim(HasLength("tau-max-radius", radius))

    if radius and not planes_asked:
        theta = wrap(state.major_plane - 90, 180)
        sketch.step(Message("mohr-circle.major", double=degrees(2 * theta), single=degrees(theta)))
        element.cut("element-major-plane", state.major_plane, None, None, "result")
        turn_element("element-major-angle", state.major_plane, r"\theta", None)
        turn_radius("major-angle", state.major_plane, r"\theta", None)

    for plane in planes_asked:
        n, theta = plane.number, wrap(plane.inclination - 90, 180)
        turn = Message(
            "mohr-circle.turn", letter=plane.label, single=degrees(theta), double=degrees(2 * theta)
        )
        sketch.step(sentences(turn, gauge.on(plane)))
        mohr.plane_point(f"plane-{n}", plane)
        if radius:
            sketch.add(Line(f"radius-{n}", ["centre", f"plane-{n}"], role="given", tone=n))
            turn_radius(f"angle-{n}", plane.inclination, thetas[plane], n)
    return Figure(sketch)


def pole_method(state: StressState, planes: Sequence[float] | float = ()) -> Figure:
    """The pole: a ray from it, parallel to a plane, meets the circle at that plane's stress.

    `planes` are inclinations in degrees. The principal planes are always found.

    >>> figure = pole_method(StressState(40, 120, -30), planes=[135])
    >>> figure.values["pole_sigma"], figure.values["pole_tau"]
    (40.0, -30.0)
    """
    state, planes_asked = drawable(state), lettered(planes)
    gauge = Gauge(state)
    sketch, element, mohr = _begin("pole-method", gauge, planes_asked)
    for plane in planes_asked:
        element.plane(plane, f"element-plane-{plane.number}")

    _circle_on_faces(sketch, mohr)

    sketch.step(Message("pole-method.pole"))
    mohr.pole()
    mohr.ray("face-x-ray", "face-x", 90, role="construction")
    mohr.ray("face-y-ray", "face-y", 0, role="construction")

    for plane in planes_asked:
        n = plane.number
        sketch.step(sentences(Message("pole-method.ray", letter=plane.label), gauge.on(plane)))
        mohr.plane_point(f"plane-{n}", plane)
        mohr.ray(f"ray-{n}", f"plane-{n}", plane.inclination, tone=n, role="result")
        sketch.claim(Parallel(f"ray-{n}", f"element-plane-{n}"))

    sketch.step(
        sentences(
            *[Message("pole-method.principal")] * bool(state.circle.radius), gauge.principal()
        )
    )
    mohr.principal_points()
    mohr.principal_rays(named=True)
    mohr.major_inclination()
    if state.circle.radius and not planes_asked:
        element.cut(
            "element-major-plane", state.major_plane, Message("mohr.major-plane"), None, "given"
        )
        element.cut("element-minor-plane", state.minor_plane, None, None, "given")
        element.turn("element-major-inclination", 0, state.major_plane, None)
        sketch.claim(
            Parallel("major-ray", "element-major-plane"),
            Parallel("minor-ray", "element-minor-plane"),
        )
    return Figure(sketch)


def circle_from_planes(
    first: PlaneStress[float] | tuple[float, float],
    second: PlaneStress[float] | tuple[float, float],
    *,
    plane: float,
) -> Figure:
    """The circle through two known stresses, and the direction of the plane that carries `second`.

    Each stress is a `PlaneStress` or a (σ, τ) pair. `plane` is the inclination of the plane
    that carries `first`.

    >>> first, second = PlaneStress.from_resultant(1400, 15), PlaneStress.from_resultant(570, -20)
    >>> round(circle_from_planes(first, second, plane=95).values["plane_2_inclination"], 3)
    173.416
    """
    first, second = one_stress("first", first), one_stress("second", second)
    state = drawable(StressState.from_planes(first, second, plane=plane))
    if abs(spot(second) - spot(first)) < 1e-4 * state.circle.radius or not state.circle.radius:
        raise GeofigError(
            f"first ({first.sigma:g}, {first.tau:g}) and second ({second.sigma:g}, "
            f"{second.tau:g}) are too nearly equal to draw the chord between them"
        )
    a = Plane(1, "A", inclination_of(number("plane", plane)))
    b = Plane(2, "B", state.plane_of(second))
    gauge = Gauge(state)
    given = Message(
        "circle-from-planes.given",
        plane=degrees(a.inclination),
        **dict(
            zip(
                ("s1", "t1", "s2", "t2"),
                map(gauge.full, (first.sigma, first.tau, second.sigma, second.tau)),
                strict=True,
            )
        ),
    )
    sketch = Sketch(
        Message("circle-from-planes.title"),
        panels=[_PLANES, MOHR, *KEY],
        description=sentences(
            Message("circle-from-planes.description"), gauge.on(a), gauge.on(b), gauge.principal()
        ),
        question=sentences(given, Message("circle-from-planes.question")),
    )
    record_state(sketch, state, [a, b])
    corner, mohr = Corner(sketch, gauge, a, b), MohrDiagram(sketch, gauge)

    sketch.step(given, given=True)
    corner.face(a, "face-1", "given")
    mohr.axes()
    for known, stress in ((a, first), (b, second)):
        mohr.plane_point(f"plane-{known.number}", known, role="given")
        sketch.claim(At(f"plane-{known.number}", (stress.sigma, stress.tau)))
    sign_key(sketch)

    sketch.step(Message("circle-from-planes.bisect"))
    middle, across = (spot(first) + spot(second)) / 2, along(spot(second) - spot(first)) * 1j
    centre = meeting(middle, across, 0j, 1)
    out = (
        along(middle - centre) if abs(middle - centre) > 1e-4 * mohr.reach else across
    ) * mohr.reach
    sketch.add(
        Line("chord", ["plane-1", "plane-2"], role="construction"),
        Line("bisector", [centre - 0.2 * out, middle + 0.3 * out], role="construction"),
        panel="mohr",
    )
    right_angle(
        sketch, "bisector-corner", (middle, spot(first), middle + out), ("chord", "bisector")
    )
    mohr.centre_point(centre)
    sketch.claim(LiesOn("centre", "bisector"), LiesOn("centre", "sigma-axis"))

    sketch.step(Message("circle-from-planes.circle"))
    mohr.outline()
    mohr.principal_points()

    sketch.step(Message("circle-from-planes.pole"))
    mohr.pole()
    mohr.ray("ray-1", "plane-1", a.inclination, tone=1)

    sketch.step(Message("circle-from-planes.direction", plane=degrees(b.inclination)))
    mohr.ray("ray-2", "plane-2", b.inclination, tone=2, role="result")
    corner.face(b, "face-2", "result")
    sketch.claim(Parallel("ray-1", "face-1"), Parallel("ray-2", "face-2"))
    return Figure(sketch)


def max_obliquity(state: StressState) -> Figure:
    """The planes of greatest obliquity, by tangents from the origin, and those of greatest shear.

    The state must be in compression on every plane, and not isotropic.

    >>> round(max_obliquity(StressState(100, 300)).values["max_obliquity"], 6)
    30.0
    """
    state = drawable(state)
    circle, gauge = state.circle, Gauge(state)
    psi = circle.max_obliquity
    if not circle.radius:
        raise GeofigError(
            f"the state is isotropic (sigma_1 = sigma_3 = {circle.centre:g}): the obliquity is 0 "
            "on every plane, so no plane has the greatest"
        )
    if circle.sigma_3 < 1e-9 * circle.radius:
        raise GeofigError(
            "sigma_3 is 0: the obliquity nears 90° only on the plane that carries no stress, so "
            "there are no tangents to draw; sigma_3 must be greater than 0"
        )
    upper, lower = circle.tangent_points()
    m, n = Plane(1, "M", state.plane_of(upper)), Plane(2, "N", state.plane_of(lower))
    s, t = (
        Plane(k, letter, inclination_of(state.major_plane + turn))
        for k, letter, turn in ((3, "S", 45), (4, "T", -45))
    )
    found = Message(
        "max-obliquity.planes",
        m=degrees(m.inclination),
        n=degrees(n.inclination),
        f=gauge.full(upper.resultant),
    )
    shear = Message(
        "max-obliquity.shear",
        s=degrees(s.inclination),
        t=degrees(t.inclination),
        tau=gauge.full(circle.radius),
    )
    sketch = Sketch(
        Message("max-obliquity.title"),
        panels=[element_panel(column="body", unit=3.6), _PLANES, MOHR, *KEY],
        description=sentences(
            Message("max-obliquity.description", state=gauge.given(), psi=degrees(psi)),
            found,
            shear,
        ),
        question=Message("max-obliquity.question", state=gauge.given()),
    )
    record_state(sketch, state, [])
    sketch.record(max_obliquity=psi, resultant=upper.resultant)
    for plane in (m, n, s, t):
        record_plane(sketch, f"plane_{plane.letter.lower()}_", state, plane.inclination)
    element, mohr = Element(sketch, gauge), MohrDiagram(sketch, gauge, from_origin=True)

    sketch.step(Message("stress.given", state=gauge.given()), given=True)
    element.loaded()
    mohr.axes()
    sign_key(sketch)

    sketch.step(Message("mohr.circle-and-pole"))
    mohr.outline()
    mohr.centre_point()
    mohr.principal_points()
    mohr.pole()

    sketch.step(Message("max-obliquity.tangents", psi=degrees(psi)))
    _tangent(sketch, mohr, m, psi)
    _tangent(sketch, mohr, n, -psi)

    sketch.step(found)
    corner = Corner(sketch, gauge, m, n)
    for plane in (m, n):
        key = plane.letter.lower()
        mohr.ray(f"ray-{key}", f"plane-{key}", plane.inclination, tone=plane.number, role="result")
        corner.face(plane, f"face-{key}", "result", _PSI[plane is m])
        sketch.claim(Parallel(f"ray-{key}", f"face-{key}"))

    sketch.step(shear)
    for plane in (s, t):
        key = plane.letter.lower()
        mohr.plane_point(f"plane-{key}", plane)
        mohr.ray(f"ray-{key}", f"plane-{key}", plane.inclination, tone=plane.number)
        element.plane(plane, f"element-plane-{key}")
        sketch.claim(Parallel(f"ray-{key}", f"element-plane-{key}"))
    return Figure(sketch)


def _tangent(sketch: Sketch, mohr: MohrDiagram, plane: Plane, psi: float) -> None:
    """The tangent from the origin at the obliquity `psi`, and the radius to its point."""
    key, way = plane.letter.lower(), unit(psi)
    touch = mohr.plane_point(f"plane-{key}", plane, coordinates=False)
    start = touch - 1.3 * mohr.reach * way if mohr.broken else 0j
    end = touch + 0.55 * mohr.reach * way
    sketch.add(
        Line(f"tangent-{key}", [start, end], role="given"),
        Line(f"radius-{key}", ["centre", f"plane-{key}"], role="construction"),
    )
    sketch.claim(Tangent(f"tangent-{key}", "circle"), LiesOn(f"plane-{key}", f"tangent-{key}"))
    right_angle(
        sketch, f"corner-{key}", (touch, mohr.centre, end), (f"radius-{key}", f"tangent-{key}")
    )
    label = equation(_PSI[True], degrees(psi)) if psi > 0 else _PSI[False]
    if mohr.broken:  # the origin is off the page, but the radius leans from the vertical as much
        top = mohr.centre + (1j if psi > 0 else -1j) * mohr.reach
        sketch.add(Line(f"upright-{key}", ["centre", top], role="construction"))
        measured_angle(sketch, f"obliquity-{key}", (mohr.centre, top, touch), psi, label)
    else:
        sketch.claim(LiesOn("origin", f"tangent-{key}"))
        measured_angle(sketch, f"obliquity-{key}", (0j, mohr.centre, end), psi, label)
