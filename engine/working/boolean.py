"""Boolean algebra on a small tree, done as by hand so that each stage can be shown."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, count, product

from engine.fault_tree.graph import gates_bottom_up
from engine.fault_tree.logic import Formula, Logic
from models.fault_tree.records import Operator

Product = tuple[tuple[str, bool], ...]
"""Events, each with whether it occurs or must not."""

_NEGATED = {Operator.NOT, Operator.NOR, Operator.NAND}
_MOST_PRODUCTS = 48
_MOST_SPELT_OUT = 10
_MOST_CASES = 2000


class TooLong(Exception):
    """Nobody would read it."""


def needed(formula: Formula) -> int:
    """How many inputs must occur, before any negation. Not for XOR."""
    if formula.operator is Operator.AT_LEAST:
        return formula.at_least
    return len(formula.inputs) if formula.operator in (Operator.AND, Operator.NAND, Operator.INHIBIT) else 1


def negates(formula: Formula) -> bool:
    return formula.operator in _NEGATED


def ways(formula: Formula, occurs: bool = True) -> list[Product]:
    """The gate, or its negation, as a sum of products of its own inputs."""
    inputs = formula.inputs
    if formula.operator is Operator.XOR:
        states = (each for each in product((True, False), repeat=len(inputs)) if sum(each) % 2 == occurs)
        found = [tuple(zip(inputs, each, strict=True)) for each in states]
    else:
        state = occurs != negates(formula)
        size = needed(formula) if state else len(inputs) - needed(formula) + 1
        found = [tuple((each, state) for each in chosen) for chosen in combinations(inputs, size)]
    if len(found) > max(_MOST_SPELT_OUT, len(inputs)):
        raise TooLong
    return found


def expanded(logic: Logic, name: str, occurs: bool = True) -> list[Product]:
    """With every bracket opened, and nothing yet simplified but the house events."""
    if name in logic.constants:
        return [()] if logic.constants[name] == occurs else []
    if name not in logic.gates:
        return [((name, occurs),)]
    found: list[Product] = []
    for way in ways(logic.gates[name], occurs):
        for parts in product(*(expanded(logic, *each) for each in way)):
            found.append(sum(parts, ()))
            if len(found) > _MOST_PRODUCTS:
                raise TooLong
    return found


def without_repeats(products: Sequence[Product]) -> list[Product]:
    """A·A = A, A·¬A = 0 and A ∨ A = A."""
    unique = (tuple(dict.fromkeys(each)) for each in products)
    possible = [each for each in unique if len(dict(each)) == len(each)]
    return [each for at, each in enumerate(possible) if set(each) not in map(set, possible[:at])]


def absorbed(products: Sequence[Product]) -> list[Product]:
    """A ∨ A·B = A."""
    return [each for each in products if not any(set(other) < set(each) for other in products)]


def failures_only(products: Sequence[Product]) -> list[Product]:
    return absorbed(without_repeats([tuple(factor for factor in each if factor[1]) for each in products]))


def independent_parts(logic: Logic) -> dict[str, list[str]]:
    """Bottom up, each gate that shares nothing with the rest, and the events and such gates that decide it.

    The most used come first, which keeps `cases` short.
    """
    uses = Counter(each for formula in logic.gates.values() for each in formula.inputs)
    parts: dict[str, list[str]] = {}

    def inputs_below(gate: str, seen: set[str]) -> list[str]:
        found = []
        for each in logic.gates[gate].inputs:
            found.append(each)
            if each in logic.gates and each not in parts and each not in seen:
                seen.add(each)
                found += inputs_below(each, seen)
        return found

    for gate in gates_bottom_up(logic):
        inside = Counter(each for each in inputs_below(gate, set()) if each not in logic.constants)
        if all(times == uses[each] for each, times in inside.items()):
            parts[gate] = [each for each, _count in inside.most_common() if each in parts or each not in logic.gates]
    return parts


@dataclass(frozen=True)
class Split:
    """Two cases that exclude each other, so that their probabilities add."""

    on: str
    occurs: "Split | bool"
    does_not: "Split | bool"


def cases(logic: Logic, gate: str, deciding: Sequence[str]) -> Split | bool:
    """Shannon's expansion of a gate."""
    visited = count()

    def split(known: Mapping[str, bool | None], rest: Sequence[str]) -> Split | bool:
        if next(visited) > _MOST_CASES:
            raise TooLong
        if (state := _state(logic, gate, dict(known))) is not None:
            return state
        occurs, does_not = (split({**known, rest[0]: each}, rest[1:]) for each in (True, False))
        return occurs if occurs == does_not else Split(rest[0], occurs, does_not)

    return split({**dict.fromkeys(deciding), **logic.constants}, deciding)


def _state(logic: Logic, name: str, known: dict[str, bool | None]) -> bool | None:
    """None while it depends on what is not yet decided."""
    if name not in known:
        formula = logic.gates[name]
        states = [_state(logic, each, known) for each in formula.inputs]
        occurred, open = states.count(True), states.count(None)
        if formula.operator is Operator.XOR:
            known[name] = None if open else occurred % 2 == 1
        elif occurred < needed(formula) <= occurred + open:
            known[name] = None
        else:
            known[name] = (occurred >= needed(formula)) != negates(formula)
    return known[name]
