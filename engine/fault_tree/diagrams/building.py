"""Builds the diagram of each module, racing orders of its variables against each other."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.fault_tree.diagrams.diagram import BYTES_PER_FINISHED_NODE, Diagram, Part
from engine.fault_tree.diagrams.machines import BreadthFirst, DepthFirst, Machine
from engine.fault_tree.diagrams.programs import BYTES_PER_INSTRUCTION, Program, gate_program, program_length
from engine.fault_tree.diagrams.resources import Resources, side_by_side
from engine.fault_tree.kernels.arrays import zeros
from engine.fault_tree.kernels.runner import SMALL_TREE
from engine.fault_tree.kernels.votes import write_vote
from engine.fault_tree.structure.orders import candidate_orders
from engine.fault_tree.structure.shapes import Module, Shape

_FIRST_TRY, _SMALL_FIRST_TRY, _LATER_TRY = 12_000, 300_000, 2000
_SHORTEST_LAP, _THREADED_LAP, _LONGEST_LAP = 10_000, 15_000, 2_000_000
"""In steps. Laps are measured in steps, never in time, so that the same order wins on every run and machine."""
_LEADERS = 2


class _Entrant(NamedTuple):
    order: list[int]
    machine: Machine


def built_parts(modules: Sequence[Module], resources: Resources, ranks: Sequence[int] = ()) -> list[Part]:
    """Ranks of the events, if there are any, give an order to try before the others."""
    built: dict[Shape, tuple[list[int], Diagram]] = {}
    parts, ranks = [], list(ranks)
    for shape, inputs, _literals in modules:
        own_ranks = [ranks[each] for each in inputs] if ranks else []
        if shape not in built:
            built[shape] = _vote(shape, resources) if shape.vote else _raced(shape, own_ranks, resources)
            resources.hold(BYTES_PER_FINISHED_NODE * built[shape][1].size)
        order, diagram = built[shape]
        parts.append(Part(diagram, [inputs[node - 1] for node in order]))
        if ranks:
            ranks.append(min(own_ranks, default=0))
    return parts


def _vote(shape: Shape, resources: Resources) -> tuple[list[int], Diagram]:
    needed, depth = shape.vote, shape.variables
    size = needed * (depth - needed + 1) + 2
    resources.require(BYTES_PER_FINISHED_NODE * size)
    levels, lows, highs = zeros(size), zeros(size), zeros(size)
    levels[0] = levels[1] = depth
    resources.runner.run(write_vote, size / 2, needed, depth, levels, lows, highs)
    return list(range(1, depth + 1)), Diagram(levels, lows, highs, (size - 1,), needed)


def _raced(shape: Shape, ranks: list[int], resources: Resources) -> tuple[list[int], Diagram]:
    order, machine = _winner(shape, ranks, resources)
    return order, machine.diagram()


def _winner(shape: Shape, ranks: list[int], resources: Resources) -> _Entrant:
    resources.require(2 * BYTES_PER_INSTRUCTION * program_length(shape))
    # A race is dear in the interpreter, and with few variables no order is hopeless.
    field, steps = [], _SMALL_FIRST_TRY if shape.variables <= SMALL_TREE else _FIRST_TRY
    for order in candidate_orders(shape, ranks):
        program = gate_program(shape, order)
        # Most modules are easy in any order, or in none but a few; a short try finds both.
        first_try = DepthFirst(program, resources)
        if first_try.run(steps + 2 * program.length, resources.memory) and first_try.finished:
            return _Entrant(order, first_try)
        field.append(_Entrant(order, BreadthFirst(program, resources)))
        steps = _LATER_TRY
    return _race(field, resources)


def _race(field: list[_Entrant], resources: Resources) -> _Entrant:
    while field:
        fitted = _lap([entrant.machine for entrant in field], resources.memory // len(field))
        # All programs take the gates in the same order, so the one that has done more is ahead.
        field.sort(key=lambda entrant: (-entrant.machine.table.done, entrant.machine.table.count))
        leader = field[0].machine
        if leader.finished:
            return field[0]
        if not fitted:
            field.pop()
        # The last few gates can take most of the time, so no share of the whole is known.
        resources.report(None)
    raise resources.over_budget()


def _lap(machines: list[Machine], memory: int) -> bool:
    """The leaders get most of the time, and the others enough to overtake one that is stuck."""
    steps = min(max(_SHORTEST_LAP, max(machine.steps for machine in machines) // 3), _LONGEST_LAP)

    def run(place: int) -> bool:
        return machines[place].run(steps if place < _LEADERS else steps // 3, memory)

    return all(side_by_side(run, range(len(machines)), steps >= _THREADED_LAP))


def outcome(program: Program, resources: Resources) -> Diagram:
    """Runs one of many small operations to its end."""
    machine = DepthFirst(program, resources)
    while machine.run(_LONGEST_LAP, resources.memory):
        if machine.finished:
            return machine.diagram()
        resources.report(machine.table.done / program.length)
    raise resources.over_budget()
