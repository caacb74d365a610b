"""Ties a task to the calculation that justifies its interval."""

from functools import partial

from app.calculator.catalogue import calculator_named
from app.calculator.editing import with_pairs
from app.editing.edit import Edit
from app.kinds.commands import Choice
from app.kinds.documents import add_document
from app.kinds.fields import Field, Input, heading
from app.maintenance.following import bind, bound_calculation, unit_of
from app.worksheet.sheet import Sheet
from engine.maintenance.decision import Policy
from models.calculator.records import Calculation
from models.project.problems import Place
from models.worksheet.records import Row
from resources.language import _

CALCULATORS = ("pf-interval", "failure-finding", "replacement", "inspection")
_SUITED: dict[str, str] = {
    Policy.RESTORATION: "replacement",
    Policy.DISCARD: "replacement",
    Policy.FAILURE_FINDING: "failure-finding",
}
_TYPED = "-"


def interval_fields(sheet: Sheet, row: Row | None) -> list[Field]:
    if row is None:
        return []
    project = sheet.project
    fitting = [each for each in project.documents() if isinstance(each, Calculation) and each.calculator in CALCULATORS]
    options = {_TYPED: _("Typed in the cell")} | {each.id: each.name for each in fitting}
    bound = bound_calculation(project, row)

    def apply(edit: Edit, id: str) -> None:
        bind(edit, row, project.find(Calculation, id))

    field = Field("interval_from", _("Interval from"), bound.id if bound else _TYPED, apply, Input.CHOICE, options)
    # The task's columns are far to the right, where the failure mode has scrolled out of view.
    mode = Field("task_mode", sheet.by_key["failure_mode"].heading, _mode_name(sheet, row))
    return [heading(_("This row's task")), mode, field]


def _mode_name(sheet: Sheet, row: Row) -> str:
    return " ".join(f"{sheet.text(row, 'code')} {sheet.text(row, 'failure_mode')}".split())


def new_calculations(sheet: Sheet, row: Row) -> list[Choice]:
    """The one that suits the row's policy comes first."""
    suited = _SUITED.get(str(sheet.value(row, "policy")))
    names = sorted(CALCULATORS, key=lambda name: name != suited)
    return [Choice(_(calculator_named(name).title), partial(_calculate, sheet, row, name)) for name in names]


def _calculate(sheet: Sheet, row: Row, calculator: str, edit: Edit) -> Place:
    name = _("Interval: {mode}").format(mode=_mode_name(sheet, row)[:80])
    calculation = Calculation(name=name, calculator=calculator, time_unit=unit_of(row))
    if calculator == "pf-interval":
        known = {"pf": sheet.reading(row, "pf_interval").number, "interval": sheet.reading(row, "interval").number}
        calculation = with_pairs(calculation, {key: value for key, value in known.items() if value})
    bind(edit, row, add_document(edit, calculation))
    return Place(calculation.id)
