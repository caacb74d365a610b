"""Two ways to run a program. Each can pause anywhere, and keeps its arrays within a limit."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

from engine.fault_tree.diagrams.diagram import Diagram
from engine.fault_tree.diagrams.programs import BYTES_PER_INSTRUCTION, Program
from engine.fault_tree.diagrams.resources import Resources
from engine.fault_tree.diagrams.table import BYTES_PER_NODE, MOST_NODES, Table
from engine.fault_tree.kernels import apply
from engine.fault_tree.kernels.apply import DEPTH, FRAME, NEEDED, PAIRS, PAUSED_F, PAUSED_G, WAITING
from engine.fault_tree.kernels.arrays import Ints, zeros
from engine.fault_tree.kernels.runner import run_compiled

SWEPT_FROM = 1 << 22
"""Smaller tables just grow: their dead nodes cost little, and many come back to life."""
_FIRST_CAPACITY = 1 << 14
_INTERPRETED_FUEL = 500
_DEPTH_FIRST_STEP, _BREADTH_FIRST_STEP = 3, 6
"""Microseconds in the interpreter."""
_BYTES_PER_PAIR = 36


class Machine(ABC):
    def __init__(self, program: Program, resources: Resources) -> None:
        self.table, self._runner = Table(program, resources), resources.runner
        self.steps = 0

    @property
    def finished(self) -> bool:
        return self.table.done == self.table.program.length

    def run(self, steps: int, memory: int) -> bool:
        """Goes on for about this many more steps. False if it stopped for want of memory."""
        goal, memory = self.steps + steps, memory - BYTES_PER_INSTRUCTION * self.table.program.length
        while self.steps < goal and not self.finished:
            if not self._advance(goal - self.steps, memory):
                return False
        return True

    def diagram(self) -> Diagram:
        self._release()
        return self.table.diagram()

    @abstractmethod
    def _advance(self, fuel: int, memory: int) -> bool:
        """Makes room and runs the kernel once. False if there is no room to be had."""

    @abstractmethod
    def _release(self) -> None:
        """Frees the arrays that only a run needs."""

    def _burn(self, kernel: Callable[..., int], step_cost: float, fuel: int, *arguments: Any) -> None:
        if self._runner.interprets(kernel, step_cost * min(fuel, _INTERPRETED_FUEL)):
            fuel, done = min(fuel, _INTERPRETED_FUEL), self.table.done
            fuel -= kernel(*self.table.arguments, *arguments, fuel)
            self._runner.charge((fuel + (self.table.done - done) / 2) * step_cost)
        else:
            fuel -= run_compiled(kernel, *self.table.arguments, *arguments, fuel)
        self.steps += fuel

    def _roomy(self, count: int) -> int:
        least = min(4 * self.table.program.length + 16, _FIRST_CAPACITY)
        return max(count * (2 if count >= SWEPT_FROM // 2 else 4), least)


class DepthFirst(Machine):
    """Remembers results from one operation to the next, which suits many small operations."""

    def __init__(self, program: Program, resources: Resources) -> None:
        super().__init__(program, resources)
        self._stack: Ints = zeros(FRAME * (program.levels + 1))
        self._cache: Ints = zeros(0)

    @property
    def _room(self) -> int:
        # Each frame on the stack has been paid for, and has yet to make its node.
        return self.table.capacity - self.table.count - self.table.state[DEPTH] // FRAME

    def _advance(self, fuel: int, memory: int) -> bool:
        if self._room <= 0 and not self._make_room(memory):
            return False
        self._burn(
            apply.run_depth_first,
            _DEPTH_FIRST_STEP,
            min(fuel, self._room),
            self._cache,
            self._stack,
            self.table.program.operation,
        )
        return True

    def _make_room(self, memory: int) -> bool:
        table, cache_memory = self.table, memory // 8
        if table.count >= min(SWEPT_FROM, memory // (4 * BYTES_PER_NODE)):
            self._sweep()
        wanted = self._roomy(table.capacity - self._room)
        # A cache that forgets too much makes the work exponential, so it grows with the work, not the table alone.
        entries = max(1, min(max(wanted, self.steps // 2), cache_memory // 16))
        old_cache, self._cache = self._cache, zeros(2 << entries.bit_length())
        table.resize(wanted, memory - 2 * cache_memory, old_cache, self._cache)
        # With less, the time would all go on sweeping.
        return self._room > table.capacity // 8

    def _sweep(self) -> None:
        state = self.table.state
        depth = state[DEPTH]
        edges, levels = zeros(depth + 2), slice(FRAME - 1, depth, FRAME)
        if depth:
            edges[:depth], edges[depth], edges[depth + 1] = self._stack[:depth], state[PAUSED_F], state[PAUSED_G]
            edges[levels] = zeros(depth // FRAME)
        self.table.sweep(edges, self._cache)
        edges[levels] = self._stack[levels]
        self._stack[:depth], state[PAUSED_F], state[PAUSED_G] = edges[:depth], edges[depth], edges[depth + 1]

    def _release(self) -> None:
        self._cache = zeros(0)


class BreadthFirst(Machine):
    """Never does a pair twice within an operation, and seldom waits for memory, which suits large operations."""

    def __init__(self, program: Program, resources: Resources) -> None:
        super().__init__(program, resources)
        self._queues: Ints = zeros(2 * program.levels)
        self._sweep_at = SWEPT_FROM
        self._swept_before = -1
        self._release()

    def _release(self) -> None:
        self._pairs: Ints = zeros(2)
        self._arcs: Ints = zeros(6)
        self._seen: Ints = zeros(0)

    def _advance(self, fuel: int, memory: int) -> bool:
        if not self._make_room(memory):
            return False
        stop_at = min(self._sweep_at, self.table.capacity)
        self._burn(
            apply.run_breadth_first,
            _BREADTH_FIRST_STEP,
            fuel,
            self._pairs,
            self._arcs,
            self._seen,
            self._queues,
            stop_at,
        )
        return True

    def _make_room(self, memory: int) -> bool:
        table, state = self.table, self.table.state
        if 2 * state[NEEDED] > len(self._pairs):
            return self._grow_pairs(memory - BYTES_PER_NODE * table.capacity)
        if not state[PAIRS] and table.count >= self._sweep_at:
            self._sweep(memory)
        needed = table.count + max(1, 0 if state[WAITING] else state[PAIRS])
        if needed > table.capacity:
            self._resize(self._roomy(needed), memory)
        if needed <= table.capacity:
            return True
        if self._swept_before == table.done:
            return False
        # Pairs do not survive a sweep, so the operation starts again.
        state[PAIRS] = 0
        self._sweep(memory)
        return table.count < table.capacity * 7 // 8

    def _grow_pairs(self, memory: int) -> bool:
        needed, used = self.table.state[NEEDED], max(1, self.table.state[PAIRS])
        capacity = min(max(4 * needed, 256), memory // _BYTES_PER_PAIR, MOST_NODES)
        if capacity < needed or 2 * used * _BYTES_PER_PAIR > memory:
            return False
        pairs, arcs = self._pairs, self._arcs
        self._pairs, self._arcs, self._seen = zeros(2 * capacity), zeros(6 * capacity), zeros(4 * capacity)
        self._pairs[: 2 * used], self._arcs[: 6 * used] = pairs[: 2 * used], arcs[: 6 * used]
        return True

    def _resize(self, wanted: int, memory: int) -> None:
        # A third is always left for pairs.
        for_pairs = _BYTES_PER_PAIR * len(self._pairs) // 2
        self.table.resize(wanted, min(memory - for_pairs, memory * 2 // 3), zeros(0), zeros(0))

    def _sweep(self, memory: int) -> None:
        self.table.sweep(zeros(0), zeros(0))
        self._resize(self.table.capacity, memory)
        self._sweep_at, self._swept_before = max(SWEPT_FROM, 2 * self.table.count), self.table.done
