"""The spread of the top event's probability at the mission time, from the spread of the data."""

from collections.abc import Sequence

import numpy as np

from engine.progress import Progress
from engine.quantification.arithmetic import Numbers
from engine.quantification.batches import Array, Batches
from engine.quantification.distributions import sample
from engine.quantification.domains import PROBABILITY, Rule, argument_rules
from engine.quantification.evaluation import CLIP, Scope
from engine.quantification.outcomes import PERCENTILES, Uncertainty
from models.fault_tree.expressions import DISTRIBUTIONS, Expression, Value
from models.project.problems import InputError
from resources.language import _

_BINS = 40
_LAWS = ("exponential", "glm", "weibull", "periodic_test")
_WIDE = 20
"""The ratio of the 99th percentile to the 1st from which the histogram is logarithmic."""


class _Trials(Scope):
    """Each distribution is drawn once a trial; its own arguments stand at their means."""

    def __init__(self, means: Scope, random: np.random.Generator, count: int) -> None:
        super().__init__(means.time, np)
        self._means, self._random, self._count = means, random, count
        self.strayed = np.zeros(count, dtype=bool)

    def evaluate(self, value: Value) -> Numbers:
        if isinstance(value, Expression) and value.operation in DISTRIBUTIONS:
            arguments = [self._means.evaluate(each) for each in value.arguments]
            return sample(self._random, value.operation, arguments, self._count)
        return super().evaluate(value)

    def calculate(self, operation: str, arguments: Sequence[Numbers]) -> Numbers:
        if operation == CLIP:
            self.strayed |= (arguments[0] < 0) | (arguments[0] > 1)
            return np.clip(arguments[0], 0, 1)
        if operation in _LAWS:
            rules = argument_rules(operation, len(arguments))
            arguments = [self._in_range(each, rule) for each, rule in zip(arguments, rules, strict=True)]
        return super().calculate(operation, arguments)

    def _in_range(self, drawn: Numbers, rule: Rule) -> Numbers:
        high = 1.0 if rule is PROBABILITY else np.inf
        self.strayed |= (drawn < 0) | (drawn > high)
        # Not 0, by which a scale or an interval would divide.
        return np.where(drawn < 0, 1e-300, np.minimum(drawn, high))


def monte_carlo(batches: Batches, trials: int, seed: int, progress: Progress) -> Uncertainty:
    means = Scope(batches.quantities.mission_time)
    means.define(batches.quantities.parameters)
    random, found, clipped = np.random.default_rng(seed), [], 0
    for span in batches.spans(trials):
        progress(_("Running Monte Carlo trials"), span.start / trials)
        scope = _Trials(means, random, len(span))
        events = batches.events(scope, len(span))
        if np.isnan(events).any():
            raise InputError(_("in some trials an event's formula has no value; narrow its distributions"))
        clipped += int((scope.strayed | ((events < 0) | (events > 1)).any(axis=1)).sum())
        found.append(batches.top(np.clip(events, 0, 1)))
    return _described(np.concatenate(found), clipped)


def _described(values: Array, clipped: int) -> Uncertainty:
    percentiles = dict(zip(PERCENTILES, np.percentile(values, PERCENTILES).tolist(), strict=True))
    low, high = float(values.min()), float(values.max())
    logarithmic = low > 0 and percentiles[99] > _WIDE * percentiles[1]
    edges = (np.geomspace if logarithmic else np.linspace)(low, high, _BINS + 1 if high > low * (1 + 1e-9) else 2)
    counts = np.histogram(values, edges)[0]
    deviation = float(values.std(ddof=1)) if len(values) > 1 else float("nan")
    error = deviation / len(values) ** 0.5
    return Uncertainty(
        float(values.mean()), deviation, error, percentiles, edges.tolist(), counts.tolist(), logarithmic, clipped
    )
