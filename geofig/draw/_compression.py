"""The compression curve, and Casagrande's construction on it."""

import math
from typing import Any

import numpy as np

from geofig._inputs import flag, instance, number, shown
from geofig.draw._parts.angles import measured_angle
from geofig.draw._parts.charts import Span, chart_axes, log_span, points_of, read_off, round_span
from geofig.draw._parts.notes import NOTES, length, listed, measure, note, stress
from geofig.draw._parts.proportion import in_proportion
from geofig.draw._parts.readings import sentences
from geofig.errors import GeofigError
from geofig.figure import Figure
from geofig.mechanics.oedometer import Oedometer
from geofig.mechanics.settlement import Clay
from geofig.scene import (
    At,
    Dimension,
    Dots,
    Follows,
    LiesOn,
    Line,
    MakesAngle,
    Panel,
    Point,
    Quantity,
    Scale,
    Sketch,
    Unit,
)
from geofig.scene.text import Message, Words


def _slope(value: float) -> Quantity:
    return Quantity(value, scale=10 * abs(value) or None)


def _axes(sketch: Sketch, spans: tuple[Span, Span]) -> None:
    chart_axes(
        sketch,
        "chart",
        spans,
        (Message("compression.axis", unit=Unit("stress")), Message("chart.void-ratio")),
    )


def _plotted(stresses: Any, e: Any, log: bool) -> list[complex]:
    return [point for point in points_of(stresses, e) if point.real > 0 or not log]


