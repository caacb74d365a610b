"""An outcome's fields and problems."""

from collections.abc import Sequence

from app.kinds.fields import Field, Input, number_field, text_field
from app.risk_matrix.editing import set_category
from models.notation.numbers import format_number
from models.project.project import Project
from models.risk_matrix.matrix import matrix_of
from models.risk_matrix.records import Outcome
from resources.language import _, pgettext


def outcome_fields(project: Project, outcome: Outcome) -> list[Field]:
    categories = {"": pgettext("category", "Not set")} | {each.id: each.name for each in matrix_of(project).categories}
    return [
        text_field(outcome, "name", _("Name"), Input.TEXT),
        Field(
            "category",
            _("Severity category"),
            outcome.category or "",
            lambda edit, category: set_category(edit, outcome, category),
            Input.CHOICE,
            categories,
        ),
        damage_field(outcome),
        text_field(outcome, "label", _("Description"), Input.TEXT),
    ]


def damage_field(outcome: Outcome) -> Field:
    return number_field(outcome, "damage", _("Damage"), damage_fault(outcome))


def damage_fault(outcome: Outcome) -> str | None:
    if outcome.damage is not None and outcome.damage < 0:
        return _("damage cannot be negative, as {value} is").format(value=format_number(outcome.damage))
    return None


def lacking_damage(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Damage is optional; but once some outcomes have it, the total needs it of all."""
    lacking = [outcome for outcome in outcomes if outcome.damage is None]
    return lacking if len(lacking) < len(outcomes) else []
