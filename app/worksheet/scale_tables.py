"""The scales, bands and matrices that a worksheet uses, as tables for export."""

from collections.abc import Sequence
from itertools import product

from app.content.blocks import Cell, Heading, Table, as_text
from app.worksheet.cells import Cells, label_of, tone_of
from app.worksheet.sheet import Sheet
from app.worksheet.table import shown
from engine.worksheet.ratings import band_start
from models.notation.numbers import format_number
from models.worksheet.forms import Column, Value
from models.worksheet.records import Grade, Lookup
from resources.language import _


def scaled_columns(sheet: Sheet) -> list[Column]:
    """The first column that uses each scale."""
    first: dict[str, Column] = {}
    for column in sheet.columns:
        if column.scale:
            first.setdefault(column.scale, column)
    return list(first.values())


def range_text(grade: Grade) -> str:
    """The numbers that suggest a grade."""
    if grade.low is None:
        return ""
    low, high = format_number(grade.low), format_number(grade.high)
    if grade.high is None:
        return f"> {low}" if grade.above else f"≥ {low}"
    return f"{low} – {high}" if grade.low else f"< {high}"


def meaning_text(grade: Grade) -> str:
    return ": ".join(filter(None, (grade.wording, range_text(grade))))


def scale_tables(sheet: Sheet) -> list[Table]:
    columns = [column for column in scaled_columns(sheet) if not sheet.scales[column.scale].open]
    rows = [row for column in columns for row in _scale_rows(sheet.cells[column.key])]
    headings = [Heading(_("Scale"), 24), Heading(_("Value"), 14), Heading(_("Meaning"), 70)]
    lookups = [(column, sheet.scales[column.scale].lookup) for column in columns]
    matrices = [_lookup_table(sheet, column, lookup) for column, lookup in lookups if lookup]
    return [Table(_("Scales"), headings, rows), *matrices] if rows else []


def _scale_rows(cells: Cells) -> list[list[Cell]]:
    assert cells.scale
    lines = [
        (
            Cell(shown(cells.reading(grade.value)), tone_of(grade)),
            meaning_text(grade),
        )
        for grade in cells.scale.grades
    ]
    for band in cells.scale.bands:
        lines.append((Cell(f"≥ {format_number(band_start(band, cells.largest))}", band.tone), band.name))
    name = cells.scale.name
    return [[Cell(name, span=0 if at else len(lines)), value, Cell(text)] for at, (value, text) in enumerate(lines)]


def axis_labels(cells: Cells, axis: Sequence[Value]) -> list[str]:
    """A choice by its label, and a range of scores as 7–8."""
    scores = [score for score in cells.grades if not isinstance(score, str)]
    bounds = [bound for bound in axis if not isinstance(bound, str)]

    def label(step: Value) -> str:
        if isinstance(step, str):
            return label_of(cells.grades[step]) if step in cells.grades else step
        ends = [bound for bound in bounds if bound > step]
        top = max((score for score in scores if not ends or score < min(ends)), default=step)
        return as_text(step) if top <= step else f"{as_text(step)}–{as_text(top)}"

    return [label(step) for step in axis]


def _lookup_table(sheet: Sheet, column: Column, lookup: Lookup) -> Table:
    inputs = [sheet.cells[key] for key in column.inputs]
    *sides, top = (axis_labels(cells, axis) for cells, axis in zip(inputs, lookup.axes, strict=True))
    headings = [Heading(cells.column.heading, 22) for cells in inputs[:-1]]
    headings += [Heading(label, 9, inputs[-1].column.heading) for label in top]
    entries = (sheet.cells[column.key].reading(entry or None) for entry in lookup.entries)
    rows = [
        [*map(Cell, labels), *(Cell(entry.text, entry.tone) for _label, entry in zip(top, entries, strict=False))]
        for labels in product(*sides)
    ]
    return Table(sheet.scales[column.scale].name, headings, rows)
