"""Page → SVG, in the plain subset that office programs and converters agree on."""

import hashlib
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Any
from xml.etree.ElementTree import tostring

import svgwrite
from svgwrite.base import BaseElement

from geofig.layout.page import EM, Arc, Glyph, Item, Label, Page, Polyline, Stroke

# Stands for the content's hash until that is known. No text can hold it: it is a control character.
_PREFIX = "\x01"
# Stands for glyph markup. It is most of the file and holds only numbers, so it is spliced in
# afterwards, which takes a quarter of the time of building it as elements.
_GLYPHS = "\x02"

# For a viewer without IPAexGothic. A bare "sans-serif" may pick the Chinese forms of kanji.
_GOTHIC = "'Hiragino Sans', 'Yu Gothic', 'Noto Sans CJK JP', sans-serif"


class _Element(BaseElement):  # type: ignore[misc]
    """Any SVG element. svgwrite's class per tag would only spend time on validation."""

    def __init__(self, tag: str, attributes: dict[str, str], text: str | None = None) -> None:
        self.elementname, self.attribs, self.text = tag, attributes, text
        self.elements: list[Any] = []

    debug = False

    def value_to_string(self, value: str) -> str:
        return value

    def get_xml(self) -> Any:
        xml = super().get_xml()
        xml.text = self.text
        return xml


def to_svg(page: Page) -> str:
    millimetres = [f"{_n(side * 25.4 / 72)}mm" for side in (page.width, page.height)]
    drawing = svgwrite.Drawing(size=millimetres, debug=False)
    size = {"width": _n(page.width), "height": _n(page.height)}
    drawing.attribs |= {"viewBox": f"0 0 {size['width']} {size['height']}", "role": "img"}
    drawing.set_desc(page.title, page.description)
    if page.background:
        drawing.add(_Element("rect", size | {"fill": page.background}))
    marks = drawing.add(_Element("g", {"fill": "none", "stroke-linejoin": "round"}))
    marks.elements = [_item(item, page.height) for item in page.items]

    glyphs: dict[tuple[str, str], tuple[str, Glyph]] = {}
    spliced = []
    for label in page.labels:
        group = drawing.add(_label(label, page.height))
        if page.editable_text:
            group.elements += _editable(label)
        else:
            group.text = _GLYPHS
            group.attribs["transform"] += f"scale({label.block.size / EM:.6g})"
            spliced.append(_outlined(label, glyphs))
        for rule in label.block.rules:
            sides = rule.left, -rule.top, rule.width, rule.height
            unit = label.block.size if page.editable_text else EM
            names = ("x", "y", "width", "height")
            group.add(
                _Element("rect", {k: _n(v * unit) for k, v in zip(names, sides, strict=True)})
            )
    outlines = "".join(
        [f'<path id="{id}" d="{_outline(glyph)}"/>' for id, glyph in glyphs.values()]
    )
    frame = tostring(drawing.get_xml(), encoding="unicode").replace(" />", "/>")
    frame = frame.replace("<defs/>", f"<defs>{outlines}</defs>", 1)
    pieces = zip(frame.split(_GLYPHS), [*spliced, ""], strict=True)
    text = "".join([piece + markup for piece, markup in pieces])
    digest = hashlib.sha256(text.encode()).hexdigest()
    return text.replace(_PREFIX, f"g{digest[:6]}-") + "\n"


def _n(value: float) -> str:
    text = f"{value:.3f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def _xy(point: complex, height: float) -> str:
    return f"{_n(point.real)} {_n(height - point.imag)}"


def _item(item: Item, height: float) -> _Element:
    parts = [_stroke(stroke, height) for stroke in item.strokes]
    element = parts[0]
    if len(parts) > 1:
        element = _Element("g", {})
        element.elements = parts
    element.attribs |= {"data-name": item.name, "data-role": item.role}
    return element


def _stroke(stroke: Stroke, height: float) -> _Element:
    paint = {"fill": stroke.fill} if stroke.fill else {}
    if stroke.colour:
        paint |= {"stroke": stroke.colour, "stroke-width": _n(stroke.weight)}
        if stroke.dash:
            paint["stroke-dasharray"] = " ".join(map(_n, stroke.dash))
    arc = stroke.shapes[0]
    if len(stroke.shapes) == 1 and isinstance(arc, Arc) and arc.closed and arc.a == arc.b:
        centre = {"cx": _n(arc.centre.real), "cy": _n(height - arc.centre.imag)}
        return _Element("circle", paint | centre | {"r": _n(arc.a)})
    return _Element("path", paint | {"d": "".join([_path(s, height) for s in stroke.shapes])})


