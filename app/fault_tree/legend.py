"""Explains the marks that a tree bears, and only those."""

from collections.abc import Sequence

from app.drawing.shapes import Box, Drawing, Figure, Rect, Shape, Symbol, Text
from app.drawing.text import line_height, text_width, wrap
from app.fault_tree.faces import Faces
from app.fault_tree.marks import SHADINGS, bands, importance_text
from app.fault_tree.symbols import SMALL_SIZE, single_point_mark
from models.notation.numbers import format_number
from models.tree_drawing.records import Shading
from resources.language import _

_SAMPLE = 28
_WIDEST = 460


def legend(faces: Faces) -> Drawing | None:
    rows: list[list[Symbol]] = []
    if faces.repeats:
        sample = Text(Rect(0, 0, 22, 18), ("×n",), SMALL_SIZE, bold=True)
        rows.append([_entry([sample], _("Repeated event: one event that stands in n places"))])
    if faces.common_causes:
        meaning = _("In a common-cause group, whose members can fail together. The number is from all causes")
        rows.append([_entry([], f"{_('CCF')}: {meaning}")])
    if faces.single_points:
        rows.append([_entry(single_point_mark(2, 0), _("Single point of failure: it causes the top event alone"))])
    if faces.shading is not Shading.NONE:
        rows.append([_entry([], f"{importance_text(faces.shading)}: {_(SHADINGS[faces.shading])}")])
        rows.append([_band(bound, fill) for bound, fill in bands(faces.shading)])
    figures, y = [], 0.0
    for row in rows:
        x = 0.0
        for entry in row:
            figures.append(Figure(x, y, entry))
            x += entry.width + 16
        y += max(entry.height for entry in row) + 4
    return Drawing(max(each.x + each.symbol.width for each in figures), y, figures, ()) if figures else None


def _band(bound: float, fill: str) -> Symbol:
    return _entry([Box(Rect(0, 2, 22, 14), fill)], f"≥ {format_number(bound)}")


def _entry(sample: Sequence[Shape], text: str) -> Symbol:
    lines, left = wrap(text, _WIDEST, SMALL_SIZE), _SAMPLE if sample else 0
    width = max(text_width(line, SMALL_SIZE) for line in lines)
    area = Rect(left, 0, width, max(18, len(lines) * line_height(SMALL_SIZE)))
    return Symbol(left + width, area.height, (*sample, Text(area, lines, SMALL_SIZE, "muted", align=0)))
