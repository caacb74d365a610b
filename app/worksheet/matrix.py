"""The criticality matrix: how many rows fall in each cell."""

import math
from collections import Counter
from collections.abc import Sequence

from app.content.blocks import Block, Cell, Heading
from app.content.matrix import Matrix
from app.worksheet.cells import label_of
from app.worksheet.risks import is_begun
from app.worksheet.sheet import Sheet
from engine.worksheet.ratings import band_of, look_up
from models.notation.numbers import format_number
from models.worksheet.forms import Value
from models.worksheet.records import Row
from resources.language import _, ngettext

MARK = "matrix"


def matrix_place(sheet: Sheet, row: Row) -> tuple[Value | None, ...]:
    """The row's step on each axis. A rate or a criticality number goes by its power of ten."""
    if not is_begun(sheet, row):
        return ()
    steps = []
    for key in sheet.form.matrix:
        value = sheet.reading(row, key).sound
        if not sheet.cells[key].grades and isinstance(value, float):
            value = float(math.floor(round(math.log10(value), 9))) if 0 < value < math.inf else None
        steps.append(value)
    return tuple(steps)


def place_marks(place: Sequence[Value | None]) -> tuple[str, ...]:
    return MARK, *map(str, place)


def criticality_matrix(sheet: Sheet) -> list[Block]:
    side_key, top_key = sheet.form.matrix
    counts = Counter(filter(None, sheet.per_row(matrix_place)))
    side = _axis(sheet, side_key, [place[0] for place in counts], worst_first=True)
    top = _axis(sheet, top_key, [place[1] for place in counts], worst_first=False)
    ranks = [[_rank(sheet, down, across) for across in top] for down in side]
    rows = [
        [
            Cell(label),
            *(Cell(counts[down, across] or "", tone) for across, (_letter, tone) in zip(top, line, strict=True)),
        ]
        for (down, label), line in zip(side.items(), ranks, strict=True)
    ]
    headings = [Heading(sheet.by_key[side_key].heading, 24)]
    headings += [Heading(label, 6, sheet.by_key[top_key].heading) for label in top.values()]
    outside = sum(number for place, number in counts.items() if None in place)
    note = ngettext("{count} row is not rated.", "{count} rows are not rated.", outside).format(count=outside)
    marks = [[place_marks((down, across)) for across in top] for down in side]
    letters = [[letter for letter, _tone in line] for line in ranks]
    return [
        Matrix(
            _("Matrix"),
            headings,
            rows,
            note=" ".join(filter(None, (_colouring(sheet), note if outside else ""))),
            cell_marks=marks,
            letters=letters,
        )
    ]


def _colouring(sheet: Sheet) -> str:
    if "action_priority" in sheet.by_key:
        return _("Letters give the Action Priority at the worst detection.")
    return _("Colours go by S·O.") if "rpn" in sheet.by_key else ""


def _axis(sheet: Sheet, key: str, used: Sequence[Value | None], *, worst_first: bool) -> dict[Value, str]:
    """The worst corner is the top right."""
    grades = list(sheet.cells[key].grades.values())
    if not grades:
        powers = sorted({int(step) for step in used if isinstance(step, float)}, reverse=worst_first) or [-6]
        return {float(power): f"≥ {format_number(10.0**power)}" for power in powers}
    grades.sort(key=lambda grade: 0 if isinstance(grade.value, str) else -grade.value)
    return {grade.value: label_of(grade) for grade in (grades if worst_first else reversed(grades))}


def _rank(sheet: Sheet, down: Value, across: Value) -> tuple[str, str]:
    """A letter and a tone: from the form's own matrix, at the worst of any third rating, or else by S·O."""
    side, top = (sheet.cells[key] for key in sheet.form.matrix)
    for cells in sheet.cells.values():
        if cells.scale and cells.scale.lookup and set(sheet.form.matrix) <= set(cells.column.inputs):
            steps = dict(zip(sheet.form.matrix, (down, across), strict=True))
            rank = cells.reading(look_up(cells.scale.lookup, [steps.get(key, math.inf) for key in cells.column.inputs]))
            return rank.text, rank.tone
    tone, bands = "", sheet.cells["rpn"].scale if "rpn" in sheet.cells else None
    if bands and isinstance(down, float) and isinstance(across, float):
        largest = math.prod(max(float(score) for score in axis.grades) for axis in (side, top))
        tone = band.tone if (band := band_of(bands.bands, down * across, largest)) else ""
    return "", "warning" if top.reading(across).critical and tone != "bad" else tone