def _path(shape: Polyline | Arc, height: float) -> str:
    close = "Z" if shape.closed else ""
    if isinstance(shape, Polyline):
        return "M" + " ".join([_xy(point, height) for point in shape.points]) + close
    # Quarters at most: the centre of a half circle is lost in the rounding of its ends.
    count = max(1, int(-(-abs(shape.sweep) // 90)))
    ends = [_xy(shape.at(shape.start + shape.sweep * n / count), height) for n in range(count + 1)]
    command = f"A{_n(shape.a)} {_n(shape.b)} {_n(-shape.rotation)} 0 {int(shape.sweep < 0)} "
    return f"M{ends[0]}" + "".join([command + end for end in ends[1:]]) + close


def _label(label: Label, height: float) -> _Element:
    turn = "" if label.block.upright else "rotate(-90)"
    attributes = {
        "data-label": label.name,
        "aria-label": label.block.plain,
        "fill": label.colour,
        "transform": f"translate({_xy(label.origin, height)}){turn}",
    }
    if label.role:
        attributes |= {"data-name": label.name, "data-role": label.role}
    return _Element("g", attributes)


def _outlined(label: Label, known: dict[tuple[str, str], tuple[str, Glyph]]) -> str:
    """A reference to each glyph's outline, which the file holds once."""
    uses = []
    for glyph, at, scale in label.block.glyphs:
        if not glyph.outline:
            continue
        key = glyph.face, glyph.character
        if key not in known:
            known[key] = f"{_PREFIX}{len(known):x}", glyph
        x, y = round(at.real * EM), round(-at.imag * EM)
        if scale != 1:
            place = f' transform="translate({x} {y})scale({_n(scale)})"'
        else:
            place = (f' x="{x}"' if x else "") + (f' y="{y}"' if y else "")
        uses.append(f'<use xlink:href="#{known[key][0]}"{place}/>')
    return "".join(uses)


@lru_cache(maxsize=1024)
def _outline(glyph: Glyph) -> str:
    """A glyph's path in relative commands, the shortest form that keeps its shape."""
    parts: list[str] = []
    pen = start = 0j
    mirror: complex | None = None  # the control point that "t" would imply
    last = ""
    for command, points in glyph.outline:
        steps = [point - pen for point in points]
        letter = command.lower()
        if command == "Q":
            if mirror is not None and abs(points[0] - mirror) < 2:
                letter, steps = "t", steps[1:]
            mirror = 2 * points[1] - (mirror if letter == "t" and mirror is not None else points[0])
        else:
            mirror = None
        numbers = [int(n) for step in steps for n in (step.real, -step.imag)]
        if letter == "l" and 0 in numbers:
            letter, numbers = ("v", numbers[1:]) if numbers[0] == 0 else ("h", numbers[:1])
        parts.append((" " if letter == last != "m" else letter) + " ".join(map(str, numbers)))
        last, pen = letter, points[-1] if points else start
        if command == "M":
            start = pen
    return "".join(parts).replace(" -", "-")


def _editable(label: Label) -> list[_Element]:
    """One text element for each run of glyphs that share a font, a size and a baseline."""
    size, elements = label.block.size, []
    for (_, y, scale), group in groupby(label.block.glyphs, lambda g: (g[0].face, g[1].imag, g[2])):
        run = list(group)
        glyph = run[0][0]
        generic = "sans-serif" if "Sans" in glyph.family else "'Times New Roman', serif"
        if glyph.family == "IPAexGothic":
            generic = _GOTHIC
        attributes = {
            "x": _n(run[0][1].real * size),
            "y": _n(-y * size),
            "font-family": f"'{glyph.family}', {generic}",
            "font-size": _n(scale * size),
            "font-style": "italic" if glyph.italic else "",
            "font-weight": "bold" if glyph.bold else "",
            "xml:space": "preserve",
        }
        # Maths spaces its glyphs by more than their own widths.
        if any(abs(b[1] - a[1] - a[0].advance * scale) > 0.02 for a, b in pairwise(run)):
            attributes["x"] = " ".join(_n(at.real * size) for _, at, _ in run)
        elements.append(_Element("text", attributes, "".join(g.character for g, _, _ in run)))
    return elements
