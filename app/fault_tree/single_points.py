"""The events that cause the top event alone, when all else works.

They are the cut sets of order 1, found here in one pass because a result may list only some cut sets. Each
node is worked out for all cases at once: bit 0 of its number is "nothing fails", and each other bit is
"only that event fails".
"""

import operator
from collections.abc import Sequence
from functools import reduce

from app.fault_tree.outline import FaultTreeOutline
from models.fault_tree.records import Event, EventType, Gate, Operator

_ALWAYS = -1


def single_points(outline: FaultTreeOutline) -> set[str]:
    project, top = outline.project, outline.tree.top
    cases: dict[str, int] = {}
    events: list[str] = []
    waiting = [top]
    while waiting:
        node = project[waiting[-1]]
        if node.id in cases:
            waiting.pop()
        elif isinstance(node, Event) and node.type is EventType.HOUSE:
            cases[node.id] = _ALWAYS if node.occurs else 0
        elif not isinstance(node, Gate):
            events.append(node.id)
            cases[node.id] = 1 << len(events)
        elif missing := [each for each in node.inputs if each not in cases]:
            waiting += missing
        else:
            cases[node.id] = _output(node, [cases[each] for each in node.inputs])
    failing = cases[top]
    return set() if failing & 1 else {id for id in events if failing & cases[id]}


def _output(gate: Gate, inputs: Sequence[int]) -> int:
    if gate.operator is Operator.AT_LEAST:
        return _at_least(gate.at_least, inputs)
    if gate.operator is Operator.XOR:
        return reduce(operator.xor, inputs, 0)
    if gate.operator in (Operator.AND, Operator.INHIBIT, Operator.NAND):
        output = reduce(operator.and_, inputs, _ALWAYS)
    else:
        output = reduce(operator.or_, inputs, 0)
    return ~output if gate.operator in (Operator.NOT, Operator.NAND, Operator.NOR) else output


def _at_least(k: int, inputs: Sequence[int]) -> int:
    """`reached[n]` holds the cases in which n or more of the inputs so far have failed."""
    reached = [_ALWAYS]
    for each in inputs:
        reached = [_ALWAYS, *(more | fewer & each for fewer, more in zip(reached, [*reached[1:], 0], strict=True))]
        while len(reached) > 1 and (len(reached) > k + 1 or not reached[-1]):
            reached.pop()
    return reached[k] if 0 <= k < len(reached) else 0