def _readings(sketch: Sketch, test: Oedometer, log: bool) -> None:
    """The readings, with the branches after first loading joined by thin lines."""
    for n, (kind, stresses, e) in enumerate(test.branches, 1):
        if kind != "loading" and len(points := _plotted(stresses, e, log)) > 1:
            sketch.add(Line(f"{kind}-{n}", points, role="annotation", directed=True))
        elif kind == "loading" and n > 1 and len(points := _plotted(stresses, e, log)) > 1:
            sketch.add(Line(f"rejoining-{n}", points[:2], role="annotation"))
    points = _plotted(test.stress, test.void_ratio, log)
    sketch.add(Dots("readings", points[:: 1 + len(points) // 400], hollow=True))


def _first_loading(test: Oedometer, also: tuple[float, ...] = ()) -> list[complex]:
    knots = test._knots()[0]
    grid = np.linspace(knots[0], knots[-1], 241)
    # Two points that differ by rounding alone would make a segment of any direction.
    x = np.union1d([at for at in grid if all(abs(at - other) > 1e-5 for other in also)], also)
    return points_of(10**x, test._curve()(x))


def compression_curve(
    source: Oedometer | Clay,
    *,
    load: float | None = None,
    preload: float | None = None,
    thickness: float | None = None,
    log: bool = True,
) -> Figure:
    """e against the effective stress: an `Oedometer` test with its slopes, or a `Clay` under load.

    A clay takes a `load`, after a `preload` has come and gone if one is given. With the layer's
    `thickness` the figure gives the settlement. With `log=False` the stress axis is linear, and
    shows m_v.

    >>> clay = Clay(e0=0.8, cc=0.27, cs=0.045, p0=79.14, pc=170)
    >>> round(compression_curve(clay, load=100, thickness=4).values["settlement"], 3)
    0.047
    """
    if isinstance(source, Clay):
        if load is None:
            raise GeofigError("a Clay needs a load, which sets the path on its curve")
        return _loaded_clay(
            source, number("load", load, above=0), preload, thickness, flag("log", log)
        )
    if not isinstance(source, Oedometer):
        raise GeofigError(f"source must be an Oedometer or a Clay, not {shown(source)}")
    if (load, preload, thickness) != (None, None, None):
        raise GeofigError(
            "load, preload and thickness apply to a Clay; make one from this test's cc, cs and pc"
        )
    return _test_curve(source, flag("log", log))


def _begin(log: bool, given: Words, found: Words) -> Sketch:
    sketch = Sketch(
        Message("compression.title"),
        panels=[Panel("chart", width=36, x=Scale(log=log), aspect=0.68), *NOTES],
        description=sentences(given, found),
        question=sentences(given, Message("compression.question")),
    )
    sketch.step(given, given=True)
    return sketch


def _test_curve(test: Oedometer, log: bool) -> Figure:
    cc, intercept, (low, high) = test._virgin_line(None)
    slopes = {"cc": cc} | ({} if test.cs is None else {"cs": test.cs})
    found = Message(
        "compression.slopes",
        slopes=listed(**{f"C_{name[1]}": _slope(value) for name, value in slopes.items()}),
    )
    sketch = _begin(log, Message("compression.readings"), found)
    sketch.record(**slopes)
    points = _plotted(test.stress, test.void_ratio, log)
    stresses, curve = [point.real for point in points], _first_loading(test)
    voids = round_span([point.imag for point in points + curve], zero=False)
    _axes(sketch, (log_span(stresses) if log else round_span(stresses), voids))
    _readings(sketch, test, log)
    sketch.step(Message("compression.curve"))
    sketch.add(Line("curve", curve, role="given"))

    if not log:
        x, e = test._knots()
        first, last = points_of(10 ** x[-2:], e[-2:])
        _chord(sketch, first, last)
        return Figure(sketch)
    sketch.step(found)
    ends = [complex(p, intercept - cc * math.log10(p)) for p in (low, high)]
    sketch.add(Line("virgin-line", ends, label=listed(C_c=_slope(cc))))
    sketch.claim(At("virgin-line.end", (high, ends[0].imag - cc * math.log10(high / low))))
    if (branch := test._swelling()) is not None and test.cs is not None:
        chord = points_of(branch.stress, branch.void_ratio)
        sketch.add(
            Line("swelling-line", [chord[0], chord[-1]], tone=1, label=listed(C_s=_slope(test.cs)))
        )
        sketch.claim(
            At(
                "swelling-line.end",
                (
                    chord[-1].real,
                    chord[0].imag + test.cs * math.log10(chord[0].real / chord[-1].real),
                ),
            )
        )
    return Figure(sketch)


def _chord(sketch: Sketch, first: complex, last: complex) -> None:
    """m_v between two states, on a linear axis of stress."""
    mv = (first - last).imag / (last - first).real / (1 + first.imag)
    label = listed(m_v=measure(mv, "mv"))
    sketch.step(Message("compression.chord", mv=label))
    sketch.record(mv=mv)
    sketch.add(Line("chord", [first, last], tone=2, label=label))


def _loaded_clay(
    clay: Clay, load: float, preload: float | None, thickness: float | None, log: bool
) -> Figure:
    ready = clay if preload is None else clay.preloaded(preload)
    final = clay.p0 + load
    start, end = complex(ready.p0, ready.e0), complex(final, ready.void_ratio(final))
    change = (start - end).imag
    results: dict[str, Words] = {r"\Delta e": _slope(change)}
    facts: dict[str, Words] = {
        "e_0": Quantity(clay.e0),
        "C_c": Quantity(clay.cc),
        "C_s": Quantity(clay.cs),
        "p_0": stress(clay.p0),
        "p_c": stress(clay._pc),
        r"\Delta p": stress(load),
    }
    if preload is not None:
        facts[r"\Delta p_\mathrm{pre}"] = stress(preload)
    values = {
        "delta_e": change,
        "e": end.imag,
        "mv": change / load / (1 + ready.e0),
        "cc": clay.cc,
        "cs": clay.cs,
        "pc": ready._pc,
    }
    if thickness is not None:
        # The layer's solids keep their height, whatever a preload has done.
        values["settlement"] = number("thickness", thickness, above=0) * change / (1 + clay.e0)
        facts["H"], results[r"\rho"] = length(thickness), length(values["settlement"])
    given, found = (
        Message("clay.given", constants=listed(**facts)),
        Message("compression.found", results=listed(**results)),
    )
    sketch = _begin(log, given, found)
    sketch.record(**values)

    def path(state: Clay, first: float, last: float) -> list[complex]:
        between = [state._pc] * (min(first, last) < state._pc < max(first, last))
        count = 2 if log else max(121, round(30 * abs(math.log10(last / first))))
        stresses = np.union1d(np.geomspace(first, last, count), between)[
            :: 1 if first < last else -1
        ]
        return points_of(stresses, state.void_ratio(stresses))

    greatest = max(final, ready._pc)
    whole_curve = path(clay, clay.p0 / 2.5, 1.6 * greatest)
    across = log_span([clay.p0 / 2.5, 1.6 * greatest]) if log else round_span([1.6 * greatest])
    fall = whole_curve[0].imag - whole_curve[-1].imag
    in_proportion("the fall of the void ratio", fall, "e0", clay.e0)
    voids = round_span([point.imag for point in whole_curve], zero=False, headroom=0.1)
    _axes(sketch, (across, voids))
    sketch.add(
        Line(
            "recompression-line",
            path(clay, clay.p0 / 2.5, clay._pc),
            role="given",
            label="$C_s$",
            label_at="start",
        ),
        Line(
            "virgin-line",
            path(clay, clay._pc, 1.6 * greatest),
            role="given",
            label="$C_c$",
            label_at="end",
        ),
        Point("initial", (clay.p0, clay.e0), label="$p_0$", role="given"),
        Point("yield", (clay._pc, clay.void_ratio(clay._pc)), label="$p_c$", role="given"),
    )
    note(sketch, "givens", listed(**facts))

    if preload is not None:
        peak = clay.p0 + preload
        sketch.step(Message("compression.preload", preload=stress(preload)))
        sketch.add(
            Line(
                "preloading",
                path(clay, clay.p0, peak),
                tone=2,
                directed=True,
                label=Message("compression.preload-word"),
            ),
            Line("unloading", path(ready, peak, clay.p0), role="given", tone=2),
            Point("preloaded", start, role="given", tone=2),
        )
    sketch.step(found)
    sketch.add(
        Line("path", path(ready, clay.p0, final), tone=1, directed=True),
        Point("final", end, label=r"$p_0 + \Delta p$", tone=1),
    )
    if final >= ready._pc:
        sketch.claim(LiesOn("final", "virgin-line"))
    x = across[0] * (clay.p0 / 2.5 / across[0]) ** 0.5 * 1.25 if log else 0.2 * clay.p0
    for name, point in (("upper", start), ("lower", end)):
        sketch.add(Line(f"{name}-level", [complex(x, point.imag), point], role="grid"))
    sketch.add(
        Dimension("change", complex(x, start.imag), complex(x, end.imag), label=r"$\Delta e$")
    )
    sketch.claim(
        At("change.end", (x, ready.e0 - change)), At("path.end", (final, ready.e0 - change))
    )
    note(sketch, "results", listed(**results))
    if not log:
        in_proportion("load", load, "p0", clay.p0)
        _chord(sketch, start, end)
    return Figure(sketch)


def casagrande(
    test: Oedometer,
    *,
    point: float | None = None,
    virgin: tuple[float, float] | None = None,
    scale: float | None = None,
    overburden: float | None = None,
) -> Figure:
    """Casagrande's construction for p_c, drawn at exactly its ratio of scales.

    The picks are those of `Oedometer.casagrande`. With the `overburden`, the figure gives the OCR.

    >>> test = Oedometer([25, 50, 100, 200, 400, 800], [1.2, 1.19, 1.17, 1.08, 0.96, 0.84])
    >>> round(casagrande(test, point=100, virgin=(200, 800), scale=1).values["pc"])
    125
    """
    fit = instance("test", test, Oedometer).casagrande(point=point, virgin=virgin, scale=scale)
    at, spline, x = math.log10(fit.point), test._curve(), test._loading()[0]
    bend = complex(fit.point, float(spline(at)))
    curve = _first_loading(test, (at - 1e-6, at, at + 1e-6))
    points = _plotted(test.stress, test.void_ratio, log=True)

    def through(origin: complex, slope: float, *cycles: float) -> list[complex]:
        return [complex(origin.real * 10**cycle, origin.imag - slope * cycle) for cycle in cycles]

    meeting = complex(fit.pc, fit.e)
    virgin_line = through(
        meeting,
        fit.cc,
        (fit.e - max(bend.imag, fit.e)) / fit.cc - 0.12,
        max(0.1, x[-1] - math.log10(fit.pc)),
    )
    # The axes hold every line, since their proportions make the angles true.
    across = log_span([p.real for p in points + virgin_line])
    reach = min(
        math.log10(across[1]) - at, max(0.3 * float(np.ptp(x)), math.log10(fit.pc) - at + 0.3)
    )
    bisector = through(bend, fit.bisector, min(0, math.log10(fit.pc) - at), reach)
    half = math.degrees(math.atan(fit.tangent / fit.scale)) / 2
    arm = reach if half > 7 else 0.55 * reach  # in a narrow fan, the bisector's name stands clear
    tangent = through(bend, fit.tangent, -min(0.25 * reach, at - math.log10(across[0])), arm)
    voids = round_span(
        [p.imag for p in points + curve + virgin_line + tangent + bisector], zero=False
    )
    width = fit.scale * math.log10(across[1] / across[0])
    if 0.05 <= (voids[1] - voids[0]) / width < 0.3:  # a flat chart needs room for its labels
        least = min(voids[0], max(0, voids[0] - 0.06 * width))
        voids = round_span([least, voids[1] + 0.06 * width], zero=False, headroom=0)
    aspect = (voids[1] - voids[0]) / width
    if not 0.05 <= aspect <= 5:
        raise GeofigError(
            f"scale {fit.scale:g} makes the chart {aspect:.2g} times as high as it is wide; from "
            "0.05 to 5 can be drawn"
        )
    pc = listed(p_c=measure(fit.pc, "stress"))
    ocr = (
        []
        if overburden is None
        else [
            Message(
                "casagrande.ocr", ocr=_slope(fit.ocr(overburden)), overburden=stress(overburden)
            )
        ]
    )
    low, high = (measure(value, "stress") for value in fit.virgin)
    picks = Message(
        "casagrande.picks",
        point=measure(fit.point, "stress"),
        low=low,
        high=high,
        scale=Quantity(fit.scale),
    )
    found = sentences(Message("casagrande.found", pc=pc), *ocr)
    sketch = Sketch(
        Message("casagrande.title"),
        panels=[Panel("chart", width=40, x=Scale(log=True), aspect=aspect), *NOTES],
        description=sentences(Message("compression.readings"), found, picks),
        question=sentences(Message("compression.readings"), Message("casagrande.question")),
    )
    sketch.record(
        pc=fit.pc,
        cc=fit.cc,
        point=fit.point,
        virgin_from=fit.virgin[0],
        virgin_to=fit.virgin[1],
        scale=fit.scale,
    )
    sketch.record(
        **({} if overburden is None else {"ocr": fit.ocr(overburden)}),
        **({} if test.cs is None else {"cs": test.cs}),
    )

    sketch.step(Message("compression.readings"), given=True)
    _axes(sketch, (across, voids))
    _readings(sketch, test, log=True)
    sketch.add(Line("curve", curve, role="given"))

    sketch.step(Message("casagrande.point", point=measure(fit.point, "stress")))
    sketch.add(Point("bend", bend, label="$M$", tone=1))

    sketch.step(Message("casagrande.lines"))
    level = through(bend, 0, 0, arm)
    sketch.add(
        Line(
            "horizontal",
            level,
            role="construction",
            label=Message("casagrande.horizontal"),
            label_at="end",
        ),
        Line(
            "tangent",
            tangent,
            role="construction",
            label=Message("casagrande.tangent"),
            label_at="end",
        ),
    )
    if fit.tangent:
        sketch.claim(Follows("curve", "bend", "tangent"))

    sketch.step(Message("casagrande.bisect"))
    sketch.add(
        Line(
            "bisector",
            bisector,
            role="given",
            tone=1,
            label=Message("casagrande.bisector"),
            label_at="end",
        )
    )
    sketch.claim(
        MakesAngle("bisector", "horizontal", half), MakesAngle("tangent", "bisector", half)
    )
    for name, first, second in (
        ("upper-angle", level, bisector),
        ("lower-angle", bisector, tangent),
    ):
        measured_angle(sketch, name, (bend, first[-1], second[-1]), -half, None, tone=1)

    sketch.step(Message("casagrande.virgin", cc=_slope(fit.cc)))
    sketch.add(
        Line("virgin-line", virgin_line, tone=2, role="given", label=listed(C_c=_slope(fit.cc)))
    )

    sketch.step(found)
    sketch.add(Point("yield", meeting))
    read_off(sketch, "pc", meeting, complex(across[0], voids[0]), (pc, None))
    sketch.claim(LiesOn("yield", "bisector"), LiesOn("yield", "virgin-line"))
    note(sketch, "results", sentences(*ocr, picks))
    return Figure(sketch)
