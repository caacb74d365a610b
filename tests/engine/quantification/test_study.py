import math

import pytest
from pytest import approx
from scipy import integrate, stats

from app.editing.edit import Edit
from app.quantification.editing import set_values
from engine.fault_tree.snapshot import event_fault, event_probability, logic_of, quantities_of
from engine.quantification.outcomes import Plan, TimeCurve
from engine.quantification.study import study
from models.fault_tree.formula_text import parse_value
from models.fault_tree.records import EventModel, Parameter
from models.project.problems import InputError
from tests.support.trees import tree_project


def project_of(formula, **data):
    """Each event's data is a formula for its probability, or the fields of a model."""
    project = tree_project(formula)
    Edit(project).add(Parameter(name="shared", value=parse_value("uniform(0; 1)")))
    for id, given in data.items():
        fields = {"probability": parse_value(given)} if isinstance(given, str) else given
        set_values(Edit(project), project[id], **fields)
    return project


def studied(project, **plan):
    logic = logic_of(project, "G1")
    return study(logic, quantities_of(project, logic), Plan(**plan))


@pytest.mark.parametrize(
    ("model", "numbers", "expected"),
    [
        ("rate", {"rate": 1e-4}, 1 - math.exp(-0.876)),
        ("rate", {"rate": 1e-24}, 8.76e-21),
        ("repairable", {"rate": 1e-4, "repair_rate": 3e-4}, 0.25 * (1 - math.exp(-3.504))),
        ("repairable", {"rate": 0.0, "repair_rate": 0.0}, 0),
        ("tested", {"rate": 1e-4, "test_interval": 720.0}, 1 - math.exp(-0.012)),
        ("tested", {"rate": 1e-4, "test_interval": 8760.0}, 1 - math.exp(-0.876)),
        ("tested", {"rate": 1e-4, "test_interval": 8760 / 7}, 1 - math.exp(-0.876 / 7)),
        ("tested", {"rate": 1e-4, "test_interval": 720.0, "first_test": 100.0}, 1 - math.exp(-0.002)),
        ("weibull", {"scale": 17520.0, "shape": 2.0}, 1 - math.exp(-0.25)),
        ("weibull", {"scale": 1.0, "shape": 500.0}, 1),
        ("repairable", {"rate": 1e-4}, None),
    ],
)
def test_event_models(model, numbers, expected):
    project = project_of(("or", "A"), A={"model": EventModel(model), **numbers})
    assert event_probability(project, project["A"]) == (expected and approx(expected, rel=1e-9, abs=0))
    assert event_fault(project, project["A"]) is None


def test_the_average_across_unlike_saw_teeth():
    project = project_of(("and", "A", "B"), A="periodic_test(1e-4; 730; 730; t)", B="periodic_test(2e-4; 500; 77; t)")

    def top(t):
        return math.expm1(-1e-4 * (t % 730)) * math.expm1(-2e-4 * (t if t < 77 else (t - 77) % 500))

    jumps = [*range(730, 8760, 730), *range(77, 8760, 500)]
    curve = studied(project, over_time=True).curve
    assert curve.average == approx(integrate.quad(top, 0, 8760, points=jumps, limit=200)[0] / 8760, rel=1e-7)
    assert (curve.hours[0], curve.hours[-1], max(curve.probabilities)) == (0, 8760, curve.peak)


@pytest.mark.parametrize(
    ("formula", "average"),
    [
        ("glm(0; 1e-3; 1; t)", 1e-3 / 1.001 * (1 - 1 / (1.001 * 8760))),
        ("weibull(8760; 0.5; 0; t)", 1 - 2 * (1 - 2 / math.e)),
        ("if(t > 1000; 0.5; 0)", 0.5 * 7760 / 8760),
        ("periodic_test(1e-9; 1; 1; t)", 5e-10),
        # Out of service for 10 hours in every 730, and hardly ever failed.
        ("periodic_test(1e-15; 0; 1; 730; 365; 0; 10; 0; 1; 0; t)", 120 / 8760),
        ("periodic_test(1e-15; 0; 1e9; 730; 730; 0; 0; 1; 1; 0; t)", 365e-15),
        ("0", 0),
    ],
)
def test_the_average_of_sharp_curves(formula, average):
    curve = studied(project_of(("or", "A"), A=formula), over_time=True).curve
    assert curve.average == approx(average, rel=1e-6, abs=0)
    assert len(curve.hours) <= 1002


@pytest.mark.parametrize(("average", "sil"), [(0.1, 0), (0.01, 1), (0.00999, 2), (1e-4, 3), (1e-5, 4), (1e-9, 4)])
def test_a_sil_band_includes_its_lower_bound(average, sil):
    assert TimeCurve((), (), average, average).sil == sil


SIGMA = math.log(3) / 1.645


@pytest.mark.parametrize(
    ("formula", "oracle"),
    [
        ("lognormal(0.001; 3)", stats.lognorm(SIGMA, scale=0.001 * math.exp(-(SIGMA**2) / 2))),
        ("normal(0.1; 0.01)", stats.norm(0.1, 0.01)),
        ("uniform(0.1; 0.3)", stats.uniform(0.1, 0.2)),
        ("gamma(3; 0.01)", stats.gamma(3, scale=0.01)),
        ("beta(2; 20)", stats.beta(2, 20)),
        ("histogram(0; 0.1; 1; 0.5; 3)", stats.rv_histogram(([1, 3], [0, 0.1, 0.5]), density=False)),
    ],
)
def test_distributions(formula, oracle):
    result = studied(project_of(("or", "A"), A=formula), trials=10_000)
    spread = result.uncertainty
    assert result.probability == approx(oracle.mean())
    assert spread.mean == approx(oracle.mean(), abs=4 * spread.standard_error)
    assert {at: 100 * oracle.cdf(x) for at, x in spread.percentiles.items()} == approx(
        {x: x for x in spread.percentiles}, abs=2
    )
    assert (sum(spread.counts), spread.clipped) == (10_000, 0)


def test_a_parameter_is_drawn_once_a_trial_and_the_seed_fixes_the_draws():
    shared = project_of(("and", "A", "B"), A="shared", B="shared")
    apart = project_of(("and", "A", "B"), A="uniform(0; 1)", B="uniform(0; 1)")
    first, again, other = (studied(shared, trials=5000, seed=seed).uncertainty for seed in (7, 7, 8))
    assert first == again != other
    assert (first.mean, studied(apart, trials=5000).uncertainty.mean) == approx((1 / 3, 1 / 4), abs=0.015)


def test_samples_out_of_range_are_counted():
    spread = studied(project_of(("or", "A"), A="exponential(normal(1e-5; 1e-5); t)"), trials=5000).uncertainty
    assert spread.clipped / 5000 == approx(stats.norm.cdf(-1), abs=0.02)
    assert spread.edges[0] >= 0


def test_a_part_that_fails_leaves_the_probability_in_the_window_only():
    project = project_of(("or", "A"), A="periodic_test(1e-4; 0.01; 0; t)")
    result = studied(project, over_time=True, partial=True)
    assert result.probability == approx(1e-6, rel=1e-4) and "periodic tests" in result.omissions["over_time"]
    with pytest.raises(InputError, match="periodic tests"):
        studied(project, over_time=True)
