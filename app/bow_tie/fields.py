"""The inspector's fields for the parts of a bow-tie."""

from dataclasses import replace
from functools import partial

from app.bow_tie.editing import set_support
from app.bow_tie.names import codes_of, effectiveness_name, role_of, type_name
from app.editing.edit import Edit
from app.kinds.fields import Field, Input, choice_field, flag_field, heading, number_field, text_field
from app.linking.logic import failure_field, frequency_fault, probability_fault
from app.risk_matrix.fields import outcome_fields
from models.bow_tie.lines import activities_of, barriers_of
from models.bow_tie.records import (
    Activity,
    Barrier,
    BarrierType,
    BowTie,
    Consequence,
    Effectiveness,
    EscalationFactor,
    Placement,
    Threat,
)
from models.notation.numbers import parse_number
from models.project.problems import Place
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _


def bow_tie_fields(project: Project, bow_tie: BowTie, place: Place) -> list[Field]:
    match record := project[place.record or bow_tie.id]:
        case Threat():
            return [heading(role_of(record)), _name_field(record), threat_frequency_field(record)]
        case Consequence():
            name, *others = outcome_fields(project, project.get(Outcome, record.outcome))
            return [heading(role_of(record)), name, conditional_field(record), *others]
        case EscalationFactor():
            return [heading(role_of(record)), _name_field(record)]
        case Placement():
            return _barrier_fields(project, bow_tie, project.get(Barrier, record.barrier))
        case Activity():
            return _activity_fields(project, bow_tie, record)
    return [
        *([heading(_("Bow-tie"))] if place.record else []),
        text_field(bow_tie, "top_event", _("Top event"), Input.TEXT),
        text_field(bow_tie, "hazard", _("Hazard"), Input.TEXT),
        flag_field(bow_tie, "numbered", _("Barriers by number")),
    ]


def _name_field(record: Threat | EscalationFactor | Barrier | Activity) -> Field:
    return text_field(record, "name", _("Name"), Input.TEXT)


def threat_frequency_field(threat: Threat) -> Field:
    label = _("Demands per year") if threat.linked else _("Frequency, 1/year")
    return number_field(threat, "frequency", label, frequency_fault(threat.frequency))


def conditional_field(consequence: Consequence) -> Field:
    """A number typed over a link takes its place."""

    def apply(edit: Edit, text: str) -> None:
        if text.strip():
            edit.update(consequence, probability=parse_number(text), sequence=None, linked=False)
        else:
            edit.update(consequence, probability=None)

    fault = probability_fault(consequence.probability)
    field = number_field(consequence, "probability", _("Probability if its barriers fail"), fault)
    placeholder = _("from the event tree") if consequence.linked else field.placeholder
    return replace(field, apply=apply, placeholder=placeholder)


def _barrier_fields(project: Project, bow_tie: BowTie, barrier: Barrier) -> list[Field]:
    codes, activities = codes_of(project, bow_tie.id), activities_of(project, bow_tie.id)
    ratings = {str(each): effectiveness_name(each) or "—" for each in Effectiveness}
    return [
        heading(f"{_('Barrier')} {codes[barrier.id]}"),
        _name_field(barrier),
        choice_field(barrier, "type", _("Type"), {str(each): type_name(each) or "—" for each in BarrierType}),
        text_field(barrier, "owner", _("Owner")),
        choice_field(barrier, "effectiveness", _("Effectiveness"), ratings),
        failure_field(barrier),
        text_field(barrier, "notes", _("Notes"), Input.TEXT),
        *([heading(_("Kept up by"))] if activities else []),
        *(_support_field(each, barrier, each.id, f"{codes[each.id]} {each.name}") for each in activities),
    ]


def _activity_fields(project: Project, bow_tie: BowTie, activity: Activity) -> list[Field]:
    codes, barriers = codes_of(project, bow_tie.id), barriers_of(project, bow_tie.id)
    return [
        heading(f"{_('Supporting activity')} {codes[activity.id]}"),
        _name_field(activity),
        text_field(activity, "responsible", _("Owner")),
        heading(_("Keeps up")),
        *(_support_field(activity, each, each.id, f"{codes[each.id]} {each.name}") for each in barriers),
    ]


def _support_field(activity: Activity, barrier: Barrier, key: str, label: str) -> Field:
    value = "on" if barrier.id in activity.barriers else ""
    short = label if len(label) <= 26 else label[:25] + "…"
    return Field(key, short, value, partial(_tick, activity, barrier), Input.FLAG)


def _tick(activity: Activity, barrier: Barrier, edit: Edit, value: str) -> None:
    set_support(edit, activity, barrier.id, bool(value))
