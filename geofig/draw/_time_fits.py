"""c_v from one load step: by root time, by log time and by the curve rule."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from geofig._inputs import instance
from geofig.draw._parts.charts import Span, chart_axes, log_span, points_of, read_off, round_span
from geofig.draw._parts.notes import NOTES, length, listed, measure, note
from geofig.draw._parts.proportion import in_proportion
from geofig.draw._parts.readings import sentences
from geofig.figure import Figure
from geofig.mechanics.load_step import TAYLOR, LoadStep, TimeFit
from geofig.mechanics.terzaghi import Terzaghi, degree_at
from geofig.scene import (
    AddsUp,
    At,
    Dimension,
    Dots,
    HasLength,
    LiesOn,
    Line,
    Panel,
    Point,
    Quantity,
    Scale,
    Sketch,
    Unit,
)
from geofig.scene.text import Message, Words


def _time(value: float) -> Quantity:
    return measure(value, "time")


def _begin(
    name: str,
    step: LoadStep,
    fit: TimeFit,
    spans: tuple[Span, Span],
    readings: list[complex],
    picks: Words,
) -> tuple[Sketch, Words]:
    """The readings on their axes, and the sentence that gives the result."""
    log = name != "root-time"
    given = Message("time.given", path=length(step.drainage_path))
    found = Message(f"{name}.found", cv=measure(fit.cv, "cv"))
    sketch = Sketch(
        Message(f"{name}.title"),
        panels=[
            Panel(
                "chart",
                width=40,
                x=Scale(log=log),
                y=Scale(reverse=True),
                aspect=0.64,
                least_height=16,
            ),
            *NOTES,
        ],
        description=sentences(given, found, picks),
        question=sentences(given, Message("time.question")),
    )
    for field, value in vars(fit).items():
        sketch.record(
            **(
                {field: value}
                if isinstance(value, float)
                else {f"{field}_from": value[0], f"{field}_to": value[1]}
            )
        )
    sketch.step(given, given=True)
    x_title = Message("chart.time" if log else "root-time.axis", unit=Unit("time"))
    chart_axes(
        sketch,
        "chart",
        spans,
        (x_title, Message("chart.settlement", unit=Unit("settlement"))),
        top=True,
    )
    sketch.add(Dots("readings", _spaced(readings, spans, log), hollow=True))
    note(sketch, "givens", listed(H=length(step.drainage_path)))
    return sketch, sentences(found, picks)


def _spaced(readings: list[complex], spans: tuple[Span, Span], log: bool) -> list[complex]:
    """Of readings that would print on top of each other, the first."""
    points = np.array(readings)
    x, ends = (np.log10(points.real), np.log10(spans[0])) if log else (points.real, spans[0])
    cells = np.column_stack([x / np.ptp(ends) * 250, points.imag / np.ptp(spans[1]) * 160]).round()
    return list(points[np.sort(np.unique(cells, axis=0, return_index=True)[1])].tolist())


def _traced(curve: Callable[[Any], Any], times: Any, *also: float) -> tuple[Any, Any]:
    # Either side of each too, since two readings at one time make a step.
    times = np.union1d(times, np.outer(also, [1 - 1e-7, 1, 1 + 1e-7]))
    return times, curve(times)


def root_time(step: LoadStep, *, line: tuple[float, float] | None = None) -> Figure:
    """Taylor's construction, with the pick of `LoadStep.root_time`. It shows the readings to 4·t₉₀.

    >>> from geofig import Terzaghi
    >>> time = [6, 12, 30, 60, 120, 300, 600, 1200, 2400, 7200, 21600]
    >>> step = LoadStep(time, Terzaghi(cv=0.2, drainage_path=10).degree(time), drainage_path=10)
    >>> round(root_time(step).values["cv"], 2)
    0.2
    """
    fit = instance("step", step, LoadStep).root_time(line=line)
    curve, root = step._drawn(np.sqrt, (line,)), math.sqrt(fit.t90)
    across = round_span([min(2.1 * root, math.sqrt(step.time[-1]))], headroom=0)
    readings = [p for p in points_of(np.sqrt(step.time), step.settlement) if p.real <= across[1]]
    last = min(across[1] ** 2, step.time[-1])
    times, levels = _traced(curve, last * np.linspace(0, 1, 201) ** 2, fit.t90, *fit.line)
    slope = TAYLOR * (fit.d90 - fit.d0) / root
    low = fit.d0 + 1.22 * (fit.d90 - fit.d0)
    down = round_span(
        [fit.d0, low + 0.1 * (low - fit.d0), *levels, *(p.imag for p in readings)],
        zero=False,
        headroom=0.06,
    )
    picks = Message("root-time.picks", first=_time(fit.line[0]), second=_time(fit.line[1]))
    sketch, found = _begin("root-time", step, fit, (across, down), readings, picks)

    sketch.step(Message("root-time.straight"))
    a = (low - fit.d0) / slope
    sketch.add(
        Line("curve", points_of(np.sqrt(times), levels), role="given"),
        Line("first-line", [1j * fit.d0, complex(a, low)], role="given", tone=1),
        Point("zero", 1j * fit.d0, label="$d_0$", tone=1),
    )
    for n, time in enumerate(fit.line, 1):
        sketch.add(Point(f"pick-{n}", (math.sqrt(time), float(curve(time))), tone=1, role="given"))
        sketch.claim(LiesOn(f"pick-{n}", "first-line", extended=True), LiesOn(f"pick-{n}", "curve"))

    sketch.step(Message("root-time.second"))
    sketch.add(
        Line("second-line", [1j * fit.d0, complex(TAYLOR * a, low)], role="given", tone=2),
        Dimension("abscissa", 1j * low, complex(a, low), label="$a$", tone=1),
        Dimension(
            "longer-abscissa",
            1j * low,
            complex(TAYLOR * a, low),
            side="right",
            label="1.15 $a$",
            tone=2,
        ),
    )
    sketch.claim(
        HasLength("abscissa", a),
        HasLength("longer-abscissa", 1.15 * a),
        LiesOn("abscissa.end", "first-line"),
        At("second-line.end", (1.15 * a, low)),
    )

    sketch.step(Message("root-time.crossing", time=_time(fit.t90)))
    at = complex(root, fit.d90)
    sketch.add(Point("ninety", at))
    read_off(
        sketch,
        "ninety",
        at,
        complex(0, down[0]),
        (listed(**{"t_{90}": _time(fit.t90)}), "$d_{90}$"),
    )
    sketch.claim(LiesOn("ninety", "curve"), LiesOn("ninety", "second-line"))
    note(sketch, "results", found)
    return Figure(sketch)


def log_time(
    step: LoadStep,
    *,
    early: float | None = None,
    primary: tuple[float, float] | None = None,
    secondary: tuple[float, float] | None = None,
) -> Figure:
    """Casagrande's construction, with the picks of `LoadStep.log_time`.

    >>> from geofig import Terzaghi
    >>> time = [6, 12, 30, 60, 120, 300, 600, 1200, 2400, 7200, 21600]
    >>> step = LoadStep(time, Terzaghi(cv=0.2, drainage_path=10).degree(time), drainage_path=10)
    >>> round(log_time(step).values["cv"], 2)
    0.2
    """
    fit = instance("step", step, LoadStep).log_time(
        early=early, primary=primary, secondary=secondary
    )
    curve, (moments, settlements) = (
        step._drawn(np.log10, (early, primary, secondary)),
        step._readings(),
    )
    first = min(moments[0], fit.early)
    times, levels = _traced(
        curve,
        np.geomspace(first, moments[-1], 241),
        fit.t50,
        fit.early,
        4 * fit.early,
        *fit.primary,
        *fit.secondary,
    )
    across, size = log_span([first, moments[-1]]), fit.d100 - fit.d0
    down = round_span(
        [fit.d0, fit.d100 + 0.12 * size, *levels, *settlements], zero=False, headroom=0.06
    )
    in_proportion("the primary settlement", size, "the range of settlement", down[1] - down[0])
    picked = dict(
        zip(("a", "b", "c", "d"), map(_time, (*fit.primary, *fit.secondary)), strict=True)
    )
    picks = Message("log-time.picks", early=_time(fit.early), **picked)
    sketch, found = _begin(
        "log-time", step, fit, (across, down), points_of(moments, settlements), picks
    )

    sketch.step(Message("log-time.zero"))
    one, four = (complex(time, float(curve(time))) for time in (fit.early, 4 * fit.early))
    sketch.add(
        Line("curve", points_of(times, levels), role="given"),
        Point("early", one, label="$t_1$", role="given", tone=1),
        Point("later", four, label="4$t_1$", role="given", tone=1),
        Line("later-level", [four, complex(one.real, four.imag)], role="grid"),
        Dimension("drop", one, complex(one.real, four.imag), label=r"$\Delta$", tone=1),
        Dimension("rise", complex(one.real, fit.d0), one, label=r"$\Delta$", tone=1),
        Line(
            "zero",
            [complex(four.real, fit.d0), complex(across[0], fit.d0)],
            role="construction",
            label="$d_0$",
            label_at="start",
        ),
    )
    sketch.claim(AddsUp(["rise", "drop"]))

    sketch.step(Message("log-time.tangents"))
    corner = complex(fit.t100, fit.d100)
    steep = complex(fit.primary[0], float(curve(fit.primary[0])))
    slope = (corner - steep).imag / math.log10(fit.t100 / fit.primary[0])
    past = min(0.1 * size / slope, math.log10(across[1] / fit.t100))
    back = min(0.4, math.log10(fit.t100 / across[0]))
    sketch.add(
        Line(
            "primary-tangent",
            [steep, complex(fit.t100 * 10**past, fit.d100 + slope * past)],
            role="given",
            tone=2,
        ),
        Line(
            "secondary-tangent",
            [
                complex(fit.t100 / 10**back, fit.d100 - fit.creep * back),
                complex(moments[-1], fit.d100 + fit.creep * math.log10(moments[-1] / fit.t100)),
            ],
            role="given",
            tone=2,
            label=Message("log-time.secondary"),
        ),
        Point("hundred", corner, tone=2),
    )
    read_off(sketch, "hundred", corner, complex(across[0], down[0]), (None, "$d_{100}$"))
    for n, time in enumerate((*fit.primary, *fit.secondary), 1):
        sketch.add(Point(f"pick-{n}", (time, float(curve(time))), role="given", tone=2))
        sketch.claim(
            LiesOn(f"pick-{n}", "primary-tangent" if n < 3 else "secondary-tangent", extended=True)
        )

    sketch.step(Message("log-time.half", time=_time(fit.t50)))
    _halfway(sketch, fit, fit.t50, "curve", complex(across[0], down[0]))
    note(sketch, "results", found)
    return Figure(sketch)


def _halfway(sketch: Sketch, fit: TimeFit, t50: float, curve: str, corner: complex) -> None:
    at = complex(t50, (fit.d0 + fit.d100) / 2)
    sketch.add(Point("fifty", at))
    read_off(sketch, "fifty", at, corner, (listed(**{"t_{50}": _time(t50)}), "$d_{50}$"))
    sketch.claim(
        LiesOn("fifty", curve), At("fifty-y.end", (corner.real, fit.d0 + (fit.d100 - fit.d0) / 2))
    )


def curve_rule(
    step: LoadStep, *, t50: float | None = None, d0: float | None = None, d100: float | None = None
) -> Figure:
    """Terzaghi's curve laid over the readings, with the picks of `LoadStep.curve_rule`.

    >>> from geofig import Terzaghi
    >>> time = [6, 12, 30, 60, 120, 300, 600, 1200, 2400, 7200, 21600]
    >>> step = LoadStep(time, Terzaghi(cv=0.2, drainage_path=10).degree(time), drainage_path=10)
    >>> round(curve_rule(step).values["cv"], 4)
    0.2
    """
    fit = instance("step", step, LoadStep).curve_rule(t50=t50, d0=d0, d100=d100)
    (moments, settlements), size = step._readings(), fit.d100 - fit.d0
    across = log_span([min(moments[0], fit.t50), moments[-1]])
    down = round_span([fit.d0, fit.d100, *settlements], zero=False, headroom=0.06)
    picks = Message(
        "curve-rule.picks",
        **{name: measure(getattr(fit, name), "settlement", size) for name in ("d0", "d100")},
    )
    sketch, found = _begin(
        "curve-rule", step, fit, (across, down), points_of(moments, settlements), picks
    )

    sketch.step(Message("curve-rule.lay"))
    decades = math.log10(across[1] / across[0])
    times = np.union1d(np.geomspace(*across, max(241, round(25 * decades))), [fit.t50])
    # The curve passes 50 % at exactly this time factor, of which T50 is the rounded value.
    factors = times / fit.t50 * Terzaghi(1, 1).time_to(0.5)
    sketch.add(
        Line(
            "theory",
            points_of(times, fit.d0 + size * degree_at(factors)),
            label=Message("curve-rule.theory"),
        )
    )
    if (ninety := fit.t50 * 0.84809 / 0.19673) < across[1]:
        sketch.add(Point("ninety", (ninety, fit.d0 + 0.9 * size), label="90 %", role="given"))
        sketch.claim(LiesOn("ninety", "theory"))

    sketch.step(Message("curve-rule.parts"))
    right = across[1]
    for name, level in (("0", fit.d0), ("100", fit.d100)):
        ends = [(right, level), (across[0], level)]
        sketch.add(
            Line(
                f"level-{name}", ends, role="construction", label=f"$d_{{{name}}}$", label_at="end"
            )
        )
    sketch.add(
        Dimension(
            "primary",
            (right, fit.d0),
            (right, fit.d100),
            side="left",
            label=Message("curve-rule.primary"),
        )
    )
    if fit.secondary > 0.02 * size:
        ends = [(right, fit.d100), (right, fit.d100 + fit.secondary)]
        sketch.add(
            Dimension("secondary", *ends, side="left", label=Message("curve-rule.secondary"))
        )

    sketch.step(Message("log-time.half", time=_time(fit.t50)))
    _halfway(sketch, fit, fit.t50, "theory", complex(across[0], down[0]))
    note(sketch, "results", found)
    return Figure(sketch)
