"""The top event's probability from time 0 to the mission time, and its average.

The span is cut at every periodic test, so that no rule of integration straddles a saw-tooth. Each piece is
then halved until Simpson's rule on it agrees with that on its halves.
"""

import numpy as np

from engine.progress import Progress
from engine.quantification.batches import Array, Batches
from engine.quantification.evaluation import Scope
from engine.quantification.outcomes import TimeCurve
from engine.quantification.schedules import MOST_TESTS, count_tests, schedules
from models.notation.numbers import format_number
from models.project.problems import InputError
from resources.language import _

_TOLERANCE = 1e-6
_FIRST_PIECES = 32
_MOST_HALVINGS = 25
_MOST_POINTS = 3_000_000
_DRAWN_SLICES = 500
_INSIDE = 1e-11
"""A piece's ends are looked at this much of the time inside it, so as not to see the jump of a test there."""
_NODES = np.linspace(0, 1, 5)
_SIMPSON, _ON_HALVES = np.array([1, 0, 4, 0, 1]) / 6, np.array([1, 4, 2, 4, 1]) / 12


def time_curve(batches: Batches, progress: Progress) -> TimeCurve:
    end = batches.quantities.mission_time
    if not end:
        only = float(_top_at(batches, np.zeros(1), progress)[0])
        return TimeCurve((0.0,), (only,), only, only)
    starts, ends = _pieces(batches)
    average, hours_seen, values_seen = 0.0, [], []
    for halving in range(_MOST_HALVINGS):
        hours = starts[:, None] + (ends - starts)[:, None] * _NODES
        hours[:, 0] += _INSIDE * starts
        hours[:, -1] -= _INSIDE * ends * (ends < end)
        values = _top_at(batches, hours.ravel(), progress).reshape(hours.shape)
        hours_seen.append(hours.ravel())
        values_seen.append(values.ravel())
        weights, fine, coarse = (ends - starts) / end, values @ _ON_HALVES, values @ _SIMPSON
        means = fine + (fine - coarse) / 15
        # Beside a jump in a formula the rules never agree, but by the last halving the piece weighs nothing.
        rough = (np.abs(fine - coarse) > _TOLERANCE * (average + weights @ means)) & (halving < _MOST_HALVINGS - 1)
        average += float(weights[~rough] @ means[~rough])
        if not rough.any():
            return _drawn(np.concatenate(hours_seen), np.concatenate(values_seen), average, end)
        if sum(map(len, hours_seen)) + 10 * rough.sum() > _MOST_POINTS:
            break
        middles = hours[rough, 2]
        starts, ends = np.concatenate([starts[rough], middles]), np.concatenate([middles, ends[rough]])
    raise InputError(_("the probability changes too often for its average to be found; shorten the mission time"))


def _pieces(batches: Batches) -> tuple[Array, Array]:
    quantities, end = batches.quantities, batches.quantities.mission_time
    if count_tests(quantities) > MOST_TESTS:
        message = _("the mission holds more than {most} periodic tests; shorten the mission time")
        raise InputError(message.format(most=format_number(MOST_TESTS)))
    tests = [np.arange(first, end, interval) for interval, first in schedules(quantities) if first < end]
    cuts = np.unique(np.concatenate([np.linspace(0, end, _FIRST_PIECES + 1), *tests]))
    wide = np.diff(cuts) > 10 * _INSIDE * end
    return cuts[:-1][wide], cuts[1:][wide]


def _top_at(batches: Batches, hours: Array, progress: Progress) -> Array:
    found = []
    for span in batches.spans(len(hours)):
        progress(_("Following the probability over time"), span.start / len(hours))
        times = hours[span.start : span.stop]
        events = batches.events(Scope(times, np), len(span))
        if (wrong := ~((events > -1e-12) & (events < 1 + 1e-12)).all(axis=1)).any():
            message = _("at {hours} h an event's formula gives no probability from 0 to 1")
            raise InputError(message.format(hours=format_number(float(times[wrong][0]))))
        found.append(batches.top(np.clip(events, 0, 1)))
    return np.concatenate(found)


def _drawn(hours: Array, values: Array, average: float, end: float) -> TimeCurve:
    """Keeps the lowest and the highest point of each slice of time."""
    slices = np.minimum(hours / end * _DRAWN_SLICES, _DRAWN_SLICES - 1).astype(int)
    order = np.lexsort((values, slices))
    bounds = np.flatnonzero(np.diff(slices[order]))
    extremes = order[np.concatenate([[0, -1], bounds, bounds + 1])]
    kept = np.concatenate([extremes, [hours.argmin(), hours.argmax()]])
    kept = kept[np.unique(hours[kept], return_index=True)[1]]
    return TimeCurve(tuple(hours[kept].tolist()), tuple(values[kept].tolist()), average, float(values.max()))
