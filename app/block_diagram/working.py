"""The working of a small block diagram."""

import math
from collections.abc import Iterator
from itertools import count

from app.block_diagram.analysis import diagram_events
from app.block_diagram.names import part_title
from app.content.working import Step, Working
from app.fault_tree.working import MOST_EVENTS, equation, exposure_of
from engine.fault_tree.logic import Formula, Logic
from engine.fault_tree.snapshot import event_probability
from engine.quantification.failure_data import group_of
from engine.working import boolean
from engine.working.probabilities import all_of, any_of, of_cases
from engine.working.terms import Term, exp, named
from models.block_diagram.records import BlockGroup, BlockUse
from models.block_diagram.structure import members, must_work, parts_from
from models.fault_tree.records import Event, EventType, Operator
from models.notation.tex import tex_number, tex_text
from models.project.project import Project
from resources.language import _


def diagram_working(project: Project, root: BlockGroup, mean_life: float | None) -> list[Working]:
    """For a finished diagram with known data. Common causes are worked through in its fault tree instead."""
    events = {event.id: event for event in diagram_events(project, root)}
    if len(events) > MOST_EVENTS or any(group_of(project, event) for event in events.values()):
        return []
    terms = {id: named(f"P_{{{tex_text(event.name)}}}", _reliability(project, event)) for id, event in events.items()}
    steps = [equation(event.label, terms[id], _law(project, event) or terms[id]) for id, event in events.items()]
    try:
        return [Working(_("Working"), [*steps, *_group_steps(project, root, terms), *_life_steps(mean_life)])]
    except boolean.TooLong:
        return []


def _reliability(project: Project, event: Event) -> float:
    return 1 - (event.occurs if event.type is EventType.HOUSE else event_probability(project, event) or 0.0)


def _law(project: Project, event: Event) -> Term | None:
    exposure = None if event.type is EventType.HOUSE else exposure_of(project, event)
    return exp(-exposure) if exposure else None


def _success_logic(project: Project, root: BlockGroup) -> Logic:
    """Here an event "occurs" when its block works."""
    gates = {}
    for group in (part for part in parts_from(project, root) if isinstance(part, BlockGroup)):
        inputs = tuple(each.event if isinstance(each, BlockUse) else each.id for each in members(project, group))
        gates[group.id] = Formula(Operator.AT_LEAST, inputs, must_work(group, len(inputs)))
    return Logic(root.id, gates)


def _group_steps(project: Project, root: BlockGroup, terms: dict[str, Term]) -> Iterator[Step]:
    logic, numbers = _success_logic(project, root), count(1)
    for id, deciding in boolean.independent_parts(logic).items():
        formula, title = logic.gates[id], part_title(project, project.get(BlockGroup, id))
        plain = sorted(deciding) == sorted(formula.inputs)
        if plain and formula.at_least in (1, len(deciding)):
            found = (any_of if formula.at_least == 1 else all_of)([terms[each] for each in formula.inputs])
        else:
            found = of_cases(boolean.cases(logic, id, deciding), terms)
            title = f"{title}; {_('a sum over cases that exclude one another')}"
        terms[id] = named("P" if id == root.id else f"P_{{{next(numbers)}}}", found.value)
        yield equation(title, terms[id], found)


def _life_steps(mean_life: float | None) -> Iterator[Step]:
    if mean_life is not None and math.isfinite(mean_life):
        formulas = "T", r"\int_0^{\infty} P(t)\,dt", tex_number(mean_life, 6)
        yield Step(_("Mean time to failure, integrated numerically"), formulas, _("h"))
