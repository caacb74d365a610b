"""A fault tree's results, as blocks and as JSON."""

from typing import Any

from app.content.blocks import Block, Cell, Fact, Facts, Heading, Paragraph, Table
from engine.fault_tree.analysis import CutSet, TreeResult
from models.fault_tree.records import Event, FaultTree, Gate
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _


def result_blocks(project: Project, tree: FaultTree, result: TreeResult | None) -> list[Block]:
    if result is None:
        return [Paragraph(_("Results"), _("No results yet: a gate is unfinished. The problems list names it."))]
    facts = [Fact(_("Top event probability"), result.probability)]
    if result.cut_set_count is None:
        return [Facts(_("Results"), facts)]
    facts.append(Fact(_("Minimal cut sets"), result.cut_set_count))
    return [Facts(_("Results"), facts), _cut_set_table(project, result)]


def _events(project: Project, cut_set: CutSet) -> list[Event]:
    return sorted((project.get(Event, id) for id in cut_set.events), key=lambda event: event.name)


def _cut_set_table(project: Project, result: TreeResult) -> Table:
    headings = [
        Heading(_("No."), 6),
        Heading(_("Order"), 9),
        Heading(_("Probability"), 14),
        Heading(_("Events"), 22),
        Heading(_("Description"), 70),
    ]
    rows = []
    for number, cut_set in enumerate(result.cut_sets, 1):
        events = _events(project, cut_set)
        codes = " · ".join(event.name for event in events) or _("(the top event is certain)")
        labels = "; ".join(event.label for event in events if event.label)
        rows.append([Cell(value) for value in (number, len(events), cut_set.probability, codes, labels)])
    note = ""
    if len(rows) != result.cut_set_count:
        template = _("Listed: the first {listed} of {count}.")
        note = template.format(listed=len(rows), count=format_number(result.cut_set_count))
    return Table(_("Cut sets"), headings, rows, [cut_set.events for cut_set in result.cut_sets], note)


def result_summary(project: Project, tree: FaultTree, result: TreeResult | None) -> dict[str, Any]:
    return {
        "top": project.get(Gate, tree.top).name,
        "probability": result and result.probability,
        "seconds": result and result.seconds,
        "cut_set_count": result and result.cut_set_count,
        "cut_sets": [
            {"events": [event.name for event in _events(project, each)], "probability": each.probability}
            for each in (result.cut_sets if result else ())
        ],
    }
