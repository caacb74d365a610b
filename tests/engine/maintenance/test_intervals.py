import math
from itertools import pairwise

import pytest
from scipy import integrate, optimize

from engine.maintenance.inspection import backup_interval, hidden_interval, inspection_times
from engine.maintenance.replacement import best_age
from engine.reliability.lives import RedundantLife, WeibullLife


@pytest.mark.parametrize("life", [WeibullLife(2.5, 8000), WeibullLife(1.3, 1e-3), RedundantLife(1e-9, 5, 2)])
def test_the_best_age_minimises_the_cost_rate(life):
    def cost(share):
        uptime = integrate.quad(lambda at: life.reliability(at * life.mean), 0, share)[0]
        return (10 - 9 * life.reliability(share * life.mean)) / uptime

    best = optimize.minimize_scalar(cost, bounds=(0.01, 3), options={"xatol": 1e-9})
    assert best_age(life, 10) == pytest.approx(best.x * life.mean, rel=1e-5)


def test_tiny_intervals_keep_their_digits():
    assert [backup_interval(2e24), hidden_interval(2e24)] == pytest.approx([1e-12, 1e-12], rel=1e-9, abs=0)


@pytest.mark.parametrize("shape", [0.5, 1, 2, 5, 20])
@pytest.mark.parametrize("cost_ratio", [1.5, 20, 1000, 100_000])
def test_no_inspection_time_can_be_moved_for_the_better(shape, cost_ratio):
    life, times = WeibullLife(shape, 1 / math.gamma(1 + 1 / shape)), inspection_times(shape, cost_ratio)
    assert life.unreliability(times[-1]) > 0.99
    for (before, time), after in zip(pairwise([0, *times]), times[1:], strict=False):
        failing_next = 1 - life.reliability(after) / life.reliability(time)
        assert (time - before - 1 / cost_ratio) * life.hazard(time) == pytest.approx(failing_next, rel=2e-4)
