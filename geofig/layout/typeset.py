"""Runs → a block of positioned glyphs."""

import re
from functools import lru_cache

from geofig.layout.fonts import find_glyph
from geofig.layout.maths import Setting, set_maths
from geofig.layout.page import Block, Box, Glyph
from geofig.layout.style import Style
from geofig.layout.wording import Run, plain, runs
from geofig.scene.shapes import union
from geofig.scene.text import Words

LEADING = 1.25


def small(style: Style) -> float:
    """The size of tick numbers and keys."""
    return max(7.0, style.em * 8 / 9)


def typeset(words: Words, style: Style, *, size: float | None = None, room: float = 1e9) -> Block:
    """Set a label, in centred lines no wider than `room` where it has spaces to break at."""
    text, size = runs(words, style), size or style.em
    block = _block(text, style.font, size)
    if block.ink.width * size > room:
        lines = _wrapped(text, style.font, room / size)
        # Lines of even length, if that takes no more of them.
        even = _wrapped(
            text, style.font, min(room / size, 3 + block.ink.width / (1 + lines.count(Run("\n"))))
        )
        block = _block(
            even if even.count(Run("\n")) == lines.count(Run("\n")) else lines, style.font, size
        )
    return block


@lru_cache(maxsize=2048)
def _set(run: Run, font: str) -> Setting:
    if run.maths:
        return set_maths(run.text, font == "sans")
    glyphs, x, missing = [], 0.0, ""
    for character in run.text:
        glyph = find_glyph(character.replace("\u00a0", " "), font)
        if glyph is None:
            missing += character
            x += 1
        else:
            glyphs.append((glyph, complex(x), 1.0))
            x += glyph.advance
    return Setting(tuple(glyphs), (), x, missing)


def _pieces(text: tuple[Run, ...], breaks: str) -> list[Run]:
    """The runs, cut so that each of the `breaks` characters is a run of its own."""
    result = []
    for run in text:
        if run.maths or not any(character in run.text for character in breaks):
            result.append(run)
        else:
            result += [Run(piece) for piece in re.split(f"([{breaks}])", run.text) if piece]
    return result


def _wrapped(text: tuple[Run, ...], font: str, room: float) -> tuple[Run, ...]:
    pieces = _pieces(text, " \n")
    space, width, since_space = None, 0.0, 0.0
    for index, piece in enumerate(pieces):
        if piece == Run("\n"):
            space, width = None, 0.0
            continue
        advance = _set(piece, font).advance
        width += advance
        since_space += advance
        if piece == Run(" "):
            space, since_space = index, 0.0
        elif width > room and space is not None:
            pieces[space] = Run("\n")
            space, width = None, since_space
    return tuple(pieces)


@lru_cache(maxsize=1024)
def _block(text: tuple[Run, ...], font: str, size: float) -> Block:
    lines: list[list[Setting]] = [[]]
    for piece in _pieces(text, "\n"):
        if piece == Run("\n"):
            lines.append([])
        else:
            lines[-1].append(_set(piece, font))
    widths = [sum(setting.advance for setting in line) for line in lines]
    glyphs: list[tuple[Glyph, complex, float]] = []
    rules: list[Box] = []
    for row, (line, width) in enumerate(zip(lines, widths, strict=True)):
        pen = complex((max(widths) - width) / 2, -row * LEADING)
        for setting in line:
            glyphs += [(glyph, pen + at, scale) for glyph, at, scale in setting.glyphs]
            rules += [rule.moved(pen) for rule in setting.rules]
            pen += setting.advance
    missing = "".join([setting.missing for line in lines for setting in line])
    boxes = [
        Box(
            at.real + ink.left * scale,
            at.imag + ink.bottom * scale,
            at.real + ink.right * scale,
            at.imag + ink.top * scale,
        )
        for glyph, at, scale in glyphs
        if (ink := glyph.ink)
    ] + rules
    if missing or not boxes:
        boxes.append(Box(0, 0, max(widths), 0.7))
    return Block(tuple(glyphs), tuple(rules), union(boxes), size, plain(text), missing)
