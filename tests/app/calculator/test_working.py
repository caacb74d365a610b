"""The printed numbers, worked through as a reader would, give the printed result."""

import math
import re
from itertools import pairwise

import pytest
from hypothesis import given, strategies

from app.calculator.catalogue import calculators
from app.calculator.editing import with_texts
from app.calculator.outcome import work_out
from app.formulas.linear import step_text
from app.formulas.wrapping import typeset_lines
from models.calculator.records import Calculation
from models.project.project import Project
from resources.language import in_language
from tests.support.formulas import evaluate

EXAMPLES = [
    with_texts(
        Calculation(name="", calculator=calculator.name),
        {spec.key: option if spec.options else spec.example for spec in calculator.inputs},
    )
    for calculator in calculators().values()
    for option in (calculator.choice.options if calculator.choice else [""])
]
EXAMPLES += [
    with_texts(
        Calculation(name="", calculator="redundancy"), {"rate": "3e-4", "units": "5", "required": "3", "hours": "20 d"}
    ),
    with_texts(Calculation(name="", calculator="temperature"), {"rate": "200 FIT", "ambient": "-40"}),
]
each_example = pytest.mark.parametrize("calculation", EXAMPLES, ids=lambda each: each.calculator)


@each_example
def test_the_numbers_put_in_give_the_result(calculation):
    compared = 0
    for step in work_out(Project(), calculation).sheet.steps:
        values = [value for formula in step.formulas if (value := evaluate(formula)) is not None]
        for first, second in pairwise(values):
            assert first == pytest.approx(second, rel=1e-4), step_text(step)
            compared += 1
    assert compared


@each_example
def test_the_russian_working_fits_a_page_and_has_no_english(calculation):
    with in_language("ru"):
        sheet = work_out(Project(), calculation).sheet
        assert all(line.width <= 420 for step in sheet.steps for line in typeset_lines(step, 420, 18))
    texts = [
        *(step.title + step_text(step) for step in sheet.steps),
        *sheet.notes,
        *(each.title for each in sheet.charts),
    ]
    assert not re.findall("[A-Za-z]{4,}", " ".join(texts))


_EXTREMES = strategies.sampled_from(
    ["0", "-1", "1e-300", "1e-9", "0.5", "1", "1.0000001", "3", "1e6", "1e300", "x", ""]
)


@given(strategies.data())
def test_extreme_inputs_give_a_message_or_finite_results(data):
    for calculation in data.draw(strategies.lists(strategies.sampled_from(EXAMPLES), min_size=5, max_size=5)):
        keys = strategies.sampled_from(sorted(calculation.inputs))
        outcome = work_out(
            Project(), with_texts(calculation, data.draw(strategies.dictionaries(keys, _EXTREMES, max_size=2)))
        )
        if outcome.sheet is None:
            assert outcome.faults or outcome.missing
        else:
            assert all(math.isfinite(value) for value in outcome.sheet.results.values() if isinstance(value, float))


@pytest.mark.parametrize(("rate", "word"), [("1", "год"), ("0.5", "года"), ("0.1", "лет"), ("0.08", "года")])
def test_years_are_declined_in_russian(rate, word):
    blank = Calculation(name="", calculator="exponential", time_unit="year")
    with in_language("ru"):
        sheet = work_out(Project(), with_texts(blank, {"rate": rate, "hours": "1"})).sheet
    assert sheet.steps[-1].unit == word


def test_a_converted_input_is_printed_to_six_digits_and_a_typed_one_in_full():
    calculation = with_texts(Calculation(name="", calculator="exponential"), {"rate": "0.2/year", "hours": "1234.5678"})
    assert "e^(−2.28311·10⁻⁵·1234.5678)" in step_text(work_out(Project(), calculation).sheet.steps[1])
