"""An event tree's results, as blocks and as JSON."""

import math
from typing import Any

from app.content.blocks import Block, Cell, Fact, Facts, Heading, Paragraph, Table
from app.event_tree.names import fork_title, states_title
from app.event_tree.working import sequence_working
from app.risk_matrix import assessment
from app.risk_matrix.assessment import Assessed, outcome_name
from app.risk_matrix.editing import category_name
from engine.event_tree.analysis import Reached, Sequences
from engine.event_tree.chance import product, total
from engine.quantification.common_cause import failing_in
from models.event_tree.records import Branch, EventTree
from models.fault_tree.records import Event
from models.notation.numbers import format_number
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _

_MOST_CUT_SETS = 100
"""For each sequence, in the table."""


def result_blocks(project: Project, tree: EventTree, result: Sequences | None) -> list[Block]:
    if result is None:
        return [Paragraph(_("Results"), _("No results: the problems list says why."))]
    yearly, ends = tree.frequency is not None, _assessed_ends(project, result)
    outcomes = assessment.by_outcome(ends)
    title = _("Initiating event, 1/year") if yearly else _("Probability of the initiating event")
    facts = [Fact(title, result.reached[0].frequency), *assessment.risk_facts(project, outcomes, yearly=yearly)]
    blocks: list[Block] = [Facts(_("Results"), [*facts, Fact(_("Sequences"), len(ends))])]
    blocks += [Paragraph("", text) for text in _unbalanced_forks(project, result)]
    blocks += [_sequence_table(project, result, ends, yearly)]
    blocks += assessment.assessment_blocks(project, outcomes, yearly=yearly)
    if any(end.logic and end.logic.cut_sets for end in result.ends()):
        blocks.append(_cut_set_table(project, result, ends, yearly))
    return [*blocks, sequence_working(result, ends, yearly)]


def _branches(project: Project, result: Sequences, end: Reached) -> list[Branch]:
    return [project.get(Branch, each.step.branch) for each in result.path(end)[1:]]


def _assessed_ends(project: Project, result: Sequences) -> list[Assessed]:
    ends = []
    for end in result.ends():
        branches = _branches(project, result, end)
        lost = Outcome(id=branches[-1].id, name=_("(lost link)"))
        marks = tuple(branch.id for branch in reversed(branches))
        ends.append(Assessed(project.find(Outcome, branches[-1].outcome) or lost, end.frequency, marks))
    return ends


def _unbalanced_forks(project: Project, result: Sequences) -> list[str]:
    """Only the analysis can tell whether branches that are linked to different events sum to 1."""
    forks: dict[int, list[Reached]] = {}
    for each in result.reached[1:]:
        forks.setdefault(each.step.previous, []).append(each)
    texts = []
    for fork in forks.values():
        summed, first = total(each.conditional for each in fork), project.get(Branch, fork[0].step.branch)
        if first.column and len(fork) > 1 and summed is not None and not math.isclose(summed, 1, abs_tol=1e-8):
            cause = _("the branch probabilities sum to {sum}, not 1").format(sum=format_number(summed))
            texts.append(f"{fork_title(project, first)}: {cause}")
    return texts[:3]


def _sequence_table(project: Project, result: Sequences, ends: list[Assessed], yearly: bool) -> Table:
    headings = [Heading(_("No."), 6), Heading(_("Outcome"), 32), Heading(_("Category"), 18)]
    headings += [assessment.frequency_heading(yearly), Heading(_("Damage")), Heading(_("Risk")), Heading(_("Path"), 70)]
    rows = []
    for number, (end, each) in enumerate(zip(result.ends(), ends, strict=True), 1):
        outcome = each.outcome
        values = number, outcome_name(outcome), category_name(project, outcome), each.frequency, outcome.damage
        risk = Cell(each.risk, formula="" if each.risk is None else "={3}*{4}")
        rows.append([*map(Cell, values), risk, Cell(states_title(project, _branches(project, result, end)))])
    return Table(_("Sequences"), headings, rows, [each.marks for each in ends])


def _event_name(project: Project, id: str) -> str:
    names = [project.get(Event, each).name for each in failing_in(id)]
    return names[0] if len(names) == 1 else f"[{' '.join(names)}]"


def _cut_sets(project: Project, end: Reached, most: int | None = None) -> list[tuple[list[str], str, float | None]]:
    """The codes of each set, its descriptions, and its frequency."""
    found = []
    for cut_set in end.logic.cut_sets[:most] if end.logic else ():
        ids = sorted(cut_set.events, key=lambda id: _event_name(project, id))
        labels = (project.get(Event, each).label for id in ids for each in failing_in(id))
        frequency = product([end.factor, cut_set.probability])
        found.append(([_event_name(project, id) for id in ids], "; ".join(filter(None, labels)), frequency))
    return found


def _cut_set_table(project: Project, result: Sequences, ends: list[Assessed], yearly: bool) -> Table:
    headings = [Heading(_("Sequence"), 12), Heading(_("Outcome"), 28), assessment.frequency_heading(yearly)]
    headings += [Heading(_("Events"), 22), Heading(_("Description"), 60)]
    rows, marks, count = [], [], 0
    for number, (end, each) in enumerate(zip(result.ends(), ends, strict=True), 1):
        count += (end.logic.cut_set_count or 0) if end.logic else 0
        for codes, labels, frequency in _cut_sets(project, end, _MOST_CUT_SETS):
            values = number, outcome_name(each.outcome), frequency, " · ".join(codes) or _("(no failure)"), labels
            rows.append([*map(Cell, values)])
            marks.append(each.marks)
    note = _("A cut set’s figure leaves out the chance that all else works; a sequence’s figure is exact.")
    if count > len(rows):
        note += " " + _("Listed: the first {listed} of {count}.").format(listed=len(rows), count=format_number(count))
    return Table(_("Cut sets"), headings, rows, marks, note)


def result_summary(project: Project, tree: EventTree, result: Sequences | None) -> dict[str, Any]:
    yearly, ends = tree.frequency is not None, _assessed_ends(project, result) if result else []
    paths: dict[str, list[dict[str, Any]]] = {}
    for end, each in zip(result.ends() if result else (), ends, strict=True):
        assert result
        paths.setdefault(each.outcome.id, []).append(_path_summary(project, result, end))
    outcomes = assessment.by_outcome(ends)
    return {
        "initiator": tree.initiator,
        "frequency": result and result.reached[0].frequency,
        "risk": assessment.total_risk(outcomes),
        "sequences": [
            assessment.outcome_summary(project, each, yearly=yearly) | {"paths": paths[each.outcome.id]}
            for each in outcomes
        ],
        "categories": assessment.category_summary(project, outcomes, yearly=yearly),
    }


def _path_summary(project: Project, result: Sequences, end: Reached) -> dict[str, Any]:
    return {
        "states": [branch.state for branch in _branches(project, result, end) if branch.column],
        "frequency": end.frequency,
        "cut_set_count": end.logic and end.logic.cut_set_count,
        "cut_sets": [
            {"events": codes, "frequency": frequency} for codes, _labels, frequency in _cut_sets(project, end)
        ],
    }
