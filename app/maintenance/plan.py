"""What an RCM worksheet comes to: the plan, the one-time changes, the summaries and the reasons."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from app.calculator.units import TIME_UNITS
from app.content.blocks import Block, Cell, Heading, Table
from app.maintenance.checks import SCHEDULED, errors_of
from app.maintenance.decisions import Decision, policy_name
from app.maintenance.following import bound_calculation, unit_of
from app.maintenance.questions import answer_text
from app.worksheet.sheet import Sheet, sheet_of
from engine.maintenance.decision import Consequence, Policy, cheapest
from models.maintenance.records import RCM_FORM
from models.notation.numbers import UNKNOWN, format_number
from models.worksheet.records import Row, Worksheet
from resources.language import _


def _table(
    title: str, headings: Sequence[Heading], rows: Sequence[Row], cells: Sequence[Sequence[Cell]]
) -> list[Block]:
    return [Table(title, headings, cells, [(row.id,) for row in rows])] if rows else []


def _columns(sheet: Sheet, **widths: int) -> list[Heading]:
    return [Heading(sheet.by_key[key].heading, width) for key, width in widths.items()]


def _texts(sheet: Sheet, row: Row, *keys: str) -> list[Cell]:
    return [Cell(sheet.text(row, key)) for key in keys]


def _hours(sheet: Sheet, row: Row) -> float:
    interval = sheet.reading(row, "interval").number
    return round(interval * TIME_UNITS[unit_of(row)].hours, 6) if interval else math.inf


def _interval_text(sheet: Sheet, row: Row) -> str:
    """A typed interval in full. A calculated one is cut short, never rounded up past what was justified."""
    interval = sheet.reading(row, "interval").number
    if not interval:
        return UNKNOWN
    if bound_calculation(sheet.project, row):
        step = min(1.0, 10.0 ** (math.floor(math.log10(interval)) - 2))
        interval = math.floor(round(interval / step, 9)) * step
    return f"{format_number(interval, 9)}\u00a0{_(TIME_UNITS[unit_of(row)].short)}"


def _task_cell(sheet: Sheet, row: Row) -> Cell:
    """The plan travels without the list of problems, so a task that breaks a rule says so itself."""
    task, errors = sheet.text(row, "task"), errors_of(sheet, row)
    if not errors:
        return Cell(task)
    return Cell(f"{task} ({_('Error: {cause}').format(cause='; '.join(errors))})".strip(), "bad")


def _spans(keys: Sequence[object]) -> list[int]:
    sizes = (len(list(members)) for _key, members in groupby(keys))
    return [span for size in sizes for span in (size, *[0] * (size - 1))]


def maintenance_plan(sheet: Sheet) -> list[Block]:
    return _plan(_("Maintenance plan"), [sheet])


def one_time_changes(sheet: Sheet) -> list[Block]:
    return _changes(_("One-time changes"), [sheet])


def project_plan(sheet: Sheet) -> list[Block]:
    """Each assembly has a worksheet of its own, but a trade works from one list. It follows the last worksheet."""
    project = sheet.project
    worksheets = [each for each in project.documents() if isinstance(each, Worksheet) and each.form == RCM_FORM]
    if len(worksheets) < 2 or worksheets[-1].id != sheet.worksheet.id:
        return []
    sheets = [sheet_of(project, each) for each in worksheets]
    return [*_plan(_("Plan for the whole project"), sheets), *_changes(_("Changes for the whole project"), sheets)]


def _tasks(sheets: Sequence[Sheet], policies: Sequence[Policy]) -> list[tuple[Sheet, Row]]:
    return [(sheet, row) for sheet in sheets for row in sheet.rows() if sheet.value(row, "policy") in policies]


def _plan(title: str, sheets: Sequence[Sheet]) -> list[Block]:
    def group(task: tuple[Sheet, Row]) -> tuple[float, str]:
        sheet, row = task
        return _hours(sheet, row), sheet.text(row, "trade").casefold()

    tasks = sorted(_tasks(sheets, SCHEDULED), key=group)
    groups, cells = list(map(group, tasks)), []
    spans = zip(_spans([hours for hours, _trade in groups]), _spans(groups), strict=True)
    for (sheet, row), (by_interval, by_trade) in zip(tasks, spans, strict=True):
        basis = bound_calculation(sheet.project, row)
        grouping = [Cell(_interval_text(sheet, row), span=by_interval), Cell(sheet.text(row, "trade"), span=by_trade)]
        about = _texts(sheet, row, "item", "code", "policy")
        cells.append([*grouping, _task_cell(sheet, row), *about, Cell(basis.name if basis else "")])
    headings = _columns(sheets[-1], interval=11, trade=16, task=40, item=20, code=7, policy=20)
    return _table(title, [*headings, Heading(_("Interval from"), 24)], [row for _sheet, row in tasks], cells)


def _changes(title: str, sheets: Sequence[Sheet]) -> list[Block]:
    tasks, cells = _tasks(sheets, [Policy.CHANGE]), []
    for sheet, row in tasks:
        consequence = sheet.reading(row, "consequence").sound
        harmful = consequence in (Consequence.SAFETY, Consequence.ENVIRONMENTAL)
        need = Cell(_("Compulsory"), "bad") if harmful else Cell(_("Optional") if consequence else None)
        cells.append([need, *_texts(sheet, row, "task", "item", "code", "failure_mode", "trade")])
    headings = [Heading(_("Need"), 14), *_columns(sheets[-1], task=40, item=20, code=7, failure_mode=28, trade=16)]
    return _table(title, headings, [row for _sheet, row in tasks], cells)


def _modes(sheet: Sheet) -> list[Row]:
    return [
        rows[0]
        for row in sheet.rows()
        if (rows := sheet.rows_of(row.mode))[0] == row and sheet.value(row, "failure_mode")
    ]


def summaries(sheet: Sheet) -> list[Block]:
    """Failure modes, counted by consequence and by policy."""
    modes, tables = sheet.once(_modes), []
    for key, title in (("consequence", _("By consequence")), ("policy", _("By policy"))):
        counts = Counter((sheet.reading(row, key).sound, sheet.value(row, "visibility")) for row in modes)
        totals = Counter(sheet.reading(row, key).sound for row in modes)
        names = {value: grade.label for value, grade in sheet.cells[key].grades.items()}
        rows = [
            [
                Cell(name),
                Cell(counts[value, "evident"]),
                Cell(counts[value, "hidden"]),
                Cell(totals[value]),
                Cell(100 * totals[value] / len(modes)),
            ]
            for value, name in (*names.items(), (None, _("Not decided")))
            if totals[value]
        ]
        headings = [Heading(grade.label, 10) for grade in sheet.cells["visibility"].grades.values()]
        headings = [
            Heading(sheet.by_key[key].heading, 30),
            *headings,
            Heading(_("Failure modes"), 12),
            Heading("%", 8, digits=3),
        ]
        tables.append(Table(title, headings, rows))
    return [*tables] if modes else []


def decision_record(sheet: Sheet) -> list[Block]:
    rows, cells = [], []
    for row in sheet.once(_modes):
        decision = Decision(sheet, row)
        if decision.path.rejected or decision.path.policy:
            answers = "; ".join(answer_text(*each) for each in decision.path.answered.items())
            proposed = policy_name(sheet, decision.path.policy) if decision.path.policy else None
            rows.append(row)
            cells.append([*_texts(sheet, row, "code", "failure_mode"), Cell(answers), Cell(proposed)])
    headings = [*_columns(sheet, code=7, failure_mode=26), Heading(_("Answers"), 70), Heading(_("Proposed policy"), 22)]
    return _table(_("Decisions"), headings, rows, cells)


def cost_comparisons(sheet: Sheet) -> list[Block]:
    rows, cells = [], []
    for row in sheet.once(_modes):
        offered = Decision(sheet, row).offers()
        priced = [each for each in offered if each.cost is not None and each.feasible is not False]
        for at, offer in enumerate(priced):
            names = [
                cell._replace(span=0 if at else len(priced)) for cell in _texts(sheet, row, "code", "failure_mode")
            ]
            verdict = Cell(_("The cheapest tolerable"), "good") if offer.policy is cheapest(offered) else Cell("")
            verdict = Cell(_("Not tolerable"), "bad") if offer.tolerable is False else verdict
            rows.append(row)
            cells.append([*names, Cell(policy_name(sheet, offer.policy)), Cell(offer.cost), verdict])
    headings = [
        *_columns(sheet, code=7, failure_mode=30, policy=26),
        Heading(_("Cost a year"), 14),
        Heading(_("Verdict"), 24),
    ]
    return _table(_("Yearly costs"), headings, rows, cells)
