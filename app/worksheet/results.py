"""The lists beside the grid. A row's lines are made again only when the row changes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from operator import itemgetter
from typing import Any, NamedTuple

from app.content.blocks import Block, Cell, Fact, Facts, Heading, Table
from app.content.matrix import Matrix
from app.worksheet.cells import Reading
from app.worksheet.checks import full_heading, items_in, reasons_text
from app.worksheet.formulas import first_rows_of_cases, item_sums
from app.worksheet.risks import assess, badness
from app.worksheet.rules import rules
from app.worksheet.sheet import Sheet
from app.worksheet.table import shown
from models.worksheet.forms import ColumnType, Level
from models.worksheet.records import Row
from resources.language import _


class _Line(NamedTuple):
    order: Any
    cells: tuple[Cell, ...]
    marks: tuple[str, ...]


def result_blocks(sheet: Sheet) -> list[Block]:
    return [block for name in sheet.form.results for block in rules().results[name](sheet)]


def exported_results(sheet: Sheet) -> list[Block]:
    """A page has room for the matrix's full name, which a tab has not."""
    blocks = result_blocks(sheet)
    return [replace(each, title=_("Criticality matrix")) if isinstance(each, Matrix) else each for each in blocks]


def _standing(sheet: Sheet, row: Row) -> tuple[Reading, Reading, bool]:
    assessment = assess(sheet, row)
    after = assessment.risk if assessment.after.value is None else assessment.after
    return assessment.risk, after, bool(assessment.reasons)


def headline(sheet: Sheet) -> Facts:
    standings, key, facts = Counter(sheet.per_row(_standing)), sheet.form.risk, []
    if key:
        worst = max((each[0] for each in standings), key=lambda risk: badness(sheet, key, risk), default=None)
        known = worst if worst and worst.sound is not None else None
        label = _("{column}, highest").format(column=sheet.by_key[key].heading)
        facts.append(Fact(label, shown(known) if known else None, known.tone if known else ""))
    if "critical-items" in sheet.form.results:
        critical = sum(number for standing, number in standings.items() if standing[2])
        share = _("{some} of {all}").format(some=critical, all=len(sheet.ids))
        return Facts(_("Results"), [*facts, Fact(_("Critical rows"), share)])
    return Facts(_("Results"), [*facts, Fact(_("Rows"), len(sheet.ids))])


def _naming_keys(sheet: Sheet) -> list[str]:
    outer = Level.ITEM if Level.ITEM in sheet.names else Level.FUNCTION
    return [sheet.names[level].key for level in (outer, Level.MODE, Level.CAUSE) if level in sheet.names]


def _cell(reading: Reading) -> Cell:
    return Cell(shown(reading), reading.tone)


def _cells(sheet: Sheet, row: Row, keys: Sequence[str]) -> tuple[Cell, ...]:
    return tuple(_cell(sheet.reading(row, key)) for key in keys)


def _headings(sheet: Sheet, keys: Sequence[str]) -> list[Heading]:
    columns = [sheet.by_key[key] for key in keys]
    wordy = (ColumnType.NAME, ColumnType.TEXT)
    return [Heading(full_heading(column), 26 if column.type in wordy else 14) for column in columns]


def _table(title: str, headings: list[Heading], lines: Sequence[_Line | None], note: str = "") -> list[Block]:
    ordered = sorted(filter(None, lines), key=itemgetter(0))
    rows, marks = list(map(itemgetter(1), ordered)), list(map(itemgetter(2), ordered))
    return [Table(title, headings, rows, marks, note)] if rows else []


def _critical_line(sheet: Sheet, row: Row) -> _Line | None:
    _row, risk, _after, reasons, action = assess(sheet, row)
    if not reasons:
        return None
    cells = (
        _cell(risk),
        *_cells(sheet, row, _naming_keys(sheet)),
        Cell(reasons_text(sheet, row, reasons)),
        Cell(action),
    )
    return _Line(-badness(sheet, sheet.form.risk, risk), cells, (row.id,))


def critical_items(sheet: Sheet) -> list[Block]:
    headings = _headings(sheet, [sheet.form.risk, *_naming_keys(sheet)])
    headings += [Heading(_("Past the limit"), 26), Heading(_("Action"), 34)]
    return _table(_("Critical items"), headings, sheet.per_row(_critical_line))


def _improved_line(sheet: Sheet, row: Row) -> _Line | None:
    if sheet.value(row, sheet.form.risk_after) is None:
        return None
    _row, risk, after, _reasons, action = assess(sheet, row)
    cells = (_cell(risk), _cell(after), *_cells(sheet, row, _naming_keys(sheet)[1:]), Cell(action))
    return _Line(-badness(sheet, sheet.form.risk, risk), cells, (row.id,))


def before_and_after(sheet: Sheet) -> list[Block]:
    before: Counter[str] = Counter()
    after: Counter[str] = Counter()
    for (old, new, _critical), number in Counter(sheet.per_row(_standing)).items():
        before[old.tone] += number
        after[new.tone] += number
    names = {"bad": _("High risks"), "warning": _("moderate"), "good": _("low")}
    note = "; ".join(f"{name}: {before[tone]} → {after[tone]}" for tone, name in names.items())
    headings = [Heading(_("Before"), 9), Heading(_("After"), 9), *_headings(sheet, _naming_keys(sheet)[1:])]
    headings.append(Heading(_("Action"), 40))
    return _table(_("Before and after"), headings, sheet.per_row(_improved_line), note)


def _open_line(sheet: Sheet, row: Row) -> _Line | None:
    status = sheet.cells["status"].grades.get(row.cells.get("status", ""))
    if (status and status.closes) or not row.cells.keys() & {"action", "detection_action"}:
        return None
    assessment, owner, due = assess(sheet, row), sheet.text(row, "owner"), sheet.reading(row, "due_date")
    dated = str(due.value) if due.label else ""
    late = bool(dated) and dated < date.today().isoformat()
    when = Cell(_("{date}, overdue").format(date=due.text), "bad") if late else Cell(due.text)
    cells = (
        Cell(owner),
        when,
        Cell(assessment.action),
        *_cells(sheet, row, ["status", sheet.form.risk, "failure_mode"]),
    )
    # One text sorts several times faster than a tuple. Blanks go last.
    return _Line(f"{owner.casefold() or chr(0xFFFF)}\0{dated or '9'}", cells, (row.id,))


def open_actions(sheet: Sheet) -> list[Block]:
    headings = _headings(sheet, ["owner", "due_date", "status", sheet.form.risk, "failure_mode"])
    headings.insert(2, Heading(_("Action"), 40))
    return _table(_("Open actions"), headings, sheet.per_row(_open_line))


def _item_lines(sheet: Sheet, rows: list[Row]) -> list[_Line]:
    sums = sheet.per_item(item_sums, rows[0].item)
    firsts = {case[1:3]: row for case, row in reversed(sheet.per_item(first_rows_of_cases, rows[0].item).items())}
    return [
        _Line(
            (-badness(sheet, "category", sheet.reading(row, "category")), -(sums[group] or 0)),
            (*_cells(sheet, row, ["item", "category", "phase"]), Cell(sums[group])),
            (row.id,),
        )
        for group, row in firsts.items()
        if group[0] is not None
    ]


def item_criticalities(sheet: Sheet) -> list[Block]:
    lines = [line for item in sheet.per_shape(items_in) for line in sheet.per_item(_item_lines, item)]
    return _table(_("Item criticality"), _headings(sheet, ["item", "category", "phase", "cr"]), lines)
