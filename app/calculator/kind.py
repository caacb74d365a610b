"""The calculation's entry in the registry. The calculators themselves are imported on first use."""

from functools import partial
from typing import Any

from app.content.blocks import Block, Paragraph
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import Kind, Template
from app.kinds.fields import Field
from models.calculator.records import Calculation
from models.project.problems import Place, Problem
from models.project.project import Project
from resources.language import N_, _


class CalculationKind(Kind[Calculation]):
    name = "calculation"
    title = N_("Calculation")
    purpose = N_("Reliability, risk and maintenance intervals, with the working")
    icon = "mdi6.calculator-variant-outline"
    editor = "calculator"
    record = Calculation
    order = 90

    def templates(self) -> list[Template]:
        from app.calculator.catalogue import calculators

        def create(calculator: str, edit: Edit, name: str) -> Calculation:
            return edit.add(Calculation(name=name, calculator=calculator))

        return [Template(_(each.title), partial(create, each.name)) for each in calculators().values()]

    def summary(self, project: Project, document: Calculation, result: Any) -> list[dict[str, Any]]:
        from app.calculator.blocks import as_json
        from app.calculator.outcome import work_out

        return [{"calculator": document.calculator, **as_json(work_out(project, document).sheet)}]

    def results(self, project: Project, document: Calculation, result: Any) -> list[Block]:
        from app.calculator.blocks import result_blocks
        from app.calculator.outcome import work_out

        sheet = work_out(project, document).sheet
        return result_blocks(sheet) if sheet else [Paragraph("", _("No results yet: an input is missing or wrong."))]

    def content(self, project: Project, document: Calculation, result: Any) -> list[Block]:
        from app.calculator.blocks import inputs_table, working_of
        from app.calculator.catalogue import calculators
        from app.calculator.outcome import work_out

        outcome, results = work_out(project, document), self.results(project, document, result)
        inputs = [inputs_table(document, outcome)] if document.calculator in calculators() else []
        if outcome.sheet is None:
            return [*inputs, *results]
        return [*inputs, working_of(outcome.sheet), *results, *outcome.sheet.charts]

    def problems(self, project: Project, document: Calculation) -> list[Problem]:
        from app.calculator.blocks import input_problems
        from app.calculator.feeds import feed_problems
        from app.calculator.outcome import work_out

        return [*input_problems(document, work_out(project, document)), *feed_problems(project, document)]

    def fields(self, project: Project, document: Calculation, place: Place) -> list[Field]:
        from app.calculator.commands import calculation_fields

        return calculation_fields(project, document)

    def commands(self, project: Project, document: Calculation, place: Place) -> list[Command]:
        from app.calculator.commands import calculation_commands

        return calculation_commands(project, document)

    def fill(self, edit: Edit, document: Calculation, data: Any) -> None:
        """`data` holds the keys of `riskdesk calc`, with numbers, lists or texts such as "3 years"."""
        from app.calculator.editing import with_pairs

        edit.add(with_pairs(document, data))


KINDS = [CalculationKind()]
