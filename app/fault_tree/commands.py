"""A fault tree's own commands, beside those that every canvas has."""

from dataclasses import replace
from functools import partial

from app.editing.edit import Edit
from app.fault_tree.editing import as_event, connect, insert_gate, set_operator
from app.fault_tree.marks import SHADINGS, marks_of, set_marks
from app.fault_tree.names import EVENT_TYPES, OPERATORS, gates_and_events
from app.fault_tree.uses import deletion_question
from app.kinds.commands import Choice, Command
from app.kinds.documents import add_document
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.project.problems import Place
from models.project.project import Project
from models.tree_drawing.records import GatePage
from resources.language import _

_BUTTONS: dict[str, tuple[str, str]] = {
    Operator.OR: ("mdi6.gate-or", "Ctrl+1"),
    Operator.AND: ("mdi6.gate-and", "Ctrl+2"),
    Operator.AT_LEAST: ("mdi6.vote-outline", "Ctrl+3"),
    EventType.BASIC: ("mdi6.circle-outline", "Ctrl+4"),
    EventType.UNDEVELOPED: ("mdi6.rhombus-outline", "Ctrl+5"),
}


def tree_commands(project: Project, tree: FaultTree, place: Place) -> list[Command]:
    return [*_type_commands(project, place), *_structure_commands(project, tree, place), *_mark_commands(project, tree)]


def _type_commands(project: Project, place: Place) -> list[Command]:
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
            caption=_(name) if icon and isinstance(type, Operator) else "",
            shortcut=shortcut,
            menu=_("Type"),
            enabled=current is not None and (isinstance(type, Operator) or bool(place.parent)),
            checked=type is current,
        )
        commands.append(command)
    return commands


def _structure_commands(project: Project, tree: FaultTree, place: Place) -> list[Command]:
    gate, event = project.find(Gate, place.record), project.find(Event, place.record)
    branch = gate is not None and gate.id != tree.top
    return [
        Command(
            _("Insert a gate above"),
            lambda edit: replace(place, record=insert_gate(edit, tree, place.record, place.parent).id),
            icon="mdi6.arrow-expand-up",
            shortcut="Ctrl+G",
            enabled=bool(place.parent) or place.record == tree.top,
            then_rename=True,
        ),
        Command(
            _("Use an existing event…"),
            choices=partial(_existing, project, place),
            icon="mdi6.link-variant",
            shortcut="Ctrl+U",
            enabled=bool(gate or event),
        ),
        Command(
            _("On a page of its own"),
            partial(_toggle_page, place),
            icon="mdi6.triangle-outline",
            shortcut="Ctrl+T",
            enabled=branch,
            checked=branch and bool(project.users(GatePage, place.record)),
        ),
        Command(_("Analyse as a separate tree"), partial(_own_document, place.record), enabled=branch),
        Command(
            _("Delete the event everywhere…"),
            lambda edit: edit.delete(place.record),
            shortcut="Ctrl+Shift+Del",
            enabled=event is not None,
            question=lambda: deletion_question(project, [place.record]),
        ),
    ]


def _mark_commands(project: Project, tree: FaultTree) -> list[Command]:
    marks = marks_of(project, tree)

    def option(label: str, checked: bool, **values: object) -> Command:
        return Command(
            label, lambda edit: set_marks(edit, tree, **values), menu=_("Shading and marks"), checked=checked
        )

    shadings = [option(_(name), shading is marks.shading, shading=shading) for shading, name in SHADINGS.items()]
    singles = option(_("Mark single points of failure"), marks.single_points, single_points=not marks.single_points)
    return [*shadings, singles]


def _toggle_page(place: Place, edit: Edit) -> Place:
    pages = edit.project.users(GatePage, place.record)
    for page in pages:
        edit.delete(page.id)
    if not pages:
        edit.add(GatePage(gate=place.record))
    return Place(place.document, place.record, parent=place.parent if pages else "")


def _own_document(id: str, edit: Edit) -> Place:
    """The gate stays one gate: an edit in either tree shows in both."""
    gate, trees = edit.project.get(Gate, id), edit.project.users(FaultTree, id)
    name = " ".join(gate.label.split())[:80] or gate.name
    return Place((trees[0] if trees else add_document(edit, FaultTree(name=name, top=id))).id)


def _set_type(place: Place, type: Operator | EventType, edit: Edit) -> Place:
    id = place.record
    node = set_operator(edit, id, type) if isinstance(type, Operator) else as_event(edit, id, type)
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
