"""The two special depths of cohesive ground: of its cracks, and of its limit."""

import math

from geofig.draw._parts.angles import VISIBLE, right_angle
from geofig.draw._parts.findings import findings, frame_steps, shown_findings
from geofig.draw._parts.key import KEY, sign_key
from geofig.draw._parts.notes import NOTES, length, listed, note
from geofig.draw._parts.terrain import FAMILIES, PARALLEL, Terrain, described
from geofig.draw._parts.yielding import Yield, YieldDiagram
from geofig.errors import GeofigError
from geofig.figure import Figure
from geofig.mechanics.rankine import RankineState
from geofig.scene import (
    At,
    LiesOn,
    Line,
    Panel,
    Polygon,
    Sketch,
)
from geofig.scene.text import Message, degrees


def _depth_figure(name: str, one: Yield) -> tuple[Sketch, YieldDiagram, Terrain]:
    """The ground beside its envelopes, before a special depth is found."""
    state, depth = one.state, one.depth
    ground = described(state)
    sketch = Sketch(
        Message(f"{name}.title"),
        panels=[Panel("ground", width=20, unit=8 / depth), Panel("mohr", width=29), *NOTES, *KEY],
        description=Message(f"{name}.description", ground=ground, depth=length(depth)),
        question=Message(f"{name}.question", ground=ground),
    )
    sketch.record(**findings(one))
    half = 0.85 * depth * state._field.ground.real
    mohr, terrain = (
        YieldDiagram(sketch, [one]),
        Terrain(sketch, state, depth, (-half, half), across=11),
    )
    sketch.step(Message("rankine.given", ground=ground), given=True)
    terrain.surface()
    mohr.axes()
    note(sketch, "givens", ground)
    sign_key(sketch)
    frame_steps(sketch, mohr)
    return sketch, mohr, terrain


def crack_depth(state: RankineState) -> Figure:
    """The circle through the origin, which gives h₀, the depth of the tension cracks.

    >>> from geofig import Soil
    >>> round(crack_depth(RankineState(Soil(20, phi=0, c=15))).values["crack_depth"], 6)
    1.5
    """
    described(state)
    soil = state.soil
    if state.side == "passive":
        raise GeofigError("passive ground has no cracks: its crack depth is 0; use side='active'")
    if state._field.steep:
        raise GeofigError(
            f"slope {state.slope:g}° is steeper than 45° + phi/2 = {45 + soil.phi / 2:g}°, so the "
            f"tension reaches the limit depth {state.limit_depth:.6g} and the cracks never close"
        )
    if not state.crack_depth:
        most = state._field.overburden(state._field.zero_depth)
        raise GeofigError(
            f"the crack depth is 0 with c {soil.c:g} and surcharge {state.surcharge:g}; cracks "
            "need " + (f"a surcharge below {most:.6g}" if soil.c else "cohesion")
        )
    one = Yield.of(state, state.crack_depth)
    sketch, mohr, terrain = _depth_figure("crack-depth", one)
    sketch.record(crack_depth=one.depth)

    sketch.step(Message("crack-depth.circle"))
    mohr.circle(one)
    mohr.point(one, "centre", complex(one.stress.circle.centre), "C", None)
    for family in FAMILIES:
        mohr.touch_point(one, family)
    mohr.pole(one)
    sketch.claim(At("pole", (0, 0)), LiesOn("origin", "circle"))

    sketch.step(Message("crack-depth.depth", depth=length(one.depth)))
    mohr.load(one)
    terrain.cracks(terrain.span, side=-terrain.uphill)
    _load_note(sketch, one, "h_0")

    sketch.step(Message("crack-depth.slip", angle=degrees(45 - soil.phi / 2)))
    mohr.slip_rays(one, angles=True)
    return Figure(sketch)


def _load_note(sketch: Sketch, one: Yield, symbol: str) -> None:
    overburden = rf"(\gamma {symbol} + v)" if one.state.surcharge else rf"\gamma {symbol}\,"
    note(sketch, "results", listed(**{rf"OI = {overburden}\cos i": shown_findings(one)["f"]}))


def limit_depth(state: RankineState) -> Figure:
    """The last possible circle in ground steeper than φ, which gives the limit depth y_c.

    >>> from geofig import Soil
    >>> round(limit_depth(RankineState(Soil(20, phi=0, c=10), slope=45)).values["limit_depth"], 6)
    1.0
    """
    described(state)
    if math.isinf(state.limit_depth):
        raise GeofigError(
            f"slope {state.slope:g}° is within ±phi, ±{state.soil.phi:g}°, so the limit depth is "
            "infinite; only steeper ground has one"
        )
    one = Yield.of(state, state.limit_depth)
    sketch, mohr, terrain = _depth_figure("limit-depth", one)
    sketch.record(limit_depth=one.depth)

    sketch.step(Message("limit-depth.meeting"))
    mohr.load(one)
    envelope = "upper-envelope" if state.slope > 0 else "lower-envelope"
    sketch.claim(LiesOn("point-i", envelope))
    if abs(state.slope) > VISIBLE:
        sketch.claim(LiesOn("point-i", "plus-line"))

    sketch.step(Message("limit-depth.circle"))
    mohr.circle(one)
    centre, at = complex(one.stress.circle.centre), one.on(state.slope)
    mohr.point(one, "centre", centre, "C", None)
    sketch.add(Line("radius", ["centre", "point-i"], role="construction"))
    right_angle(
        sketch,
        "corner",
        (at, centre, at + (at - centre) * -1j * terrain.uphill),
        ("radius", envelope),
    )

    sketch.step(Message("limit-depth.depth", depth=length(one.depth)))
    ends = [terrain.at(x, one.depth) for x in terrain.span]
    sketch.add(
        Polygon("layer", [*ends, *(terrain.at(x) for x in terrain.span[::-1])], role="body"),
        Line("limit-plane", ends, tone=PARALLEL, label=Message("limit-depth.plane")),
        panel="ground",
    )
    terrain.depth("limit-depth", one.depth, "$y_c$", side=-terrain.uphill)
    _load_note(sketch, one, "y_c")
    return Figure(sketch)
