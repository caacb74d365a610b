"""The IEC 61025 signs of gates, events and transfers."""

from app.drawing.shapes import Ellipse, Path, Rect, Shape
from models.fault_tree.records import EventType, Operator

TRANSFER = "transfer"
SIGN = 36
_HALF = SIGN / 2


def sign_shapes(sign: str, x: float, y: float) -> list[Shape]:
    """Hanging from the point (x, y)."""
    match sign:
        case Operator.AND:
            return [_and(x, y, SIGN)]
        case Operator.OR | Operator.AT_LEAST:
            return [_or(x, y, SIGN)]
        case Operator.XOR:
            bottom = y + SIGN
            return [_or(x, y, SIGN - 5), Path((x - _HALF, bottom), ((x, bottom - 12, x + _HALF, bottom),), "")]
        case Operator.NAND | Operator.NOR | Operator.NOT:
            body = _and if sign == Operator.NAND else _or if sign == Operator.NOR else triangle
            return [body(x, y + 8, SIGN - 8), Ellipse(Rect(x - 4, y, 8, 8), "paper")]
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
    return triangle(x, y, 30)


def _and(x: float, y: float, height: float) -> Path:
    left, right, shoulder, bottom = x - _HALF, x + _HALF, y + _HALF, y + height
    bend = _HALF * 0.552
    arcs = ((left, shoulder - bend, x - bend, y, x, y), (x + bend, y, right, shoulder - bend, right, shoulder))
    return Path((left, bottom), ((left, shoulder), *arcs, (right, bottom)))


def _or(x: float, y: float, height: float) -> Path:
    left, right, bottom = x - _HALF, x + _HALF, y + height
    sides = ((left, y + 14, x - 13, y + 6, x, y), (x + 13, y + 6, right, y + 14, right, bottom))
    return Path((left, bottom), (*sides, (x, bottom - 12, left, bottom)))


def triangle(x: float, y: float, height: float, half: float = _HALF) -> Path:
    return _polygon(x, y, (0, 0), (half, height), (-half, height))


def _polygon(x: float, y: float, *corners: tuple[float, float], fill: str = "symbol") -> Path:
    start, *rest = ((x + across, y + down) for across, down in corners)
    return Path(start, tuple(rest), fill)
