"""The force of Rankine ground on a plane and on a retaining wall."""

from typing import Any

import numpy as np
import shapely

from geofig._inputs import flag, instance
from geofig._vectors import along
from geofig.draw._parts.angles import VISIBLE, angle_label, measured_angle
from geofig.draw._parts.forces import Side, head_to_tail, polygon_panel
from geofig.draw._parts.pressure import StressDiagram, back, sampled
from geofig.draw._parts.readings import sentences
from geofig.draw._parts.terrain import (
    NOTES,
    TONES,
    VERTICAL,
    Terrain,
    clipped,
    described,
    force,
    ground_panel,
    length,
    listed,
    note,
    stress,
)
from geofig.figure import Figure
from geofig.mechanics.rankine import RankineState
from geofig.mechanics.rankine_field import OUTER
from geofig.mechanics.thrust import Loading, Thrust
from geofig.mechanics.wall import Verdict, Wall
from geofig.mechanics.wedge import complex_points, xy
from geofig.scene import (
    Arrow,
    At,
    Concurrent,
    Dimension,
    HasArea,
    HasLength,
    LiesOn,
    Line,
    Note,
    Panel,
    Parallel,
    Point,
    Polygon,
    Sketch,
    ThroughCentroid,
)
from geofig.scene.text import Message, Words, degrees, equation


def earth_pressure(
    state: RankineState,
    height: float,
    *,
    batter: float = 0.0,
    shortcut: str | None = None,
    parts: bool | None = None,
) -> Figure:
    """The pressure on a plane that rises by `height` to the ground, and its thrust.

    `batter` and `shortcut` are those of `RankineState.thrust`. `parts` adds diagrams of the normal
    and the shear stress; by default a battered plane has them.

    >>> from geofig import Soil
    >>> state = RankineState(Soil(unit_weight=18, phi=25, c=10), slope=15)
    >>> round(earth_pressure(state, 6).values["thrust_height"], 5)
    1.41025
    """
    ground = described(state)
    loading = state._loading(height, batter, shortcut)
    h, thrust = loading.height, loading.thrust()
    resolved = bool(loading.batter) if parts is None else flag("parts", parts)
    where = {"ground": ground, "h": length(h)}
    found = Message("pressure.none")
    if thrust.height is not None:
        found = Message("pressure.found", thrust=force(thrust.force), z=length(thrust.height))
    unit = 13 / max(h, loading.depth, abs(loading.top.real))
    sketch = Sketch(
        Message("pressure.title"),
        panels=[
            Panel("ground", width=28, unit=unit),
            *(Panel(n, width=13.5, unit=0.8 * unit) for n in ("normal", "shear")),
            *NOTES,
        ],
        description=sentences(Message("pressure.description", **where), found),
        question=Message("pressure.question", **where),
    )
    at_foot = complex(loading.push(loading.depth))
    sketch.record(
        height=h,
        crack_depth=state.crack_depth,
        pressure=float(loading.pressure(loading.depth)),
        foot_stress=abs(at_foot),
    )
    sketch.record(
        thrust=thrust.force,
        horizontal=thrust.horizontal,
        vertical=thrust.vertical,
        obliquity=thrust.obliquity,
    )

    sketch.step(Message("rankine.given-height", **where), given=True)
    left = min(0, loading.top.real)
    terrain = Terrain(
        sketch,
        state,
        loading.depth,
        (loading.top.real, max(0, loading.top.real) + 0.8 * h),
        across=13,
    )
    back(sketch, "back", loading, "ground")
    terrain.surface(angle_side=1)
    _level_dimension(
        sketch, "height", (0j, loading.top), left - 0.5 * h, equation("$h$", length(h))
    )
    if abs(loading.batter) > VISIBLE:
        sketch.add(Line("upright", [loading.top, loading.top - 0.45j * h], role="construction"))
        corner = (loading.top, loading.top - 0.45j * h, loading.top / 2)
        measured_angle(
            sketch, "batter", corner, loading.batter, angle_label(r"$\eta$", loading.batter)
        )
    note(sketch, "givens", ground)

    depths = sampled(loading)
    tension = -min(0, state.pressure(0)) * (shortcut is None and not loading.batter)
    greatest = max(float(np.abs(loading.push(depths)).max()), 1.5 * tension)
    diagram = StressDiagram(sketch, loading, "diagram", loading.push, 0.45 * h / (greatest or 1))
    if state.crack_depth > 1e-6 * h and shortcut not in ("tension", "surcharge"):
        sketch.step(Message("rankine.cracks", depth=length(state.crack_depth)))
        start = max(loading.top.real, loading.point(min(state.crack_depth, loading.depth)).real)
        terrain.cracks((start, terrain.span[1]), side=1, deepest=loading.depth)
        if tension:
            cracked = np.linspace(0, min(state.crack_depth, h), 17)
            edge = (
                loading.point(cracked)
                + diagram.scale * state.pressure(cracked) * terrain.field.ground
            )
            sketch.add(Line("tension", [loading.top, *edge.tolist()], role="construction"))
    if thrust.height is None and shortcut != "tension":
        note(sketch, "results", Message("pressure.unsupported", depth=length(state.crack_depth)))
        return Figure(sketch)

    sketch.step(Message("pressure.diagram" + "-battered" * bool(loading.batter)))
    sketch.add(panel="ground")
    diagram.outline()
    diagram.arrows(
        0.06 * h, avoid=None if thrust.height is None else loading.depth * (1 - thrust.height / h)
    )
    symbol = "$f$" if loading.batter else "$p$"
    for suffix, depth in (("top", 0.0), ("foot", loading.depth)):
        value = (
            abs(complex(loading.push(depth))) if loading.batter else float(loading.pressure(depth))
        )
        if abs(value) > 1e-6 * greatest:
            diagram.value(suffix, depth, equation(symbol, stress(value, greatest)))
    if shortcut:
        note(sketch, "results", Message(f"pressure.{shortcut}"))
    if thrust.height is None:
        return Figure(sketch)

    sketch.step(found)
    sketch.record(thrust_height=thrust.height)
    _thrust(sketch, diagram, thrust, left)
    if resolved:
        sketch.step(Message("pressure.parts"))
        _parts(sketch, loading, thrust, diagram.scale)
    return Figure(sketch)


