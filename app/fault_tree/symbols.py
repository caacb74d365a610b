"""A node of a fault tree: its description box, with its IEC 61025 sign and its marks under it."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from app.drawing.shapes import Box, Ellipse, Path, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, text_width, wrap
from app.fault_tree.signs import SIGN, TRANSFER, sign_shapes, triangle
from models.fault_tree.records import EventType, Operator

STEM = 8
_PADDING = 6
SMALL_SIZE = 11
_VALUE_ROOM = 80
"""Kept for the number whether it is known or not, so that nothing moves when a result arrives."""
_STRIP = 19
_OVAL_TEXT = 124
_GATES = frozenset(Operator)
_WIDE_SIGNS = EventType.UNDEVELOPED, EventType.CONDITIONING


@dataclass(frozen=True, eq=False)
class Measures:
    width: float
    gap: float
    """Between neighbours."""
    drop: float
    """Between levels."""
    label_size: int
    air: float
    """Above and below a description."""

    @property
    def text_width(self) -> float:
        return self.width - 2 * _PADDING


ROOMY = Measures(156, 14, 28, 12, 6)
TIGHTER = Measures(156, 10, 14, SMALL_SIZE, 3), Measures(124, 8, 14, SMALL_SIZE, 3)
"""For a tree that they bring onto one sheet."""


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


def box_height(face: Face, measures: Measures) -> float:
    return _box_height(face.label, face.code, measures)


@lru_cache(maxsize=50_000)
def _box_height(label: str, code: str, measures: Measures) -> float:
    room, size = measures.text_width, measures.label_size
    return (
        max(len(wrap(label or code, room, size)), 2) * line_height(size)
        + 2 * measures.air
        + _strip(label, code, room)[0]
    )


def _strip(label: str, code: str, room: float) -> tuple[float, tuple[str, ...]]:
    """The height of the strip with the code and the number, and the code's lines."""
    lines = wrap(code if label else "", room, SMALL_SIZE)
    if not lines or text_width(lines[-1], SMALL_SIZE) + _VALUE_ROOM > room:
        lines = (*lines, "")
    return len(lines) * line_height(SMALL_SIZE) + 5, lines


def _texts(face: Face, label: Rect, strip: Rect, size: int) -> tuple[list[Shape], Rect]:
    value = Rect(strip.x, strip.y + strip.height - _STRIP, strip.width, _STRIP)
    return [
        Text(label, wrap(face.label or face.code, strip.width, size), size),
        Text(strip, _strip(face.label, face.code, strip.width)[1], SMALL_SIZE, _small_ink(face), align=0),
        Text(value, (face.value,), SMALL_SIZE, "error" if face.faulty else "ink", bold=True, align=1),
    ], value


def _small_ink(face: Face) -> str:
    return "muted" if face.fill == "fill" else "ink"


@lru_cache(maxsize=50_000)
def symbol(face: Face, height: float, measures: Measures, conditioned: bool = False) -> Symbol:
    """`height` is that of the box, which all the nodes of a level share."""
    width, strip_height = measures.width, _strip(face.label, face.code, measures.text_width)[0]
    label, middle, top = Rect(0, 0, width, height - strip_height), width / 2, height + STEM
    strip = Rect(_PADDING, label.height, measures.text_width, strip_height)
    texts, value = _texts(face, label, strip, measures.label_size)
    shapes: list[Shape] = [
        Path((middle, height), ((middle, top + SIGN if face.sign in _GATES else top),), fill=""),
        Box(Rect(0, 0, width, height), *(("mistake", "error", 3, 2) if face.faulty else (face.fill, "line", 3, 1))),
        Path((1, label.height), ((width - 1, label.height),), fill="", stroke="rule", weight=1),
        *texts,
    ]
    link = Rect(middle - SIGN / 2, top, SIGN, SIGN) if face.sign == TRANSFER else None
    if conditioned:
        shapes.append(Path((middle, top + SIGN / 2), ((width, top + SIGN / 2),), fill=""))
    if face.transferred is not None:
        shapes += _transfer_out(face.transferred, middle, top)
        link = Rect(middle - 62, height, 32, SIGN)
    shapes += (*sign_shapes(face.sign, middle, top), *_marks(face, middle, top))
    return Symbol(width, top + SIGN, tuple(shapes), label, value, link, (middle + SIGN / 2 + 3, top + SIGN / 2))


def _transfer_out(source: str, middle: float, top: float) -> list[Shape]:
    """The triangle with its line from the side."""
    top += 0 if source else 7
    return [
        Path((middle - 48, top + 10), ((middle, top + 10),), fill=""),
        triangle(middle - 48, top - 3, 24, 14),
        *([Text(Rect(0, top + 22, middle - SIGN / 2, 14), (source,), SMALL_SIZE, "ink")] if source else []),
    ]


def _marks(face: Face, middle: float, top: float) -> list[Shape]:
    shapes: list[Shape] = []
    inside, beside = face.inside, face.beside
    if text_width(inside, SMALL_SIZE, True) > 27:
        inside, beside = "", f"{inside} {beside}"
    if inside:
        low = 6 if face.sign in _GATES else 0
        shapes.append(Text(Rect(0, top + low, 2 * middle, SIGN - 6), (inside,), SMALL_SIZE, bold=True))
    if beside:
        clear = 17 if face.sign == TRANSFER else 28 if face.sign in _WIDE_SIGNS else 21
        area = Rect(middle + clear, top - STEM + 1, middle - clear, SIGN + STEM - 1)
        shapes.append(Text(area, wrap(beside, area.width, SMALL_SIZE), SMALL_SIZE, align=0))
    if face.single_point:
        shapes += single_point_mark(middle - 46, top + 6)
    return shapes


def single_point_mark(x: float, y: float) -> list[Shape]:
    area = Rect(x, y, 18, 18)
    return [Box(area, "error", "", 4), Text(area, ("!",), 12, "paper", bold=True)]


@lru_cache(maxsize=5_000)
def oval(face: Face, size: int) -> Symbol:
    """A conditioning event beside its INHIBIT gate, with its text inside and its marks on the last line."""
    marks = wrap(" ".join(filter(None, ("!" * face.single_point, face.inside, face.beside))), _OVAL_TEXT, SMALL_SIZE)
    lines = max(len(wrap(face.label or face.code, _OVAL_TEXT, size)), 1) * line_height(size) + 2
    strip, last = _strip(face.label, face.code, _OVAL_TEXT)[0], len(marks) * line_height(SMALL_SIZE)
    # The smallest ellipse around a rectangle is √2 times its size.
    width, height = math.ceil(_OVAL_TEXT * math.sqrt(2)), math.ceil((lines + strip + last) * math.sqrt(2))
    label = Rect((width - _OVAL_TEXT) / 2, (height - lines - strip - last) / 2, _OVAL_TEXT, lines)
    texts, value = _texts(face, label, Rect(label.x, label.y + lines, _OVAL_TEXT, strip), size)
    texts.append(Text(Rect(label.x, label.y + lines + strip, _OVAL_TEXT, last), marks, SMALL_SIZE))
    outline = Ellipse(Rect(0, 0, width, height), *(("mistake", "error", 2) if face.faulty else (face.fill, "line", 1)))
    return Symbol(width, height, (outline, *texts), label, value)
