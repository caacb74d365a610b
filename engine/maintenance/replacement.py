"""Replacement at a set age, or on failure if that comes first. Costs are in planned replacements."""

from engine.reliability.lives import Life
from engine.reliability.roots import rising_root


def cost_rate(life: Life, cost_ratio: float, age: float) -> float:
    return (life.reliability(age) + cost_ratio * life.unreliability(age)) / life.uptime(age)


def best_age(life: Life, cost_ratio: float) -> float | None:
    """None where the cost rate falls for ever, so that it is cheapest to run to failure.

    The minimum is flat, so it is found as the root of the derivative: h·∫P − Q = 1/(c − 1). The left side
    rises with the hazard, from 0 to h(∞)·mean − 1.
    """
    if cost_ratio <= 1 or life.final_hazard * life.mean - 1 <= (1 + 1e-9) / (cost_ratio - 1) + 1e-14:
        return None
    try:
        return rising_root(
            lambda age: life.hazard(age) * life.uptime(age) - life.unreliability(age) - 1 / (cost_ratio - 1), life.mean
        )
    except OverflowError:
        return None
