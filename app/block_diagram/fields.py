"""The fields of blocks and groups."""

import re
from dataclasses import replace
from decimal import Decimal
from functools import partial

from app.block_diagram.names import ARRANGEMENTS
from app.editing.edit import Edit
from app.fault_tree.editing import set_code
from app.kinds.documents import mission_time_field
from app.kinds.fields import Field, Input, choice_field, flag_field, heading, text_field, whole_number_field
from app.quantification.editing import set_life, set_values
from app.quantification.fields import event_data_fields, main_number_field
from engine.quantification.failure_data import data_in_force, linked_rate
from engine.reliability.block_diagram import group_fault
from models.block_diagram.records import Arrangement, BlockDiagram, BlockGroup
from models.block_diagram.structure import Part
from models.fault_tree.records import Event, EventModel, EventType
from models.notation.numbers import number_for_editing, parse_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _

# Р and Т are also typed in Cyrillic.
PREFIXED = re.compile(r"\s*(?:(?P<reliability>[PРR])|(?P<life>[TТ])|(?P<rate>[λL]))\s*=(?P<number>.*)", re.IGNORECASE)


def part_fields(project: Project, part: Part) -> list[Field]:
    if isinstance(part, BlockGroup):
        return _group_fields(project, part)
    event = project.get(Event, part.event)
    fields = [
        heading(_("Block")),
        text_field(event, "label", _("Description"), Input.TEXT),
        Field("name", _("Code"), event.name, lambda edit, code: set_code(edit, event, code)),
    ]
    if event.type is EventType.HOUSE:
        return [*fields, flag_field(event, "occurs", _("The event has occurred"))]
    # In a block diagram "probability" would be taken for that of working.
    data = [
        replace(each, label=_("Probability of failure")) if each.key in ("probability", "at_mission_time") else each
        for each in event_data_fields(project, event)
    ]
    if data_in_force(project, event).model is not EventModel.FIXED:
        return [*fields, *data]
    working = Field(
        "reliability",
        _("Probability of no failure"),
        _reliability_text(project, event),
        partial(_set_reliability, event),
    )
    return [*fields, *data[:2], working, *data[2:]]


def _group_fields(project: Project, group: BlockGroup) -> list[Field]:
    fields = [
        heading(_("Group of blocks")),
        text_field(group, "label", _("Description"), Input.TEXT),
        choice_field(group, "arrangement", _("Arrangement"), {key: _(name) for key, name in ARRANGEMENTS.items()}),
    ]
    if group.arrangement is Arrangement.VOTING:
        fields.append(required_field(project, group))
    if project.find(BlockDiagram, group.parent):
        # A diagram opens with this group selected.
        fields += heading(_("Analysis")), mission_time_field(project)
    return fields


def required_field(project: Project, group: BlockGroup) -> Field:
    return whole_number_field(group, "required", _("Units that must work"), group_fault(project, group))


def block_value_field(project: Project, event: Event) -> Field:
    """A bare number is the block's main one; P=0.9, T=1000 and λ=1e-4 say which is meant."""
    main, fixed = main_number_field(project, event), data_in_force(project, event).model is EventModel.FIXED

    def enter(edit: Edit, text: str) -> None:
        typed = PREFIXED.fullmatch(text)
        if typed is None and not fixed and main.apply:
            main.apply(edit, text)
        elif typed is None or typed["reliability"]:
            _set_reliability(event, edit, typed["number"] if typed else text)
        elif (number := parse_number(typed["number"])) <= 0:
            raise InputError(_("must be greater than zero"))
        else:
            set_life(edit, event, rate=number if typed["rate"] else 1 / number)

    if not fixed:
        return replace(main, apply=enter)
    text = _reliability_text(project, event)
    return replace(main, label=_("Probability of no failure"), value=text and f"P={text}", apply=enter)


def _reliability_text(project: Project, event: Event) -> str:
    failure = data_in_force(project, event).probability
    return number_for_editing(_complement(failure)) if isinstance(failure, float) else ""


def _set_reliability(event: Event, edit: Edit, text: str) -> None:
    reliability = parse_number(text) if text.strip() else None
    if reliability is not None and not 0 <= reliability <= 1:
        raise InputError(_("must be from 0 to 1"))
    if linked_rate(edit.project, event) is not None:
        # Refuses, with the reason.
        set_life(edit, event)
    failure = None if reliability is None else _complement(reliability)
    set_values(edit, data_in_force(edit.project, event), model=EventModel.FIXED, probability=failure)


def _complement(probability: float) -> float:
    """In decimals, so that 0.9 gives 0.1 and not 0.09999999999999998."""
    return float(1 - Decimal(repr(probability)))
