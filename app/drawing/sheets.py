"""What the sheets of a split diagram share: the smallest print, and the caption with the sheet's number."""

from app.drawing.shapes import Drawing, Figure, Rect, Symbol, Text, joined
from app.drawing.text import wrap
from resources.language import _

SMALLEST_PRINT = 7.02 * 96 / 72
"""7 pt in a drawing's units, with a hair to spare for rounding."""
CAPTION_HEIGHT = 36
_CAPTION_SIZE = 12


def least_scale(drawing: Drawing) -> float:
    """How far the drawing may be shrunk. Text that is drawn under 7 pt is left as it is."""
    shapes = (shape for figure in drawing.figures for shape in figure.symbol.shapes)
    sizes = (shape.size for shape in shapes if isinstance(shape, Text) and any(shape.lines))
    return min(1.0, SMALLEST_PRINT / min(_CAPTION_SIZE, min(sizes, default=_CAPTION_SIZE)))


def captioned(drawing: Drawing, number: int, count: int, width: float, remark: str = "") -> Drawing:
    """Every sheet is as wide as the page, so that all are printed at one scale."""
    text = _("Sheet {number} of {count}").format(number=number, count=count)
    lines = wrap(f"{text}. {remark}" if remark else text, width, _CAPTION_SIZE)
    area = Rect(0, 0, width, CAPTION_HEIGHT - 6)
    caption = Symbol(width, area.height, (Text(area, lines, _CAPTION_SIZE, "muted", align=0),))
    return joined(Drawing(width, area.height, [Figure(0, 0, caption)], ()), drawing.moved(0, CAPTION_HEIGHT))
