"""How the parts of a bow-tie are called."""

from models.bow_tie.lines import Head, activities_of, barriers_of, name_of
from models.bow_tie.records import BarrierType, Consequence, Effectiveness, Threat
from models.project.project import Project
from resources.language import N_, _, pgettext

TYPES = {
    BarrierType.PASSIVE: N_("Passive hardware"),
    BarrierType.ACTIVE: N_("Active hardware"),
    BarrierType.CONTINUOUS: N_("Continuous hardware"),
    BarrierType.MIXED: N_("Hardware and human"),
    BarrierType.HUMAN: N_("Human action"),
    BarrierType.PROCEDURAL: N_("Procedure"),
}


def type_name(type: BarrierType) -> str:
    return _(TYPES.get(type, ""))


def effectiveness_name(effectiveness: Effectiveness) -> str:
    names = {
        Effectiveness.HIGH: pgettext("effectiveness", "High"),
        Effectiveness.MEDIUM: pgettext("effectiveness", "Medium"),
        Effectiveness.LOW: pgettext("effectiveness", "Low"),
    }
    return names.get(effectiveness, "")


def role_of(head: Head) -> str:
    if isinstance(head, Threat):
        return _("Threat")
    return pgettext("bow-tie", "Consequence") if isinstance(head, Consequence) else _("Escalation factor")


def head_title(project: Project, head: Head) -> str:
    return name_of(project, head) or role_of(head)


def codes_of(project: Project, bow_tie: str) -> dict[str, str]:
    """B1, B2, … for barriers and A1, A2, … for activities, in reading order."""
    barriers = {each.id: _("B{number}").format(number=n) for n, each in enumerate(barriers_of(project, bow_tie), 1)}
    activities = enumerate(activities_of(project, bow_tie), 1)
    return barriers | {each.id: _("A{number}").format(number=n) for n, each in activities}
