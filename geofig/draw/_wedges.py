"""Slip surfaces in the ground: the whole field, one wedge, and the construction of a curve."""

from typing import Any

import numpy as np

from geofig._inputs import flag, whole
from geofig._vectors import along, cross, heading, meeting
from geofig.draw._parts.angles import measured_angle
from geofig.draw._parts.forces import Side, convex, head_to_tail, polygon_panel
from geofig.draw._parts.key import KEY, sign_key
from geofig.draw._parts.pressure import StressDiagram, back
from geofig.draw._parts.readings import sentences
from geofig.draw._parts.terrain import (
    FAMILIES,
    NOTES,
    TONES,
    VERTICAL,
    Terrain,
    clipped,
    described,
    force,
    ground_panel,
    length,
    note,
    record_angles,
    stress,
)
from geofig.draw._parts.yielding import Yield, YieldDiagram
from geofig.figure import Figure
from geofig.mechanics.rankine import RankineState
from geofig.mechanics.rankine_field import INNER, OUTER
from geofig.mechanics.slip_net import slip_lines
from geofig.mechanics.wedge import Force, Wedge
from geofig.scene import (
    Arrow,
    Closes,
    Concurrent,
    Follows,
    HasArea,
    Inclined,
    Line,
    Panel,
    Parallel,
    Point,
    Polygon,
    Sketch,
)
from geofig.scene.text import Message, Words, degrees, equation

# A wedge this many times wider than its height gets an enlarged detail of its foot.
_SLIM = 4.5


def _sketch(
    name: str, state: RankineState, height: float, panels: list[Panel], **found: Words
) -> Sketch:
    """A sketch whose first step has been begun."""
    where = {"ground": described(state), "h": length(height)}
    sketch = Sketch(
        Message(f"{name}.title"),
        panels=panels,
        description=Message(f"{name}.description", **where, **found),
        question=Message(f"{name}.question", **where),
    )
    sketch.record(height=height, crack_depth=state.crack_depth)
    sketch.step(Message("rankine.given-height", **where), given=True)
    note(sketch, "givens", where["ground"])
    return sketch


def slip_field(state: RankineState, height: float) -> Figure:
    """Both families of slip lines down to the depth `height`, under any cracks.

    >>> from geofig import Soil
    >>> round(slip_field(RankineState(Soil(18, phi=30), side="passive"), 5).values["crossing"], 6)
    120.0
    """
    described(state)
    h, field = state._height(height), state._field
    half = 1.15 * h * field.ground.real
    crossing = 90 - field.sense * state.soil.phi
    sketch = _sketch(
        "slip-field",
        state,
        h,
        [Panel("ground", width=40, unit=12 / h), *NOTES],
        angle=degrees(crossing),
    )
    sketch.record(crossing=crossing)
    terrain = Terrain(sketch, state, h, (-half, half), across=27)
    terrain.surface()
    terrain.depth("height", h, "$h$", side=-terrain.uphill, level_to=terrain.end(terrain.uphill))

    sketch.step(Message(f"slip-field.{state.side}"))
    for side, name in ((-1, "left"), (1, "right")):
        near = terrain.at(side * 0.15 * half, h) - 1.1j * terrain.u * field.ground
        ends = (near, near + side * 3.5 * terrain.u * field.ground)[:: field.sense]
        label = Message(f"slip-field.{state.side}-word") if side == terrain.uphill else None
        label_at = "end" if field.sense > 0 else "start"
        sketch.add(
            Arrow(f"strain-{name}", *ends, role="annotation", label=label, label_at=label_at)
        )

    if state.crack_depth > 1e-6 * h:
        sketch.step(Message("rankine.cracks", depth=length(state.crack_depth)))
        terrain.cracks(terrain.span, side=terrain.uphill, deepest=h)
    if h <= state.crack_depth * (1 + 1e-4):
        note(sketch, "results", Message("slip-field.cracked", depth=length(state.crack_depth)))
        return Figure(sketch)

    middle = (state.crack_depth + h) / 2
    at, spacing = terrain.at(0, middle), 0.17 * h * field.ground.real
    for family, word in FAMILIES.items():
        sketch.step(Message(f"slip-field.{word}"))
        for n, line in slip_lines(field, h, family, terrain.span, spacing).items():
            if n:
                name = f"{word}-{'left' if n < 0 else 'right'}-{abs(n)}"
                sketch.add(Line(name, line.simplify(1e-4 * h), role="field", tone=TONES[family]))
            else:
                sketch.add(Line(f"{word}-surface", line, tone=TONES[family]))

    sketch.step(Message("slip-field.crossing", angle=degrees(crossing)))
    sketch.add(Point("crossing-point", at, role="given"))
    arms = [0.3 * h * complex(field.direction(middle, family)) for family in FAMILIES]
    for arm, word in zip(arms, FAMILIES.values(), strict=True):
        sketch.add(Line(f"{word}-tangent", [at, at + arm], role="construction"))
        sketch.claim(Follows(f"{word}-surface", "crossing-point", f"{word}-tangent"))
    label = r"90° − $\phi$" if field.sense > 0 else r"90° + $\phi$"
    measured_angle(sketch, "crossing", (at, at + arms[0], at + arms[1]), crossing, label)
    note(
        sketch,
        "results",
        Message("slip-field.at-crossing", angles=record_angles(sketch, state, middle)),
    )
    return Figure(sketch)


