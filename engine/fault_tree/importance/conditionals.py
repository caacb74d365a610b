"""The top event's probability with each event certain and impossible, in a few passes for all events."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.fault_tree.diagrams.diagram import Diagram, Part
from engine.fault_tree.diagrams.evaluation import Chances, Weights, node_values, reach_of, splits_of
from engine.fault_tree.diagrams.machines import DepthFirst
from engine.fault_tree.diagrams.programs import BYTES_PER_INSTRUCTION, Program, Writer, translated
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels.apply import APPLY
from engine.fault_tree.kernels.arrays import Floats
from engine.fault_tree.kernels.translation import COPY

_CANCELLED = 1e-8
"""A difference smaller than this share of its terms has lost half its digits."""
_MOST_STEPS = 5_000_000


class Conditional(NamedTuple):
    impossible: float
    certain: float
    difference: float
    """Found for itself, since subtracting the other two can cancel."""


def conditionals(parts: Sequence[Part], chances: Chances, resources: Resources) -> list[Conditional]:
    """For each event and part. From the top down: an event acts on the top only through its module."""
    found = [Conditional(chances.true[-1], chances.true[-1], 0.0)] * (len(chances.true) - 1) + [Conditional(0, 1, 1)]
    for number, part in reversed(list(enumerate(parts, len(found) - len(parts)))):
        outer, weights = found[number], chances.weights(part)
        reach = reach_of(part.diagram, weights, resources)
        false, true = (splits_of(part.diagram, weights, reach, resources, terminal) for terminal in (0, 1))
        # Of the two ways to each difference, the one with smaller terms loses less.
        ways = [
            min((t.low + t.high, t.difference), (f.low + f.high, -f.difference))
            for f, t in zip(false, true, strict=True)
        ]
        cancelled = {level for level, (terms, difference) in enumerate(ways) if abs(difference) < _CANCELLED * terms}
        exact = _exact_differences(part.diagram, weights, reach, cancelled, resources) if cancelled else {}
        for level, (variable, f, t) in enumerate(zip(part.variables, false, true, strict=True)):
            found[variable] = Conditional(
                (f.low + f.passing) * outer.impossible + (t.low + t.passing) * outer.certain,
                (f.high + f.passing) * outer.impossible + (t.high + t.passing) * outer.certain,
                exact.get(level, ways[level][1]) * outer.difference,
            )
    return found


def _exact_differences(
    diagram: Diagram, weights: Weights, reach: Floats, levels: set[int], resources: Resources
) -> dict[int, float]:
    """P(high) − P(low) as P(high, not low) − P(low, not high). Gives none where that is too costly."""
    if diagram.size > _MOST_STEPS // 2 or 10 * BYTES_PER_INSTRUCTION * diagram.size > resources.memory:
        return {}
    copy, operands = translated(diagram, COPY, resources)
    writer, outputs = Writer(copy.instructions.tobytes()), []
    nodes = [node for node, level in enumerate(diagram.levels) if level in levels]
    for node in nodes:
        low, high = operands[diagram.lows[node]], operands[diagram.highs[node]]
        outputs += [writer.add(APPLY, high, low ^ 1), writer.add(APPLY, low, high ^ 1)]
    machine = DepthFirst(Program(memoryview(writer.instructions), outputs, diagram.depth), resources)
    if not machine.run(_MOST_STEPS, resources.memory // 2) or not machine.finished:
        return {}
    changes = machine.diagram()
    values, found = node_values(changes, weights, resources), dict.fromkeys(levels, 0.0)
    for node, raised, lowered in zip(nodes, changes.roots[::2], changes.roots[1::2], strict=True):
        found[diagram.levels[node]] += reach[node] * (values[raised] - values[lowered])
    return found
