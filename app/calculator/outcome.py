"""Works a calculation through. It takes milliseconds, so no result is kept that could go stale."""

from dataclasses import dataclass, field, replace
from typing import Any

from app.calculator.catalogue import calculator_named
from app.calculator.definition import Input, Shape
from app.calculator.reading import NUMERIC, read
from app.calculator.sheet import Refusal, Sheet
from app.calculator.units import TIME_UNITS, Dimension, conversion, convert, unit_text, units_of
from app.calculator.verdicts import scale_named
from engine.working.terms import constant, named
from models.calculator.records import Calculation
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _


@dataclass
class Outcome:
    values: dict[str, Any] = field(default_factory=dict)
    """The inputs that could be read, each in its own unit."""
    faults: dict[str, str] = field(default_factory=dict)
    """By key; under "" where no one input is at fault."""
    missing: list[str] = field(default_factory=list)
    sheet: Sheet | None = None
    """None while anything is wrong or missing."""


def work_out(project: Project, calculation: Calculation) -> Outcome:
    outcome = Outcome()
    try:
        calculator = calculator_named(calculation.calculator)
    except InputError as error:
        return Outcome(faults={"": str(error)})
    for spec in calculator.asked(calculation.inputs):
        _read_input(outcome, spec, calculation.inputs.get(spec.key, ""))
    if outcome.faults or outcome.missing:
        return outcome
    sheet = Sheet(
        calculator, time_unit_of(calculation), scale_named(project, calculator.scale) if calculator.scale else None
    )
    try:
        for key, value in outcome.values.items():
            _give(sheet, calculator.input(key), value, unit_of(calculation, calculator.input(key)))
        calculator.work(sheet)
        outcome.sheet = sheet
    except Refusal as refusal:
        outcome.faults[refusal.key] = refusal.cause
    except (ArithmeticError, ValueError):
        outcome.faults[""] = _("the numbers are too large or too small to calculate with")
    return outcome


def interval_hours(project: Project, calculation: Calculation) -> float | None:
    """The interval for a maintenance task; None if the calculation gives none, or is unfinished."""
    sheet = work_out(project, calculation).sheet
    return None if sheet is None or sheet.interval is None else sheet.in_hours(sheet.interval, Dimension.TIME)


def time_unit_of(calculation: Calculation) -> str:
    return calculation.time_unit if calculation.time_unit in TIME_UNITS else "hour"


def unit_of(calculation: Calculation, spec: Input) -> str:
    unit = calculation.units.get(spec.key, "")
    return unit if unit in units_of(spec.dimension) else time_unit_of(calculation)


def _read_input(outcome: Outcome, spec: Input, text: str) -> None:
    if text.strip():
        try:
            outcome.values[spec.key] = read(spec, text)
        except InputError as error:
            outcome.faults[spec.key] = str(error)
    elif spec.shape is Shape.CHOICE:
        outcome.values[spec.key] = next(iter(spec.options))
    elif spec.default is not None:
        outcome.values[spec.key] = float(spec.default)
    elif not spec.optional:
        outcome.missing.append(spec.key)


def _give(sheet: Sheet, spec: Input, value: Any, unit: str) -> None:
    """Bring an input to the sheet's unit of time, and show how."""
    sheet.given[spec.key] = value
    if spec.shape not in NUMERIC or unit == sheet.time_unit:
        return
    numbers = value if isinstance(value, list) else [value]
    converted = [convert(number, spec.dimension, unit, sheet.time_unit) for number in numbers]
    sheet.given[spec.key] = converted if isinstance(value, list) else converted[0]
    sheet.converted.add(spec.key)
    above, below = conversion(spec.dimension, unit, sheet.time_unit)
    term = named(spec.symbol, numbers[0], 10)
    term = term * constant(above / below) if above > below else term / constant(below / above)
    title = _("{quantity}, converted from {unit}").format(quantity=_(spec.label), unit=unit_text(unit, spec.dimension))
    sheet.write(
        spec, spec.symbol, term.numbers.text, sheet.term(spec.key, converted[0]).numbers.text, value=converted[0]
    )
    sheet.steps[-1] = replace(sheet.steps[-1], title=title)