def _level_dimension(
    sketch: Sketch, name: str, points: tuple[complex, complex], x: float, label: Words
) -> None:
    """The rise between two points, dimensioned at x."""
    ends = [complex(x, point.imag) for point in points]
    sketch.add(Dimension(name, *ends, label=label))
    sketch.claim(HasLength(name, abs(ends[1] - ends[0])))
    for suffix, point, end in zip(("bottom", "top"), points, ends, strict=True):
        sketch.add(Line(f"{name}-{suffix}", [point, end], role="grid"))


def _thrust(sketch: Sketch, diagram: StressDiagram, thrust: Thrust, left: float) -> None:
    loading, h = diagram.loading, diagram.loading.height
    assert thrust.height is not None
    label = equation("$P$", force(thrust.force))
    if not -0.5 * h < thrust.height < 1.5 * h:  # tension all but cancels the pressure
        sketch.add(Note("thrust", complex(0.6 * h, 0.5 * h), label=label, role="result"))
        return
    at, way = loading.top * thrust.height / h, along(-complex(thrust.horizontal, thrust.vertical))
    sketch.add(Arrow("thrust", at - 0.62 * h * way, at, label=label, label_at="start"))
    if abs(thrust.height) > 1e-6 * h:
        _level_dimension(
            sketch, "thrust-height", (0j, at), at.real - 0.12 * h, length(thrust.height)
        )
    sketch.claim(LiesOn("thrust.end", "back", extended=True))
    if not loading.batter:
        area = abs(thrust.force) * diagram.scale * loading.field.ground.real
        sketch.claim(
            HasArea("diagram", area),
            ThroughCentroid("thrust", "diagram"),
            Parallel("thrust", "surface"),
        )


