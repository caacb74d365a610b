"""The computed columns of the standard forms, each as a value and as a spreadsheet formula."""

from collections.abc import Hashable, Iterable, Mapping, Sequence

from app.worksheet.cells import label_of
from app.worksheet.sheet import Sheet
from engine.worksheet.criticality import Case, item_criticality
from engine.worksheet.ratings import look_up, product
from models.worksheet.forms import Column, ColumnType, Value
from models.worksheet.records import Row

Places = Mapping[str, int]
_MOST_TERMS = 80
"""Excel takes 8,192 characters in a formula."""


def inputs_of(sheet: Sheet, row: Row, column: Column) -> list[Value | None]:
    return [sheet.reading(row, key).sound for key in column.inputs]


def quoted(text: str) -> str:
    """Text inside a spreadsheet formula. Braces would be taken for references to cells."""
    parts = {'"': '""', "{": '"&CHAR(123)&"', "}": '"&CHAR(125)&"'}
    return '"' + text.translate(str.maketrans(parts)) + '"'


def when_sound(sheet: Sheet, keys: Iterable[str], places: Places, result: str) -> str:
    """`result`, or a blank while any of these cells is blank, mistyped or off its scale."""
    tests = ",".join(_is_sound(sheet, sheet.by_key[key], f"{{{places[key]}}}") for key in keys)
    return f'IFERROR(IF(AND({tests}),{result},""),"")'


def _is_sound(sheet: Sheet, column: Column, cell: str) -> str:
    grades = sheet.cells[column.key].grades
    if column.type is ColumnType.CHOICE:
        return "OR(" + ",".join(f"{cell}={quoted(label_of(grade))}" for grade in grades.values()) + ")"
    if column.type is ColumnType.RATING:
        scores = sorted(score for score in grades if not isinstance(score, str))
        if scores == list(range(1, len(scores) + 1)):
            # Neither a blank nor a text passes this.
            return f"{cell}=MEDIAN(1,INT({cell}),{len(scores)})"
        return f"ISNUMBER({cell}),OR(" + ",".join(f"{cell}={score!r}" for score in scores) + ")"
    return f"ISNUMBER({cell}),{cell}>=0" + ("" if column.maximum is None else f",{cell}<={column.maximum:g}")


def product_value(sheet: Sheet, row: Row, column: Column) -> Value | None:
    return product(inputs_of(sheet, row, column))


def product_formula(sheet: Sheet, _row: Row, column: Column, places: Places) -> str:
    return when_sound(sheet, column.inputs, places, "*".join(f"{{{places[key]}}}" for key in column.inputs))


def lookup_value(sheet: Sheet, row: Row, column: Column) -> Value | None:
    lookup = sheet.scales[column.scale].lookup
    return look_up(lookup, inputs_of(sheet, row, column)) if lookup else None


def lookup_formula(sheet: Sheet, _row: Row, column: Column, places: Places) -> str:
    lookup, grades = sheet.scales[column.scale].lookup, sheet.cells[column.key].grades
    if lookup is None:
        return ""
    index = ""
    for key, axis in zip(column.inputs, lookup.axes, strict=True):
        place = _place_on(sheet, key, axis, f"{{{places[key]}}}")
        index = f"({index})*{len(axis)}+{place}" if index else place
    labels = [label_of(grades[entry]) if entry in grades else entry for entry in lookup.entries]
    if all(len(label) == 1 for label in labels) and len(labels) <= 255:
        result = f"MID({quoted(''.join(labels))},{index}+1,1)"
    else:
        result = f"CHOOSE({index}+1,{','.join(map(quoted, labels))})"
    return when_sound(sheet, column.inputs, places, result)


def _place_on(sheet: Sheet, key: str, axis: Sequence[Value], cell: str) -> str:
    """Counted from 0, and an error off the axis."""
    grades, formula = sheet.cells[key].grades, "NA()"
    bounds = sorted(step for step in axis if not isinstance(step, str))
    tests: list[tuple[Value, str]] = [(step, f"{cell}>={step:g}") for step in bounds]
    for step, test in tests or [(step, f"{cell}={quoted(label_of(grades[step]))}") for step in axis if step in grades]:
        formula = f"IF({test},{axis.index(step)},{formula})"
    return formula


def case_of(sheet: Sheet, row: Row) -> Case:
    phase = " ".join(sheet.text(row, "phase").casefold().split())
    effect = sheet.value(row, "effect"), sheet.value(row, "beta"), sheet.value(row, "time")
    return Case(row.mode, sheet.reading(row, "category").sound, phase, effect, sheet.reading(row, "cm").number)


def first_rows_of_cases(sheet: Sheet, rows: list[Row]) -> dict[Case, Row]:
    found: dict[Case, Row] = {}
    for row in rows:
        found.setdefault(case_of(sheet, row), row)
    return found


def item_sums(sheet: Sheet, rows: list[Row]) -> dict[tuple[Hashable, Hashable], float | None]:
    return item_criticality(sheet.per_item(first_rows_of_cases, rows[0].item))


def item_criticality_value(sheet: Sheet, row: Row, _column: Column) -> Value | None:
    case = case_of(sheet, row)
    return None if case.severity is None else sheet.per_item(item_sums, row.item)[case.severity, case.phase]


def item_criticality_formula(sheet: Sheet, row: Row, _column: Column, places: Places) -> str:
    """Each case of the item is named once, because a sum down the column would count merged cells wrongly."""
    cm, severity, phase = places["cm"], places["category"], places["phase"]
    cases, own = sheet.per_item(first_rows_of_cases, row.item), case_of(sheet, row)
    if len(cases) > _MOST_TERMS:
        cases = {case: first for case, first in cases.items() if case[1:3] == own[1:3]}
    if len(cases) > _MOST_TERMS:
        return ""
    terms = [
        f"IF(AND({{{severity}:{at}}}={{{severity}}},TRIM({{{phase}:{at}}})=TRIM({{{phase}}})),1/ISNUMBER({{{cm}:{at}}})*{{{cm}:{at}}},0)"
        for at in (sheet.order.index(first.id) for first in cases.values())
    ]
    return when_sound(sheet, ["category"], places, "+".join(terms))
