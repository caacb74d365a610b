"""A fault tree's own commands, beside those that every canvas has."""

from functools import partial

from app.editing.edit import Edit
from app.fault_tree.editing import as_event, as_gate, connect
from app.fault_tree.names import EVENT_TYPES, OPERATORS, gates_and_events
from app.kinds.commands import Choice, Command
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.problems import Place
from models.project.project import Project
from resources.language import _

_BUTTONS: dict[str, tuple[str, str]] = {
    Operator.OR: ("mdi6.gate-or", "Ctrl+1"),
    Operator.AND: ("mdi6.gate-and", "Ctrl+2"),
    Operator.AT_LEAST: ("mdi6.vote-outline", "Ctrl+3"),
    EventType.BASIC: ("mdi6.circle-outline", "Ctrl+4"),
    EventType.UNDEVELOPED: ("mdi6.rhombus-outline", "Ctrl+5"),
}


def tree_commands(project: Project, place: Place) -> list[Command]:
    gate, event = project.find(Gate, place.record), project.find(Event, place.record)
    current = gate.operator if gate else event.type if event else None
    commands = []
    types: list[tuple[Operator | EventType, str]] = [*OPERATORS.items(), *EVENT_TYPES.items()]
    for type, name in types:
        icon, shortcut = _BUTTONS.get(type, ("", ""))
        command = Command(
            _(name),
            partial(_set_type, place, type),
            icon=icon,
            shortcut=shortcut,
            menu=_("Type"),
            enabled=current is not None and (isinstance(type, Operator) or bool(place.parent)),
            checked=type is current,
        )
        commands.append(command)
    reuse = Command(
        _("Use an existing event…"),
        choices=partial(_existing, project, place),
        icon="mdi6.link-variant",
        shortcut="Ctrl+U",
        enabled=current is not None,
    )
    return [*commands, reuse]


def _set_type(place: Place, type: Operator | EventType, edit: Edit) -> Place:
    node: Gate | Event
    if isinstance(type, Operator):
        node = edit.update(as_gate(edit, place.record), operator=type)
    else:
        node = as_event(edit, place.record, type)
    return Place(place.document, node.id, parent=place.parent)


def _existing(project: Project, place: Place) -> list[Choice]:
    """Under the selected gate, or beside the selected event."""
    gate = project.find(Gate, place.record) or project.get(Gate, place.parent)

    def use(id: str, edit: Edit) -> Place:
        connect(edit, gate.id, id)
        return Place(place.document, id, parent=gate.id)

    others = [node for node in gates_and_events(project) if node.id not in (gate.id, *gate.inputs)]
    others.sort(key=lambda node: (isinstance(node, Gate), len(node.name), node.name))
    return [Choice(title_of(node), partial(use, node.id)) for node in others]
