"""A node of a fault tree: its description box, with its IEC 61025 sign and its marks under it."""

import math
from functools import lru_cache
from typing import NamedTuple

from app.drawing.shapes import Box, Ellipse, Path, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, text_width, wrap
from app.fault_tree.signs import SIGN, TRANSFER, sign_shapes, triangle
from models.fault_tree.records import Operator

WIDTH = 156
STEM = 8
_PADDING = 6
LABEL_SIZE, SMALL_SIZE = 12, 11
_VALUE_ROOM = 84
"""Kept for the number whether it is known or not, so that nothing moves when a result arrives."""
_STRIP = 19
_OVAL_TEXT = 124
_GATES = frozenset(Operator)


class Face(NamedTuple):
    """Everything that a node shows."""

    label: str
    code: str
    value: str
    sign: str
    inside: str = ""
    faulty: bool = False
    fill: str = "fill"
    beside: str = ""
    """To the right of the sign: an importance, or the sheet that a transfer leads to."""
    single_point: bool = False
    transferred: str | None = None
    """Not None where transfers lead to this gate; on paper, the sheet that they come from."""


def box_height(face: Face) -> float:
    return _box_height(face.label, face.code)


@lru_cache(maxsize=50_000)
def _box_height(label: str, code: str) -> float:
    text = max(len(wrap(label or code, WIDTH - 2 * _PADDING, LABEL_SIZE)), 2) * line_height(LABEL_SIZE)
    return text + 2 * _PADDING + _strip(label, code, WIDTH - 2 * _PADDING)[0]


def _strip(label: str, code: str, room: float) -> tuple[float, tuple[str, ...]]:
    """The height of the strip with the code and the number, and the code's lines."""
    lines = wrap(code if label else "", room, SMALL_SIZE)
    if not lines or text_width(lines[-1], SMALL_SIZE) + _VALUE_ROOM > room:
        lines = (*lines, "")
    return len(lines) * line_height(SMALL_SIZE) + 5, lines


def _texts(face: Face, label: Rect, strip: Rect) -> tuple[list[Shape], Rect]:
    value = Rect(strip.x, strip.y + strip.height - _STRIP, strip.width, _STRIP)
    return [
        Text(label, wrap(face.label or face.code, strip.width, LABEL_SIZE), LABEL_SIZE),
        Text(strip, _strip(face.label, face.code, strip.width)[1], SMALL_SIZE, _small_ink(face), align=0),
        Text(value, (face.value,), SMALL_SIZE, "error" if face.faulty else "ink", bold=True, align=1),
    ], value


def _small_ink(face: Face) -> str:
    return "muted" if face.fill == "fill" else "ink"


@lru_cache(maxsize=50_000)
def symbol(face: Face, height: float, conditioned: bool = False) -> Symbol:
    """`height` is that of the box, which all the nodes of a level share."""
    strip_height = _strip(face.label, face.code, WIDTH - 2 * _PADDING)[0]
    label, middle, top = Rect(0, 0, WIDTH, height - strip_height), WIDTH / 2, height + STEM
    texts, value = _texts(face, label, Rect(_PADDING, label.height, WIDTH - 2 * _PADDING, strip_height))
    shapes: list[Shape] = [
        Path((middle, height), ((middle, top + SIGN if face.sign in _GATES else top),), fill=""),
        Box(Rect(0, 0, WIDTH, height), *(("mistake", "error", 3, 2) if face.faulty else (face.fill, "line", 3, 1))),
        Path((1, label.height), ((WIDTH - 1, label.height),), fill="", stroke="rule", weight=1),
        *texts,
    ]
    link = Rect(middle - SIGN / 2, top, SIGN, SIGN) if face.sign == TRANSFER else None
    if conditioned:
        shapes.append(Path((middle, top + SIGN / 2), ((WIDTH, top + SIGN / 2),), fill=""))
    if face.transferred is not None:
        shapes += _transfer_out(face.transferred, top)
        link = Rect(14, height, 32, SIGN)
    shapes += sign_shapes(face.sign, middle, top)
    return Symbol(WIDTH, top + SIGN, (*shapes, *_marks(face, top)), label, value, link)


def _transfer_out(source: str, top: float) -> list[Shape]:
    """The triangle with its line from the side."""
    top += 0 if source else 7
    return [
        Path((30, top + 10), ((WIDTH / 2, top + 10),), fill=""),
        triangle(30, top - 3, 24, 14),
        *([Text(Rect(0, top + 22, 60, 14), (source,), SMALL_SIZE, "ink")] if source else []),
    ]


def _marks(face: Face, top: float) -> list[Shape]:
    shapes: list[Shape] = []
    inside, beside = face.inside, face.beside
    if text_width(inside, SMALL_SIZE, True) > 29:
        inside, beside = "", f"{inside} {beside}"
    if inside:
        low = 6 if face.sign in _GATES else 0
        shapes.append(Text(Rect(0, top + low, WIDTH, SIGN - 6), (inside,), SMALL_SIZE, bold=True))
    if beside:
        left = WIDTH / 2 + (17 if face.sign == TRANSFER else 26)
        area = Rect(left, top - STEM + 1, WIDTH - left, SIGN + STEM - 1)
        shapes.append(Text(area, wrap(beside, area.width, SMALL_SIZE), SMALL_SIZE, align=0))
    if face.single_point:
        shapes += single_point_mark(32, top + 6)
    return shapes


def single_point_mark(x: float, y: float) -> list[Shape]:
    area = Rect(x, y, 18, 18)
    return [Box(area, "error", "", 4), Text(area, ("!",), LABEL_SIZE, "paper", bold=True)]


@lru_cache(maxsize=5_000)
def oval(face: Face) -> Symbol:
    """A conditioning event beside its INHIBIT gate, with its text inside."""
    marks = " ".join(filter(None, ("!" if face.single_point else "", face.inside, face.beside)))
    face = face._replace(code=f"{face.code} {marks}".strip())
    lines = max(len(wrap(face.label or face.code, _OVAL_TEXT, LABEL_SIZE)), 1) * line_height(LABEL_SIZE) + 2
    strip = _strip(face.label, face.code, _OVAL_TEXT)[0]
    # The smallest ellipse around a rectangle is √2 times its size.
    width, height = math.ceil(_OVAL_TEXT * math.sqrt(2)), math.ceil((lines + strip) * math.sqrt(2))
    label = Rect((width - _OVAL_TEXT) / 2, (height - lines - strip) / 2, _OVAL_TEXT, lines)
    texts, value = _texts(face, label, Rect(label.x, label.y + lines, _OVAL_TEXT, strip))
    outline = Ellipse(Rect(0, 0, width, height), *(("mistake", "error", 2) if face.faulty else (face.fill, "line", 1)))
    return Symbol(width, height, (outline, *texts), label, value)
