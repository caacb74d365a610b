"""Probabilities of combinations of independent events, as terms."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce
from operator import add, mul

from engine.working.boolean import Split, TooLong
from engine.working.terms import Term, constant

_LONGEST = 4000


def all_of(terms: Sequence[Term]) -> Term:
    found: Term = reduce(mul, terms)
    return found


def any_of(terms: Sequence[Term]) -> Term:
    """1 − Π(1 − p), evaluated so that tiny probabilities do not cancel."""
    if len(terms) == 1:
        return terms[0]
    logs = [math.log1p(-term.value) if term.value < 1 else -math.inf for term in terms]
    return replace(1 - all_of([1 - term for term in terms]), value=0.0 - math.expm1(sum(logs)))


def of_cases(split: Split | bool, terms: Mapping[str, Term]) -> Term:
    if isinstance(split, bool):
        return constant(int(split))
    branches = ((terms[split.on], split.occurs), (1 - terms[split.on], split.does_not))
    found: Term = reduce(
        add, [chance if rest is True else chance * of_cases(rest, terms) for chance, rest in branches if rest]
    )
    if len(found.symbols.text) > _LONGEST:
        raise TooLong
    return found
