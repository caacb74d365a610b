"""Open-PSA's periodic test in full: it takes time, may miss a failure or cause one, and its repair may go wrong.

A component is working, failed unnoticed, or under repair. Each phase is a matrix of the chances of passing between
those states. No chance is found as 1 less the others, which keeps tiny values exact.
"""

from typing import NamedTuple

from engine.quantification.arithmetic import Arithmetic, Numbers
from engine.quantification.laws import ROUNDING, decay_integral, exponential

Matrix = tuple[tuple[Numbers, ...], ...]

_UNCHANGED: Matrix = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
_MOST_BITS = 64


class ImperfectTest(NamedTuple):
    """The arguments in the format's order, less the time."""

    rate: Numbers
    rate_in_test: Numbers
    repair_rate: Numbers
    interval: Numbers
    first: Numbers
    failure_at_start: Numbers
    duration: Numbers
    available_in_test: Numbers
    coverage: Numbers
    bad_restart: Numbers

    def unavailability(self, on: Arithmetic, time: Numbers) -> Numbers:
        """As in SCRAM, a test holds the instant at which it ends and, but for the first, that at which it starts."""
        slack, duration = ROUNDING * time, on.minimum(self.duration, self.interval)
        periods = on.maximum(on.floor(on.divide(time - self.first + slack, self.interval)), 0.0)
        since = on.maximum(time - self.first - periods * self.interval, 0.0)
        test = self._testing(on, duration, self.coverage)
        period = _product(test, self._running(on, self.interval - duration))
        start = _product(self._running(on, self.first)[:1], _power(on, period, periods))
        after = _down(_product(_product(start, test), self._running(on, on.maximum(since - duration, 0.0))))
        tested = _product(start, self._testing(on, since, 0.0))
        # What was under repair is not tested, and so is in service once it is mended.
        out_of_service = start[0][0] + start[0][1] + start[0][2] * _down(self._running(on, since)[2:])
        during = on.where(self.available_in_test != 0, _down(tested), out_of_service)
        later = on.minimum(on.where(since <= duration + slack, during, after), 1.0)
        return on.where(time <= self.first, exponential(on, self.rate, time), later)

    def _running(self, on: Arithmetic, time: Numbers) -> Matrix:
        rate, repair_rate = self.rate, self.repair_rate
        mended = exponential(on, repair_rate, time)
        slower, gap = on.minimum(rate, repair_rate), on.fabs(repair_rate - rate)
        sound = repair_rate * on.exp(-slower * time) * decay_integral(on, gap, time)
        failed_again = self.bad_restart * mended + (1 - self.bad_restart) * on.maximum(mended - sound, 0.0)
        return (
            (on.exp(-rate * time), exponential(on, rate, time), 0.0),
            _UNCHANGED[1],
            ((1 - self.bad_restart) * sound, failed_again, on.exp(-repair_rate * time)),
        )

    def _testing(self, on: Arithmetic, time: Numbers, found: Numbers) -> Matrix:
        """`found` is the share of failures that go to repair at the end of this time."""
        started = 1 - self.failure_at_start
        failed = self.failure_at_start + started * exponential(on, self.rate_in_test, time)
        return (
            (started * on.exp(-self.rate_in_test * time), failed * (1 - found), failed * found),
            (0.0, 1 - found, found),
            self._running(on, time)[2],
        )


def _down(chances: Matrix) -> Numbers:
    return chances[0][1] + chances[0][2]


def _product(left: Matrix, right: Matrix) -> Matrix:
    columns = list(zip(*right, strict=True))
    return tuple(tuple(sum(a * b for a, b in zip(row, each, strict=True)) for each in columns) for row in left)


def _power(on: Arithmetic, matrix: Matrix, exponent: Numbers) -> Matrix:
    """By squaring. The exponent may differ from one time or trial to the next."""
    found = _UNCHANGED
    for _bit in range(_MOST_BITS):
        if not on.any(exponent > 0):
            break
        odd, rows = on.fmod(exponent, 2), zip(matrix, _UNCHANGED, strict=True)
        factor = tuple(tuple(odd * a + (1 - odd) * b for a, b in zip(*pair, strict=True)) for pair in rows)
        found, matrix, exponent = _product(found, factor), _product(matrix, matrix), on.floor(exponent / 2)
    return found
