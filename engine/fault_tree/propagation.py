"""Which gates a given set of failures brings about."""

from collections.abc import Collection

from engine.fault_tree.graph import gates_bottom_up
from engine.fault_tree.logic import Logic
from models.fault_tree.records import Operator


def occurring(logic: Logic, failed: Collection[str]) -> set[str]:
    """The failed events, and every house event and gate that is true when all else works."""
    true = {*failed, *(name for name, value in logic.constants.items() if value)}
    for name in gates_bottom_up(logic):
        formula = logic.gates[name]
        count, inputs = sum(each in true for each in formula.inputs), len(formula.inputs)
        outputs = {
            Operator.AND: count == inputs,
            Operator.INHIBIT: count == inputs,
            Operator.OR: count > 0,
            Operator.AT_LEAST: count >= formula.at_least,
            Operator.XOR: count % 2 == 1,
            Operator.NOT: count == 0,
            Operator.NOR: count == 0,
            Operator.NAND: count < inputs,
        }
        if outputs[formula.operator]:
            true.add(name)
    return true
