"""The mean of each distribution, and samples from it."""

import math
from collections.abc import Sequence
from typing import Any

from engine.quantification.arithmetic import Arithmetic, Numbers
from models.fault_tree.expressions import Distribution

USUAL_LEVEL = 0.95
"""An error factor is this percentile over the median, unless a level is given."""


def mean(on: Arithmetic, distribution: str, arguments: Sequence[Numbers]) -> Numbers:
    first, second = arguments[:2]
    match distribution:
        case Distribution.LOGNORMAL_BY_LOGARITHM:
            return on.exp(first + second * second / 2)
        case Distribution.UNIFORM:
            return (first + second) / 2
        case Distribution.GAMMA:
            return first * second
        case Distribution.BETA:
            return on.divide(first, first + second)
        case Distribution.HISTOGRAM:
            bins = histogram_bins(arguments)
            return on.divide(sum(weight * (low + high) / 2 for low, high, weight in bins), sum(arguments[2::2]))
    return first


def histogram_bins(arguments: Sequence[Numbers]) -> list[tuple[Numbers, Numbers, Numbers]]:
    """Lower bound, upper bound and weight. The arguments are the lowest bound, then each upper bound and weight."""
    bounds = [arguments[0], *arguments[1::2]]
    return list(zip(bounds, bounds[1:], arguments[2::2], strict=False))


def lognormal_logarithms(distribution: str, arguments: Sequence[float]) -> tuple[float, float]:
    """μ and σ: the mean and the standard deviation of the logarithm."""
    from statistics import NormalDist

    if distribution == Distribution.LOGNORMAL_BY_LOGARITHM:
        return arguments[0], arguments[1]
    sigma = math.log(arguments[1]) / NormalDist().inv_cdf(arguments[2] if len(arguments) > 2 else USUAL_LEVEL)
    return math.log(arguments[0]) - sigma**2 / 2, sigma


def sample(random: Any, distribution: str, arguments: Sequence[float], count: int) -> Numbers:
    """`random` is a NumPy generator."""
    import numpy as np

    first, second = arguments[:2]
    match distribution:
        case Distribution.LOGNORMAL | Distribution.LOGNORMAL_BY_LOGARITHM:
            return random.lognormal(*lognormal_logarithms(distribution, arguments), count)
        case Distribution.NORMAL:
            return random.normal(first, second, count)
        case Distribution.UNIFORM:
            return random.uniform(first, second, count)
        case Distribution.GAMMA:
            return random.gamma(first, second, count)
        case Distribution.BETA:
            return random.beta(first, second, count)
    low, high, weight = np.array(histogram_bins(arguments), dtype=float).T
    chosen = random.choice(len(weight), count, p=weight / weight.sum())
    return random.uniform(low[chosen], high[chosen])
