"""Modules in their own numbering, so that those built alike share one diagram."""

from collections.abc import Collection
from typing import NamedTuple

from engine.fault_tree.structure.circuit import Circuit, Gate
from engine.fault_tree.structure.modules import modules_of


class Shape(NamedTuple):
    """Node 0 is false; the variables follow, and then the gates. Every variable is false while nothing has failed."""

    variables: int
    gates: tuple[Gate, ...]
    outputs: tuple[int, ...]
    """Literals: the module's own, then those of inner gates that were asked for."""
    monotone: bool

    @property
    def vote(self) -> int:
        """If it is just k out of its variables, then k; otherwise 0."""
        if len(self.gates) != 1 or not self.monotone or len(self.gates[0].inputs) != self.variables:
            return 0
        needed = self.gates[0].needed
        return self.variables - needed + 1 if self.outputs[0] & 1 else needed

    def numbered_gates(self) -> list[tuple[int, Gate]]:
        return list(enumerate(self.gates, self.variables + 1))


class Module(NamedTuple):
    shape: Shape
    inputs: list[int]
    """For each variable, the number of an event, or the count of events plus the number of an earlier module."""
    literals: list[int]
    """What the shape's outputs are in the circuit."""


def shaped_modules(circuit: Circuit, root: int, kept: Collection[int] = ()) -> list[Module]:
    """Those that others use come first; the last is the root. Kept nodes become outputs too."""
    shaper = _Shaper(circuit)
    modules = []
    for nodes in modules_of(circuit, root):
        shaper.settle(nodes)
        outputs = [2 * nodes[-1] + shaper.at_rest[nodes[-1]], *(2 * node for node in nodes[:-1] if node in kept)]
        modules.append(shaper.module(nodes, outputs))
        shaper.numbers[nodes[-1]] = circuit.events + len(modules) - 1
    return [*modules, shaper.module([], [root])]


class _Shaper:
    def __init__(self, circuit: Circuit) -> None:
        self._gates = circuit.gates
        self.at_rest = dict.fromkeys(range(circuit.events + 1), 0)
        """Each node's value while nothing has failed."""
        self.numbers = {node: node - 1 for node in range(1, circuit.events + 1)}

    def settle(self, nodes: list[int]) -> None:
        for node in nodes:
            self.at_rest[node] = int(self._true_inputs(node) >= self._gates[node].needed)

    def _true_inputs(self, node: int) -> int:
        return sum([self.at_rest[each >> 1] ^ (each & 1) for each in self._gates[node].inputs])

    def module(self, nodes: list[int], outputs: list[int]) -> Module:
        gates = [self._gates[node] for node in nodes]
        used = [each for gate in gates for each in gate.inputs] or outputs
        inputs = [node for node in dict.fromkeys(each >> 1 for each in used) if node in self.numbers]
        local = {0: 0} | {node: 2 * at + self.at_rest[node] for at, node in enumerate(inputs, 1)}
        local |= {node: 2 * at for at, node in enumerate(nodes, len(inputs) + 1)}

        def renumbered(literals: Collection[int]) -> tuple[int, ...]:
            return tuple([local[each >> 1] ^ (each & 1) for each in literals])

        # Failures move a gate one way only if its inputs all start from the same value.
        one_way = all(self._true_inputs(node) in (0, len(self._gates[node].inputs)) for node in nodes)
        monotone = one_way and self.at_rest[outputs[0] >> 1] == outputs[0] & 1
        own = tuple(Gate(gate.needed, renumbered(gate.inputs)) for gate in gates)
        shape = Shape(len(inputs), own, renumbered(outputs), monotone)
        return Module(shape, [self.numbers[node] for node in inputs], outputs)
