"""The logic as numbered threshold gates, with constants folded and equal gates merged.

A literal is twice a node's number, plus 1 for its negation. Node 0 is false, and a gate's inputs have smaller
numbers than it has. Every gate is an AND or a vote: an OR is the negated AND of negated inputs.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine.fault_tree.logic import Formula, Logic
from models.fault_tree.records import Operator

FALSE, TRUE = 0, 1


class Gate(NamedTuple):
    needed: int
    inputs: tuple[int, ...]

    @property
    def is_and(self) -> bool:
        return self.needed == len(self.inputs)


class Circuit:
    """Only grows: a rewrite adds gates, and leaves the old ones unreachable."""

    def __init__(self, events: int) -> None:
        self.events = events
        """They are the nodes from 1 to this."""
        self.gates: dict[int, Gate] = {}
        self._known: dict[tuple[int, ...], int] = {}

    def formula(self, formula: Formula, inputs: Sequence[int]) -> int:
        match formula.operator:
            case Operator.AND | Operator.INHIBIT:
                return self.all_of(inputs)
            case Operator.OR:
                return self.any_of(inputs)
            case Operator.NAND:
                return self.all_of(inputs) ^ 1
            case Operator.NOT | Operator.NOR:
                return self.any_of(inputs) ^ 1
            case Operator.AT_LEAST:
                return self.at_least(formula.at_least, inputs)
            case Operator.XOR:
                return self._odd(inputs)

    def all_of(self, inputs: Iterable[int]) -> int:
        distinct = dict.fromkeys(inputs)
        if FALSE in distinct or len({each >> 1 for each in distinct}) < len(distinct):
            return FALSE
        distinct.pop(TRUE, None)
        return self._add(len(distinct), tuple(distinct)) if len(distinct) > 1 else next(iter(distinct), TRUE)

    def any_of(self, inputs: Iterable[int]) -> int:
        return self.all_of([each ^ 1 for each in inputs]) ^ 1

    def at_least(self, needed: int, inputs: Sequence[int]) -> int:
        """An input given twice counts twice."""
        if needed == len(inputs):
            return self.all_of(inputs)
        needed -= inputs.count(TRUE)
        open_inputs = tuple(each for each in inputs if each > TRUE)
        if needed <= 0 or needed > len(open_inputs):
            return TRUE if needed <= 0 else FALSE
        if needed == len(open_inputs):
            return self.all_of(open_inputs)
        return self.any_of(open_inputs) if needed == 1 else self._add(needed, open_inputs)

    def _odd(self, inputs: Sequence[int]) -> int:
        if len(inputs) <= 1:
            return inputs[0] if inputs else FALSE
        left, right = self._odd(inputs[: len(inputs) // 2]), self._odd(inputs[len(inputs) // 2 :])
        return self.any_of([self.all_of([left, right ^ 1]), self.all_of([left ^ 1, right])])

    def _add(self, needed: int, inputs: tuple[int, ...]) -> int:
        node = self._known.setdefault((needed, *sorted(inputs)), self.events + 1 + len(self.gates))
        if node not in self.gates:
            self.gates[node] = Gate(needed, inputs)
        return 2 * node

    def uses(self, roots: Iterable[int]) -> Counter[int]:
        """For each node under the roots, how many times it is an input or a root."""
        gates, met = self.gates, [root >> 1 for root in roots]
        seen: set[int] = set()
        for node in met:
            if node in gates and node not in seen:
                seen.add(node)
                met += [each >> 1 for each in gates[node].inputs]
        return Counter(met)

    def gates_among(self, nodes: Iterable[int]) -> list[int]:
        """Each after its inputs."""
        return sorted(node for node in nodes if node > self.events)


class Translation(NamedTuple):
    circuit: Circuit
    events: tuple[str, ...]
    """In the order of their nodes."""
    gates: dict[str, int]
    """The literal of each gate under the top, after those of its inputs."""
    top: int


def circuit_of(logic: Logic) -> Translation:
    """Walks by itself, because importing networkx takes longer than solving most trees."""
    events, gates, seen, waiting = [], [], set(logic.constants), [(logic.top, False)]
    while waiting:
        name, inputs_done = waiting.pop()
        if inputs_done:
            gates.append(name)
        elif name not in seen:
            seen.add(name)
            if name in logic.gates:
                waiting += [(name, True), *[(each, False) for each in reversed(logic.gates[name].inputs)]]
            else:
                events.append(name)
    circuit = Circuit(len(events))
    literals = {name: TRUE if value else FALSE for name, value in logic.constants.items()}
    literals |= {name: 2 * node for node, name in enumerate(events, 1)}
    for name in gates:
        literals[name] = circuit.formula(logic.gates[name], [literals[each] for each in logic.gates[name].inputs])
    return Translation(circuit, tuple(events), {name: literals[name] for name in gates}, literals[logic.top])
