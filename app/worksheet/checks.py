"""The problems of a worksheet. Each row is checked again only when it changes."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import compress, count

from app.content.blocks import as_text
from app.worksheet.cells import MISTAKE, label_of
from app.worksheet.risks import assess, is_begun
from app.worksheet.rules import Finding, Reach, rules
from app.worksheet.sheet import Sheet
from engine.worksheet.criticality import ratios_add_up
from models.notation.numbers import format_number
from models.project.problems import Place, Problem, Severity
from models.system.rates import apportioned_rate
from models.system.records import FailureMode
from models.worksheet.forms import Column, ColumnType
from models.worksheet.records import Row
from resources.language import _

_CHECKED = (ColumnType.NUMBER, ColumnType.RATING, ColumnType.CHOICE, ColumnType.FLAG)
_MOST_LISTED = 300
"""Of each severity. Nobody reads further, and the list is made after every edit."""


def full_heading(column: Column) -> str:
    """For use away from the header, where a bare "S" would not say which S."""
    vague = column.group and (len(column.heading) <= 3 or column.heading[0].islower())
    return f"{column.group}: {column.heading}" if vague else column.heading


def problems(sheet: Sheet) -> list[Problem]:
    by_row = sheet.per_row(_row_findings)
    wider = list(_wider_findings(sheet))
    found: list[Problem] = []
    for severity in Severity:
        wanted = [each for each in wider if each.severity is severity]
        # A cell that spans rows is named once, so its other rows are passed over.
        for index in compress(count(), by_row):
            if len(wanted) > _MOST_LISTED:
                break
            wanted += (
                each for each in by_row[index] if each.severity is severity and _is_new(sheet, index, each, by_row)
            )
        listed = sorted((sheet.order.index(each.row), at, each) for at, each in enumerate(wanted))
        found += [_problem(sheet, index, each) for index, _at, each in listed[:_MOST_LISTED]]
        if len(listed) > _MOST_LISTED:
            index, _at, first = listed[_MOST_LISTED]
            more = _("there are more from here on; they are listed as those above are mended")
            found.append(_problem(sheet, index, first._replace(cause=more)))
    return found


def _is_new(sheet: Sheet, index: int, finding: Finding, by_row: Sequence[Sequence[Finding]]) -> bool:
    if not index or finding[1:] not in [above[1:] for above in by_row[index - 1]]:
        return True
    return not sheet.continues(index, sheet.by_key[finding.column])


def _problem(sheet: Sheet, index: int, finding: Finding) -> Problem:
    where = _("Row {row}, {column}").format(row=index + 1, column=full_heading(sheet.by_key[finding.column]))
    return Problem(Place(sheet.worksheet.id, finding.row, finding.column), where, finding.cause, finding.severity)


def _wider_findings(sheet: Sheet) -> Iterator[Finding]:
    for name in sheet.form.checks:
        check = rules().checks[name]
        if check.reach is Reach.SHEET:
            yield from check.find(sheet, sheet.rows())
        elif check.reach is Reach.ITEM:
            for item in sheet.per_shape(items_in):
                yield from sheet.per_item(_item_check(name), item)


def items_in(sheet: Sheet) -> list[str]:
    return list(dict.fromkeys(row.item for row in sheet.rows()))


@cache
def _item_check(name: str) -> "partial[list[Finding]]":
    return partial(lambda sheet, rows: list(rules().checks[name].find(sheet, rows)))


def _checked_columns(sheet: Sheet) -> list[Column]:
    return [column for column in sheet.form.columns if column.type in _CHECKED]


def _row_findings(sheet: Sheet, row: Row) -> list[Finding]:
    begun = is_begun(sheet, row)
    found = []
    for column in sheet.per_shape(_checked_columns):
        reading = sheet.reading(row, column.key)
        if reading.tone == MISTAKE:
            found.append(Finding(row.id, column.key, reading.note, Severity.ERROR))
        elif reading.value is None:
            if column.required and begun and not column.hidden:
                found.append(Finding(row.id, column.key, _missing(sheet, row, column)))
        elif (column.suggested_by or column.attribute) and (cause := _disagreement(sheet, row, column)):
            found.append(Finding(row.id, column.key, cause))
    for check in map(rules().checks.__getitem__, sheet.form.checks):
        if check.reach is Reach.ROW:
            found += check.find(sheet, (row,))
    return found


def _missing(sheet: Sheet, row: Row, column: Column) -> str:
    if column.suggested_by and (grades := sheet.suggestions(row, column)):
        return _("choose one of the values that the probability suggests: {listed}").format(
            listed=", ".join(map(label_of, grades))
        )
    return _("the rating is missing") if column.type is ColumnType.RATING else _("the value is missing")


def _disagreement(sheet: Sheet, row: Row, column: Column) -> str:
    reading, grades = sheet.reading(row, column.key), sheet.suggestions(row, column)
    if grades and reading.value not in [grade.value for grade in grades]:
        listed = ", ".join(map(label_of, grades))
        return _("the probability suggests {listed}, not {value}").format(listed=listed, value=reading.text)
    if column.attribute and (own := row.cells.get(column.key, reading.value)) != reading.value and own is not None:
        return _("this row came with {own}, but {value} is used, as elsewhere in the project").format(
            own=as_text(own), value=reading.text
        )
    return ""


def action_needed(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Finding]:
    for row in rows:
        if not (assessment := assess(sheet, row)).action and assessment.reasons:
            yield Finding(
                row.id,
                "action",
                _("a high risk has no action ({reasons})").format(reasons=reasons_text(sheet, row, assessment.reasons)),
            )


def reasons_text(sheet: Sheet, row: Row, keys: Sequence[str]) -> str:
    return ", ".join(f"{sheet.by_key[key].heading}: {sheet.text(row, key)}" for key in keys)


def mode_ratios(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Finding]:
    first_rows = {row.mode: row for row in reversed(rows)}
    ratios = [ratio for row in first_rows.values() if (ratio := sheet.reading(row, "alpha").number) is not None]
    if ratios and not ratios_add_up(total := math.fsum(ratios)):
        cause = _("the item's mode ratios add up to {total}, not 1").format(total=format_number(total))
        yield Finding(rows[0].id, "alpha", cause)
    for id, row in first_rows.items():
        mode = sheet.project.get(FailureMode, id)
        shared = apportioned_rate(sheet.project, mode)
        if mode.rate is not None and shared is not None and not math.isclose(mode.rate, shared, rel_tol=1e-3):
            cause = _("the mode has a rate of its own, {own}, which fault trees use instead of α·λp = {shared}")
            yield Finding(row.id, "alpha", cause.format(own=format_number(mode.rate), shared=format_number(shared)))
