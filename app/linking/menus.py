"""The Links menu of each kind of document."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from app.editing.edit import Edit
from app.event_tree.editing import new_tree
from app.event_tree.names import path_title
from app.kinds.commands import Choice, Command
from app.kinds.documents import add_document
from app.linking import holders, modes
from app.linking.bow_ties import generate_bow_tie, link_sequence
from app.linking.logic import logic_title
from app.linking.places import links_at
from app.worksheet.building import build_worksheet
from app.worksheet.sheet import sheet_of
from models.bow_tie.records import BowTie, Consequence
from models.event_tree.paths import branches_of, trunk_of
from models.event_tree.records import EventTree
from models.fault_tree.graph import below, title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Parameter
from models.project.problems import Place
from models.project.project import Project, in_order
from models.project.records import Document
from models.risk_matrix.records import Outcome
from models.system.records import FailureMode
from models.worksheet.records import Row, Worksheet
from resources.language import _


def link_commands(project: Project, document: Document, place: Place) -> list[Command]:
    match document:
        case Worksheet() if _lists_effects(project, document):
            own = _worksheet_commands(project, place)
        case FaultTree():
            own = _fault_tree_commands(project, document, place)
        case EventTree():
            made = partial(_fault_trees_for_bow_tie, project, document)
            own = [*_holder_commands(project, place), _choosing(_("Generate a bow-tie…"), made)]
        case BowTie():
            consequence = project.find(Consequence, place.record)
            sequences = _choosing(_("Link to a sequence…"), partial(_sequences, project, consequence), consequence)
            own = [*_holder_commands(project, place), sequences]
        case _:
            return []
    return [_follow(project, place), *own]


def _doing(label: str, function: Callable[..., object], *arguments: Any) -> Choice:
    """`function` takes the edit first, and may return a place to open."""

    def run(edit: Edit) -> Place | None:
        outcome = function(edit, *arguments)
        return outcome if isinstance(outcome, Place) else None

    return Choice(label, run)


def _command(label: str, function: Callable[..., object], subject: object) -> Command:
    return Command(label, _doing(label, function, subject).run, menu=_("Links"), enabled=bool(subject))


def _choosing(label: str, choices: Callable[[], Sequence[Choice]], subject: object = True, **look: str) -> Command:
    icon, shortcut = look.get("icon", ""), look.get("shortcut", "")
    return Command(label, None, choices, icon, shortcut, _("Links"), bool(subject))


def _follow(project: Project, place: Place) -> Command:
    links = links_at(project, place)
    only, several = (links[0].run, None) if len(links) == 1 else (None, lambda: links)
    return Command(_("Follow the link"), only, several, "mdi6.arrow-top-right", "Ctrl+J", _("Links"), bool(links))


def _by_label(choices: Iterable[Choice]) -> list[Choice]:
    return sorted(choices, key=lambda choice: choice.label)


def _lists_effects(project: Project, worksheet: Worksheet) -> bool:
    return modes.EFFECT in sheet_of(project, worksheet).by_key


def _worksheet_commands(project: Project, place: Place) -> list[Command]:
    row = project.find(Row, place.record)
    mode = project.get(FailureMode, row.mode) if row else None

    def gates() -> list[Choice]:
        trees = in_order(project.all(FaultTree))
        found = ((tree, gate) for tree in trees for gate in below(project, tree.top) if isinstance(gate, Gate))
        return [
            _doing(f"{tree.name}: {title_of(gate)}", modes.add_mode_under, tree, gate, mode) for tree, gate in found
        ]

    def events() -> list[Choice]:
        free = (each for each in project.all(Event) if modes.can_be_a_mode(each) and not each.mode)
        return _by_label(_doing(title_of(each), modes.link_mode, each, mode) for each in free)

    return [
        _command(_("Start a fault tree from this effect"), modes.tree_from_effect, row),
        _choosing(_("Add the failure mode to a fault tree…"), gates, mode),
        _choosing(_("Link to a basic event…"), events, mode),
        _command(
            _("Remove the link"), modes.release_modes, [mode.id] if mode and project.users(Event, mode.id) else []
        ),
    ]


def _fault_tree_commands(project: Project, tree: FaultTree, place: Place) -> list[Command]:
    event = project.find(Event, place.record)
    gate = project.find(Gate, place.record) or project.find(Gate, place.parent)

    def with_modes(function: Callable[..., object], *arguments: object) -> list[Choice]:
        named = (mode for mode in project.all(FailureMode) if mode.name)
        return _by_label(_doing(modes.mode_title(project, mode), function, *arguments, mode) for mode in named)

    def in_new_worksheet(edit: Edit) -> Place:
        return modes.rows_from_tree(edit, tree, build_worksheet(edit, f"FMEA: {tree.name}", "fmea"))

    def worksheets() -> list[Choice]:
        fitting = (each for each in in_order(project.all(Worksheet)) if _lists_effects(project, each))
        return [
            Choice(_("A new FMEA"), in_new_worksheet),
            *(_doing(each.name, modes.rows_from_tree, tree, each) for each in fitting),
        ]

    def event_trees() -> list[Choice]:
        both = [_doing(each.name, generate_bow_tie, tree, each) for each in in_order(project.all(EventTree))]
        return [*both, _doing(_("Without an event tree"), generate_bow_tie, tree, None)]

    linkable = event and modes.can_be_a_mode(event)
    return [
        _choosing(_("Link to a failure mode…"), partial(with_modes, modes.link_mode, event), linkable),
        _choosing(_("Add a failure mode as an input…"), partial(with_modes, modes.add_mode_under, tree, gate), gate),
        _command(_("Remove the link"), modes.unlink_mode, event if event and event.mode else None),
        _choosing(_("List the basic events in an FMEA…"), worksheets),
        _command(_("Start an event tree from the top event"), _event_tree_from, tree),
        _choosing(_("Generate a bow-tie…"), event_trees),
    ]


def _event_tree_from(edit: Edit, causes: FaultTree) -> Place:
    top = edit.project.get(Gate, causes.top)
    tree = add_document(edit, new_tree(edit, _("After: {event}").format(event=causes.name)))
    edit.update(tree, initiator=top.label or top.name, logic=top.id, linked=True)
    return Place(tree.id, trunk_of(edit.project, tree.id).id)


def _fault_trees_for_bow_tie(project: Project, tree: EventTree) -> list[Choice]:
    """That of the initiator comes first."""
    causes = sorted(in_order(project.all(FaultTree)), key=lambda each: each.top != tree.logic)
    both = [_doing(each.name, generate_bow_tie, each, tree) for each in causes]
    return [*both, _doing(_("Without a fault tree"), generate_bow_tie, None, tree)]


def _tree_title(project: Project, tree: FaultTree) -> str:
    top = project.get(Gate, tree.top).label
    return tree.name if top in ("", tree.name) else f"{tree.name}: {top}"


def _holder_commands(project: Project, place: Place) -> list[Command]:
    holder = holders.holder_at(project, place)
    selected = holder or project.find(Consequence, place.record)

    def targets() -> list[Choice]:
        """Whole trees first; then any gate, event or parameter."""
        trees = in_order(project.all(FaultTree))
        tops = {each.top for each in trees}
        gates = [each for each in project.all(Gate) if each.id not in tops]
        events = [each for each in project.all(Event) if each.type is not EventType.HOUSE]
        titled = [(_tree_title(project, each), each.top) for each in trees]
        groups: list[Sequence[Gate | Event | Parameter]] = [gates, events, project.all(Parameter)]
        for group in groups:
            in_turn = sorted(group, key=lambda each: (len(each.name), each.name))
            titled += ((logic_title(project, each.id), each.id) for each in in_turn)
        return [_doing(label, holders.link_holder, holder, id) for label, id in titled]

    return [
        _choosing(_("Link to a fault tree…"), targets, holder, icon="mdi6.link-variant", shortcut="Ctrl+K"),
        _command(_("Start a fault tree for it"), holders.new_tree_for, holder),
        _command(
            _("Remove the link"), holders.unlink_holder, selected and holders.is_linked(project, selected) and selected
        ),
    ]


def _sequences(project: Project, consequence: Consequence | None) -> list[Choice]:
    return [
        _doing(f"{tree.name}: {outcome.name} ({path_title(project, end)})", link_sequence, consequence, end)
        for tree in in_order(project.all(EventTree))
        for end in branches_of(project, tree.id)
        if (outcome := project.find(Outcome, end.outcome))
    ]