def _parts(sketch: Sketch, loading: Loading, thrust: Thrust, scale: float) -> None:
    """The normal and the shear stress, each plotted square to the plane."""
    assert thrust.height is not None
    h, normal = loading.height, loading.normal
    total = -complex(thrust.horizontal, thrust.vertical) / normal
    sketch.record(normal_force=-total.real, shear_force=total.imag)

    def sigma(depth: Any) -> Any:
        return (loading.push(depth) / normal).real * normal

    def tau(depth: Any) -> Any:  # on the soil's side where it acts as its resultant does
        return -(loading.push(depth) / normal).imag * np.sign(total.imag) * normal

    back(sketch, "normal-back", loading, "normal")
    diagram = StressDiagram(sketch, loading, "normal-diagram", sigma, scale)
    diagram.outline()
    diagram.arrows(0.07 * h, avoid=loading.depth * (1 - thrust.height / h))
    at_foot = complex(loading.push(loading.depth)) / normal
    diagram.value("foot", loading.depth, equation(r"$\sigma$", stress(-at_foot.real, abs(at_foot))))
    sketch.claim(HasArea("normal-diagram", abs(total.real) * scale))
    if 0 <= thrust.height <= h:
        at = loading.top * thrust.height / h
        label = equation("$N$", force(-total.real))
        sketch.add(
            Arrow(
                "normal-force",
                at - 0.5 * h * along(total.real * normal),
                at,
                label=label,
                label_at="start",
            )
        )
        sketch.claim(ThroughCentroid("normal-force", "normal-diagram"))
    if abs(total.imag) < 1e-6 * abs(total):
        return
    back(sketch, "shear-back", loading, "shear")
    diagram = StressDiagram(sketch, loading, "shear-diagram", tau, scale)
    diagram.outline(hatch=loading.batter)
    diagram.value("foot", loading.depth, equation(r"$\tau$", stress(at_foot.imag, abs(at_foot))))
    sketch.claim(HasArea("shear-diagram", abs(total.imag) * scale))
    middle, half = (
        0.62 * loading.top + 0.05 * h * normal,
        0.17 * h * along(total.imag * 1j * normal),
    )
    middle += scale * float(np.abs(tau(np.linspace(0, 0.6 * loading.depth, 9))).max()) * normal
    label, barb = equation("$T$", force(total.imag)), "right" if total.imag > 0 else "left"
    sketch.add(Arrow("shear-force", middle - half, middle + half, label=label, barb=barb))


def retaining_wall(state: RankineState, wall: Wall) -> Figure:
    """The thrust and the soil over the heel combined, and whether Rankine's conditions hold.

    >>> from geofig import Soil
    >>> wall = Wall.cantilever(height=6, heel=3.5, toe=1, thickness=0.5)
    >>> retaining_wall(RankineState(Soil(18, phi=30)), wall).values["holds"]
    1.0
    """
    ground = described(state)
    verdict = instance("wall", wall, Wall).retaining(state)
    heel, h, thrust = complex(*verdict.heel), verdict.height, verdict.thrust
    outline, top = complex_points(wall.outline.exterior)[:-1], wall._back()[-1]
    words = _verdict_words(verdict)
    largest = max(thrust.force, verdict.weight.size, verdict.resultant.size)
    right = max(0, (top - heel).real) + 0.62 * h
    corners = [*outline, heel + complex(state._field.at_depth(right, 0, h))]
    sketch = Sketch(
        Message("wall.title"),
        panels=[
            ground_panel("ground", corners, width=33, tallest=17),
            polygon_panel(largest, size=10),
            *NOTES,
        ],
        description=sentences(
            Message("wall.description", ground=ground, force=force(verdict.resultant.size)), words
        ),
        question=Message("wall.question", ground=ground),
    )
    sketch.record(
        height=h,
        thrust=thrust.force,
        weight=-verdict.weight.y,
        resultant=verdict.resultant.size,
        obliquity=verdict.obliquity,
        wall_friction=verdict.friction,
        obstructed_area=verdict.obstructed.area,
        **{name: float(getattr(verdict, name)) for name in ("clear", "grips", "holds")},
    )

    sketch.step(Message("rankine.given", ground=ground), given=True)
    terrain = Terrain(sketch, state, h, ((top - heel).real, right), across=15, origin=heel)
    sketch.add(Polygon("wall", outline, role="given", hatch=45), panel="ground")
    terrain.surface(angle_side=1)
    terrain.depth("height", h, "$h$", side=1, level_to=0)
    sketch.add(Point("heel", heel, label="$A$", role="given"))
    note(
        sketch,
        "givens",
        Message(
            "sheet.list", first=ground, second=listed(**{r"\delta": degrees(verdict.friction)})
        ),
    )

    sides = []
    sketch.step(Message("wall.thrust", thrust=force(thrust.force)))
    sketch.add(Line("virtual-back", [heel, heel + 1j * h], role="given", tone=VERTICAL))
    if thrust.height is not None:
        at, push = heel + 1j * thrust.height, -thrust.force * terrain.field.ground
        sketch.add(
            Arrow(
                "thrust",
                at - 0.36 * h * along(push),
                at,
                label="$P$",
                label_at="start",
                role="given",
                tone=VERTICAL,
            )
        )
        sketch.claim(Parallel("thrust", "surface"))
        sides.append(Side("thrust", push, equation("$P$", force(thrust.force)), VERTICAL))

    if verdict.weight.size > 1e-6 * largest:
        sketch.step(Message("wall.weight", weight=force(-verdict.weight.y)))
        for n, part in enumerate(shapely.get_parts(verdict.soil), 1):
            role = (
                "body" if not wall.outline.contains(part.representative_point()) else "construction"
            )
            sketch.add(Polygon(f"soil-{n}", part.exterior.coords[:-1], role=role))
        at, way = complex(*verdict.weight.at), along(1j * verdict.weight.y)
        symbol = "$W + S$" if state.surcharge else "$W$"
        sketch.add(
            Arrow("weight", at - 0.18 * h * way, at, label=symbol, label_at="start", role="given")
        )
        sides.append(
            Side("weight", 1j * verdict.weight.y, equation(symbol, force(-verdict.weight.y)))
        )

    if len(sides) == 2 and thrust.force > 1e-6 * largest:
        sketch.step(Message("wall.resultant", force=force(verdict.resultant.size)))
        _resultant(sketch, wall, verdict, sides)
    elif sides:
        sketch.add(
            Note(
                "only-force",
                heel + complex(0.3 * h, -0.1 * h),
                label=sides[-1].label,
                role="result",
            )
        )

    sketch.step(words)
    _conditions(
        sketch, verdict, (min(point.real for point in outline) - 0.1 * h, heel.real + right)
    )
    note(sketch, "results", words)
    return Figure(sketch)


