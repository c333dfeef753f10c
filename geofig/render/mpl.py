"""Page → PNG, PDF or an artist, through matplotlib's renderers.

They are driven directly: a matplotlib Figure would be slower, and would obey rcParams.
"""

import io
import zlib
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from geofig.layout.page import EM, Arc, Box, Glyph, Label, Page, Polyline, Stroke
from geofig.render import png

_CODES = {"M": Path.MOVETO, "L": Path.LINETO, "Q": Path.CURVE3, "C": Path.CURVE4}

Outline = tuple[np.ndarray, np.ndarray]  # complex vertices, and matplotlib's codes for them


def pixels(page: Page, dpi: float) -> tuple[int, int]:
    return max(1, round(page.width * dpi / 72)), max(1, round(page.height * dpi / 72))


def to_png(page: Page, dpi: float) -> bytes:
    width, height = pixels(page, dpi)
    renderer: Any = RendererAgg(width, height, dpi)  # type: ignore[no-untyped-call]
    # Hung from the top edge, as an SVG is, whatever the rounding of the height.
    place = Affine2D().translate(0, -page.height).scale(dpi / 72).translate(0, height)
    rgba = np.asarray(renderer.buffer_rgba())
    if page.background:  # far faster than filling a rectangle
        rgba.view(np.uint32).fill(
            np.frombuffer(bytes.fromhex(f"{page.background[1:]}ff"), np.uint32)[0]
        )
    _draw(page, renderer, place, 1.0, None)
    notes = {"Title": page.title, "Description": page.description}
    return png.encode(rgba, bool(page.background), dpi, notes)


def to_pdf(page: Page) -> bytes:
    backend: Any
    from matplotlib.backends import backend_pdf as backend  # slow to import

    class File(backend.PdfFile):  # type: ignore[misc]
        def beginStream(self, id: int, len: Any, extra: Any = None, png: Any = None) -> None:
            # Passing `png` is the one way to keep the reader's pdf.compression out of the bytes.
            super().beginStream(id, len, extra, {"Predictor": 1})
            self.currentstream.compressobj = zlib.compressobj(6)

    buffer = io.BytesIO()
    about = {"Title": page.title, "Subject": page.description, "Creator": "geofig"}
    file = File(buffer, metadata=about | {"Producer": "geofig", "CreationDate": None})
    file.newPage(page.width / 72, page.height / 72)
    renderer = backend.RendererPdf(file, 72, page.height / 72, page.width / 72)
    _draw(page, renderer, Affine2D(), 1.0, Box(0, 0, page.width, page.height))
    renderer.finalize()
    file.finalize()
    file.close()
    return buffer.getvalue()


class PageArtist(Artist):
    """A page in the middle of its Axes, as large as fits, whatever the Axes' limits."""

    def __init__(self, page: Page) -> None:
        super().__init__()
        self.page = page

    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible() or self.axes is None:
            return
        page, room = self.page, self.axes.bbox
        scale = min(room.width / page.width, room.height / page.height)
        place = Affine2D().translate(-page.width / 2, -page.height / 2).scale(scale)
        place.translate(room.x0 + room.width / 2, room.y0 + room.height / 2)
        _draw(page, renderer, place, scale / float(renderer.points_to_pixels(1)), None)  # type: ignore[arg-type]


def _draw(page: Page, renderer: Any, place: Affine2D, zoom: float, paper: Box | None) -> None:
    for outlines, pen in _layers(page, paper):
        if not outlines:
            continue
        vertices, codes = outlines[0] if len(outlines) == 1 else _joined(outlines)
        path = Path(vertices.view(float).reshape(-1, 2), codes)
        path.should_simplify = False
        context = renderer.new_gc()
        context.set_snap(False)
        context.set_joinstyle("round")
        context.set_capstyle("butt")
        context.set_foreground(to_rgba(pen.colour or pen.fill or "black"), isRGBA=True)
        context.set_linewidth(pen.weight * zoom if pen.colour else 0)
        context.set_dashes(0, [length * zoom for length in pen.dash] or None)
        renderer.draw_path(context, path, place, to_rgba(pen.fill) if pen.fill else None)
        context.restore()


def _joined(outlines: list[Outline]) -> Outline:
    vertices, codes = zip(*outlines, strict=True)
    return np.concatenate(vertices), np.concatenate(codes)


def _layers(page: Page, paper: Box | None) -> Iterator[tuple[list[Outline], Stroke]]:
    if paper and page.background:
        yield [_rectangle(paper)], Stroke((), None, fill=page.background)
    for item in page.items:
        for stroke in item.strokes:
            yield [_outline(shape) for shape in stroke.shapes], stroke
    for label in page.labels:
        yield _text(label), Stroke((), None, fill=label.colour)


def _rectangle(box: Box) -> Outline:
    left, bottom, right, top = box
    corners = (left, bottom), (left, top), (right, top), (right, bottom)
    return _outline(Polyline(tuple(complex(*corner) for corner in corners), closed=True))


def _outline(shape: Polyline | Arc) -> Outline:
    if isinstance(shape, Polyline):
        vertices, code = np.array(shape.points, dtype=complex), Path.LINETO
    else:
        vertices, code = _beziers(shape), Path.CURVE4
    codes = np.full(len(vertices) + shape.closed, code, dtype=Path.code_type)
    codes[0] = Path.MOVETO
    if shape.closed:
        vertices, codes[-1] = np.append(vertices, vertices[0]), Path.CLOSEPOLY
    return vertices, codes


def _beziers(arc: Arc) -> np.ndarray:
    # SVG runs a circle clockwise, and the dashes must fall alike.
    sweep = np.radians(-arc.sweep if arc.closed and arc.a == arc.b else arc.sweep)
    # Agg flattens curves coarsely, so long arcs go in short pieces.
    count = 2 + int(abs(sweep) * np.sqrt(max(arc.a, arc.b)) / 1.5)
    knots = np.exp(1j * (np.radians(arc.start) + sweep * np.arange(count + 1) / count))
    handles = 4j / 3 * np.tan(sweep / count / 4) * knots
    pieces = np.column_stack([knots[:-1] + handles[:-1], knots[1:] - handles[1:], knots[1:]])
    round_ = np.append(knots[0], pieces)
    local = arc.a * round_.real + 1j * arc.b * round_.imag
    return np.asarray(arc.centre + local * np.exp(1j * np.radians(arc.rotation)))


def _text(label: Label) -> list[Outline]:
    block = label.block
    outlines = [_rectangle(rule) for rule in block.rules]
    for glyph, at, scale in block.glyphs:
        if glyph.outline:
            vertices, codes = _glyph(glyph)
            outlines.append((at + (vertices if scale == 1 else vertices * scale), codes))
    turn = block.size * (1 if block.upright else 1j)
    if not outlines:
        return []
    vertices, codes = _joined(outlines)
    return [(label.origin + vertices * turn, codes)]


@lru_cache(maxsize=1024)
def _glyph(glyph: Glyph) -> Outline:
    steps = [
        (point / EM, _CODES.get(command, Path.CLOSEPOLY))
        for command, points in glyph.outline
        for point in points or (0j,)
    ]
    vertices, codes = zip(*steps, strict=True)
    return np.array(vertices, dtype=complex), np.array(codes, dtype=Path.code_type)
