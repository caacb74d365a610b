"""The probability that a component is down at a time. Written with expm1, which keeps tiny values exact."""

from engine.quantification.arithmetic import Arithmetic, Numbers

ROUNDING = 1e-12


def exponential(on: Arithmetic, rate: Numbers, time: Numbers) -> Numbers:
    return 0.0 - on.expm1(-rate * time)


def glm(on: Arithmetic, on_demand: Numbers, rate: Numbers, repair_rate: Numbers, time: Numbers) -> Numbers:
    """A repairable component, which starts failed with probability `on_demand`."""
    total = rate + repair_rate
    return rate * decay_integral(on, total, time) + on_demand * on.exp(-total * time)


def weibull(on: Arithmetic, scale: Numbers, shape: Numbers, shift: Numbers, time: Numbers) -> Numbers:
    return exponential(on, 1.0, on.power(on.divide(on.maximum(time - shift, 0.0), scale), shape))


def periodic_test(on: Arithmetic, rate: Numbers, *others: Numbers) -> Numbers:
    """After the rate: optionally a repair rate, then the interval, the first test and the time.

    At the very instant of a test, the value is the one just before it.
    """
    *repair, interval, first, time = others
    tests = on.maximum(on.ceil(on.divide(time - first - ROUNDING * time, interval)), 0.0)
    since = on.where(tests > 0, time - first - (tests - 1) * interval, time)
    unnoticed = exponential(on, rate, since)
    if not repair:
        return unnoticed
    # A test sends what is down to repair: down[n + 1] = fresh + carried · down[n], summed in closed form.
    fresh, carried = exponential(on, rate, interval), _owed_to_repair(on, rate, repair[0], interval)
    earlier = on.maximum(tests - 1, 0.0)
    fading = on.power(carried, earlier)
    series = on.where(carried == 1, earlier, on.divide(1 - fading, 1 - carried))
    found = fading * exponential(on, rate, first) + fresh * series
    return unnoticed + on.where(tests > 0, found * _owed_to_repair(on, rate, repair[0], since), 0.0)


def _owed_to_repair(on: Arithmetic, rate: Numbers, repair_rate: Numbers, time: Numbers) -> Numbers:
    """How much likelier a component is to be down if it started under repair than if it started working."""
    slower, gap = on.minimum(rate, repair_rate), on.fabs(repair_rate - rate)
    return on.exp(-rate * time) - repair_rate * on.exp(-slower * time) * decay_integral(on, gap, time)


def decay_integral(on: Arithmetic, rate: Numbers, time: Numbers) -> Numbers:
    """(1 − e^(−rate·time))/rate, which tends to `time` as the rate tends to 0."""
    return on.where(rate == 0, time, on.divide(exponential(on, rate, time), rate))
