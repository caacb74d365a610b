"""A scale as lines of text, and back: what the scale editor shows and reads."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from app.worksheet.cells import Cells, label_of
from app.worksheet.sheet import Sheet
from engine.worksheet.ratings import band_start, look_up
from models.notation.numbers import format_number, number_for_editing, parse_number
from models.project.problems import InputError
from models.worksheet.forms import Column, ColumnType, Value
from models.worksheet.records import Band, Grade, Lookup
from resources.language import _

CRITICAL = "critical"
"""Stands among the tones for a grade that is flagged."""


@dataclass(frozen=True)
class Line:
    """A grade or a band, as typed."""

    value: str = ""
    wording: str = ""
    tone: str = ""
    low: str = ""
    high: str = ""
    origin: Grade | None = None


def lines_of(cells: Cells, grades: Sequence[Grade], bands: Sequence[Band]) -> list[Line]:
    return [
        Line(
            label_of(grade),
            grade.wording,
            CRITICAL if grade.flagged else grade.tone,
            (">" if grade.above else "") + number_for_editing(grade.low),
            number_for_editing(grade.high),
            grade,
        )
        for grade in grades
    ] + [Line(number_for_editing(band_start(band, cells.largest)), band.name, band.tone) for band in bands]


def read_bands(cells: Cells, lines: Sequence[Line]) -> tuple[Band, ...]:
    starts = [parse_number(line.value) for line in lines]
    _check_distinct(starts)
    if not all(0 <= start <= cells.largest for start in starts):
        raise InputError(_("a band must start between 0 and {high}").format(high=format_number(cells.largest)))
    bands = (
        Band(start=start / cells.largest, name=line.wording, tone=line.tone)
        for start, line in zip(starts, lines, strict=True)
    )
    return tuple(sorted(bands, key=lambda band: band.start))


def read_grades(column: Column, lines: Sequence[Line]) -> tuple[Grade, ...]:
    grades = [_grade(column, line) for line in lines]
    _check_distinct([grade.value for grade in grades])
    _check_distinct([label_of(grade).casefold() for grade in grades])
    return tuple(sorted(grades, key=lambda grade: grade.value) if column.type is ColumnType.RATING else grades)


def _check_distinct(values: Sequence[Value]) -> None:
    if not values:
        raise InputError(_("a scale needs at least one line"))
    if len(set(values)) < len(values):
        raise InputError(_("two lines have the same value"))


def _grade(column: Column, line: Line) -> Grade:
    """A choice that is renamed keeps its key, so that the cells that hold it follow."""
    if not line.value:
        raise InputError(_("every line needs a value"))
    grade = line.origin or Grade(value=line.value)
    if column.type is ColumnType.RATING:
        if (score := parse_number(line.value)) <= 0:
            raise InputError(_("a rating must be above 0"))
        grade = replace(grade, value=score)
    else:
        grade = replace(grade, label="" if line.value == grade.value and not grade.label else line.value)
    low, high = (parse_number(text) if text else None for text in (line.low.lstrip(">"), line.high))
    low = 0.0 if low is None and high is not None else low
    if low is not None and high is not None and low >= high:
        raise InputError(_("the range of “{value}” must end above its start").format(value=line.value))
    flagged = line.tone == CRITICAL
    tone = grade.tone if flagged else line.tone
    return replace(
        grade, wording=line.wording, tone=tone, flagged=flagged, low=low, high=high, above=line.low.startswith(">")
    )


def current_lookup(sheet: Sheet, column: Column, lookup: Lookup) -> Lookup:
    """With a line for each choice that its inputs have now; that of a new choice is blank."""
    axes = tuple(
        tuple(sheet.cells[key].grades) if sheet.by_key[key].type is ColumnType.CHOICE else axis
        for key, axis in zip(column.inputs, lookup.axes, strict=True)
    )
    return Lookup(axes=axes, entries=tuple(look_up(lookup, steps) or "" for steps in product(*axes)))
