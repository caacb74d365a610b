"""Writes the program that makes one diagram from another, node by node.

COPY      the same BDD
CLOSURE   the BDD that is true on all that contains a set of a ZDD: node(v, low, low or high)
MINIMAL   the ZDD of a BDD's minimal solutions: node(v, low, high without the sets that contain one of low).
          In a monotone BDD such a set can only equal one of low, which is quicker to find.
"""

from engine.fault_tree.kernels.apply import APPLY
from engine.fault_tree.kernels.arrays import Ints

COPY, CLOSURE, MINIMAL, MINIMAL_MONOTONE = range(4)


def translate(levels: Ints, lows: Ints, highs: Ints, rule: int, through: int, program: Ints, operands: Ints) -> int:
    """Gives the program's length. With a level to go through, takes only a ZDD's sets that hold it, without it."""
    for node in range(len(levels) - 1, 1, -1):
        if through < 0 or levels[node] <= through or operands[node]:
            operands[node] = 1
            if levels[node] >= through:
                operands[highs[node]] = 1
            if levels[node] > through:
                operands[lows[node]] = 1
    operands[0] = 0
    operands[1] = 1
    length, flip = 0, 1 if rule == CLOSURE else 0
    for node in range(2, len(levels)):
        level, low, high = levels[node], operands[lows[node]], operands[highs[node]]
        if level < through:
            low = low if levels[lows[node]] <= through else 0
            high = high if levels[highs[node]] <= through else 0
        if level == through or not operands[node] or (rule == CLOSURE and not high):
            operands[node] = high if level == through else low
            continue
        if rule != COPY and low:
            program[3 * length] = APPLY
            program[3 * length + 1] = high ^ flip
            program[3 * length + 2] = low ^ flip
            length += 1
            high = 2 * length + flip
        program[3 * length] = level
        program[3 * length + 1] = low
        program[3 * length + 2] = high
        length += 1
        operands[node] = 2 * length
    return length
