"""Weights add up towards the problem; shares multiply away from it. None is unknown."""

import math
from collections.abc import Iterable

from models.causes.records import Factor
from models.causes.tree import FactorTree

Numbers = dict[str, float | None]
LARGEST_WEIGHT = 1e100
_TOLERANCE = 1e-9


def sound_weight(factor: Factor) -> float | None:
    return factor.weight if factor.weight is not None and 0 <= factor.weight <= LARGEST_WEIGHT else None


def sound_share(factor: Factor) -> float | None:
    return factor.share if factor.share is not None and 0 <= factor.share <= 1 else None


def known_sum(numbers: Iterable[float | None]) -> float | None:
    known = [number for number in numbers if number is not None]
    return math.fsum(known) if known else None


def total_weights(tree: FactorTree) -> Numbers:
    """A factor's own weight covers its branch; without one, it has the sum of those under it."""
    totals: Numbers = {}
    for factor in reversed(tree.factors):
        own = sound_weight(factor)
        totals[factor.id] = known_sum(totals[child.id] for child in tree.children[factor.id]) if own is None else own
    return totals


def whole_shares(tree: FactorTree) -> Numbers:
    """Each factor's part of the problem: the product of the shares on the way to it."""
    wholes: Numbers = {tree.root.id: 1.0}
    for factor in tree.factors[1:]:
        above, share = wholes[factor.parent], sound_share(factor)
        wholes[factor.id] = None if above is None or share is None else above * share
    return wholes


def wrong_sums(tree: FactorTree) -> dict[str, float]:
    """By parent. While a share is missing, a sum under 1 is only unfinished."""
    wrong = {}
    for parent, children in tree.children.items():
        shares = [child.share for child in children]
        total = known_sum(sound_share(child) for child in children)
        if total is not None and (total > 1 + _TOLERANCE or (None not in shares and total < 1 - _TOLERANCE)):
            wrong[parent] = total
    return wrong


def shares_from_weights(tree: FactorTree) -> Numbers:
    """Each weight as a part of its own and its siblings' together."""
    totals = total_weights(tree)
    shares: Numbers = {tree.root.id: None}
    for children in tree.children.values():
        together = known_sum(totals[child.id] for child in children)
        for child in children:
            weight = totals[child.id]
            shares[child.id] = weight / together if together and weight is not None else None
    return shares


def weights_from_shares(tree: FactorTree) -> Numbers:
    """Percentages of the whole. A tree whose shares still follow from its weights gets those weights back."""
    implied = shares_from_weights(tree)
    if all(factor.share == implied[factor.id] for factor in tree.factors[1:]):
        return {factor.id: factor.weight for factor in tree.factors}
    wholes = whole_shares(tree)
    weights: Numbers = {tree.root.id: None}
    for factor in tree.factors[1:]:
        whole, below = wholes[factor.id], known_sum(wholes[child.id] for child in tree.children[factor.id])
        adds_up = whole is not None and below is not None and math.isclose(whole, below, rel_tol=_TOLERANCE)
        weights[factor.id] = None if whole is None or adds_up else float(f"{whole * 100:.12g}")
    return weights
