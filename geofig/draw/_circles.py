"""Constructions on the Mohr circle of one stress state."""

from collections.abc import Sequence

from geofig._inputs import number
from geofig._vectors import along, inclination_of, meeting, wrap
from geofig.draw._parts.angles import angle_label, measured_angle, right_angle
from geofig.draw._parts.element import Element, element_panel
from geofig.draw._parts.faces import CORNER, Corner
from geofig.draw._parts.key import KEY, sign_key
from geofig.draw._parts.mohr import MOHR, MohrDiagram, spot
from geofig.draw._parts.notes import NOTES, listed, note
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
from geofig.mechanics.plane_stress import PlaneStress, one_stress
from geofig.mechanics.stress import StressState
from geofig.scene import At, HasLength, LiesOn, Line, Parallel, Sketch
from geofig.scene.text import Message, degrees


def _begin(name: str, gauge: Gauge, planes: list[Plane]) -> tuple[Sketch, Element, MohrDiagram]:
    """The given element, beside empty axes."""
    sketch = Sketch(
        Message(f"{name}.title"),
        panels=[element_panel(), MOHR, *NOTES, *KEY],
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
        element.turn(name, 90, wrap(inclination - 90, 180), f"${theta}$", tone, valued=False)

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
    # The element is too small to hold the sizes of its angles.
    if turns := {thetas[p]: degrees(wrap(p.inclination - 90, 180)) for p in planes_asked}:
        note(sketch, "givens", listed(**turns))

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
        note(sketch, "results", listed(**{r"\theta": degrees(theta)}))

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
        panels=[CORNER, MOHR, *KEY],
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
