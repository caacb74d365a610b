"""Ranks plant units against each other, on scales derived from their own figures."""

import math
from collections.abc import Collection, Sequence

TOP_RANK = 5


def top_limit(values: Collection[float]) -> float | None:
    """The lowest value among the top 20 %, rounded up. Ties share the higher place, so all that reach it are in."""
    return sorted(values, reverse=True)[-(-len(values) // 5) - 1] if values else None


def rank(value: float, limit: float) -> int:
    if value == 0:
        return 1
    # Rounded, or 0.3 of 0.4 would fall just short of three quarters.
    return TOP_RANK if value >= limit else 1 + math.floor(round(4 * value / limit, 9))


def unit_rpn(factors: Sequence[float | None]) -> float | None:
    """From O, H, E, S1 and S2."""
    known = [factor for factor in factors if factor is not None]
    if len(known) < len(factors):
        return None
    occurrence, people, environment, downtime, cost = known
    return occurrence * (1 + people + environment) * (downtime + cost)
