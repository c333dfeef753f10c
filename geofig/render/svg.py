"""Page → SVG, in the plain subset that office programs and converters agree on."""

import hashlib
from functools import lru_cache
from itertools import groupby, pairwise
from string import ascii_letters

import svgwrite

from geofig.layout.page import EM, Arc, Glyph, Item, Label, Page, Polyline, Stroke

# Stands for the content's hash until that is known. No text can hold it: it is a control character.
_PREFIX = "\x01"
# Glyph units per font size in the file. A thousandth of a letter cannot be seen, and saves digits.
_EM = 1000

# For a viewer without IPAexGothic. A bare "sans-serif" may pick the Chinese forms of kanji.
_GOTHIC = "'Hiragino Sans', 'Yu Gothic', 'Noto Sans CJK JP', sans-serif"


def _tag(name: str, attributes: str, content: str = "") -> str:
    return f"<{name}{attributes}>{content}</{name}>" if content else f"<{name}{attributes}/>"


def _attributes(values: dict[str, str]) -> str:
    return "".join([f' {name}="{_escaped(value)}"' for name, value in values.items() if value])


def _escaped(text: str) -> str:
    return (
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    )


def to_svg(page: Page) -> str:
    """svgwrite makes the document. Its body is written as text, which takes a third of the time."""
    millimetres = [f"{_n(side * 25.4 / 72)}mm" for side in (page.width, page.height)]
    drawing = svgwrite.Drawing(size=millimetres, debug=False)
    width, height = _n(page.width), _n(page.height)
    drawing.attribs |= {"viewBox": f"0 0 {width} {height}", "role": "img"}
    drawing.set_desc(page.title, page.description)
    glyphs: dict[tuple[str, str], tuple[str, Glyph]] = {}
    labels = [_label(label, page, glyphs) for label in page.labels]
    outlines = [f'<path id="{id}" d="{_outline(glyph)}"/>' for id, glyph in glyphs.values()]
    marks = [_item(item, page.height) for item in page.items]
    body = [
        _tag("defs", "", "".join(outlines)),
        f'<rect fill="{page.background}" height="{height}" width="{width}"/>'
        if page.background
        else "",
        _tag("g", ' fill="none" stroke-linejoin="round"', "".join(marks)),
        *labels,
    ]
    text: str = drawing.tostring().replace("<defs />", "".join(body), 1)
    digest = hashlib.sha256(text.encode()).digest()
    return text.replace(_PREFIX, "".join([ascii_letters[byte % 52] for byte in digest[:4]])) + "\n"


def _n(value: float) -> str:
    text = f"{value:.3f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def _xy(point: complex, height: float) -> str:
    return f"{_n(point.real)} {_n(height - point.imag)}"


def _item(item: Item, height: float) -> str:
    named = f' data-name="{_escaped(item.name)}" data-role="{item.role}"'
    if len(item.strokes) == 1:
        return _stroke(item.strokes[0], height, named)
    return _tag("g", named, "".join([_stroke(stroke, height, "") for stroke in item.strokes]))


@lru_cache(maxsize=256)
def _paint(colour: str | None, weight: float, dash: tuple[float, ...], fill: str | None) -> str:
    paint = {"fill": fill or ""}
    if colour:
        paint |= {
            "stroke": colour,
            "stroke-dasharray": " ".join(map(_n, dash)),
            "stroke-width": _n(weight),
        }
    return _attributes(paint)


def _stroke(stroke: Stroke, height: float, named: str) -> str:
    rest, arc = (
        named + _paint(stroke.colour, stroke.weight, stroke.dash, stroke.fill),
        stroke.shapes[0],
    )
    if len(stroke.shapes) == 1 and isinstance(arc, Arc) and arc.closed and arc.a == arc.b:
        x, y = _n(arc.centre.real), _n(height - arc.centre.imag)
        return f'<circle cx="{x}" cy="{y}" r="{_n(arc.a)}"{rest}/>'
    return f'<path d="{"".join([_path(shape, height) for shape in stroke.shapes])}"{rest}/>'


def _path(shape: Polyline | Arc, height: float) -> str:
    close = "Z" if shape.closed else ""
    if isinstance(shape, Polyline):
        start, end = shape.points[0], shape.points[-1]
        if len(shape.points) == 2 and start.imag == end.imag:
            return f"M{_xy(start, height)}H{_n(end.real)}{close}"
        if len(shape.points) == 2 and start.real == end.real:
            return f"M{_xy(start, height)}V{_n(height - end.imag)}{close}"
        return "M" + " ".join([_xy(point, height) for point in shape.points]) + close
    # Quarters at most: the centre of a half circle is lost in the rounding of its ends.
    count = max(1, int(-(-abs(shape.sweep) // 90)))
    ends = [_xy(shape.at(shape.start + shape.sweep * n / count), height) for n in range(count + 1)]
    command = f"A{_n(shape.a)} {_n(shape.b)} {_n(-shape.rotation)} 0 {int(shape.sweep < 0)} "
    return f"M{ends[0]}" + "".join([command + end for end in ends[1:]]) + close


def _label(label: Label, page: Page, known: dict[tuple[str, str], tuple[str, Glyph]]) -> str:
    block, name = label.block, _escaped(label.name)
    place = f"translate({_xy(label.origin, page.height)})" + (
        "" if block.upright else "rotate(-90)"
    )
    if page.editable_text:
        content, unit = _editable(label), block.size
    else:
        content, unit = _outlined(label, known), _EM
        place += f"scale({block.size / _EM:.6g})"
    for rule in block.rules:
        sides = {"x": rule.left, "y": -rule.top, "width": rule.width, "height": rule.height}
        content += _tag("rect", _attributes({key: _n(side * unit) for key, side in sides.items()}))
    named = f' data-name="{name}" data-role="{label.role}"' if label.role else ""
    spoken = f' aria-label="{_escaped(block.plain)}" data-label="{name}"'
    return _tag("g", f'{spoken}{named} fill="{label.colour}" transform="{place}"', content)


def _short(number: int) -> str:
    more, last = divmod(number, len(ascii_letters))
    return ascii_letters[last] + (str(more) if more else "")


def _outlined(label: Label, known: dict[tuple[str, str], tuple[str, Glyph]]) -> str:
    """A reference to each glyph's outline, which the file holds once."""
    uses = []
    for glyph, at, scale in label.block.glyphs:
        if not glyph.outline:
            continue
        key = glyph.face, glyph.character
        if key not in known:
            known[key] = _PREFIX + _short(len(known)), glyph
        uses.append(f'<use xlink:href="#{known[key][0]}"{_place(at, scale)}/>')
    return "".join(uses)


@lru_cache(maxsize=4096)
def _place(at: complex, scale: float) -> str:
    x, y = round(at.real * _EM), round(-at.imag * _EM)
    if scale != 1:
        return f' transform="translate({x} {y})scale({_n(scale)})"'
    return (f' x="{x}"' if x else "") + (f' y="{y}"' if y else "")


@lru_cache(maxsize=1024)
def _outline(glyph: Glyph) -> str:
    """A glyph's path in relative commands, the shortest form that keeps its shape."""
    parts: list[str] = []
    pen = start = 0j
    mirror: complex | None = None  # the control point that "t" would imply
    last = ""
    for command, exact in glyph.outline:
        points = [complex(round(p.real * _EM / EM), round(p.imag * _EM / EM)) for p in exact]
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


def _editable(label: Label) -> str:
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
        text = _escaped("".join(g.character for g, _, _ in run))
        elements.append(_tag("text", _attributes(attributes), text))
    return "".join(elements)
