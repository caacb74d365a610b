"""A task's interval follows its calculation, in the same undo step. Typing over it ends that."""

from collections.abc import Mapping

from app.calculator.units import TIME_UNITS
from app.editing.edit import Edit
from models.calculator.records import Calculation
from models.maintenance.records import IntervalBinding
from models.project.project import Project
from models.project.record import Record
from models.worksheet.records import Row


def unit_of(row: Row) -> str:
    unit = str(row.cells.get("time_unit"))
    return unit if unit in TIME_UNITS else "hour"


def bound_calculation(project: Project, row: Row) -> Calculation | None:
    return next((project.get(Calculation, each.calculation) for each in project.users(IntervalBinding, row.id)), None)


def bind(edit: Edit, row: Row, calculation: Calculation | None) -> None:
    for binding in edit.project.users(IntervalBinding, row.id):
        edit.delete(binding.id)
    if calculation:
        edit.add(IntervalBinding(row=row.id, calculation=calculation.id))


def follow(edit: Edit, before: Mapping[str, Record | None]) -> None:
    for binding in edit.project.all(IntervalBinding):
        row, was = edit.project.get(Row, binding.row), before.get(binding.row)
        typed_over = isinstance(was, Row) and was.cells.get("interval") != row.cells.get("interval")
        if typed_over and binding.id not in before:
            edit.delete(binding.id)
        elif before.keys() & {binding.id, binding.row, binding.calculation}:
            _take_interval(edit, row, edit.project.get(Calculation, binding.calculation))


def _take_interval(edit: Edit, row: Row, calculation: Calculation) -> None:
    """While the calculation gives none, the task has none."""
    from app.calculator.outcome import interval_hours, time_unit_of

    cells = {key: value for key, value in row.cells.items() if key != "interval"}
    if cells.get("time_unit") not in TIME_UNITS:
        cells["time_unit"] = time_unit_of(calculation)
    if (hours := interval_hours(edit.project, calculation)) is not None:
        cells["interval"] = float(f"{hours / TIME_UNITS[str(cells['time_unit'])].hours:.14g}")
    edit.update(row, cells=cells)
