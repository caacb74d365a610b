"""The IEC 61025 symbols: a description box, with the gate or event sign under it."""

from functools import lru_cache
from typing import NamedTuple

from app.drawing.shapes import Box, Ellipse, Path, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, text_width, wrap
from models.fault_tree.records import EventType, Operator

TRANSFER = "transfer"
WIDTH = 156
_PADDING = 6
_LABEL_SIZE, _SMALL_SIZE = 12, 11
_STEM = 8
_SIGN = 36
_HALF = _SIGN / 2


class Face(NamedTuple):
    """Everything that a node shows."""

    label: str
    code: str
    value: str
    sign: str
    inside: str = ""
    faulty: bool = False


@lru_cache(maxsize=50_000)
def box_height(face: Face) -> float:
    return max(len(_label_lines(face)), 2) * line_height(_LABEL_SIZE) + 2 * _PADDING + _strip(face)[0]


def _label_lines(face: Face) -> tuple[str, ...]:
    return wrap(face.label or face.code, WIDTH - 2 * _PADDING, _LABEL_SIZE)


def _strip(face: Face) -> tuple[float, tuple[str, ...]]:
    """The height of the strip with the code and the number, and the code's lines."""
    room = WIDTH - 2 * _PADDING
    code = face.code if face.label else ""
    lines = wrap(code, room, _SMALL_SIZE)
    crowded = lines and text_width(lines[-1], _SMALL_SIZE) + text_width(face.value, _SMALL_SIZE, True) + 6 > room
    lines = (*lines, "") if crowded or not lines else lines
    return len(lines) * line_height(_SMALL_SIZE) + 5, lines


@lru_cache(maxsize=50_000)
def symbol(face: Face, height: float) -> Symbol:
    """`height` is that of the box, which all the nodes of a level share."""
    strip_height, code_lines = _strip(face)
    label = Rect(0, 0, WIDTH, height - strip_height)
    strip = Rect(_PADDING, label.height, WIDTH - 2 * _PADDING, strip_height)
    value = Rect(_PADDING, height - 19, strip.width, 19)
    top = height + _STEM
    shapes: tuple[Shape, ...] = (
        Path((WIDTH / 2, height), ((WIDTH / 2, top + _SIGN if face.sign in _GATES else top),), fill=""),
        Box(Rect(0, 0, WIDTH, height), *(("mistake", "error", 3, 2) if face.faulty else ("fill", "line", 3, 1))),
        Path((1, label.height), ((WIDTH - 1, label.height),), fill="", stroke="rule", weight=1),
        Text(label, _label_lines(face), _LABEL_SIZE, "ink"),
        Text(strip, code_lines, _SMALL_SIZE, "muted", align=0),
        Text(value, (face.value,), _SMALL_SIZE, "error" if face.faulty else "ink", bold=True, align=1),
        *_sign(face.sign, WIDTH / 2, top),
        Text(Rect(0, top + (6 if face.sign in _GATES else 0), WIDTH, _SIGN - 6), (face.inside,), 10, bold=True),
    )
    return Symbol(WIDTH, top + _SIGN, shapes, label, value)


_GATES = frozenset(Operator)


def _sign(sign: str, x: float, y: float) -> list[Shape]:
    match sign:
        case Operator.AND:
            return [_and(x, y, _SIGN)]
        case Operator.OR | Operator.AT_LEAST:
            return [_or(x, y, _SIGN)]
        case Operator.XOR:
            bottom = y + _SIGN
            return [_or(x, y, _SIGN - 5), Path((x - _HALF, bottom), ((x, bottom - 12, x + _HALF, bottom),), "")]
        case Operator.NAND | Operator.NOR | Operator.NOT:
            body = {Operator.NAND: _and, Operator.NOR: _or, Operator.NOT: _triangle}[Operator(sign)]
            return [body(x, y + 8, _SIGN - 8), Ellipse(Rect(x - 4, y, 8, 8), "paper")]
        case Operator.INHIBIT:
            return [_polygon(x, y, (0, 0), (16, 9), (16, 27), (0, 36), (-16, 27), (-16, 9))]
    return [_event_sign(sign, x, y)]


def _event_sign(sign: str, x: float, y: float) -> Shape:
    match sign:
        case EventType.BASIC:
            return Ellipse(Rect(x - 15, y, 30, 30), "paper")
        case EventType.CONDITIONING:
            return Ellipse(Rect(x - 26, y, 52, 28), "paper")
        case EventType.UNDEVELOPED:
            return _polygon(x, y, (0, 0), (24, 15), (0, 30), (-24, 15), fill="paper")
        case EventType.HOUSE:
            return _polygon(x, y, (0, 0), (15, 11), (15, 30), (-15, 30), (-15, 11), fill="paper")
    return _triangle(x, y, 30)


def _and(x: float, y: float, height: float) -> Path:
    left, right, shoulder, bottom = x - _HALF, x + _HALF, y + _HALF, y + height
    bend = _HALF * 0.552
    arcs = ((left, shoulder - bend, x - bend, y, x, y), (x + bend, y, right, shoulder - bend, right, shoulder))
    return Path((left, bottom), ((left, shoulder), *arcs, (right, bottom)))


def _or(x: float, y: float, height: float) -> Path:
    left, right, bottom = x - _HALF, x + _HALF, y + height
    sides = ((left, y + 14, x - 13, y + 6, x, y), (x + 13, y + 6, right, y + 14, right, bottom))
    return Path((left, bottom), (*sides, (x, bottom - 12, left, bottom)))


def _triangle(x: float, y: float, height: float) -> Path:
    return _polygon(x, y, (0, 0), (_HALF, height), (-_HALF, height))


def _polygon(x: float, y: float, *corners: tuple[float, float], fill: str = "symbol") -> Path:
    start, *rest = ((x + across, y + down) for across, down in corners)
    return Path(start, tuple(rest), fill)