def _setting(
    state: RankineState, h: float, left: float, right: float
) -> tuple[tuple[float, float], list[Panel]]:
    """The ground around surfaces that end at these values of x, and the panels that it needs."""
    width = right - left
    margin = 0.06 * max(width, 2 * h)
    span = left - margin, right + margin
    corners = [0j, *(complex(state._field.at_depth(x, y, h)) for x in span for y in (0, h))]
    slim = width > _SLIM * h * state._field.ground.real
    panels = [ground_panel("ground", corners, width=48 if width > 2.6 * h else 31, tallest=17)]
    return span, panels + [Panel("detail", width=24, unit=6 / h)] * slim


def _foot(terrain: Terrain, surfaces: dict[int, Any], slim: bool, *, toned: bool = True) -> Terrain:
    """The angles at the foot. They go in an enlarged detail if the wedge is too slim for them."""
    sketch, state, h = terrain.sketch, terrain.state, terrain.height
    if slim:
        half = 1.1 * h * terrain.field.ground.real
        terrain = Terrain(
            sketch, state, h, (-half * (OUTER in surfaces), half), panel="detail", across=14
        )
        terrain.surface()
        terrain.depth(
            "detail-height",
            h,
            "$h$",
            side=-1 if OUTER not in surfaces else -terrain.uphill,
            level_to=0,
        )
        for family, points in surfaces.items():
            sketch.add(
                Line(
                    f"detail-{FAMILIES[family]}",
                    clipped(points, (-half, half)),
                    tone=TONES[family] if toned else None,
                )
            )
        sketch.add(Point("detail-foot", 0j, label="$A$", role="given"))
    terrain.slip_angles(0j, h, tuple(surfaces), (h if slim else 0.42 * h), toned=toned)
    return terrain


