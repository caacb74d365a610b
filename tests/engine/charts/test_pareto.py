from fractions import Fraction

import pytest
from hypothesis import given, strategies

from engine.charts.pareto import Bar, merged, ranked

WORKED = [104, 42, 20, 10, 6, 4, 14]


def _bars(values, other=None):
    return [Bar(str(at), float(value), other=at == other) for at, value in enumerate(values)]


@pytest.mark.parametrize(
    ("other", "percents"), [(None, [52, 73, 83, 90, 95, 98, 100]), (6, [52, 73, 83, 88, 91, 93, 100])]
)
def test_the_worked_example(other, percents):
    ranking = ranked(_bars(WORKED, other))
    assert [share * 100 for share in ranking.cumulative] == pytest.approx(percents)
    assert ranking.vital == 3


def test_a_bar_that_reaches_the_guide_exactly_is_the_last_vital_one():
    assert ranked(_bars([0.7, 0.1, 0.1, 0.1])).vital == 2


def test_ties_keep_their_order_and_zeros_have_no_shares():
    ranking = ranked(_bars([0, 0, 0]))
    assert [bar.label for bar in ranking.bars] == ["0", "1", "2"]
    assert (ranking.vital, ranking.cumulative) == (0, [None] * 3)


@given(strategies.lists(strategies.integers(0, 50), min_size=1, max_size=40).filter(any), strategies.integers(2, 20))
def test_the_vital_few_agree_with_exact_arithmetic_and_folding_keeps_the_total(values, most):
    ranking, falling = ranked(_bars(values)), sorted(values, reverse=True)
    reaching = (n for n in range(1, 41) if Fraction(sum(falling[:n]), sum(values)) >= Fraction(4, 5))
    assert ranking.vital == next(reaching)
    kept, tail = ranking.fold(most)
    drawn = [*kept, *([merged(tail)] if tail else [])]
    assert len(drawn) == min(most, len(values))
    assert sum(bar.value for bar in drawn) == sum(values)
