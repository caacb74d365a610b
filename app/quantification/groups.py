"""Creates common-cause groups and changes their members."""

from collections.abc import Sequence
from typing import Any

from app.editing.edit import Edit
from app.quantification.editing import set_values
from app.quantification.parameters import unused_name
from engine.fault_tree.snapshot import event_probability
from engine.quantification.common_cause import members_of
from engine.quantification.failure_data import data_in_force, numbers_of
from models.fault_tree.records import CcfGroup, CcfModel, Event, FailureData
from resources.language import _


def new_group(edit: Edit, members: Sequence[Event] = ()) -> CcfGroup:
    """Where the members' data differ, the group takes the worst, so that no member becomes more reliable."""
    group = edit.add(CcfGroup(name=unused_name(edit.project, CcfGroup, _("CCF"))))
    for event in sorted(members, key=lambda each: -(event_probability(edit.project, each) or 0)):
        join(edit, event, group)
    return edit.project.get(CcfGroup, group.id)


def join(edit: Edit, event: Event, group: CcfGroup) -> None:
    """A group that has no failure data yet takes the event's."""
    data = data_in_force(edit.project, event)
    if is_blank(edit.project.get(CcfGroup, group.id)) and not is_blank(data):
        set_values(edit, group, **_failure_data(data))
    edit.update(event, group=group.id)


def leave(edit: Edit, event: Event) -> None:
    """An event that has no failure data of its own keeps the group's."""
    group = edit.project.find(CcfGroup, event.group)
    if group and is_blank(event):
        set_values(edit, event, **_failure_data(group))
    edit.update(event, group=None)


def delete_group(edit: Edit, group: CcfGroup) -> None:
    for event in members_of(edit.project, group):
        leave(edit, event)
    edit.delete(group.id)


def set_ccf_model(edit: Edit, group: CcfGroup, model: CcfModel) -> None:
    """β means the same under MGL. Other factors would silently change their meaning, so they go."""
    if model is not group.ccf_model:
        keeps_beta = {model, group.ccf_model} == {CcfModel.BETA, CcfModel.MGL}
        set_values(edit, group, ccf_model=model, factors=group.factors[:1] if keeps_beta else ())


def is_blank(data: FailureData) -> bool:
    return all(value is None for value in numbers_of(data).values())


def _failure_data(data: FailureData) -> dict[str, Any]:
    return {"model": data.model, "source": data.source, **numbers_of(data)}