def rankine_wedge(state: RankineState, height: float, *, half: bool = False) -> Figure:
    """The wedge that slips from a foot at the depth `height`, its forces, and their polygon.

    The `half` wedge lies behind the vertical plane through the foot, and gives the thrust on it.

    >>> from geofig import Soil
    >>> round(rankine_wedge(RankineState(Soil(18, phi=30)), 6, half=True).values["thrust"], 6)
    108.0
    """
    described(state)
    wedge, h, field = (
        state.wedge(height, half=flag("half", half)),
        state._height(height),
        state._field,
    )
    surfaces = {family: field.trace(h, family)[0] for family in ((INNER,) if half else FAMILIES)}
    left, _, right, _ = wedge.outline.bounds
    span, panels = _setting(state, h, left, right)
    forces = _forces(wedge)
    largest = max(abs(side.vector) for side, _ in forces.values())
    sketch = _sketch(
        "wedge", state, h, [*panels, polygon_panel(largest), *NOTES], weight=force(wedge.weight)
    )
    sketch.record(weight=wedge.weight, surcharge=wedge.surcharge)
    sketch.record(
        **{name.replace("-", "_"): abs(side.vector) for name, (side, _) in forces.items()}
    )

    terrain = Terrain(
        sketch, state, h, (0 if half else span[0], span[1]), across=panels[0].width - 11
    )
    terrain.surface(angle_side=1 if half else None)
    side = 1 if half else -terrain.uphill
    terrain.depth("height", h, "$h$", side=side, level_to=0)
    sketch.add(Point("foot", 0j, label="$A$", role="given"))
    if half:
        sketch.add(Line("back", [0j, 1j * h], tone=VERTICAL))

    sketch.step(Message(f"wedge.{state.side}"))
    sketch.add(Polygon("wedge", wedge.outline.exterior.simplify(1e-5 * h).coords[:-1], role="body"))
    sketch.claim(HasArea("wedge", wedge.weight / state.soil.unit_weight))
    for family, points in surfaces.items():
        sketch.add(Line(f"{FAMILIES[family]}-surface", points.tolist(), tone=TONES[family]))
    terrain.cracks((left, right), side=-side)
    roomy = _foot(terrain, surfaces, len(panels) > 1)
    _movement(roomy, surfaces)
    note(sketch, "results", Message("wedge.at-foot", angles=record_angles(sketch, state, h)))

    sketch.step(Message("wedge.weight", weight=force(wedge.weight)))
    _act(terrain, *forces["load"], 3.2)
    sketch.step(Message("wedge.reactions" + "-cohesive" * bool(state.soil.c)))
    for name, (one, at) in forces.items():
        family = INNER if name.startswith("inner") else OUTER
        if name.endswith("cohesion"):
            _alongside(
                terrain, name, surfaces[family], family, 1, one.vector, one.label, one.tone, "given"
            )
        elif name != "load":
            _act(terrain, one, at, 4.6)
            if name != "thrust" and not (state.soil.c and state.slope):
                _friction_angle(terrain, one, at, family)
    if not state.soil.c:
        _concurrence(sketch, forces)

    sketch.step(Message("wedge.polygon"))
    valued = [
        s._replace(label=equation(s.label, force(abs(s.vector), largest)))
        for s, _ in forces.values()
    ]
    sketch.claim(Closes(head_to_tail(sketch, convex(valued, -1j))[1]))
    return Figure(sketch)


def _forces(wedge: Wedge) -> dict[str, tuple[Side, complex]]:
    """The forces that act, each with a point on its line."""
    both = wedge.outer_cohesion is not None
    acting: list[tuple[str, Force | None, str, int | None]] = [
        ("load", wedge.load, "$W + S$" if wedge.surcharge else "$W$", None),
        ("inner-reaction", wedge.inner_reaction, "$R$", TONES[INNER]),
        ("outer-reaction", wedge.outer_reaction, "$Q$", TONES[OUTER]),
        ("thrust", wedge.thrust, "$P$", VERTICAL),
        ("inner-cohesion", wedge.inner_cohesion, "$C_R$" if both else "$C$", TONES[INNER]),
        ("outer-cohesion", wedge.outer_cohesion, "$C_Q$", TONES[OUTER]),
    ]
    return {
        name: (
            Side(name, complex(f.x, f.y), label, tone, "result" if name == "thrust" else "given"),
            complex(*f.at),
        )
        for name, f, label, tone in acting
        if f is not None and f.size > 1e-7 * wedge.load.size
    }


def _act(terrain: Terrain, side: Side, at: complex, size: float) -> None:
    tail = at - size * terrain.u * along(side.vector)
    arrow = Arrow(
        side.arrow, tail, at, label=side.label, label_at="start", tone=side.tone, role=side.role
    )
    terrain.sketch.add(arrow, panel="ground")
    terrain.sketch.claim(Inclined(side.arrow, heading(side.vector), directed=True))


def _friction_angle(terrain: Terrain, side: Side, at: complex, family: int) -> None:
    """On a plane, the reaction leans by φ from the normal, against the slip."""
    field, reach = terrain.field, 3.8 * terrain.u
    normal = -1j * family * complex(field.direction(terrain.height, family))
    corner = (at, at + reach * normal, at - reach * along(side.vector))
    terrain.sketch.add(Line(f"{side.arrow}-normal", corner[:2], role="construction"))
    sweep = -field.sense * family * field.soil.phi
    measured_angle(
        terrain.sketch, f"{side.arrow}-obliquity", corner, sweep, r"$\phi$", tone=side.tone
    )


