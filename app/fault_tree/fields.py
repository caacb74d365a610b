"""The inspector's fields for gates, events and the tree's analysis."""

from app.editing.edit import Edit
from app.fault_tree.editing import set_code
from app.fault_tree.names import EVENT_TYPES, OPERATORS
from app.kinds.documents import mission_time_field
from app.kinds.fields import (
    Field,
    Input,
    choice_field,
    flag_field,
    heading,
    text_field,
    whole_number_field,
)
from app.quantification.fields import event_data_fields
from app.quantification.limits import MEMORY_BUDGETS, MOST_LISTED, MOST_TRIALS, parse_count, parse_probability
from engine.fault_tree.snapshot import gate_fault
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.notation.numbers import number_for_editing
from models.project.project import Project
from models.project.record import Record
from resources.language import _

_LARGEST = 10**9


def node_fields(project: Project, node: Gate | Event) -> list[Field]:
    fields = [
        heading(_("Gate") if isinstance(node, Gate) else _("Event")),
        text_field(node, "label", _("Description"), Input.TEXT),
        Field("name", _("Code"), node.name, lambda edit, code: set_code(edit, node, code)),
        *(_gate_fields(node) if isinstance(node, Gate) else _event_fields(project, node)),
    ]
    uses = sorted(title_of(gate) for gate in project.users(Gate, node.id))
    if len(uses) > 1:
        fields.append(Field("uses", _("Used under"), "\n".join(uses)))
    return fields


def _gate_fields(gate: Gate) -> list[Field]:
    fields = [choice_field(gate, "operator", _("Type"), {key: _(name) for key, name in OPERATORS.items()})]
    if gate.operator is Operator.AT_LEAST:
        fields.append(whole_number_field(gate, "at_least", _("Fails when this many inputs fail"), gate_fault(gate)))
    return fields


def _event_fields(project: Project, event: Event) -> list[Field]:
    kind = choice_field(event, "type", _("Type"), {key: _(name) for key, name in EVENT_TYPES.items()})
    if event.type is EventType.HOUSE:
        return [kind, flag_field(event, "occurs", _("The event has occurred"))]
    return [kind, *event_data_fields(project, event)]


def tree_fields(project: Project, tree: FaultTree) -> list[Field]:
    return [
        heading(_("Analysis")),
        _count_field(tree, "cut_sets", _("Cut sets to list (0 skips them)"), range(MOST_LISTED + 1)),
        _count_field(tree, "max_order", _("Highest order of a cut set"), range(1, _LARGEST), _("no limit")),
        _probability_limit_field(tree),
        flag_field(tree, "importance", _("Importance")),
        flag_field(tree, "gate_probabilities", _("Gates' probabilities")),
        flag_field(tree, "over_time", _("Probability over time")),
        _count_field(tree, "trials", _("Monte Carlo trials (0 skips them)"), range(MOST_TRIALS + 1)),
        _count_field(tree, "seed", _("Random seed"), range(_LARGEST)),
        _count_field(project.settings, "memory_budget", _("Memory budget of an analysis, MB"), MEMORY_BUDGETS),
    ]


def top_fields(project: Project, tree: FaultTree) -> list[Field]:
    """A tree opens with its top selected, so that is where people look for the settings."""
    title, *settings = tree_fields(project, tree)
    return [title, mission_time_field(project), *settings]


def _count_field(record: Record, name: str, label: str, allowed: range, blank: str = "") -> Field:
    """`blank` says what an empty field means, where it may be empty."""

    def apply(edit: Edit, text: str) -> None:
        edit.update(record, **{name: None if blank and not text.strip() else parse_count(text, allowed)})

    value = getattr(record, name)
    return Field(name, label, "" if value is None else str(value), apply, placeholder=blank)


def _probability_limit_field(tree: FaultTree) -> Field:
    def apply(edit: Edit, text: str) -> None:
        edit.update(tree, min_probability=parse_probability(text) if text.strip() else None)

    label, value = _("Lowest probability of a cut set"), number_for_editing(tree.min_probability)
    return Field("min_probability", label, value, apply, placeholder=_("no limit"))
