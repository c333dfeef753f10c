"""One panel: choose its scale, ink its marks and place its labels."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geofig.layout.axes import OVERRUN, AxisInker
from geofig.layout.ink import Inked, Inker, curve_of
from geofig.layout.labels import Placer
from geofig.layout.obstacles import Obstacles
from geofig.layout.page import Box, Label
from geofig.layout.sites import Request, Spot
from geofig.layout.style import Style
from geofig.layout.tags import Tag, tags
from geofig.scene.marks import Axis, Circle, Dimension, Ellipse, Point
from geofig.scene.panel import Frame, Panel
from geofig.scene.shapes import box_around, union
from geofig.scene.sketch import Entry

# Long labels may take this much of a panel's width from its drawing, and then must make do.
_LABELS_SHARE = 0.4


class LaidPanel(NamedTuple):
    """A panel in its own points. `middle` is the centre of its drawing, `bounds` holds all ink."""

    frame: Frame
    inked: list[Inked]
    labels: list[tuple[Tag, Spot, Request]]
    clear_numbers: set[str]
    middle: complex
    bounds: Box


def lay_out_panel(panel: Panel, entries: list[Entry], width: float, style: Style) -> LaidPanel:
    if panel.footer:
        return _lay_out_footer(panel, tuple(entries), width, style)
    return _lay_out(panel, entries, width, style)


@lru_cache(maxsize=64)
def _lay_out_footer(
    panel: Panel, entries: tuple[Entry, ...], width: float, style: Style
) -> LaidPanel:
    """Most figures carry the same key."""
    return _lay_out(panel, list(entries), width, style)


def _lay_out(panel: Panel, entries: list[Entry], width: float, style: Style) -> LaidPanel:
    # If the labels cannot all be placed, break them into ever shorter lines.
    for share in (0.95, 0.4, 0.25, 0.15):
        laid, clear = _attempt(panel, entries, width, share * width, style)
        if clear:
            break
    return laid


def _attempt(
    panel: Panel, entries: list[Entry], width: float, room: float, style: Style
) -> tuple[LaidPanel, bool]:
    em = style.em
    frame, extent = _frame(panel, entries, width, style)
    # A first draft of what has labels tells how much room they need at the sides.
    drafted = [
        e for e in entries if e.labelled or isinstance(e.mark, Axis | Dimension | Circle | Ellipse)
    ]
    least = min(1, (1 - _LABELS_SHARE) * width / (extent.width or 1))
    for narrow in (False, True):
        inked = _ink(drafted, frame, extent, style, narrow)
        found = tags(inked, style, room, panel.footer)
        requests = [_request(tag, style) for tag in found]
        reach = _reach(inked, requests, extent, em)
        shrink = _shrinkage(reach, width)
        if shrink >= least or not any(isinstance(entry.mark, Dimension) for entry in drafted):
            break
    shrink = max(shrink, least)
    frame = frame._replace(x_scale=frame.x_scale * shrink, y_scale=frame.y_scale * shrink)
    extent = Box(*(side * shrink for side in extent))
    inked = _ink(entries, frame, extent, style, narrow)
    drafts = {tag.key: request for tag, request in zip(found, requests, strict=True)}
    found = tags(inked, style, room, panel.footer)
    requests = [
        drafts[tag.key]._replace(target=tag.target) if tag.key in drafts else _request(tag, style)
        for tag in found
    ]

    items = [item for one in inked for item in one.items]
    obstacles = Obstacles(items, em)
    numbers = [number for one in inked for number in one.numbers]
    clear = clear_numbers(numbers, obstacles, em)
    boxes = [item.bounds() for item in items] + [number.bounds() for number in numbers]
    span = _span(reach, shrink, union(boxes) if boxes else extent, width)
    spots, placed = Placer(
        requests, obstacles, [number.bounds() for number in clear], span, em
    ).place()
    labels = [(tag, spot, r) for tag, spot, r in zip(found, spots, requests, strict=True)]
    bounds = union(boxes + [spot.box for spot in spots] or [extent])
    return LaidPanel(frame, inked, labels, {n.name for n in clear}, extent.centre, bounds), placed


def clear_numbers(numbers: list[Label], obstacles: Obstacles, em: float) -> list[Label]:
    """The tick numbers that no line and no earlier number touches."""
    boxes = [number.bounds() for number in numbers]
    kept: list[Box] = []
    clear = []
    for number, box, touched in zip(numbers, boxes, obstacles.touch(boxes).tolist(), strict=True):
        if not touched and not any(map(box.overlaps, kept)):
            kept.append(box.grown(0.2 * em))
            clear.append(number)
    return clear


def _frame(panel: Panel, entries: list[Entry], width: float, style: Style) -> tuple[Frame, Box]:
    """The greatest scale at which the marks alone fit, and their extent at that scale."""
    start = Frame(panel, panel._straightened(entries[0].points[0]), 1.0, 1.0)
    boxes = []
    for entry in entries:
        curve = curve_of(entry, start)
        boxes.append(
            curve.bounds() if curve else box_around([start.place(p) for p in entry.points])
        )
    model = union(boxes)
    room = width - 0.6 * style.em
    if panel.aspect is None:
        # A tall drawing may be a little higher than its panel is wide.
        scale = room / (max(model.width, model.height / 1.1) or 1)
        x_scale = y_scale = min(scale, panel.unit * style.em) if panel.unit else scale
    else:
        x_scale, y_scale = room / (model.width or 1), room * panel.aspect / (model.height or 1)
    frame = start._replace(x_scale=x_scale, y_scale=y_scale)
    left, bottom, right, top = model
    return frame, Box(left * x_scale, bottom * y_scale, right * x_scale, top * y_scale)


def _ink(
    entries: list[Entry], frame: Frame, extent: Box, style: Style, narrow: bool
) -> list[Inked]:
    shown = [entry for entry in entries if not entry.hidden]
    marks, axes = (
        Inker(shown, frame, extent.centre, style, narrow),
        AxisInker(frame, extent, style),
    )
    return [(axes if isinstance(entry.mark, Axis) else marks).ink(entry) for entry in shown]


def _request(tag: Tag, style: Style) -> Request:
    # A shared label grows from step to step, so it keeps room for its widest reading.
    blocks = [tag.block(tag.members[:n], style) for n in range(1, len(tag.members) + 1)]
    entries = [member.entry for member in tag.members]
    return Request(
        blocks[-1],
        union([block.bounds() for block in blocks]),
        tag.target,
        isinstance(entries[0].mark, Point),
        next((entry.label_side for entry in entries if entry.label_side is not None), None),
        next((entry.label_offset for entry in entries if entry.label_offset is not None), None),
    )


def _reach(inked: list[Inked], requests: list[Request], extent: Box, em: float) -> np.ndarray:
    """Rows of (x, left, right): places that move with the scale, and the fixed room they need."""
    rows = [(extent.left, 0.3 * em, 0.0), (extent.right, 0.0, 0.3 * em)]
    for request in requests:
        anchor, box = request.wish()
        # Part of an anchor's offset, such as an arrow's overrun, does not shrink with the scale.
        x = min(max(anchor.real, extent.left), extent.right)
        rows.append((x, x - box.left + 0.1 * em, box.right - x + 0.1 * em))
    for one in inked:
        if isinstance(one.entry.mark, Axis | Dimension):
            pad = 0.3 * OVERRUN * em
            for box in [one.items[0].bounds(), *(number.bounds() for number in one.numbers)]:
                for edge in (box.left, box.right):
                    x = min(max(edge, extent.left), extent.right)
                    rows.append((x, x - edge + pad, edge - x + pad))
    return np.array(rows)


def _shrinkage(reach: np.ndarray, width: float) -> float:
    """The factor on the scale that lets every label have its first choice within `width`."""
    x, left, right = reach.T
    apart = x[None, :] - x[:, None]
    spare = width - left[:, None] - right[None, :]
    wide = apart > 1e-6
    return float(np.min(spare[wide] / apart[wide], initial=1.0))


def _span(reach: np.ndarray, shrink: float, ink: Box, width: float) -> tuple[float, float]:
    """The panel's left and right edges: centred on what it wants, but holding all that it draws."""
    x, left, right = reach.T
    middle = float((x * shrink - left).min() + (x * shrink + right).max()) / 2
    edge = max(min(middle - width / 2, ink.left), ink.right - width)
    return edge, edge + width
