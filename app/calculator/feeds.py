"""Gives a calculated rate or life to events and to worksheet rows, and keeps them following it.

A target changes in the same undo step as the calculation, and becomes unknown while that is unfinished.
"""

from collections.abc import Mapping
from typing import Any

from app.calculator.outcome import work_out
from app.editing.edit import Edit
from app.quantification.editing import set_life
from app.worksheet.rates import set_rate
from engine.quantification.failure_data import RATE_MODELS, data_in_force, numbers_of
from models.calculator.records import Calculation, Feed
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType
from models.project.problems import InputError, Place, Problem, Severity
from models.project.project import Project
from models.system.rates import item_of
from models.system.records import FailureMode, Item
from resources.language import _

Target = Event | Item | FailureMode


def possible_targets(project: Project) -> list[Target]:
    events = [event for event in project.all(Event) if event.type is not EventType.HOUSE]
    rows: list[Item | FailureMode] = [*project.all(Item), *project.all(FailureMode)]
    targets: list[Target] = [*events, *(each for each in rows if each.name)]
    return sorted(targets, key=lambda target: target_title(project, target))


def target_title(project: Project, target: Target) -> str:
    if isinstance(target, Event):
        return _("Event: {name}").format(name=title_of(target))
    if isinstance(target, Item):
        return _("Worksheet item: {name}").format(name=target.name)
    item = item_of(project, target)
    return _("Failure mode: {name}").format(name=" — ".join(filter(None, [item.name, target.name])))


def feeds_of(project: Project, calculation: Calculation) -> list[tuple[Feed, Target]]:
    pairs = [(feed, project[feed.target]) for feed in project.users(Feed, calculation.id)]
    found = [(feed, target) for feed, target in pairs if isinstance(target, Target)]
    return sorted(found, key=lambda pair: target_title(project, pair[1]))


def start_feed(edit: Edit, calculation: Calculation, target: Target) -> None:
    for earlier in edit.project.users(Feed, target.id):
        edit.delete(earlier.id)
    _give(edit, calculation, edit.add(Feed(calculation=calculation.id, target=target.id)), target)
    if isinstance(target, Event):
        edit.update(
            data_in_force(edit.project, target), source=_("The calculation “{name}”").format(name=calculation.name)
        )


def refresh_feeds(edit: Edit, calculation: Calculation) -> None:
    following = [pair for pair in feeds_of(edit.project, calculation) if _follows(edit.project, *pair)]
    for feed, target in following:
        try:
            _give(edit, calculation, feed, target)
        except InputError:
            # It has become a house event, or takes its rate from elsewhere: `feed_problems` reports it.
            edit.update(feed, given={})


def feed_problems(project: Project, calculation: Calculation) -> list[Problem]:
    cause = _("its data were changed elsewhere, so it no longer follows this calculation")
    return [
        Problem(Place(calculation.id), target_title(project, target), cause, Severity.WARNING)
        for feed, target in feeds_of(project, calculation)
        if not _follows(project, feed, target)
    ]


def _give(edit: Edit, calculation: Calculation, feed: Feed, target: Target) -> None:
    sheet = work_out(edit.project, calculation).sheet
    life = sheet.life if sheet else {}
    if isinstance(target, Event):
        set_life(edit, target, rate=life.get("rate"), scale=life.get("scale"), shape=life.get("shape"))
    else:
        set_rate(edit, target, life.get("rate"))
    edit.update(feed, given=dict(_held(edit.project, target)))


def _follows(project: Project, feed: Feed, target: Target) -> bool:
    return _held(project, target) == feed.given


def _held(project: Project, target: Target) -> Mapping[str, Any]:
    if not isinstance(target, Event):
        return {"rate": project.get(type(target), target.id).rate}
    data = data_in_force(project, project.get(Event, target.id))
    return {"rate": data.rate} if data.model in RATE_MODELS else numbers_of(data)