def _alongside(
    terrain: Terrain,
    name: str,
    surface: Any,
    family: int,
    outward: int,
    way: complex,
    label: Words | None,
    tone: int | None,
    role: str,
) -> None:
    """A half arrow by the upper part of a surface, outside the wedge or, with −1, inside it."""
    chord = complex(surface[-1] - surface[0])
    normal = outward * family * -1j * along(chord)
    half = min(1.6 * terrain.u, max(0.2 * abs(chord), 0.9 * terrain.u))
    middle = 0.7 * abs(chord)
    local = surface / along(chord)
    ahead = np.linspace(middle - half, middle + half, 9)
    bulge = np.interp(ahead, local.real, (surface / normal).real).max()
    centre = middle * along(chord) + (bulge + 0.55 * terrain.u) * normal
    run = half * along(way)
    barb = "left" if cross(run, normal) > 0 else "right"
    terrain.sketch.add(
        Arrow(name, centre - run, centre + run, label=label, barb=barb, tone=tone, role=role),
        panel=terrain.panel,
    )


def _movement(terrain: Terrain, surfaces: dict[int, Any]) -> None:
    for family, points in surfaces.items():
        seen = np.array(clipped(points, terrain.span)) if terrain.prefix else points
        way = -terrain.field.sense * complex(seen[-1])
        label = (
            Message("wedge.slip")
            if family == (terrain.uphill if OUTER in surfaces else INNER)
            else None
        )
        _alongside(
            terrain,
            f"{FAMILIES[family]}-movement",
            seen,
            family,
            -1,
            way,
            label,
            None,
            "annotation",
        )


def _concurrence(sketch: Sketch, forces: dict[str, tuple[Side, complex]]) -> None:
    """Without cohesion there are three forces, and their lines meet."""
    (load, at), *others = forces.values()
    other, start = max(others, key=lambda pair: abs(along(pair[0].vector).real))
    point = meeting(at, load.vector, start, other.vector)
    sketch.add(Point("meeting", point, role="annotation"), panel="ground")
    for name, (_, start) in forces.items():
        sketch.add(Line(f"{name}-line", [start, point], role="construction"))
    if len(forces) == 3:
        sketch.claim(Concurrent(list(forces)))


