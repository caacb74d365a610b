"""Walks the project's gate graph."""

from collections.abc import Iterator

from models.fault_tree.records import Event, Gate
from models.project.project import Project


def gate_or_event(project: Project, id: str) -> Gate | Event:
    found = project[id]
    if not isinstance(found, Gate | Event):
        raise KeyError(id)
    return found


def below(project: Project, *tops: str) -> Iterator[Gate | Event]:
    """The tops and everything under them, once each, in reading order."""
    seen: set[str] = set()
    waiting = list(reversed(tops))
    while waiting:
        id = waiting.pop()
        if id in seen:
            continue
        seen.add(id)
        found = gate_or_event(project, id)
        yield found
        if isinstance(found, Gate):
            waiting.extend(reversed(found.inputs))


def title_of(node: Gate | Event) -> str:
    return f"{node.name} ({node.label})" if node.label and node.label != node.name else node.name
