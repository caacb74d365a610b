"""SCRAM takes no INHIBIT, no gate of one input, and no 1-of-n or n-of-n. These go out as their equivalents."""

from dataclasses import replace

from models.fault_tree.records import Gate, Operator

_NEGATING = (Operator.NOT, Operator.NAND, Operator.NOR)


def written_operator(gate: Gate) -> Operator | None:
    """None where the formula is just the one input."""
    if len(gate.inputs) == 1:
        return Operator.NOT if gate.operator in _NEGATING else None
    if gate.operator is Operator.AT_LEAST and gate.at_least == 1:
        return Operator.OR
    if gate.operator is Operator.INHIBIT or (gate.operator is Operator.AT_LEAST and gate.at_least == len(gate.inputs)):
        return Operator.AND
    return gate.operator


def restored(gate: Gate, type: str) -> Gate:
    """The gate with the type that an attribute gives it, provided that the logic stays the same."""
    if not type or type not in list(Operator):
        return gate
    vote = len(gate.inputs) if gate.operator is Operator.AND else 1
    claimed = replace(gate, operator=Operator(type), at_least=vote if type == Operator.AT_LEAST else gate.at_least)
    return claimed if type != gate.operator and written_operator(claimed) is written_operator(gate) else gate
