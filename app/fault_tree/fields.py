"""The inspector's fields for gates and events."""

from app.fault_tree.editing import set_code
from app.fault_tree.names import EVENT_TYPES, OPERATORS
from app.kinds.fields import (
    Field,
    Input,
    choice_field,
    flag_field,
    heading,
    number_field,
    text_field,
    whole_number_field,
)
from engine.fault_tree.snapshot import event_fault, gate_fault
from models.fault_tree.graph import title_of
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.project import Project
from resources.language import _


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
    return [kind, probability_field(project, event), text_field(event, "source", _("Data source"))]


def probability_field(project: Project, event: Event) -> Field:
    return number_field(event, "probability", _("Probability"), event_fault(project, event))
