"""A calculation as blocks, as problems and as JSON."""

from datetime import datetime
from typing import Any

from app.calculator.catalogue import calculator_named
from app.calculator.definition import Input, Quantity, Shape
from app.calculator.outcome import Outcome, unit_of
from app.calculator.reading import date_text
from app.calculator.sheet import Sheet
from app.calculator.units import unit_after
from app.content.blocks import Block, Cell, Fact, Facts, Heading, Paragraph, Table
from app.content.working import Working
from app.formulas.linear import linear, step_text
from app.formulas.parser import parse
from engine.working.terms import digits_for
from models.calculator.records import Calculation
from models.notation.numbers import format_number
from models.project.problems import Place, Problem, Severity
from resources.language import _


def value_text(spec: Input, value: Any) -> str:
    """An input as it was read."""
    if spec.shape is Shape.CHOICE:
        return _(spec.options[value])
    if isinstance(value, list):
        return "; ".join(value_text(spec, each) for each in value)
    if isinstance(value, datetime):
        return date_text(value)
    return value if isinstance(value, str) else format_number(value, 15)


def input_unit(calculation: Calculation, spec: Input, value: Any) -> str:
    """As it follows the value, or the last of a list."""
    last = value[-1] if isinstance(value, list) else value
    number = last if isinstance(last, float) else 1
    return _(spec.unit) or unit_after(number, unit_of(calculation, spec), spec.dimension)


def inputs_table(calculation: Calculation, outcome: Outcome) -> Table:
    rows = []
    for spec in calculator_named(calculation.calculator).asked(calculation.inputs):
        value = outcome.values.get(spec.key)
        if spec.key in outcome.faults:
            cell = Cell(calculation.inputs.get(spec.key, ""), "mistake")
        elif spec.shape in (Shape.LOG, Shape.NAMES) or (value is None and spec.optional):
            continue
        else:
            cell = Cell(value if value is None or isinstance(value, float) else value_text(spec, value))
        rows.append([Cell(_(spec.label)), Cell(_symbol(spec)), cell, Cell(input_unit(calculation, spec, value))])
    headings = [
        Heading(_("Given quantity"), 46),
        Heading(_("Symbol"), 14),
        Heading(_("Value"), 28, digits=15),
        Heading(_("Unit of measure"), 12),
    ]
    return Table(_("Input data"), headings, rows)


def _symbol(quantity: Quantity) -> str:
    return linear(parse(quantity.symbol)).replace("_i", "ᵢ").replace("_", "")


def result_facts(sheet: Sheet) -> list[Fact]:
    """A result that is a word, such as a decision, is given by the verdict."""
    return [
        Fact(sheet.caption(quantity), format_number(value, digits_for(value)) if digits_for(value) > 6 else value)
        for quantity, value in sheet.results.items()
        if isinstance(value, float | int)
    ]


def results_table(sheet: Sheet, *, brief: bool = False) -> Table | None:
    """A brief one, for a narrow view, heads its columns with symbols where it can."""
    if not sheet.columns:
        return None
    headings = []
    for quantity, values in sheet.columns.items():
        text = sheet.caption(quantity)
        if brief and quantity.symbol and quantity.key:
            text = ", ".join(filter(None, [_symbol(quantity), sheet.unit(quantity)]))
        headings.append(
            Heading(text, 18, digits=max(digits_for(each) if isinstance(each, float) else 6 for each in values))
        )
    return Table(
        _(sheet.table_title), headings, [list(map(Cell, row)) for row in zip(*sheet.columns.values(), strict=True)]
    )


def working_of(sheet: Sheet) -> Working:
    return Working(_("Working"), sheet.steps)


def remarks(sheet: Sheet) -> list[str]:
    return [*([sheet.scale.description()] if sheet.scale and sheet.verdict else []), *sheet.notes]


def result_blocks(sheet: Sheet) -> list[Block]:
    verdict = [Fact(_("Verdict"), sheet.verdict.text, sheet.verdict.tone)] if sheet.verdict else []
    blocks = [
        results_table(sheet),
        Facts(_("Results"), [*result_facts(sheet), *verdict]),
        Paragraph("", text) if (text := " ".join([*sheet.warnings, *remarks(sheet)])) else None,
    ]
    return [block for block in blocks if block]


def input_problems(calculation: Calculation, outcome: Outcome) -> list[Problem]:
    def problem(key: str, cause: str, severity: Severity) -> Problem:
        where = _(calculator_named(calculation.calculator).input(key).label) if key else ""
        return Problem(Place(calculation.id, field=key), where, cause, severity)

    return [
        *(problem(key, fault, Severity.ERROR) for key, fault in outcome.faults.items()),
        *(problem(key, _("a number is needed here"), Severity.WARNING) for key in outcome.missing),
        *(problem("", warning, Severity.WARNING) for warning in (outcome.sheet.warnings if outcome.sheet else ())),
    ]


def as_json(sheet: Sheet | None) -> dict[str, Any]:
    if sheet is None:
        return {"results": {}, "steps": [], "verdict": None, "grade": None}
    results: dict[Quantity, Any] = {**sheet.results, **sheet.columns}
    return {
        "results": {quantity.key: value for quantity, value in results.items() if quantity.key},
        "steps": [
            {"title": step.title, "formulas": list(step.formulas), "text": step_text(step)} for step in sheet.steps
        ],
        "verdict": sheet.verdict.text if sheet.verdict else None,
        "grade": sheet.verdict.grade if sheet.verdict else None,
        "time_unit": sheet.time_unit,
    }
