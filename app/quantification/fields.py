"""The fields of failure data, parameters and common-cause groups."""

from dataclasses import replace
from functools import partial

from app.editing.edit import Edit
from app.kinds.fields import Field, Input, choice_field, heading, text_field
from app.quantification.editing import set_life
from app.quantification.groups import is_blank, join, leave, new_group, set_ccf_model
from app.quantification.names import CCF_MODELS, EVENT_MODELS, NUMBER_LABELS
from app.quantification.parameters import checked_name, rename_parameter, uses_of
from app.quantification.value_fields import Slot, main_value_fields, value_field
from engine.fault_tree.snapshot import event_probability
from engine.quantification.common_cause import factor_levels, members_of
from engine.quantification.domains import Unusable
from engine.quantification.failure_data import RATE_MODELS, data_in_force, group_of, linked_rate, numbers_of
from engine.quantification.quantifier import Quantifier
from models.fault_tree.formula_text import value_text
from models.fault_tree.graph import title_of
from models.fault_tree.records import (
    MODEL_NUMBERS,
    CcfGroup,
    CcfModel,
    Event,
    EventModel,
    EventType,
    FailureData,
    Parameter,
)
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

_NEW_GROUP = "new-group"
_GREEK = "βγδεζηθικ"


def event_data_fields(project: Project, event: Event) -> list[Field]:
    group, data = group_of(project, event), data_in_force(project, event)
    if group:
        fields = [heading(_("Failure data of the whole group")), *_data_fields(project, group)]
    else:
        fields = [heading(_("Failure data")), *_data_fields(project, data, linked_rate(project, event))]
    if data.model is not EventModel.FIXED:
        label = _("Probability at {hours} h").format(hours=format_number(project.settings.mission_time))
        fields.append(Field("at_mission_time", label, format_number(event_probability(project, event))))
    fields.append(text_field(data, "source", _("Data source")))
    causes = [heading(_("Common causes")), _group_choice(project, event)]
    if not group:
        return [*fields, *causes]
    # The factors come first: a new group has no probability until they are given.
    causes += [*_factor_fields(project, group), _members_field(project, group)]
    if not is_blank(event) and data_text(event) != data_text(group):
        causes.append(Field("own_data", _("Its own data, unused while it is in the group"), data_text(event)))
    return [*causes, *fields]


def data_text(data: FailureData) -> str:
    numbers = [f"{_(NUMBER_LABELS[name])}: {value_text(x)}" for name, x in numbers_of(data).items() if x is not None]
    return "; ".join([_(EVENT_MODELS[data.model]), *numbers])


def main_number_field(project: Project, event: Event) -> Field:
    """The number that is typed on a node: the probability, the rate or the Weibull scale, by the event's model."""
    data = data_in_force(project, event)
    field = value_field(Slot(project, data, MODEL_NUMBERS[data.model][0]))
    if not group_of(project, event) and linked_rate(project, event) is not None:
        # Typing is refused there, with the reason.
        return replace(field, apply=lambda edit, _text: set_life(edit, event))
    return field


def _data_fields(project: Project, data: FailureData, mode_rate: float | None = None) -> list[Field]:
    models = EVENT_MODELS if mode_rate is None else RATE_MODELS
    fields = [choice_field(data, "model", _("Model"), {model: _(EVENT_MODELS[model]) for model in models})]
    main, *others = MODEL_NUMBERS[data.model]
    if mode_rate is None:
        fields += main_value_fields(Slot(project, data, main))
    else:
        text = _("{rate}, from the failure mode").format(rate=format_number(mode_rate))
        fields.append(Field(main, _(NUMBER_LABELS[main]), text))
    hints = {"repair_rate": _("1/24 for a repair of 24 h"), "first_test": _("one interval")}
    return fields + [value_field(Slot(project, data, name), placeholder=hints.get(name, "")) for name in others]


