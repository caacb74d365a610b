"""Failure modes as basic events, and basic events as failure modes. The two share a name and a rate."""

from collections.abc import Iterable

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.fault_tree.editing import connect, new_event, new_gate
from app.kinds.documents import add_document
from engine.quantification.failure_data import RATE_MODELS, linked_rate
from models.fault_tree.graph import below
from models.fault_tree.records import Event, EventModel, EventType, FaultTree, Gate
from models.project.problems import InputError, Place
from models.project.project import Project
from models.system.rates import item_of, mode_rate
from models.system.records import Cause, FailureMode, Function, Item
from models.worksheet.records import Row, Worksheet
from resources.language import _

EFFECT = "effect"
"""The key of the end effect, in every form that has one."""


def can_be_a_mode(event: Event) -> bool:
    return event.type in (EventType.BASIC, EventType.UNDEVELOPED)


def mode_title(project: Project, mode: FailureMode) -> str:
    return ": ".join(filter(None, (item_of(project, mode).name, mode.name)))


def link_mode(edit: Edit, event: Event, mode: FailureMode) -> Event:
    """The mode's rate replaces the event's number; a mode with no rate takes the event's."""
    event = unlink_mode(edit, event)
    if mode_rate(edit.project, mode) is None and event.model in RATE_MODELS and isinstance(event.rate, float):
        mode = edit.update(mode, rate=event.rate)
    if mode_rate(edit.project, mode) is not None:
        # An old number left behind would come back unseen if the rate were ever cleared.
        model = event.model if event.model in RATE_MODELS else EventModel.RATE
        edit.update(event, model=model, rate=None, probability=None)
    return edit.update(event, mode=mode.id)


def unlink_mode(edit: Edit, event: Event) -> Event:
    """The event keeps the rate that it had from the mode, so that no result changes."""
    rate = linked_rate(edit.project, event)
    if rate is not None:
        edit.update(event, rate=rate, model=event.model if event.model in RATE_MODELS else EventModel.RATE)
    return edit.update(event, mode=None)


def release_modes(edit: Edit, modes: Iterable[str]) -> None:
    for event in [event for mode in modes for event in edit.project.users(Event, mode)]:
        unlink_mode(edit, event)


def event_of(edit: Edit, mode: FailureMode) -> Event:
    """One mode is one event, in however many trees."""
    if not mode.name:
        raise InputError(_("Name the failure mode first."))
    events = sorted(edit.project.users(Event, mode.id), key=lambda event: event.name)
    return events[0] if events else link_mode(edit, new_event(edit, mode.name), mode)


def add_mode_under(edit: Edit, tree: FaultTree, gate: Gate, mode: FailureMode) -> Place:
    event = event_of(edit, mode)
    connect(edit, gate.id, event.id)
    return Place(tree.id, event.id, parent=gate.id)


def _effect(row: Row) -> str:
    return " ".join(str(row.cells.get(EFFECT, "")).split())


def tree_from_effect(edit: Edit, row: Row) -> Place:
    """The row's effect on top, caused by any of the worksheet's modes that have it."""
    project, effect = edit.project, _effect(row)
    if not effect:
        raise InputError(_("Type the effect of this failure first: it becomes the top event."))
    rows = project.children(Row, "worksheet", row.worksheet)
    ids = dict.fromkeys(each.mode for each in rows if _effect(each).casefold() == effect.casefold())
    modes = [mode for id in ids if (mode := project.get(FailureMode, id)).name] or [project.get(FailureMode, row.mode)]
    top = new_gate(edit, effect)
    for mode in modes:
        connect(edit, top.id, event_of(edit, mode).id)
    return Place(add_document(edit, FaultTree(name=effect[:80].strip(), top=top.id)).id, top.id)


def rows_from_tree(edit: Edit, tree: FaultTree, worksheet: Worksheet) -> Place:
    """A row for each basic event that the worksheet lacks, with the top event as its effect."""
    project = edit.project
    top, rows = project.get(Gate, tree.top), project.children(Row, "worksheet", worksheet.id)
    listed, first = {row.mode for row in rows}, len(rows)
    for event in [each for each in below(project, top.id) if isinstance(each, Event) and can_be_a_mode(each)]:
        if event.mode in listed:
            continue
        mode = project.find(FailureMode, event.mode) or _new_mode(edit, event)
        listed.add(mode.id)
        row = Row(
            worksheet=worksheet.id,
            position=position_at(edit, rows, len(rows)),
            item=item_of(project, mode).id,
            function=mode.function,
            mode=mode.id,
            cause=edit.add(Cause(mode=mode.id)).id,
            cells={EFFECT: top.label or top.name},
        )
        rows.append(edit.add(row))
    if len(rows) == first:
        raise InputError(_("The tree has no basic event that this worksheet lacks."))
    return Place(worksheet.id, rows[first].id)


def _new_mode(edit: Edit, event: Event) -> FailureMode:
    function = edit.add(Function(item=edit.add(Item()).id))
    mode = edit.add(FailureMode(name=event.label or event.name, function=function.id))
    link_mode(edit, event, mode)
    return mode