def _resultant(sketch: Sketch, wall: Wall, verdict: Verdict, sides: list[Side]) -> None:
    total, meet = complex(verdict.resultant.x, verdict.resultant.y), complex(*verdict.resultant.at)
    way, h, faces = along(total), verdict.height, wall._back()
    reach = wall.outline.length + abs(meet - faces[0])
    line = shapely.LineString(xy([meet - reach * way, meet + reach * way]))
    hits = shapely.get_coordinates(line.intersection(shapely.LineString(xy(faces))))
    at = min((complex(*hit) for hit in hits), key=lambda hit: abs(hit - meet), default=meet)
    tail = at - 0.3 * h * way
    sketch.add(Arrow("resultant", tail, at, label="$R$", label_at="start"), panel="ground")
    for name, start in (
        ("thrust", complex(*verdict.heel) + 1j * (verdict.thrust.height or 0)),
        ("weight", complex(*verdict.weight.at)),
        ("resultant", at),
    ):
        if abs(meet - at) < h:
            sketch.add(Line(f"{name}-line", [start, meet], role="construction"))
    if len(faces) == 2 and len(hits):
        normal = along(faces[1] - faces[0]) * -1j
        sketch.add(Line("back-normal", [at, at + 0.22 * h * normal], role="construction"))
        measured_angle(
            sketch, "obliquity", (at, at + 0.22 * h * normal, tail), -verdict.obliquity, r"$\psi$"
        )
    head_to_tail(sketch, sides)
    sketch.add(Arrow("force-resultant", 0j, total, label=equation("$R$", force(abs(total)))))
    sketch.claim(
        At("force-weight.end", (total.real, total.imag)),
        Parallel("force-resultant", "resultant"),
        Concurrent(["thrust", "weight", "resultant"]),
    )


def _conditions(sketch: Sketch, verdict: Verdict, span: tuple[float, float]) -> None:
    if verdict.outer_surface is not None:
        points = clipped(complex_points(verdict.outer_surface), span)
        sketch.add(
            Line("outer-surface", points, tone=TONES[OUTER], label=Message("wall.outer")),
            panel="ground",
        )
    for n, part in enumerate(p for p in shapely.get_parts(verdict.obstructed) if not p.is_empty):
        label = None if n else Message("wall.obstructed")
        corners = part.exterior.simplify(1e-4 * verdict.height).coords[:-1]
        sketch.add(
            Polygon(f"obstructed-{n + 1}", corners, role="given", hatch=135, tone=1, label=label),
            panel="ground",
        )


def _verdict_words(verdict: Verdict) -> Words:
    angles = {"psi": degrees(abs(verdict.obliquity)), "delta": degrees(verdict.friction)}
    outcome = Message("wall.holds" if verdict.holds else "wall.fails")
    if verdict.holds and not verdict.clear:
        return sentences(outcome, Message("wall.smooth", **angles))
    grip = "slides" if not verdict.grips else "grips" if verdict.obliquity else "rests"
    first = Message("wall.clear" if verdict.clear else "wall.obstructs")
    return sentences(outcome, first, Message(f"wall.{grip}", **angles))
