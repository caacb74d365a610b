"""Writes the programs that make diagrams: from gates, and from other diagrams."""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from engine.fault_tree.diagrams.diagram import Diagram
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels.apply import AND, APPLY, DIFFERENCE, WITHOUT
from engine.fault_tree.kernels.arrays import Ints, zeros
from engine.fault_tree.kernels.translation import CLOSURE, COPY, MINIMAL, MINIMAL_MONOTONE, translate
from engine.fault_tree.structure.shapes import Shape

BYTES_PER_INSTRUCTION = 20
"""Itself, its register, and the register's copy in a sweep."""
_OPERATIONS = {COPY: AND, CLOSURE: AND, MINIMAL: WITHOUT, MINIMAL_MONOTONE: DIFFERENCE}


class Program(NamedTuple):
    """As `kernels.apply` describes it."""

    instructions: Ints
    outputs: Sequence[int]
    levels: int
    operation: int = AND

    @property
    def length(self) -> int:
        return len(self.instructions) // 3


class Writer:
    def __init__(self, start: bytes = b"") -> None:
        self.instructions = array("i", start)

    def add(self, operation: int, first: int, second: int) -> int:
        self.instructions.extend((operation, first, second))
        return len(self.instructions) // 3 * 2

    def at_least(self, needed: int, inputs: list[int]) -> int:
        if needed == len(inputs):
            result = inputs[0]
            for each in inputs[1:]:
                result = self.add(APPLY, result, each)
            return result
        reached = [1] + [0] * needed
        for done, each in enumerate(inputs):
            # Counts that the inputs to come could not raise far enough are left behind.
            for count in range(min(needed, done + 1), max(0, needed - len(inputs) + done), -1):
                with_this = self.add(APPLY, each, reached[count - 1])
                reached[count] = self.add(APPLY, with_this ^ 1, reached[count] ^ 1) ^ 1
        return reached[needed]


def program_length(shape: Shape) -> int:
    """At most."""
    return shape.variables + sum(2 * needed * (len(inputs) - needed + 1) for needed, inputs in shape.gates)


def gate_program(shape: Shape, order: Sequence[int]) -> Program:
    writer = Writer()
    results, tops = {0: 0}, {}
    for level, node in enumerate(order):
        results[node], tops[node] = writer.add(level, 0, 1), (level, 1)
    for node, gate in shape.numbered_gates():
        # From the lowest input up, each step adds to the top of the diagram and copies little.
        inputs = sorted(gate.inputs, key=lambda each: (-tops[each >> 1][0], tops[each >> 1][1]))
        tops[node] = tops[inputs[-1] >> 1][0], sum([tops[each >> 1][1] for each in inputs])
        results[node] = writer.at_least(gate.needed, [results[each >> 1] ^ (each & 1) for each in inputs])
    outputs = [results[each >> 1] ^ (each & 1) for each in shape.outputs]
    return Program(memoryview(writer.instructions), outputs, shape.variables)


def translated(diagram: Diagram, rule: int, resources: Resources, through: int = -1) -> tuple[Program, Ints]:
    """The program that `kernels.translation` describes, and the operand that each node becomes in it."""
    resources.require(2 * BYTES_PER_INSTRUCTION * diagram.size)
    instructions, operands = zeros(6 * diagram.size), zeros(diagram.size)
    arguments = *diagram.arrays, rule, through, instructions, operands
    length = resources.runner.run(translate, diagram.size, *arguments)
    return Program(instructions[: 3 * length], [operands[diagram.root]], diagram.depth, _OPERATIONS[rule]), operands
