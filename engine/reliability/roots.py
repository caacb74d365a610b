"""The root of a rising function of a positive number, at any order of magnitude."""

import math
from collections.abc import Callable

from scipy.optimize import brentq


def rising_root(function: Callable[[float], float], guess: float) -> float:
    """Raises OverflowError where the root lies beyond the range of numbers."""
    low = high = guess
    while 0 < low < math.inf and function(low) > 0:
        low, high = low / 2, low
    while 0 < high < math.inf and function(high) <= 0:
        low, high = high, high * 2
    if not 0 < low < high < math.inf:
        raise OverflowError(guess)
    return low * float(brentq(lambda share: function(low * share), 1, 2, xtol=1e-15))
