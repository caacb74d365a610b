"""Random gate graphs for the engine, and what a truth table says about them."""

import math
import random
from fractions import Fraction
from itertools import combinations

from engine.fault_tree.logic import Formula, Logic
from models.fault_tree.records import Operator

COHERENT = (Operator.AND, Operator.OR) * 3 + (Operator.AT_LEAST,)
ANY = (*COHERENT, Operator.NOT, Operator.XOR, Operator.NAND, Operator.NOR, Operator.INHIBIT)


def random_logic(seed, events, gates, operators=COHERENT, houses=0):
    """Events and gates are shared, but unused ones are preferred, so that there are modules too."""
    chance = random.Random(seed)
    constants = {f"h{at}": chance.random() < 0.5 for at in range(houses)}
    unused = [*(f"e{at}" for at in range(events)), *constants]
    everything, formulas, sharing = list(unused), {}, chance.choice([0.15, 0.4, 0.7])
    for at in range(gates):
        operator, inputs = chance.choice(operators), {}
        for _input in range(1 if operator is Operator.NOT else chance.randint(2, 4)):
            fresh = unused and chance.random() > sharing
            inputs[unused.pop(chance.randrange(len(unused))) if fresh else chance.choice(everything)] = None
        if at == gates - 1 and operator is not Operator.NOT:
            inputs |= dict.fromkeys(name for name in unused if name in formulas)
        formulas[f"g{at}"] = Formula(operator, tuple(inputs), chance.randint(1, min(4, len(inputs))))
        everything.append(f"g{at}")
        unused.append(f"g{at}")
    return Logic(f"g{gates - 1}", formulas, constants)


def tangled_logic(seed, events, terms, negated=0):
    """An OR of ANDs of random events, whose diagram is large in every order. Some ANDs also need an event to work."""
    chance, names, gates = random.Random(seed), [f"e{at}" for at in range(events)], {}
    ands = {f"g{at}": chance.sample(names, chance.randint(2, 4)) for at in range(terms)}
    for at in range(negated):
        gates[f"n{at}"] = Formula(Operator.NOT, (chance.choice(names),))
        ands[f"g{at}"].append(f"n{at}")
    gates |= {name: Formula(Operator.AND, tuple(inputs)) for name, inputs in ands.items()}
    return Logic("top", gates | {"top": Formula(Operator.OR, tuple(ands))})


def random_probabilities(seed, events):
    chance = random.Random(seed)
    return {name: chance.choice([chance.random(), 10 ** chance.uniform(-4, 0)]) for name in events}


class TruthTable:
    """Every state of the events, with exact fractions."""

    def __init__(self, logic, probabilities):
        self.logic, self.p = logic, {name: Fraction(value) for name, value in probabilities.items()}
        states = [frozenset(each) for size in range(len(self.p) + 1) for each in combinations(self.p, size)]
        self.true = {state: self._true_gates(state) for state in states}
        self.failing = [state for state in states if logic.top in self.true[state]]
        self.cut_sets = []
        for state in self.failing:
            if not any(smaller <= state for smaller in self.cut_sets):
                self.cut_sets.append(state)
        # Integers over one denominator add much faster than fractions.
        self._whole = math.prod(p.denominator for p in self.p.values())
        self._factors = {name: (p.denominator - p.numerator, p.numerator) for name, p in self.p.items()}

    def _true_gates(self, state):
        true = {*state, *(name for name, value in self.logic.constants.items() if value)}
        for name, (operator, inputs, k) in self.logic.gates.items():
            count, n = sum(each in true for each in inputs), len(inputs)
            outputs = {"and": count == n, "inhibit": count == n, "nand": count < n, "or": count > 0}
            outputs |= {"nor": count == 0, "not": count == 0, "xor": count % 2, "atleast": count >= k}
            if outputs[operator.value]:
                true.add(name)
        return true

    def probability(self, states, **given):
        factors = self._factors | {
            name: (0, self.p[name].denominator)[:: 1 if on else -1] for name, on in given.items()
        }
        weights = (math.prod(pair[name in state] for name, pair in factors.items()) for state in states)
        return Fraction(sum(weights), self._whole)

    def of_gate(self, gate):
        return self.probability(state for state, true in self.true.items() if gate in true)

    def of_union(self, event):
        own = [each for each in self.cut_sets if event in each]
        return self.probability(state for state in self.true if any(each <= state for each in own))

    def of_cut_set(self, cut_set):
        return math.prod((self.p[name] for name in cut_set), start=Fraction(1))
