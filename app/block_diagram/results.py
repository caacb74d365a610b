"""A block diagram's results, as blocks and as JSON."""

from collections import Counter
from typing import Any

from app.block_diagram.analysis import diagram_events, has_life
from app.block_diagram.working import diagram_working
from app.content.blocks import Block, Cell, Fact, Facts, Heading, Paragraph, Table
from app.content.chart import Axis, Chart, Series, Style
from engine.fault_tree.results import CutSet, CutSets
from engine.quantification.common_cause import failing_in
from engine.quantification.failure_data import data_in_force
from engine.reliability.block_diagram import DiagramResult
from engine.working.terms import digits_for
from models.block_diagram.records import BlockGroup
from models.fault_tree.records import Event, EventModel
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _


def result_blocks(project: Project, root: BlockGroup, result: DiagramResult | None) -> list[Block]:
    if result is None:
        return [Paragraph(_("Results"), _("No results yet: a group is unfinished. The problems list names it."))]
    events, failure = diagram_events(project, root), result.unreliability
    repaired = any(
        data_in_force(project, event).model in (EventModel.REPAIRABLE, EventModel.TESTED) for event in events
    )
    works, fails = (
        (_("Availability"), _("Unavailability"))
        if repaired
        else (_("Probability of no failure"), _("Probability of failure"))
    )
    facts = [
        Fact(works, None if failure is None else _reliability(failure)),
        Fact(_("Mean time to failure, h"), result.mean_life),
        Fact(fails, failure),
        Fact(_("Mission time, h"), result.mission_time),
    ]
    blocks: list[Block] = [Facts(_("Results"), facts)]
    if repeated := [name for name, uses in Counter(event.name for event in events).items() if uses > 1]:
        note = _("Shown more than once, and failing in all places together: {codes}.")
        blocks.append(Paragraph("", note.format(codes=", ".join(repeated))))
    if not all(has_life(project, event) for event in events):
        note = _("A mean life needs a rate or a Weibull life for every block, with no repair and no common causes.")
        blocks.append(Paragraph("", note))
    if result.curve and failure is not None:
        times, values = zip(*result.curve, strict=True)
        series = [
            Series(works, times, values),
            Series(_("At the given time"), [result.mission_time], [1 - failure], Style.POINTS),
        ]
        blocks.append(Chart(_("Reliability over time"), Axis(_("Operating time, h")), Axis("P(t)"), series))
    if failure is not None:
        blocks += diagram_working(project, root, result.mean_life)
    return [*blocks, _cut_set_table(project, result.cut_sets)] if result.cut_sets else blocks


def _reliability(failure: float) -> float | str:
    """As text where six digits would round it to 1."""
    digits = digits_for(1 - failure)
    return format_number(1 - failure, digits) if digits > 6 else 1 - failure


def _events(project: Project, cut_set: CutSet) -> list[Event]:
    return sorted(
        (project.get(Event, id) for each in cut_set.events for id in failing_in(each)), key=lambda each: each.name
    )


def _cut_set_table(project: Project, cut_sets: CutSets) -> Table:
    headings = [
        Heading(_("No."), 6),
        Heading(_("Probability"), 14),
        Heading(_("Blocks that fail"), 22),
        Heading(_("Description"), 70),
    ]
    rows, marks = [], []
    for number, cut_set in enumerate(cut_sets.listed, 1):
        events = _events(project, cut_set)
        labels = [event.label for event in events if event.label]
        labels += [_("Common-cause failure")] if len(events) > len(cut_set.events) else []
        rows.append(
            [
                Cell(number),
                Cell(cut_set.probability),
                Cell(" · ".join(each.name for each in events)),
                Cell("; ".join(labels)),
            ]
        )
        marks.append(tuple(event.id for event in events))
    note = _("Listed: the first {listed} of {count}.").format(listed=len(rows), count=format_number(cut_sets.total))
    return Table(_("Cut sets"), headings, rows, marks, note if len(rows) < cut_sets.total else "")


def result_summary(project: Project, result: DiagramResult | None) -> dict[str, Any]:
    failure, cut_sets = (result.unreliability, result.cut_sets) if result else (None, None)
    return {
        "reliability": None if failure is None else 1 - failure,
        "unreliability": failure,
        "mttf": result.mean_life if result else None,
        "cut_set_count": cut_sets.total if cut_sets else None,
        "cut_sets": [
            {"events": [event.name for event in _events(project, each)], "probability": each.probability}
            for each in (cut_sets.listed if cut_sets else ())
        ],
    }