def _group_choice(project: Project, event: Event) -> Field:
    def choose(edit: Edit, id: str) -> None:
        if id == _NEW_GROUP:
            new_group(edit, [event])
        elif id:
            join(edit, event, edit.project.get(CcfGroup, id))
        else:
            leave(edit, event)

    groups = {group.id: group.name for group in sorted(project.all(CcfGroup), key=lambda group: group.name)}
    options = {"": _("None: it fails independently"), **groups, _NEW_GROUP: _("A new group")}
    return Field("group", _("Group"), event.group or "", choose, Input.CHOICE, options)


def factor_symbol(model: CcfModel, level: int) -> str:
    if model is CcfModel.MGL:
        return _GREEK[level - 2] if level - 2 < len(_GREEK) else f"ρ{level}"
    return {CcfModel.BETA: "β", CcfModel.ALPHA: f"α{level}", CcfModel.PHI: f"φ{level}"}[model]


def _factor_label(model: CcfModel, level: int) -> str:
    templates = {
        CcfModel.BETA: _("{symbol}: share of failures that strike all members"),
        CcfModel.MGL: _("{symbol}: chance that {level} or more fail, once {fewer} or more do"),
        CcfModel.ALPHA: _("{symbol}: share of incidents in which exactly {level} fail"),
        CcfModel.PHI: _("{symbol}: share of the probability for each set of {level}"),
    }
    return templates[model].format(symbol=factor_symbol(model, level), level=level, fewer=level - 1)


def _factor_fields(project: Project, group: CcfGroup) -> list[Field]:
    def choose(edit: Edit, model: str) -> None:
        set_ccf_model(edit, group, CcfModel(model))

    levels = enumerate(factor_levels(group.ccf_model, len(members_of(project, group))))
    factors = [value_field(Slot(project, group, "factors", at), _factor_label(group.ccf_model, k)) for at, k in levels]
    options = {str(model): _(name) for model, name in CCF_MODELS.items()}
    fault = None if any(each.fault for each in factors) else _factors_fault(project, group)
    return [
        Field("ccf_model", _("Common-cause model"), group.ccf_model, choose, Input.CHOICE, options, fault),
        *factors,
    ]


def _factors_fault(project: Project, group: CcfGroup) -> str | None:
    try:
        Quantifier(project).factors(group)
    except Unusable as error:
        return str(error) or None
    return None


def _members_field(project: Project, group: CcfGroup) -> Field:
    members = members_of(project, group)
    fault = _("a group needs two or more members") if len(members) < 2 else None
    return Field("members", _("Members"), "\n".join(map(title_of, members)), fault=fault)


def group_fields(project: Project, group: CcfGroup) -> list[Field]:
    def rename(edit: Edit, name: str) -> None:
        edit.update(group, name=checked_name(edit.project, group, name))

    def add(edit: Edit, id: str) -> None:
        join(edit, edit.project.get(Event, id), group)

    def remove(edit: Edit, id: str) -> None:
        leave(edit, edit.project.get(Event, id))

    def choices(events: list[Event]) -> dict[str, str]:
        return {event.id: title_of(event) for event in sorted(events, key=lambda each: (len(each.name), each.name))}

    free = [event for event in project.all(Event) if not event.group and event.type is not EventType.HOUSE]
    return [
        Field("name", _("Name"), group.name, rename),
        text_field(group, "label", _("Description")),
        _members_field(project, group),
        Field("add", _("Add a member"), "", add, Input.CHOICE, choices(free)),
        Field("remove", _("Remove a member"), "", remove, Input.CHOICE, choices(members_of(project, group))),
        *_factor_fields(project, group),
        heading(_("Failure data of each member")),
        *_data_fields(project, group),
        text_field(group, "source", _("Data source")),
    ]


def parameter_fields(project: Project, record: Parameter) -> list[Field]:
    return [
        Field("name", _("Name"), record.name, partial(_rename, record)),
        text_field(record, "label", _("Description")),
        *main_value_fields(Slot(project, record, "value")),
        text_field(record, "unit", _("Unit (a note; nothing is converted)")),
        text_field(record, "source", _("Data source")),
        Field("uses", _("Used by"), "\n".join(uses_of(project, record)) or _("nothing yet")),
    ]


def _rename(record: Parameter, edit: Edit, name: str) -> None:
    rename_parameter(edit, record, name)
