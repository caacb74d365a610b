"""Each row's risk before and after its action, for the results and for other kinds of document."""

from collections import defaultdict
from typing import Literal, NamedTuple

from app.worksheet.cells import BLANK, Reading
from app.worksheet.sheet import Sheet, sheet_of
from models.project.project import Project
from models.system.records import Cause, FailureMode, Item
from models.worksheet.forms import ColumnType
from models.worksheet.records import Row, Worksheet

_ACTION_KEYS = ("action", "detection_action")


class Assessment(NamedTuple):
    row: Row
    risk: Reading
    after: Reading
    reasons: tuple[str, ...]
    """The columns whose values put the row on the critical items list."""
    action: str


def is_begun(sheet: Sheet, row: Row) -> bool:
    """A row that only names an item heads the items nested in it, and has nothing to rate."""
    return bool(sheet.project.get(FailureMode, row.mode).name or row.cells.keys() - {"code"})


def assess(sheet: Sheet, row: Row) -> Assessment:
    return sheet.for_row(_assessment, row)


def _assessment(sheet: Sheet, row: Row) -> Assessment:
    form = sheet.form
    risk, after = (sheet.reading(row, key) if key in sheet.by_key else BLANK for key in (form.risk, form.risk_after))
    reasons = tuple(key for key in sheet.per_shape(_limited_columns) if sheet.reading(row, key).critical)
    if risk.tone == "bad" and form.risk not in reasons:
        reasons += (form.risk,)
    action = "; ".join(str(row.cells[key]) for key in _ACTION_KEYS if key in row.cells)
    return Assessment(row, risk, after, reasons, action)


def _limited_columns(sheet: Sheet) -> list[str]:
    """Those with a flagged grade, less the ratings after the action."""
    after = sheet.by_key[sheet.form.risk_after].inputs if sheet.form.risk_after else ()
    flagged = (key for key, cells in sheet.cells.items() if any(grade.flagged for grade in cells.grades.values()))
    return [key for key in flagged if key not in after]


def badness(sheet: Sheet, key: str, reading: Reading) -> float:
    """Orders a column's values, the worst largest. Choices are listed worst first."""
    if isinstance(reading.sound, str):
        grades = list(sheet.cells[key].grades)
        return len(grades) - grades.index(reading.sound) if reading.sound in grades else -1
    return -1 if reading.number is None else reading.number


class RiskValue(NamedTuple):
    id: str
    """Of the item, mode or cause."""
    name: str
    before: float | None
    after: float | None
    """With the new ratings where a row has them all, and else the old. None where `before` is."""
    rows: tuple[str, ...]


def risk_column(sheet: Sheet) -> tuple[str, str]:
    """The keys of the form's numeric risk, before and after; blank where it has none."""
    for keys in ((sheet.form.risk, sheet.form.risk_after), ("rpn", "rpn_after")):
        column = sheet.by_key.get(keys[0])
        if column and column.type in (ColumnType.COMPUTED, ColumnType.NUMBER) and column.formula != "lookup":
            return keys
    return "", ""


def risk_values(project: Project, worksheet: Worksheet, by: Literal["item", "mode", "cause"]) -> list[RiskValue]:
    """RPN, C, Cm or error probability, summed over the known rows of each entity, in the worksheet's order.

    A cause with several actions counts once, with the lowest risk that they reach.
    """
    sheet = sheet_of(project, worksheet)
    key, after_key = risk_column(sheet)
    if not key:
        return []
    column = sheet.by_key[key]
    cases: defaultdict[str, dict[object, tuple[float, float]]] = defaultdict(dict)
    rows: defaultdict[str, list[str]] = defaultdict(list)
    for row in sheet.rows():
        id = getattr(row, by)
        rows[id].append(row.id)
        if (before := sheet.reading(row, key).number) is None:
            continue
        after = sheet.reading(row, after_key).number if after_key in sheet.by_key else None
        marks = (*column.inputs, *column.within, *(each for each in ("effect",) if each in sheet.by_key))
        case = getattr(row, column.level or "cause"), before, *(sheet.value(row, mark) for mark in marks)
        known = cases[id].get(case, (before, before))[1]
        cases[id][case] = before, known if after is None else after if known == before else min(known, after)
    cls = {"item": Item, "mode": FailureMode, "cause": Cause}[by]
    return [
        RiskValue(id, getattr(project.get(cls, id), "name", ""), *_sums(list(cases[id].values())), tuple(ids))
        for id, ids in rows.items()
    ]


def _sums(pairs: list[tuple[float, float]]) -> tuple[float | None, float | None]:
    return (sum(pair[0] for pair in pairs), sum(pair[1] for pair in pairs)) if pairs else (None, None)
