"""Rewrites that keep a tree's function, and leave fewer gates that share less."""

from collections import defaultdict
from collections.abc import Iterable

from engine.fault_tree.structure.circuit import FALSE, TRUE, Circuit

_MOST_ROUNDS = 6


def simplified(circuit: Circuit, root: int) -> int:
    root = _flattened(circuit, root)
    for _round in range(_MOST_ROUNDS):
        before = root
        for rule in _absorbed, _factored:
            if (changed := rule(circuit, root)) != root:
                root = _flattened(circuit, changed)
        if root == before:
            break
    return root


class Rewrite:
    """Replaces gates from the bottom up."""

    def __init__(self, circuit: Circuit) -> None:
        self._circuit = circuit
        self._new: dict[int, int] = {}

    def __call__(self, literal: int) -> int:
        return self._new.get(literal, literal)

    def inputs(self, literals: Iterable[int]) -> list[int]:
        new = self._new
        return [new.get(each, each) for each in literals]

    def put(self, node: int, literal: int) -> None:
        self._new[2 * node], self._new[2 * node + 1] = literal, literal ^ 1

    def keep(self, node: int) -> None:
        """The same gate, over whatever its inputs have become."""
        needed, inputs = self._circuit.gates[node]
        if not self._new.keys().isdisjoint(inputs):
            self.put(node, self._circuit.at_least(needed, self.inputs(inputs)))


def _flattened(circuit: Circuit, root: int) -> int:
    """A·(B·C) = A·B·C, where nothing else uses B·C."""
    gates, uses, rewrite = circuit.gates, circuit.uses([root]), Rewrite(circuit)
    nodes = circuit.gates_among(uses)
    ands = [node for node in nodes if gates[node].is_and]
    merged = {2 * node for node in ands if uses[node] == 1} & {each for node in ands for each in gates[node].inputs}
    for node in nodes if merged else ():
        if 2 * node in merged:
            continue
        if merged.isdisjoint(gates[node].inputs):
            rewrite.keep(node)
            continue
        inputs, waiting = [], [2 * node]
        while waiting:
            literal = waiting.pop()
            if literal in merged or literal == 2 * node:
                waiting += reversed(gates[literal >> 1].inputs)
            else:
                inputs.append(literal)
        rewrite.put(node, circuit.all_of(rewrite.inputs(inputs)))
    return rewrite(root)


def _absorbed(circuit: Circuit, root: int) -> int:
    """A·f(A) = A·f(true): a gate matters only while the inputs of the ANDs on every way down to it hold."""
    gates, uses, rewrite = circuit.gates, circuit.uses([root]), Rewrite(circuit)
    shared = [node for node, count in uses.items() if count > 1]
    bits = {2 * node + negated: 1 << 2 * at + negated for at, node in enumerate(shared) for negated in (0, 1)}
    nodes, holding = circuit.gates_among(uses), {root >> 1: 0}
    for node in reversed(nodes):
        gate = gates[node]
        below = holding[node] | (sum(bits.get(each, 0) for each in gate.inputs) if gate.is_and else 0)
        for each in gate.inputs:
            if each >> 1 in gates:
                holding[each >> 1] = holding.get(each >> 1, below) & below
    for node in nodes:
        (needed, inputs), held = gates[node], holding[node]
        if held and any(held & (bits[each] | bits[each ^ 1]) for each in inputs if each in bits):
            known = [TRUE if held & bits.get(e, 0) else FALSE if held & bits.get(e ^ 1, 0) else e for e in inputs]
            rewrite.put(node, circuit.at_least(needed, rewrite.inputs(known)))
        else:
            rewrite.keep(node)
    return rewrite(root)


def _factored(circuit: Circuit, root: int) -> int:
    """A·B + A·C = A·(B + C), and its dual, where nothing else uses the terms."""
    gates, uses, rewrite = circuit.gates, circuit.uses([root]), Rewrite(circuit)
    for node in circuit.gates_among(uses):
        gate = gates[node]
        own = [rewrite(each) for each in gate.inputs if each & 1 and uses[each >> 1] == 1] if gate.is_and else []
        terms = {each: term.inputs for each in own if each & 1 and (term := gates.get(each >> 1)) and term.is_and}
        if len(terms) > 1 and (joined := _joined_terms(circuit, terms)):
            rewrite.put(node, circuit.all_of(joined.get(each, each) for each in rewrite.inputs(gate.inputs)))
        else:
            rewrite.keep(node)
    return rewrite(root)


def _joined_terms(circuit: Circuit, terms: dict[int, tuple[int, ...]]) -> dict[int, int]:
    """For negated ANDs that have inputs in common, the literal that stands for all of them."""
    holders = defaultdict(list)
    for term, inputs in terms.items():
        for each in inputs:
            holders[each].append(term)
    joined: dict[int, int] = {}
    for sharing in sorted((each for each in holders.values() if len(each) > 1), key=len, reverse=True):
        group = [term for term in sharing if term not in joined]
        if len(group) > 1:
            common = set(terms[group[0]]).intersection(*(terms[term] for term in group))
            rest = circuit.any_of([circuit.all_of(e for e in terms[term] if e not in common) for term in group])
            whole = circuit.all_of([*(each for each in terms[group[0]] if each in common), rest])
            joined |= dict.fromkeys(group, whole ^ 1)
    return joined
