"""A number that is either typed or comes from a fault tree: its fields, and what can be wrong with it."""

from collections.abc import Iterator
from dataclasses import replace

from app.editing.edit import Edit
from app.kinds.fields import Field, number_field
from engine.event_tree.chance import of_logic
from engine.fault_tree.snapshot import event_probability, gate_fault
from models.bow_tie.records import Barrier
from models.event_tree.records import FunctionalEvent
from models.fault_tree.graph import below, title_of
from models.fault_tree.records import Event, EventType, Gate, Parameter
from models.notation.numbers import format_number, parse_number
from models.project.problems import Severity
from models.project.project import Project
from resources.language import _

Finding = tuple[str, Severity]


def logic_title(project: Project, id: str | None, *, brief: bool = False) -> str:
    record = project[id] if id else None
    if isinstance(record, Gate | Event):
        return record.name if brief else title_of(record)
    return record.name if isinstance(record, Parameter) else _("(lost link)")


def probability_fault(value: float | None) -> str | None:
    if value is not None and not 0 <= value <= 1:
        return _("a probability must be from 0 to 1, not {value}").format(value=format_number(value))
    return None


def frequency_fault(value: float | None) -> str | None:
    return _("a frequency cannot be negative") if value is not None and value < 0 else None


def failure_field(record: FunctionalEvent | Barrier) -> Field:
    """A number typed over a link takes its place."""

    def apply(edit: Edit, text: str) -> None:
        if text.strip():
            edit.update(record, probability=parse_number(text), logic=None, linked=False)
        else:
            edit.update(record, probability=None)

    field = number_field(record, "probability", _("Probability of failure"), probability_fault(record.probability))
    return replace(field, apply=apply, placeholder=_("from the fault tree") if record.linked else field.placeholder)


def failure_findings(project: Project, record: FunctionalEvent | Barrier) -> Iterator[Finding]:
    if record.linked:
        yield from logic_findings(project, record.logic)
    elif fault := probability_fault(record.probability):
        yield fault, Severity.ERROR
    elif record.probability is None:
        yield _("no probability, so the frequencies after it are unknown"), Severity.WARNING


def logic_findings(project: Project, id: str | None) -> Iterator[Finding]:
    if id is None:
        yield _("what it was linked to has been deleted; link it again or remove the link"), Severity.ERROR
        return
    name = logic_title(project, id)
    if project.find(Parameter, id):
        if of_logic(project, id).factor is None:
            yield _("the parameter {name} does not give a probability").format(name=name), Severity.ERROR
        return
    nodes = list(below(project, id))
    for gate in nodes:
        if isinstance(gate, Gate) and (fault := gate_fault(gate)):
            cause = _("the linked fault tree is unfinished at {gate}: {cause}")
            yield cause.format(gate=title_of(gate), cause=fault), Severity.ERROR
            return
    events = (each for each in nodes if isinstance(each, Event) and each.type is not EventType.HOUSE)
    if unknown := [each.name for each in events if event_probability(project, each) is None]:
        names = ", ".join(unknown[:8]) + ("…" if len(unknown) > 8 else "")
        yield _("linked events have no probability: {names}").format(names=names), Severity.WARNING
