"""What is found at one depth in Rankine ground, and the steps that every diagram starts with."""

from geofig.draw._parts.angles import VISIBLE
from geofig.draw._parts.notes import length, stress
from geofig.draw._parts.yielding import Yield, YieldDiagram
from geofig.scene import (
    Sketch,
)
from geofig.scene.text import Message, Words, degrees


def findings(one: Yield) -> dict[str, float]:
    alpha, beta = one.state.slip_angles(one.depth)
    return {
        "depth": one.depth,
        "load": float(one.state._field.load(one.depth)),
        "pressure": one.state.pressure(one.depth),
        "alpha": alpha,
        "beta": beta,
        "sigma_1": one.stress.sigma_1,
        "sigma_3": one.stress.sigma_3,
        "pole_sigma": one.pole.real,
        "pole_tau": one.pole.imag,
    }


def shown_findings(one: Yield) -> dict[str, Words]:
    found = findings(one)
    return {
        "y": length(one.depth),
        "f": stress(found["load"]),
        "p": stress(found["pressure"], found["load"]),
        "alpha": degrees(found["alpha"]),
        "beta": degrees(found["beta"]),
    }


def frame_steps(sketch: Sketch, mohr: YieldDiagram) -> None:
    """The envelopes and the lines of obliquity, which the given soil and slope fix."""
    sketch.step(Message("rankine-circle.envelopes"))
    mohr.envelopes()
    if abs(mohr.state.slope) > VISIBLE:
        sketch.step(Message("rankine-circle.slope-lines"))
        mohr.slope_lines()
