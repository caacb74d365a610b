"""The nodes and registers of one program's run."""

from engine.fault_tree.diagrams.diagram import BYTES_PER_FINISHED_NODE, Diagram
from engine.fault_tree.diagrams.programs import Program
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.kernels import apply, tables
from engine.fault_tree.kernels.apply import COUNT, NEXT_INSTRUCTION, STATE_SIZE
from engine.fault_tree.kernels.arrays import Ints, ints, zeros

BYTES_PER_NODE = 24
"""The node and at most two buckets."""
MOST_NODES = 1 << 28
"""Edges, and places in the arrays, have 31 bits."""


class Table:
    def __init__(self, program: Program, resources: Resources) -> None:
        self.program, self._resources, self._run = program, resources, resources.runner.run
        self.registers: Ints = zeros(program.length + 1)
        self.state: Ints = zeros(STATE_SIZE)
        self.state[COUNT] = 1
        self.nodes = ints([apply.TERMINAL, 0, 0, 0])
        self.buckets: Ints = zeros(1)

    @property
    def count(self) -> int:
        return self.state[COUNT]

    @property
    def capacity(self) -> int:
        return len(self.nodes) // 4

    @property
    def done(self) -> int:
        """How many instructions have been carried out."""
        return self.state[NEXT_INSTRUCTION]

    @property
    def arguments(self) -> tuple[Ints, ...]:
        return self.program.instructions, self.registers, self.nodes, self.buckets, self.state

    def resize(self, wanted: int, memory: int, old_cache: Ints, cache: Ints) -> None:
        """Grows towards the wanted capacity, as far as the memory allows, and files every node and cached result."""
        self.buckets = zeros(0)
        capacity, used = min(wanted, memory // BYTES_PER_NODE, MOST_NODES), 4 * self.count
        # While it is copied, the table is there twice.
        if capacity > self.capacity and 4 * (used + len(self.nodes)) <= memory:
            nodes = zeros(4 * capacity)
            nodes[:used] = self.nodes[:used]
            self.nodes = nodes
        self.buckets = zeros(1 << (self.capacity - 1).bit_length())
        self._run(apply.rehash, self.count + len(old_cache) / 8, self.nodes, self.count, self.buckets, old_cache, cache)

    def sweep(self, edges: Ints, cache: Ints) -> None:
        """Drops the nodes that neither these edges nor the program can use. `resize` must follow."""
        self.buckets, registers = zeros(0), len(self.registers)
        roots = zeros(registers + len(edges))
        roots[registers:] = edges
        outputs = ints(self.program.outputs)
        self._run(
            tables.live_registers, registers, self.program.instructions, self.done, outputs, self.registers, roots
        )
        count = self.count
        self.state[COUNT] = self._run(tables.collect_garbage, count, self.nodes, count, roots, cache, zeros(count))
        self.registers[:], edges[:] = roots[:registers], roots[registers:]

    def diagram(self) -> Diagram:
        """The outputs of a finished run. The table is of no use afterwards."""
        self.buckets = zeros(0)
        roots = ints(self.registers[output >> 1] ^ (output & 1) for output in self.program.outputs)
        numbers = zeros(2 * self.count)
        size = self._run(tables.number_edges, self.count / 2, self.nodes, roots, numbers)
        self._resources.require(BYTES_PER_NODE * self.count + BYTES_PER_FINISHED_NODE * size)
        levels, lows, highs = zeros(size), zeros(size), zeros(size)
        levels[0] = levels[1] = self.program.levels
        self._run(tables.copy_edges, self.count / 2, self.nodes, numbers, levels, lows, highs)
        self.nodes = zeros(0)
        return Diagram(levels, lows, highs, tuple(numbers[root] for root in roots))
