"""The inspection models that have no closed form. Times are in mean lives."""

import math
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, special

from engine.reliability.roots import rising_root

Vector = NDArray[np.float64]

_LISTED_UNTIL = 0.99
_HORIZON = 25.0
"""Checks are planned until the cumulative hazard reaches this; later ones do not move the listed ones."""


def backup_interval(cost_ratio: float) -> float:
    """Solves δ − (1 − e^−δ) = 1/cr, written so that a small δ does not cancel."""
    return rising_root(lambda gap: -gap * math.expm1(-gap) - special.gammainc(2, gap) - 1 / cost_ratio, 1.0)


def hidden_interval(cost_ratio: float) -> float:
    """Solves e^δ − 1 − δ = 1/cr, likewise."""
    return rising_root(lambda gap: special.gammainc(2, gap) - math.exp(-gap) / cost_ratio, 1.0)


@lru_cache(maxsize=16)
def inspection_times(shape: float, cost_ratio: float) -> tuple[float, ...]:
    """Minimises Σ (1/cr − gap)·P(t) over all the gaps at once, for a Weibull life."""
    scale, check = 1 / math.gamma(1 + 1 / shape), 1 / cost_ratio
    start = _first_guess(shape, scale, check)
    # A gap is `check` and an excess, since a shorter one never pays. Scaling each excess by its share
    # of the sum makes the late ones converge as fast as the early ones.
    exposure = np.minimum((np.cumsum(check + start) / scale) ** shape, _HORIZON)
    steps = 1 / np.sqrt(np.exp(-exposure) * start * np.diff(exposure, prepend=0).clip(1e-6, 1))

    def loss(moves: Vector) -> tuple[float, Vector]:
        excess = start * np.exp(moves * steps)
        times = np.cumsum(check + excess)
        exposure = (times / scale) ** shape
        saved = excess * np.exp(-exposure)
        lost_later = np.cumsum((saved * shape * exposure / times)[::-1])[::-1]
        return -float(saved.sum()), (lost_later * excess - saved) * steps

    bounds = optimize.Bounds(-5 / steps, 3 / steps)
    options = {"ftol": 0, "gtol": 1e-11, "maxiter": 300}
    best = optimize.minimize(loss, np.zeros(len(start)), jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    times = np.cumsum(check + start * np.exp(best.x * steps))
    last = scale * (-math.log1p(-_LISTED_UNTIL)) ** (1 / shape)
    return tuple(float(time) for before, time in pairwise([0, *times]) if before <= last)


def _first_guess(shape: float, scale: float, check: float) -> Vector:
    """Excesses for checks at the frequency √(hazard/(2·check)), which is best when they are many."""
    power = (shape + 1) / 2
    stride = power * math.sqrt(2 * check / (shape * scale))
    age, excesses = 0.0, []
    while age**shape < _HORIZON:
        earliest = age + check / scale
        by_frequency = (age**power + stride) ** (1 / power) - age
        one_hazard = earliest * math.expm1(math.log1p(earliest**-shape) / shape)
        excess = min(by_frequency, one_hazard)
        excesses.append(excess * scale)
        age = earliest + excess
    return np.array(excesses)
