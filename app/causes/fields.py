"""The inspector's fields for a cause diagram and its factors."""

from app.causes.actions import action_fields
from app.kinds.fields import Field, Input, flag_field, heading, number_field, text_field
from engine.causes.shares import sound_share, sound_weight, total_weights, whole_shares
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import FactorTree
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _, pgettext


def diagram_facts(diagram: CauseDiagram) -> list[Field]:
    return [
        text_field(diagram, "item", pgettext("cause diagram", "Item")),
        text_field(diagram, "team", _("Team")),
        text_field(diagram, "date", _("Date")),
    ]


def factor_fields(project: Project, diagram: CauseDiagram, factor: Factor) -> list[Field]:
    tree = FactorTree(project, diagram.id)
    fields = [heading(role_of(diagram, tree, factor)), text_field(factor, "text", _("Description"), Input.TEXT)]
    if factor.id == tree.root.id:
        return [*fields, *diagram_facts(diagram)]
    if isinstance(diagram, Ishikawa):
        fields.append(weight_field(factor))
        if factor.weight is None and (total := total_weights(tree)[factor.id]) is not None:
            fields.append(Field("total", _("Sum of the weights under it"), format_number(total)))
    elif isinstance(diagram, CauseTree):
        whole = format_number(whole_shares(tree)[factor.id])
        fields += [share_field(factor), Field("whole", _("Share of the whole"), whole)]
    return [
        *fields,
        flag_field(factor, "key", _("Key cause")),
        text_field(factor, "evidence", _("Evidence")),
        *action_fields(project, factor, _("Countermeasure") if isinstance(diagram, FiveWhys) else _("Action")),
    ]


def role_of(diagram: CauseDiagram, tree: FactorTree, factor: Factor) -> str:
    depth = tree.depth[factor.id]
    if depth == 0:
        return pgettext("cause diagram", "Problem")
    if isinstance(diagram, FiveWhys):
        why = _("Why {number}").format(number=depth)
        return f"{why}: {_('root cause')}" if tree.is_root_cause(factor) else why
    return _("Category") if depth == 1 and isinstance(diagram, Ishikawa) else _("Cause")


def weight_fault(factor: Factor) -> str | None:
    if factor.weight is None or sound_weight(factor) is not None:
        return None
    return _("a weight cannot be negative") if factor.weight < 0 else _("the number is too large")


def share_fault(factor: Factor) -> str | None:
    return _("a share lies between 0 and 1; write 60% or 0.6") if sound_share(factor) != factor.share else None


def weight_field(factor: Factor) -> Field:
    return number_field(factor, "weight", _("Weight"), weight_fault(factor))


def share_field(factor: Factor) -> Field:
    return number_field(factor, "share", _("Share of its parent"), share_fault(factor))