def curved_slip_surface(state: RankineState, height: float, *, circles: int = 3) -> Figure:
    """The slip surfaces of cohesive sloping ground, built from the poles of 3 to 6 `circles`.

    >>> from geofig import Soil
    >>> state = RankineState(Soil(unit_weight=18, phi=25, c=10), slope=15)
    >>> round(curved_slip_surface(state, 6).values["inner_end"], 4)
    3.9792
    """
    described(state)
    h, field, top = state._wedge_height(height), state._field, state.crack_depth
    count = whole("circles", circles, 3, 6)
    # A circle that is all but a point gives no direction, so the first is then taken lower.
    vanishing = state.stress(top).circle.radius < 0.04 * state.stress(h).circle.radius
    depths = np.linspace(top, h, count + vanishing)[int(vanishing) :].tolist()
    yields = [Yield.of(state, depth, n) for n, depth in enumerate(depths, 1)]
    traces = {family: field.trace(h, family, depths) for family in FAMILIES}
    surfaces = {family: points for family, (points, _) in traces.items()}
    ends = [float(surfaces[family][-1].real) for family in (OUTER, INNER)]
    span, panels = _setting(state, h, *ends)
    panels = [
        *panels,
        Panel("pressure", width=14, unit=11 / h),
        Panel("mohr", width=40, unit=9.5 / yields[-1].stress.circle.radius),
    ]
    p = state.pressure(h)
    sketch = _sketch("curved", state, h, [*panels, *NOTES, *KEY], p=stress(p))
    sketch.record(outer_end=ends[0], inner_end=ends[1], pressure=p, thrust=state.thrust(h).force)

    terrain = Terrain(sketch, state, h, span, across=panels[0].width - 11)
    mohr = YieldDiagram(sketch, yields)
    terrain.surface()
    terrain.depth("height", h, "$h$", side=-terrain.uphill, level_to=0)
    sketch.add(Point("foot", 0j, label="$A$", role="given"))
    mohr.axes()
    sign_key(sketch)

    sketch.step(
        sentences(Message("rankine-circle.envelopes"), Message("rankine-circle.slope-lines"))
    )
    mohr.envelopes()
    mohr.slope_lines()

    for one in yields:
        alpha, beta = map(degrees, state.slip_angles(one.depth))
        sketch.step(
            Message("curved.circle", n=f"{one.number}", y=length(one.depth), alpha=alpha, beta=beta)
        )
        mohr.load(one)
        mohr.circle(one)
        for family in FAMILIES:
            mohr.touch_point(one, family, lettered=one is yields[-1])
        mohr.pole(one)
        mohr.slip_rays(one)
        if one.depth < h:
            level = [terrain.at(x, one.depth) for x in ends]
            sketch.add(Line(one.name("level"), level, role="construction"), panel="ground")
        if one is yields[0]:
            terrain.cracks((ends[0], ends[1]), side=terrain.uphill)

    sketch.step(Message("curved.polygon"))
    for family, word in FAMILIES.items():
        corners = _tangent_polygon(terrain, yields, family, traces[family][1])
        for one, start, end in zip(yields[::-1], corners, corners[1:], strict=False):
            name = one.name(f"{word}-tangent")
            sketch.add(Line(name, [start, end], role="given", tone=one.number), panel="ground")
            sketch.claim(Parallel(name, one.name(f"{word}-ray")))

    sketch.step(Message("curved.curves"))
    for family, word in FAMILIES.items():
        sketch.add(Line(f"{word}-surface", surfaces[family].tolist()), panel="ground")
        for one, at in zip(yields, traces[family][1], strict=True):
            name = one.name(f"{word}-station")
            label = f"{one.number}" if family == INNER and one.depth < h else None
            sketch.add(Point(name, at, label=label, tone=one.number, role="given"))
            sketch.claim(Follows(f"{word}-surface", name, one.name(f"{word}-ray")))
        if top:
            end = complex(surfaces[family][-1])
            sketch.add(Line(f"{word}-crack", [end, terrain.at(end.real)], role="given"))
    _foot(terrain, surfaces, any(panel.name == "detail" for panel in panels), toned=False)
    note(sketch, "results", Message("wedge.at-foot", angles=record_angles(sketch, state, h)))

    sketch.step(Message("curved.pressure", p=stress(p)))
    for one in yields:
        mohr.pressure(one)
    _pressures(sketch, state, h, yields)
    return Figure(sketch)


def _tangent_polygon(
    terrain: Terrain, yields: list[Yield], family: int, stations: list[complex]
) -> list[complex]:
    """From the foot, each circle's direction is kept until halfway to the next circle's depth."""
    field, depths = terrain.field, [one.depth for one in yields[::-1]]
    ways = [complex(field.direction(depth, family)) for depth in depths]
    turns = [(a + b) / 2 for a, b in zip(depths, depths[1:], strict=False)] + [field.crack_depth]
    corners = [0j]
    # Near the limit depth the first leg is so flat that it would never get there. It then stops
    # at the true tangent of the next depth.
    if field.rise(depths[0], family) < 0.6 * field.rise(depths[1], family):
        corners.append(meeting(0j, ways[0], stations[-2], ways[1]))
    for way, turn in list(zip(ways, turns, strict=True))[len(corners) - 1 :]:
        corners.append(meeting(corners[-1], way, terrain.at(0, turn), field.ground))
    return corners


def _pressures(sketch: Sketch, state: RankineState, h: float, yields: list[Yield]) -> None:
    loading = state._loading(h, 0, None)
    back(sketch, "back", loading, "pressure")
    greatest = float(loading.pressure(np.linspace(0, h, 33)).max())
    diagram = StressDiagram(sketch, loading, "diagram", loading.push, 0.42 * h / greatest)
    diagram.outline()
    diagram.arrows(0.07 * h)
    sketch.claim(
        HasArea("diagram", state.thrust(h).force * diagram.scale * state._field.ground.real)
    )
    for one in yields:
        value = stress(state.pressure(one.depth), greatest)
        at = complex(diagram.edge(one.depth))
        sketch.add(
            Point(
                one.name("ordinate"),
                at,
                label=one.label("p"),
                value=value,
                tone=one.number,
                role="given",
            )
        )
