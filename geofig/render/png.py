"""Pixels → the bytes of a PNG.

Pillow tries every filter on every row, which takes four times as long. Line art needs none.
"""

import struct
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np
from PIL import Image


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def encode(rgba: Any, opaque: bool, dpi: float, notes: Mapping[str, str]) -> bytes:
    height, width = rgba.shape[:2]
    # Pillow drops the fourth channel several times as fast as numpy does.
    samples = Image.fromarray(rgba).tobytes("raw", "RGB") if opaque else rgba
    rows = np.zeros((height, 1 + width * (3 if opaque else 4)), np.uint8)  # each begins: no filter
    rows[:, 1:] = np.frombuffer(samples, np.uint8).reshape(height, -1)
    per_metre = round(dpi / 0.0254)
    chunks = [
        _chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2 if opaque else 6, 0, 0, 0)),
        _chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1)),
        *(_chunk(b"iTXt", f"{key}\0\0\0\0\0{text}".encode()) for key, text in notes.items()),
        _chunk(b"IDAT", zlib.compress(rows.data, 3)),
        _chunk(b"IEND", b""),
    ]
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)
