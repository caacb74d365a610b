"""What goes with gates and events into another project."""

from collections.abc import Sequence

from app.editing.edit import Edit
from app.fault_tree.names import gates_and_events
from models.fault_tree.records import Event, Gate
from models.project.project import Project
from models.project.record import Record


def needed(source: Project, record: Record) -> list[str]:
    return []


def settle(edit: Edit, source: Project, copies: Sequence[Record]) -> None:
    """A code that is taken gets a suffix: the same code in two projects need not be the same event."""
    arrived = {each.id: each for each in copies if isinstance(each, Gate | Event)}
    nodes = gates_and_events(edit.project)
    ours, taken = {node.name for node in nodes if node.id not in arrived}, {node.name for node in nodes}
    for node in arrived.values():
        if node.name in ours:
            number = 2
            while f"{node.name}-{number}" in taken:
                number += 1
            taken.add(edit.update(node, name=f"{node.name}-{number}").name)
