import math

import numpy as np
import pytest
from scipy import integrate, stats

from engine.reliability.life_fit import fit_scale, fit_shape, median_ranks
from engine.reliability.lives import RedundantLife, WeibullLife


@pytest.mark.parametrize(
    "life", [RedundantLife(0.1, 2, 1), RedundantLife(0.3, 40, 25), WeibullLife(2.5, 3), WeibullLife(0.7, 3)]
)
def test_a_law_agrees_with_its_own_integral_and_derivative(life):
    time, step = 1.7, 1e-5
    assert life.uptime(time) == pytest.approx(integrate.quad(life.reliability, 0, time)[0])
    assert life.mean == pytest.approx(integrate.quad(life.reliability, 0, math.inf)[0])
    assert life.hazard(time) == pytest.approx(
        math.log(life.reliability(time - step) / life.reliability(time + step)) / 2 / step
    )
    assert life.reliability(time) + life.unreliability(time) == pytest.approx(1)


def test_redundancy_at_the_extremes():
    assert RedundantLife(1e-12, 3, 2).unreliability(1) == pytest.approx(3e-24, rel=1e-9, abs=0)
    assert RedundantLife(1, 2, 1).hazard(1e4) == 1
    many = RedundantLife(1e-3, 100_000, 90_000)
    assert many.reliability(105) == pytest.approx(stats.binom.sf(89_999, 100_000, math.exp(-0.105)))
    logs = stats.binom.logpmf(np.arange(90_000, 90_200), 100_000, math.exp(-0.3))
    assert many.hazard(300) == pytest.approx(90 / np.exp(logs - logs[0]).sum())


@pytest.mark.parametrize(("shape", "scale"), [(0.6, 2), (1.8, 900), (12, 5e6)])
def test_a_fit_with_suspensions_agrees_with_scipy(shape, scale):
    lives, ends = scale * np.random.default_rng(1).weibull(shape, (2, 40))
    failures, suspensions = list(lives[lives < ends]), list(ends[lives >= ends])
    data = stats.CensoredData(np.array(failures) / scale, right=np.array(suspensions) / scale)
    expected_shape, _zero, expected_scale = stats.weibull_min.fit(data, floc=0)
    fit = fit_shape(failures, suspensions)
    assert fit.shape == pytest.approx(expected_shape, rel=1e-4) and fit.lower < shape < fit.upper
    assert fit_scale(failures, suspensions, fit.shape) == pytest.approx(expected_scale * scale, rel=1e-4)


def test_a_suspension_raises_the_ranks_after_it():
    assert median_ranks([10, 30], [20]) == [(10, pytest.approx(0.7 / 3.4)), (30, pytest.approx(2.2 / 3.4))]
