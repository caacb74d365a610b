"""The fault tree that a block diagram is the dual of. The two share their events, and so their data."""

from app.block_diagram.names import part_title
from app.editing.edit import Edit
from app.fault_tree.editing import new_gate
from app.kinds.documents import add_document
from engine.reliability.block_diagram import failure_gate, group_fault
from models.block_diagram.records import BlockDiagram, BlockGroup, BlockUse
from models.block_diagram.structure import members, root_of
from models.fault_tree.records import Event, FaultTree, Gate
from models.project.problems import InputError
from resources.language import _


def to_fault_tree(edit: Edit, diagram: BlockDiagram) -> FaultTree:
    root = root_of(edit.project, diagram)
    top = _gate_for(edit, root, root.label or diagram.name)
    return add_document(edit, FaultTree(name=_("Fault tree: {name}").format(name=diagram.name), top=top.id))


def _gate_for(edit: Edit, group: BlockGroup, name: str) -> Gate:
    if fault := group_fault(edit.project, group):
        raise InputError(f"{part_title(edit.project, group)}: {fault}")
    inside = members(edit.project, group)
    operator, failures = failure_gate(group, len(inside))
    gate = new_gate(edit, _("Failure: {name}").format(name=name) if name else _("The group fails"), operator)
    inputs: list[str] = []
    for member in inside:
        if not isinstance(member, BlockUse):
            inputs.append(_gate_for(edit, member, member.label).id)
        elif member.event in inputs:
            # A gate takes an event once, but a vote must count it twice.
            again = new_gate(edit, edit.project.get(Event, member.event).label)
            inputs.append(edit.update(again, inputs=(member.event,)).id)
        else:
            inputs.append(member.event)
    return edit.update(gate, inputs=tuple(inputs), at_least=max(2, failures))
