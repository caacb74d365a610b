"""Codes for new gates and events, and the names of their types."""

from collections.abc import Iterator
from itertools import count

from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.project import Project
from resources.language import N_

OPERATORS = {
    Operator.OR: N_("OR"),
    Operator.AND: N_("AND"),
    Operator.AT_LEAST: N_("k of n"),
    Operator.XOR: N_("Exclusive OR"),
    Operator.NOT: N_("NOT"),
    Operator.NAND: N_("NAND"),
    Operator.NOR: N_("NOR"),
    Operator.INHIBIT: N_("Inhibit"),
}

EVENT_TYPES = {
    EventType.BASIC: N_("Basic event"),
    EventType.UNDEVELOPED: N_("Undeveloped event"),
    EventType.HOUSE: N_("House event"),
    EventType.CONDITIONING: N_("Conditioning event"),
}


def gates_and_events(project: Project) -> list[Gate | Event]:
    return [*project.all(Gate), *project.all(Event)]


def free_codes(project: Project, prefix: str) -> Iterator[str]:
    """On from the highest in use, so that codes run in the order in which things were made."""
    numbers = (node.name[len(prefix) :] for node in gates_and_events(project) if node.name.startswith(prefix))
    highest = max((int(each) for each in numbers if each.isdecimal() and len(each) < 100), default=0)
    return (f"{prefix}{number}" for number in count(highest + 1))


def free_code(project: Project, prefix: str) -> str:
    return next(free_codes(project, prefix))


def has_default_code(event: Event) -> bool:
    return event.name[:1] == "E" and event.name[1:].isdigit()
