"""Where the links of the selection lead, in both directions."""

from collections.abc import Iterator
from functools import partial

from app.editing.edit import Edit
from app.editing.holding import documents_holding
from app.event_tree.names import column_title, initiator_title, path_title
from app.event_tree.probabilities import shared_function
from app.kinds.commands import Choice
from app.kinds.documents import add_document
from app.kinds.registry import kind_of
from models.bow_tie.lines import name_of
from models.bow_tie.records import Barrier, BowTie, Consequence, Placement, Threat
from models.event_tree.paths import conditions_of, trunk_of
from models.event_tree.records import Branch, Condition, EventTree, FunctionalEvent
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, FaultTree, Gate
from models.project.problems import Place
from models.project.project import Project, in_order
from models.project.record import Record
from models.project.records import Document
from models.system.records import FailureMode
from models.worksheet.records import Row
from resources.language import _

_LINKS = ("logic", "mode", "transfer", "sequence", "fault_tree", "event_tree")

Found = tuple[Place, str]


def links_at(project: Project, place: Place) -> list[Choice]:
    """Each opens the other end of a link."""
    selected = list(_selected(project, place))
    others: list[Record] = [each for each in selected if isinstance(each, Barrier | FailureMode)]
    for record in selected:
        others += (project[id] for reference, id in record.targets() if reference.field in _LINKS)
        others += (user for user in project.iter_users(record.id) if _links_to(user, record.id))
    choices: dict[object, Choice] = {}
    for record in others:
        found = list(_places(project, record))
        if isinstance(record, Gate) and not found:
            label = _("Show {gate} in a new fault tree").format(gate=title_of(record))
            choices[record.id] = Choice(label, partial(_show_gate, record))
        for there, title in found:
            if there.document != place.document:
                document = project.get(Document, there.document)
                name = _("{kind} “{name}”").format(kind=_(kind_of(document).title), name=document.name)
                choices[there] = Choice(f"{name}: {title}" if title else name, partial(_go, there))
    return sorted(choices.values(), key=lambda choice: choice.label)


def _go(place: Place, _edit: Edit) -> Place:
    return place


def _show_gate(gate: Gate, edit: Edit) -> Place:
    return Place(add_document(edit, FaultTree(name=gate.label or gate.name, top=gate.id)).id)


def _links_to(user: Record, id: str) -> bool:
    ties = (reference.field for reference, target in user.targets() if target == id)
    return isinstance(
        user, Event | Branch | Condition | FunctionalEvent | Barrier | Threat | Consequence | Document
    ) and any(field in _LINKS for field in ties)


def _selected(project: Project, place: Place) -> Iterator[Record]:
    """Every record that the selected node or row stands for."""
    document = project[place.document]
    record = project.find(Branch, place.parent) or project.find(Record, place.record)
    match record:
        case Row():
            yield project[record.mode]
        case Placement():
            yield project[record.barrier]
        case FunctionalEvent():
            yield project.find(Barrier, record.barrier) or record
        case Branch() if place.parent:
            yield record
        case Branch():
            yield from (record, *conditions_of(project, record.id))
            yield from filter(None, [shared_function(project, record), None if record.column else document])
        case Gate() | Event() | Threat() | Consequence() | BowTie():
            yield record
            if isinstance(document, FaultTree) and document.top == record.id:
                yield document


def trees_showing(project: Project, id: str) -> list[FaultTree]:
    return [each for each in documents_holding(project, [id]) if isinstance(each, FaultTree)]


def _places(project: Project, record: Record) -> Iterator[Found]:
    match record:
        case Gate() | Event():
            trees = project.users(FaultTree, record.id) or trees_showing(project, record.id)
            yield from (
                (Place(tree.id, record.id), "" if tree.top == record.id else title_of(record)) for tree in trees
            )
        case FailureMode():
            first = {row.worksheet: row for row in reversed(in_order(project.users(Row, record.id)))}
            yield from ((Place(row.worksheet, row.id, "failure_mode"), record.name) for row in first.values())
        case Barrier():
            yield from _barrier_places(project, record)
        case Threat() | Consequence():
            yield Place(record.bow_tie, record.id), name_of(project, record)
        case BowTie():
            yield Place(record.id, record.id), ""
        case FaultTree():
            yield Place(record.id, record.top), ""
        case _:
            yield from _event_tree_places(project, record)


def _event_tree_places(project: Project, record: Record) -> Iterator[Found]:
    match record:
        case EventTree():
            yield Place(record.id, trunk_of(project, record.id).id), initiator_title(record)
        case FunctionalEvent():
            yield Place(record.tree, record.id), column_title(project, record)
        case Branch():
            yield Place(record.tree, record.id), path_title(project, record)
        case Condition():
            yield from _event_tree_places(project, project[record.branch])


def _barrier_places(project: Project, barrier: Barrier) -> Iterator[Found]:
    first = {}
    for placement in project.users(Placement, barrier.id):
        first[documents_holding(project, [placement.id])[0].id] = placement.id
    yield from ((Place(*pair), barrier.name) for pair in first.items())
    for column in project.users(FunctionalEvent, barrier.id):
        yield from _event_tree_places(project, column)
