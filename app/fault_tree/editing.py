"""Changes to the gate graph."""

from app.editing.edit import Edit
from app.fault_tree.names import free_code, gates_and_events, has_default_code
from models.fault_tree.graph import below, gate_or_event, title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.project.problems import InputError
from resources.language import _


def new_gate(edit: Edit, label: str = "", operator: Operator = Operator.OR) -> Gate:
    return edit.add(Gate(name=free_code(edit.project, "G"), label=label, operator=operator))


def new_event(edit: Edit, label: str = "") -> Event:
    return edit.add(Event(name=free_code(edit.project, "E"), label=label))


def as_gate(edit: Edit, id: str) -> Gate:
    """The gate itself, or an OR gate that takes the event's place in every gate that uses it."""
    node = gate_or_event(edit.project, id)
    if isinstance(node, Gate):
        return node
    gate = new_gate(edit, node.label)
    _replace_input(edit, id, gate.id)
    if any(edit.project.iter_users(id)):
        return gate
    # Deleted now and not when the edit ends, so that the gate's first input takes over its code.
    edit.delete(id)
    return gate if has_default_code(node) else edit.update(gate, name=node.name)


def as_event(edit: Edit, id: str, type: EventType) -> Event:
    node = gate_or_event(edit.project, id)
    if isinstance(node, Gate):
        if node.inputs:
            message = _("{gate} has inputs; delete or move them before making it an event")
            raise InputError(message.format(gate=title_of(node)))
        node = new_event(edit, node.label)
        _replace_input(edit, id, node.id)
    return edit.update(node, type=type)


def set_operator(edit: Edit, id: str, operator: Operator) -> Gate:
    """An INHIBIT gate gets a condition: its second input if that is a plain event, or else a blank one."""
    gate = edit.update(as_gate(edit, id), operator=operator)
    events = [event for each in gate.inputs if (event := edit.project.find(Event, each))]
    if operator is not Operator.INHIBIT or any(each.type is EventType.CONDITIONING for each in events):
        return gate
    if len(gate.inputs) < 2:
        connect(edit, gate.id, edit.update(new_event(edit), type=EventType.CONDITIONING).id)
    elif len(gate.inputs) == 2 and events and events[-1].type is EventType.BASIC:
        edit.update(events[-1], type=EventType.CONDITIONING)
    return edit.project.get(Gate, gate.id)


def insert_gate(edit: Edit, tree: FaultTree, id: str, parent: str) -> Gate:
    """Above this one use of the node; with no parent, above the top."""
    gate = edit.update(new_gate(edit), inputs=(id,))
    if parent:
        connect(edit, parent, gate.id, disconnect(edit, parent, id))
    else:
        edit.update(tree, top=gate.id)
    return gate


def _replace_input(edit: Edit, old: str, new: str) -> None:
    for gate in edit.project.users(Gate, old):
        edit.update(gate, inputs=tuple(new if each == old else each for each in gate.inputs))
    for user in list(edit.project.iter_users(old)):
        # An event tree or a bow-tie that links to the node follows it.
        if getattr(user, "logic", None) == old:
            edit.update(user, logic=new)


def connect(edit: Edit, gate_id: str, input_id: str, index: int | None = None) -> None:
    gate, node = edit.project.get(Gate, gate_id), gate_or_event(edit.project, input_id)
    names = {"input": title_of(node), "gate": title_of(gate)}
    if input_id in gate.inputs:
        raise InputError(_("{input} is already an input of {gate}").format(**names))
    if any(each.id == gate_id for each in below(edit.project, input_id)):
        raise InputError(_("{input} cannot go under {gate}: that would make a cycle").format(**names))
    index = len(gate.inputs) if index is None else index
    edit.update(gate, inputs=(*gate.inputs[:index], input_id, *gate.inputs[index:]))


def disconnect(edit: Edit, gate_id: str, input_id: str) -> int:
    """Returns the index that the input had."""
    gate = edit.project.get(Gate, gate_id)
    edit.update(gate, inputs=tuple(each for each in gate.inputs if each != input_id))
    return gate.inputs.index(input_id)


def set_code(edit: Edit, node: Gate | Event, code: str) -> None:
    code = " ".join(code.split())
    if not code:
        raise InputError(_("the code cannot be blank"))
    for other in gates_and_events(edit.project):
        if other.name == code and other.id != node.id:
            raise InputError(_("the code is taken by {other}").format(other=title_of(other)))
    edit.update(node, name=code)
