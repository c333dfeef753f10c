"""Terzaghi's solution: its isochrones, and the degree of consolidation against time."""

from collections.abc import Sequence

import numpy as np

from geofig._inputs import flag, instance, number, number_list, whole
from geofig.draw._parts.charts import chart_axes, log_span, points_of, round_span, thinned
from geofig.draw._parts.notes import NOTES, length, listed, measure, note
from geofig.draw._parts.readings import sentences
from geofig.errors import GeofigError
from geofig.figure import Figure
from geofig.mechanics.terzaghi import MODES, Terzaghi
from geofig.scene import (
    Axis,
    HasArea,
    LiesOn,
    Line,
    Note,
    Panel,
    Point,
    Polygon,
    Quantity,
    Scale,
    Sketch,
    Unit,
)
from geofig.scene.text import Message, Words

_UNIT = Terzaghi(cv=1, drainage_path=1)


def isochrones(
    time_factors: Sequence[float] | float = (0.05, 0.2, 0.4, 0.8),
    *,
    faces: int = 2,
    shade: float | None = None,
    modes: int = 0,
) -> Figure:
    """u/u₀ against depth at each time factor, in a layer that drains at 1 or 2 `faces`.

    The share that has gone by the time factor `shade`, by default a middle one, is shaded: it is U.
    With `modes`, a second chart shows that many terms of the Fourier series then, and their sum.

    >>> round(isochrones([0.197]).values["degree"], 3)
    0.5
    """
    factors = [
        number("time_factors", t, least=1e-8, most=10)
        for t in number_list("time_factors", time_factors, most=12)
    ]
    if not factors:
        raise GeofigError("time_factors is empty; give one or more from 1e-08 to 10")
    shade = (
        sorted(factors)[(len(factors) - 1) // 2]
        if shade is None
        else number("shade", shade, least=1e-8, most=10)
    )
    factors, bottom, degree = (
        sorted({*factors, shade}),
        whole("faces", faces, 1, 2),
        _UNIT.degree(shade),
    )
    given = Message(f"isochrones.faces-{bottom}")
    found = Message(
        "isochrones.shade", factor=Quantity(shade), degree=Quantity(degree, scale=10 * degree)
    )
    width = 25 if whole("modes", modes, 0, 8) else 34
    sketch = Sketch(
        Message("isochrones.title"),
        panels=[
            *(
                Panel(name, width=width, y=Scale(reverse=True), aspect=0.85)
                for name in ("chart", "modes")
            ),
            *NOTES,
        ],
        description=sentences(given, found),
        question=sentences(given, Message("isochrones.question")),
    )
    sketch.record(time_factor=shade, degree=degree)
    # Closer near a drained face, where the early isochrones turn sharply.
    depths = np.linspace(0, 1, 601) ** 3
    depths = np.concatenate([depths, 2 - depths[-2::-1]]) if bottom == 2 else depths
    spans = (0.0, 1.0), (0.0, float(bottom))
    titles = Message("isochrones.pressure-axis"), Message("isochrones.depth-axis")

    sketch.step(given, given=True)
    chart_axes(sketch, "chart", spans, titles, top=True)
    base = Message("isochrones.drained" if bottom == 2 else "isochrones.sealed")
    sketch.add(
        Line(
            "base", [(0, bottom), (1, bottom)], role="given", hatch="right" if bottom == 1 else None
        ),
        Note("base-name", (0.5, bottom), towards=(0.5, 1.001 * bottom), label=base),
        Line("initial", [(1, 0), (1, bottom)], role="given", label=listed(T=Quantity(0))),
    )
    sketch.step(Message("isochrones.curves"))
    curves = {}
    for n, factor in enumerate(factors, 1):
        curves[factor] = thinned(points_of(_UNIT.excess(depths, factor), depths), spans)
        label: Words = listed(T=Quantity(factor)) if n == 1 else Quantity(factor)
        role, peak = "result" if factor == shade else "given", _UNIT.excess(1, factor)
        # Early isochrones all peak near 1, so they are named where they stand apart.
        at = complex(peak, 1 if bottom == 2 else 0.85)
        if peak > 0.85 or bottom == 1:
            at = next(point for point in curves[factor] if point.real >= 0.8 * peak)
        sketch.add(
            Line(f"isochrone-{n}", curves[factor], role=role),
            Note(f"isochrone-{n}-name", at, towards=at + 1e-3, label=label, role=role),
        )

    sketch.step(found)
    sketch.add(Polygon("share", [*curves[shade], (1, bottom), (1, 0)], role="body", hatch=45))
    sketch.claim(HasArea("share", degree * bottom))
    note(sketch, "results", found)

    if modes:
        sketch.step(Message("isochrones.modes"))
        depths = np.linspace(0, bottom, 401)
        terms = [2 / m * np.sin(m * depths) * np.exp(-(m**2) * shade) for m in MODES[:modes]]
        span = round_span([*np.ravel(terms), *np.sum(terms, axis=0), 1], headroom=0)
        sketch.add(
            Axis("modes-x", (span[0], 0), (span[1], 0), label=titles[0], side="left"),
            Axis("modes-y", (span[0], 0), (span[0], bottom), label=titles[1]),
            Line("modes-zero", [0j, (0, bottom)], role="grid"),
            panel="modes",
        )
        for n, term in enumerate(terms, 1):
            sketch.add(
                Line(
                    f"mode-{n}",
                    thinned(points_of(term, depths), spans),
                    role="given",
                    tone=n,
                    label=listed(n=Quantity(n)),
                )
            )
        sketch.add(
            Line(
                "mode-sum",
                thinned(points_of(np.sum(terms, axis=0), depths), spans),
                label=Message("isochrones.sum"),
            )
        )
    return Figure(sketch)


def degree_of_consolidation(
    layer: Terzaghi | None = None,
    *,
    final_settlement: float | None = None,
    ramp: float = 0.0,
    log: bool = False,
) -> Figure:
    """U against the time factor, or for a `layer` against time, with the points at 50 and 90 %.

    With `final_settlement`, in the unit of length, the curve is of settlement. If the load grows
    for the time `ramp`, its curve stands beside that of a sudden load. `log` makes a log axis.

    >>> round(degree_of_consolidation().values["t90"], 5)
    0.84809
    """
    theory = _UNIT if layer is None else instance("layer", layer, Terzaghi)
    ramp = number("ramp", ramp, least=0)
    whole_way = (
        100.0 if final_settlement is None else number("final_settlement", final_settlement, above=0)
    )
    marks = {share: theory.time_to(share / 100, ramp=ramp) for share in (50, 90)}

    def reading(share: int) -> Words:
        if layer is None:
            return listed(**{f"T_{{{share}}}": Quantity(marks[share], scale=10 * marks[share])})
        return listed(**{f"t_{{{share}}}": measure(marks[share], "time")})

    facts: dict[str, Words] = (
        {} if layer is None else {"c_v": measure(layer.cv, "cv"), "H": length(layer.drainage_path)}
    )
    facts |= {} if final_settlement is None else {r"\rho_f": length(whole_way)}
    facts |= (
        {"T_c": Quantity(ramp)}
        if ramp and layer is None
        else {"t_c": measure(ramp, "time")}
        if ramp
        else {}
    )
    given = Message("degree.given", facts=listed(**facts)) if facts else Message("degree.plain")
    found = Message("degree.found", half=reading(50), most=reading(90))
    sketch = Sketch(
        Message("degree.title"),
        panels=[
            Panel(
                "chart", width=36, x=Scale(log=flag("log", log)), y=Scale(reverse=True), aspect=0.62
            ),
            *NOTES,
        ],
        description=sentences(given, found),
        question=sentences(given, Message("degree.question")),
    )
    sketch.record(t50=marks[50], t90=marks[90])
    last = theory.time_to(0.995 if log else 0.975, ramp=ramp)
    across = log_span([theory.time_to(0.05), last]) if log else round_span([last])
    down = (0.0, 100.0) if final_settlement is None else round_span([whole_way])
    times = np.geomspace(*across, 241) if log else across[1] * np.linspace(0, 1, 241) ** 2
    times = np.union1d(times, [*marks.values(), *[ramp] * (across[0] < ramp < across[1])])

    sketch.step(given, given=True)
    x_title = (
        Message("degree.factor-axis") if layer is None else Message("chart.time", unit=Unit("time"))
    )
    y_title = (
        Message("degree.axis")
        if final_settlement is None
        else Message("chart.settlement", unit=Unit("length"))
    )
    chart_axes(sketch, "chart", (across, down), (x_title, y_title), top=True)
    sketch.add(Line("final", [(across[0], whole_way), (across[1], whole_way)], role="grid"))
    if facts:
        note(sketch, "givens", listed(**facts))

    sketch.step(Message("degree.sudden"))
    name, label = ("sudden", Message("degree.sudden-word")) if ramp else ("curve", None)
    sketch.add(
        Line(
            name,
            points_of(times, whole_way * theory.degree(times)),
            role="given" if ramp else "result",
            label=label,
        )
    )
    if ramp:
        sketch.step(Message("degree.gradual"))
        points = points_of(times, whole_way * theory.degree(times, ramp=ramp))
        sketch.add(Line("curve", points, label=Message("degree.gradual-word")))
        if across[0] < ramp < across[1]:
            sketch.add(
                Point(
                    "loaded",
                    (ramp, whole_way * theory.degree(ramp, ramp=ramp)),
                    label=Message("degree.loaded"),
                    role="given",
                )
            )

    sketch.step(found)
    for share, time in marks.items():
        at = complex(time, whole_way * share / 100)
        sketch.add(
            Point(f"point-{share}", at, label=reading(share), tone=1),
            Line(f"guide-{share}", [(time, 0), at, (across[0], at.imag)], role="construction"),
        )
        sketch.claim(LiesOn(f"point-{share}", "curve"))
    return Figure(sketch)
