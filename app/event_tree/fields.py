"""The inspector's fields for the parts of an event tree."""

from app.editing.edit import Edit
from app.event_tree.editing import column_index, free_columns, move_fork
from app.event_tree.names import column_title
from app.event_tree.probabilities import shared_function, type_probability
from app.kinds.fields import Field, Input, heading, number_field, text_field
from app.linking.logic import failure_field, frequency_fault, logic_title, probability_fault
from app.risk_matrix.fields import outcome_fields
from engine.event_tree.forks import fork_chances, fork_fault
from models.event_tree.paths import columns_of, conditions_of, fork_of, function_of
from models.event_tree.records import Basis, Branch, Condition, Effect, EventTree, FunctionalEvent
from models.notation.numbers import format_number, number_for_editing
from models.project.problems import Place
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import N_, _

_BASES = {
    Basis.REST: N_("What the other branches leave"),
    Basis.COLUMN: N_("The failure of the column’s function"),
    Basis.NUMBER: N_("A number of its own"),
    Basis.OCCURS: N_("The linked event occurs"),
    Basis.DOES_NOT_OCCUR: N_("The linked event does not occur"),
    Basis.CERTAIN: N_("Certain"),
}
_LINKED = (Basis.OCCURS, Basis.DOES_NOT_OCCUR)


def tree_fields(project: Project, tree: EventTree, place: Place) -> list[Field]:
    record = project[place.record]
    if isinstance(record, Outcome):
        return [heading(_("Outcome")), *outcome_fields(project, record)]
    if isinstance(record, FunctionalEvent):
        function = function_of(project, record)
        name = text_field(function, "name", _("Name"), Input.TEXT)
        label = text_field(record, "label", _("Description"), Input.TEXT)
        return [heading(_("Functional event")), name, failure_field(function), label]
    if place.parent or not isinstance(record, Branch):
        return [heading(_("Transfer"))]
    own = _branch_fields(project, record) if record.column else _initiator_fields(tree)
    return own + [_condition_field(project, each) for each in conditions_of(project, record.id)]


def _initiator_fields(tree: EventTree) -> list[Field]:
    return [heading(_("Initiating event")), text_field(tree, "initiator", _("Name"), Input.TEXT), frequency_field(tree)]


def frequency_field(tree: EventTree) -> Field:
    label = _("Demands per year") if tree.linked else _("Frequency, 1/year")
    return number_field(tree, "frequency", label, frequency_fault(tree.frequency))


def _branch_fields(project: Project, branch: Branch) -> list[Field]:
    def set_basis(edit: Edit, value: str) -> None:
        edit.update(branch, basis=Basis(value), logic=branch.logic if value in _LINKED else None)

    bases = {str(key): _(name) for key, name in _BASES.items() if key not in _LINKED or branch.basis in _LINKED}
    columns = columns_of(project, branch.tree)
    return [
        heading(_("Branch")),
        text_field(branch, "state", _("Name")),
        branch_probability_field(project, branch),
        Field("basis", _("The probability is"), branch.basis, set_basis, Input.CHOICE, bases),
        Field(
            "column",
            _("The fork stands under"),
            str(column_index(project, branch)),
            lambda edit, index: move_fork(edit, branch, int(index)),
            Input.CHOICE,
            {str(index): column_title(project, columns[index]) for index in free_columns(project, branch)},
        ),
    ]


def typed_probability(project: Project, branch: Branch) -> float | None:
    if function := shared_function(project, branch):
        return None if function.linked else function.probability
    return branch.probability if branch.basis is Basis.NUMBER else None


def branch_probability_field(project: Project, branch: Branch) -> Field:
    fork, typed = fork_of(project, branch.parent), typed_probability(project, branch)
    chance = fork_chances(project, fork)[fork.index(branch)]
    if chance.literals:
        derived = _("from the fault tree")
    else:
        derived = _("unknown") if chance.factor is None else format_number(chance.factor)
    return Field(
        "probability",
        _("Probability"),
        number_for_editing(typed),
        lambda edit, text: type_probability(edit, branch, text),
        fault=probability_fault(typed) or fork_fault(project, fork),
        placeholder=derived if typed is None else "",
    )


def condition_title(project: Project, condition: Condition) -> str:
    if condition.effect is Effect.MULTIPLIES:
        return f"× {format_number(condition.probability)}"
    name = logic_title(project, condition.logic, brief=True)
    if condition.effect is Effect.SETS:
        return f"{name} = {_('true') if condition.state else _('false')}"
    return f"∧ {name}" if condition.state else f"∧ ¬{name}"


def _condition_field(project: Project, condition: Condition) -> Field:
    if condition.effect is Effect.MULTIPLIES:
        options = {"true": condition_title(project, condition)}
    else:
        options = {"true": _("true"), "false": _("false")}

    def apply(edit: Edit, value: str) -> None:
        if value:
            edit.update(condition, state=value == "true")
        else:
            edit.delete(condition.id)

    labels = {
        Effect.SETS: _("From here on, the house event {name} is"),
        Effect.REQUIRES: _("The path also needs {name} to be"),
        Effect.MULTIPLIES: _("Further factor"),
    }
    label = labels[condition.effect].format(name=logic_title(project, condition.logic, brief=True))
    return Field(condition.id, label, str(condition.state).lower(), apply, Input.CHOICE, options | {"": _("Remove")})
