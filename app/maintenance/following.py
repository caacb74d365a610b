"""A task's interval follows its calculation, in the same undo step. Typing over it ends that."""

from collections.abc import Mapping

from app.calculator.units import TIME_UNITS, Dimension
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
        calculation = edit.project.get(Calculation, binding.calculation)
        taken = ("interval", "pf_interval") if calculation.calculator == "pf-interval" else ("interval",)
        typed_over = isinstance(was, Row) and any(was.cells.get(key) != row.cells.get(key) for key in taken)
        if typed_over and binding.id not in before:
            edit.delete(binding.id)
        elif before.keys() & {binding.id, binding.row, binding.calculation}:
            row = _in_new_unit(edit, was, row) if isinstance(was, Row) else row
            _take_interval(edit, row, calculation)


def _converted(number: float, hours_in_unit: float, unit: str) -> float:
    return float(f"{number * hours_in_unit / TIME_UNITS[unit].hours:.14g}")


def _in_new_unit(edit: Edit, was: Row, row: Row) -> Row:
    """A tied interval keeps its length under another unit, so the times that it is checked against must too."""
    if not {was.cells.get("time_unit"), row.cells.get("time_unit")} <= TIME_UNITS.keys():
        return row
    times = {
        key: _converted(number, TIME_UNITS[unit_of(was)].hours, unit_of(row))
        for key in ("pf_interval", "wear_out_age")
        if isinstance(number := row.cells.get(key), int | float) and number == was.cells.get(key)
    }
    return row if unit_of(was) == unit_of(row) else edit.update(row, cells={**row.cells, **times})


def _take_interval(edit: Edit, row: Row, calculation: Calculation) -> None:
    """While the calculation gives none, the task has none."""
    from app.calculator.outcome import interval_hours, time_unit_of, work_out

    cells = {key: value for key, value in row.cells.items() if key != "interval"}
    if cells.get("time_unit") not in TIME_UNITS:
        cells["time_unit"] = time_unit_of(calculation)
    if (hours := interval_hours(edit.project, calculation)) is not None:
        cells["interval"] = _converted(hours, 1, str(cells["time_unit"]))
    if calculation.calculator == "pf-interval" and (worked := work_out(edit.project, calculation).sheet):
        pf = worked.in_hours(worked["pf"].value, Dimension.TIME)
        cells["pf_interval"] = _converted(pf, 1, str(cells["time_unit"]))
    edit.update(row, cells=cells)
