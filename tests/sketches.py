"""A made-up figure that uses the kinds of panel and mark that the constructions do not."""

import geofig as gf
from geofig.scene import Axis, Dimension, Line, Panel, Point, Polygon, Scale, Sketch


def chart():
    panels = [
        Panel("chart", x=Scale(log=True), y=Scale(reverse=True), aspect=0.7),
        Panel("wall", width=18),
    ]
    sketch = Sketch("Made-up readings", panels=panels)
    sketch.add(
        Axis("time", (1, 0), (1000, 0), label="Time $t$ (min)", side="left", grid=True),
        Axis("settlement", (1, 0), (1, 2.4), label=r"Settlement $\rho$ (mm)", grid=True),
        Line(
            "curve", [(1, 0.1), (10, 0.4), (100, 1.6), (1000, 2.1)], label=r"$\frac{\sqrt{t}}{2}$"
        ),
        Point("early", (1, 0.1)),
        Point("middle", (10, 0.4)),
        Point("late", (100, 1.6), label="$d_{90}$"),
    )
    sketch.add(
        Polygon("wedge", [(0, 0), (4, 7), (0, 6)], role="body", hatch=120, label="wedge"),
        Line("ground", [(0, 6), (7, 7.75)], role="given", hatch="right"),
        Dimension("height", (0, 0), (0, 6), side="left", label="$h$"),
        panel="wall",
    )
    return gf.Figure(sketch)
