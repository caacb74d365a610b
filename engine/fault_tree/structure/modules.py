"""Splits a circuit into modules: gates that share nothing with the rest, and so act as single events."""

from collections import defaultdict
from collections.abc import Sequence

from engine.fault_tree.structure.circuit import Circuit
from engine.fault_tree.structure.rewriting import Rewrite


def grouped(circuit: Circuit, root: int, kept: Sequence[int] = ()) -> list[int]:
    """Gives inputs that belong together a gate of their own. Returns what the root and the kept literals became."""
    literals = _with_twins_grouped(circuit, [root, *kept])
    return _with_islands_grouped(circuit, literals)


def _with_twins_grouped(circuit: Circuit, literals: list[int]) -> list[int]:
    """Twins are inputs of the same ANDs, and of nothing else."""
    gates, uses, rewrite = circuit.gates, circuit.uses(literals[:1]), Rewrite(circuit)
    nodes, parents, families = circuit.gates_among(uses), defaultdict(list), defaultdict(list)
    for node in nodes:
        if gates[node].is_and:
            for each in gates[node].inputs:
                parents[each].append(node)
    for literal, above in parents.items():
        if len(above) == uses[literal >> 1] > 1:
            families[tuple(above)].append(literal)
    twins = {literal: family for family in families.values() if len(family) > 1 for literal in family}
    for node in nodes:
        if twins.keys().isdisjoint(gates[node].inputs):
            rewrite.keep(node)
        else:
            groups = [group for each in gates[node].inputs if (group := twins.get(each, [each]))[0] == each]
            rewrite.put(node, circuit.all_of([circuit.all_of(rewrite.inputs(group)) for group in groups]))
    return rewrite.inputs(literals)


def _with_islands_grouped(circuit: Circuit, literals: list[int]) -> list[int]:
    """An island is a set of an AND's inputs that shares nothing with anything else."""
    visits, rewrite = _Visits(circuit, literals[0] >> 1), Rewrite(circuit)
    for node in sorted(visits.finished):
        gate = circuit.gates[node]
        islands = visits.islands(node) if gate.is_and and len(gate.inputs) > 2 else []
        apart = {each for island in islands for each in island}
        if len(apart) < 2 or (len(apart) == len(gate.inputs) and len(islands) in (1, len(apart))):
            rewrite.keep(node)
        else:
            together = circuit.all_of([circuit.all_of(rewrite.inputs(island)) for island in islands])
            rewrite.put(node, circuit.all_of([together if each in apart else rewrite(each) for each in gate.inputs]))
    return rewrite.inputs(literals)


def modules_of(circuit: Circuit, root: int) -> list[list[int]]:
    """Each as its own gates, down to events and other modules. Gates and modules come after those they use."""
    visits = _Visits(circuit, root >> 1)
    nodes = sorted(visits.finished)
    members: dict[int, list[int]] = {node: [] for node in nodes if visits.is_module(node)}
    owner: dict[int, int] = {}
    for node in reversed(nodes):
        module = node if node in members else owner[node]
        members[module].append(node)
        owner |= {each >> 1: module for each in circuit.gates[node].inputs}
    return [own[::-1] for own in members.values()]


class _Visits:
    """When a depth-first walk meets each node (Dutuit and Rauzy's linear test for modules)."""

    def __init__(self, circuit: Circuit, root: int) -> None:
        self._gates = gates = circuit.gates
        self._first: dict[int, int] = {}
        self.finished: dict[int, int] = {}
        last, waiting, time = {}, [root], 0
        while waiting:
            node, time = waiting.pop(), time + 1
            if node < 0:
                self.finished[-node] = last[-node] = time
                continue
            last[node] = time
            if self._first.setdefault(node, time) == time and node in gates:
                waiting += [-node, *[each >> 1 for each in reversed(gates[node].inputs)]]
        # The first and last time that a node, or anything under it, is met.
        self._earliest, self._latest = dict(self._first), last
        self._closed = set()
        for node, finished in self.finished.items():
            earliest = min([self._earliest[each >> 1] for each in gates[node].inputs])
            latest = max([last[each >> 1] for each in gates[node].inputs])
            if self._first[node] < earliest and latest < finished:
                self._closed.add(node)
            self._earliest[node], last[node] = min(earliest, self._first[node]), max(latest, last[node])

    def is_module(self, node: int) -> bool:
        return node in self._closed

    def islands(self, node: int) -> list[list[int]]:
        runs: list[list[int]] = []
        ends: list[int] = []
        for each in sorted(self._gates[node].inputs, key=lambda each: self._earliest[each >> 1]):
            if not ends or self._earliest[each >> 1] > ends[-1]:
                runs.append([])
                ends.append(0)
            runs[-1].append(each)
            ends[-1] = max(ends[-1], self._latest[each >> 1])
        start, finish = self._first[node], self.finished[node]
        spans = zip(runs, ends, strict=True)
        return [run for run, end in spans if start < self._earliest[run[0] >> 1] and end < finish]
