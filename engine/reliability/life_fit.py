"""A Weibull law fitted to failures and suspensions by maximum likelihood."""

import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from engine.reliability.roots import rising_root


class ShapeFit(NamedTuple):
    shape: float
    lower: float
    upper: float
    """The bounds hold 90 %, by the observed information."""


def fit_shape(failures: Sequence[float], suspensions: Sequence[float]) -> ShapeFit:
    """Some failure must be earlier than the longest time, or the likelihood has no maximum."""
    times = np.array([*failures, *suspensions])
    # Measured against the longest, no power of a time overflows.
    logs = np.log(times / times.max())
    mean_failed = float(logs[: len(failures)].mean())

    def moment(shape: float, about: float = 0, order: int = 1) -> float:
        return float(np.average((logs - about) ** order, weights=np.exp(shape * logs)))

    shape = rising_root(lambda shape: moment(shape) - 1 / shape - mean_failed, 1.0)
    information = len(failures) * (1 + shape**2 * moment(shape, moment(shape), 2))
    spread = math.exp(NormalDist().inv_cdf(0.95) / math.sqrt(information))
    return ShapeFit(shape, shape / spread, shape * spread)


def fit_scale(failures: Sequence[float], suspensions: Sequence[float], shape: float) -> float:
    times = [*failures, *suspensions]
    longest = max(times)
    return longest * math.pow(math.fsum((time / longest) ** shape for time in times) / len(failures), 1 / shape)


def median_ranks(failures: Sequence[float], suspensions: Sequence[float]) -> list[tuple[float, float]]:
    """Each failure with its share failed: Johnson's adjusted rank in Benard's formula."""
    ordered = sorted([*((time, False) for time in failures), *((time, True) for time in suspensions)])
    count, rank, points = len(ordered), 0.0, []
    for before, (time, suspended) in enumerate(ordered):
        if not suspended:
            rank += (count + 1 - rank) / (count - before + 1)
            points.append((time, (rank - 0.3) / (count + 0.4)))
    return points
