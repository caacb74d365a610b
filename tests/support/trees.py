"""Fault trees from nested tuples: ("or", "A", ("and", "B", "C")). A number k stands for a k-of-n gate."""

from itertools import count

from app.editing.edit import Edit
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.project.project import Project


def tree_project(formula, **probabilities):
    """Ids equal codes, and the document's is "tree". A probability of True or False makes a house event."""
    edit, numbers = Edit(Project()), count(1)

    def add(node):
        if isinstance(node, str):
            value = probabilities.get(node)
            fields = {"type": EventType.HOUSE, "occurs": value} if isinstance(value, bool) else {"probability": value}
            return edit.add(Event(id=node, name=node, **fields)).id
        code, (operator, *inputs) = f"G{next(numbers)}", node
        vote = {"operator": Operator.AT_LEAST, "at_least": operator} if isinstance(operator, int) else None
        fields = vote or {"operator": Operator(operator)}
        return edit.add(Gate(id=code, name=code, inputs=tuple(map(add, inputs)), **fields)).id

    edit.add(FaultTree(id="tree", name="Tree", top=add(formula)))
    return edit.project
