"""The stresses at one depth in Rankine ground: on a soil column, and on the ellipse."""

from geofig.draw._parts.angles import measured_angle
from geofig.draw._parts.conjugates import parallelogram
from geofig.draw._parts.lame import LameDiagram
from geofig.draw._parts.notes import NOTES, length, note, stress
from geofig.draw._parts.readings import Gauge, Plane, drawable, sentences
from geofig.draw._parts.terrain import PARALLEL, VERTICAL, Terrain, described
from geofig.figure import Figure
from geofig.mechanics.rankine import RankineState
from geofig.scene import (
    Arrow,
    Dimension,
    Inclined,
    LiesOn,
    Line,
    Panel,
    Parallel,
    Point,
    Polygon,
    Sketch,
    Tangent,
    Unit,
)
from geofig.scene.text import Message, Words, equation


def _begin(
    name: str, state: RankineState, depth: float, panels: list[Panel]
) -> tuple[Sketch, float, float]:
    """A sketch that has recorded the stresses at a depth; and f and p there."""
    f, p, at = float(state._field.load(depth)), state.pressure(depth), state.stress(depth)
    where: dict[str, Words] = {"ground": described(state), "y": length(depth)}
    sketch = Sketch(
        Message(f"{name}.title"),
        panels=[*panels, *NOTES],
        description=Message(f"{name}.description", f=stress(f), p=stress(p, f), **where),
        question=Message(f"{name}.question", **where),
    )
    sketch.record(
        depth=depth,
        load=f,
        pressure=p,
        sigma_1=at.sigma_1,
        sigma_3=at.sigma_3,
        major_plane=at.major_plane,
    )
    sketch.step(Message("rankine.given-depth", **where), given=True)
    note(sketch, "givens", where["ground"])
    return sketch, f, p


def slope_element(state: RankineState, depth: float) -> Figure:
    """A column of soil, and the conjugate stresses at its foot.

    >>> from geofig import Soil
    >>> round(slope_element(RankineState(Soil(20, phi=35), slope=30), 5).values["load"], 2)
    86.6
    """
    described(state)
    y = state._height(depth, "depth")
    half, ground = 0.17 * y, state._field.ground
    panels = [Panel("ground", width=25, unit=13 / y), Panel("parallelogram", width=19, unit=3)]
    sketch, f, p = _begin("slope-element", state, y, panels)
    terrain = Terrain(sketch, state, y, (-0.62 * y, 0.62 * y), across=17)
    terrain.surface()
    terrain.depth("depth", y, "$y$", side=-terrain.uphill, level_to=terrain.end(terrain.uphill))

    sketch.step(Message("slope-element.column"))
    corners = [terrain.at(x, d) for x, d in ((-half, y), (half, y), (half, 0), (-half, 0))]
    under = -1j * ground * 0.2 * y
    sketch.add(
        Polygon("column", corners, role="body"),
        Line("base", corners[:2], tone=PARALLEL),
        Dimension("breadth", terrain.at(-half, 0.2 * y), terrain.at(half, 0.2 * y), label="$b$"),
        Arrow("weight", 0.6j * y, 0.3j * y, label="$W$", role="given"),
    )
    sense = 1 if state.thrust(y, shortcut="tension").force >= 0 else -1
    for side, name in ((1, "right"), (-1, "left")):
        tip = terrain.at(side * half, 0.66 * y)
        ends = (tip + side * 0.22 * y * ground, tip)[::sense]
        sketch.add(Arrow(f"{name}-force", *ends, label="$P$", role="given", tone=VERTICAL))
    sketch.claim(Parallel("left-force", "right-force"), Parallel("left-force", "surface"))

    sketch.step(Message("slope-element.base" + "-loaded" * bool(state.surcharge), f=stress(f)))
    sketch.add(Arrow("load", -0.3j * y, 0j, label="$f$", label_at="start", tone=PARALLEL))
    sketch.claim(Inclined("load", 90, directed=True), Parallel("load", "weight"))
    if state.slope:
        sketch.add(Line("base-normal", [0j, 1.4 * under], role="construction"))
        measured_angle(
            sketch, "obliquity", (0j, 1.4 * under, -0.3j * y), -state.slope, "$i$", tone=PARALLEL
        )

    sketch.step(Message("slope-element.conjugate", p=stress(p, f)))
    labels = {
        Plane(PARALLEL, "I", state.slope % 180): (equation("$f$", stress(f)), "$i$"),
        Plane(VERTICAL, "V", 90): (equation("$p$", stress(p, f)), "$i$" if p >= 0 else r"$\psi$"),
    }
    parallelogram(sketch, Gauge(drawable(state.stress(y))), dict(labels))
    sketch.claim(Parallel("side-1", "surface"), Inclined("side-1-stress", -90, directed=True))
    return Figure(sketch)


def rankine_ellipse(state: RankineState, depth: float) -> Figure:
    """The stress ellipse in the ground, at the scale where γy is the depth: it touches the surface.

    Under a surcharge v it touches a line that is higher by v/γ.

    >>> from geofig import Soil
    >>> rankine_ellipse(RankineState(Soil(18, phi=30), slope=20), 5).check().ok
    True
    """
    described(state)
    y, weight = state._height(depth, "depth"), state.soil.unit_weight
    gauge = Gauge(drawable(state.stress(y)))
    panel = Panel("lame", width=36, unit=11.5 / gauge.size)
    sketch, f, p = _begin("rankine-ellipse", state, y, [panel])
    # The panel is in units of stress.
    touch = complex(gauge.state.tau_xy, gauge.state.sigma_y)
    half = 1.15 * max(gauge.size * state._field.ground.real, abs(touch.real)) / weight
    terrain = Terrain(sketch, state, y, (-half, half), panel="lame", scale=weight, across=26)
    lame = LameDiagram(sketch, gauge)
    terrain.surface()
    terrain.depth("depth", y, "$y$", side=-terrain.uphill, level_to=0)
    lame.centre()

    sketch.step(sentences(gauge.principal(), Message("rankine-ellipse.axes")))
    lame.axes()
    sketch.step(Message("rankine-ellipse.circles"))
    lame.circles()

    sketch.step(Message("rankine-ellipse.vertical", p=stress(p, f)))
    vertical = Plane(VERTICAL, "A", 90)
    sketch.add(Line(f"lame-plane-{VERTICAL}", [-0.5j * gauge.size, 0j], role="construction"))
    lame.normal(vertical)
    if lame.stress(vertical, lame.parallels(vertical), ("$p$", gauge.brief(p))):
        sketch.claim(Parallel(f"stress-{VERTICAL}", "surface"))

    sketch.step(Message("rankine-ellipse.load", f=stress(f)))
    if lame.stress(Plane(PARALLEL, "I", state.slope % 180), None, ("$f$", gauge.brief(f))):
        sketch.claim(Inclined(f"stress-{PARALLEL}", -90, directed=True))

    sketch.step(Message("rankine-ellipse.locus" + "-loaded" * bool(state.surcharge)))
    lame.outline()
    line = "surface"
    if state.surcharge:
        line, lift = "raised-surface", 1j * state.surcharge
        ends = [terrain.at(x) + lift for x in terrain.span]
        sketch.add(Line(line, ends, role="construction", label=Message("rankine-ellipse.raised")))
    sketch.add(Point("touch", touch, label="$T$" if state.slope else None))
    sketch.claim(Tangent(line, "ellipse"), LiesOn("touch", line), LiesOn("touch", "ellipse"))
    note(sketch, "results", Message("rankine-ellipse.scale", unit=Unit("stress")))
    return Figure(sketch)
