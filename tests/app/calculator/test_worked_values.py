"""The worked values of every calculator, through the command line."""

import math
import shlex

import pytest

SENSORS = "sequential-test units=14 acceptable=20000 rejectable=10000 alpha=0.05 beta=0.05"

WORKED = {
    "failure-statistics units=1500 failed=70 hours=2500": {"reliability": "0.953333", "unreliability": "0.046667"},
    "failure-table units=10 interval=100 failures=5;3;2": {
        "reliability": "0.50000 0.20000 0.00000",
        "density": "0.005000 0.003000 0.002000",
        "hazard": "0.005000 0.006000 0.010000",
        "mean_life": "120.000",
    },
    "exponential rate=2.5e-5 hours=1000": {
        "reliability": "0.975310",
        "unreliability": "0.024690",
        "density": "2.43827e-5",
        "mttf": "40000.0",
    },
    "exponential rate=2.5e-5 hours=500;1000": {"reliability": "0.987578 0.975310"},
    "exponential rate=1e-20 hours=2": {"unreliability": "2.00000e-20"},
    "series mttf=130;310;660": {"rate": "0.0124333", "mttf": "80.4294"},
    "series mttf=130;310;660 hours=50": {"reliability": "0.537050"},
    "hazard-rate density=6e-3 reliability=0.9": {"hazard": "0.00666667"},
    "redundancy rate=0.1 units=2 required=1 hours=3": {"reliability": "0.932825", "mttf": "15.0000"},
    "redundancy rate=0.1 units=3 required=2 hours=3": {"reliability": "0.833296", "mttf": "8.33333"},
    "parts-count quantity=2;3 rate=1e-6;2e-6": {"rate": "8.00000e-6", "mttf": "125000.0"},
    "parts-count quantity=2;3 rate=1e-6;2e-6 factor=2;0.5": {"rate": "7.00000e-6"},
    "temperature rate=1e-7 ambient=70": {"factor": "3.467", "rate": "3.467e-7"},
    "temperature rate=1e-7 factor=3.4": {"rate": "3.40000e-7"},
    "risk probability=1e-4;1e-2;1e-2;1e-3 damage=12e6;20e6;35e6;58e6": {"risk": "609200.0"},
    "pf-interval pf=9 interval=1": {"net": "8.000"},
    "pf-interval pf=9 interval=6": {"net": "3.000"},
    "pf-interval pf=9": {"net": "4.500", "interval": "4.500"},
    "failure-finding protective_mtbf=100 availability=0.99": {"unavailability": "0.010000", "interval": "2.00000"},
    "failure-finding protective_mtbf=70 demand_interval=200 multiple_failure_interval=1e5": {"interval": "0.280000"},
    "tolerable-risk individual=1e-5 people=1000 events=10000 fatalities=10": {"probability": "1.00000e-7"},
    "availability failure_rate=0.001 repair_rate=0.1 service_rate=0.002 service_completion_rate=0.5": {
        "availability": "0.986193"
    },
    "replacement cost_ratio=20 rate=0.1 units=2 required=1": {
        "interval": "2.974",
        "cost_rate": "0.777496",
        "reliability": "0.93383",
        "maintained_life": "43.87",
        "unmaintained_life": "15.0000",
    },
    "inspection model=downtime m=2 time_ratio=8": {"interval": "0.250000"},
    "inspection model=downtime-exponential life=1 time_ratio=20": {"interval": "0.333808"},
    "inspection model=cost life=1 time_ratio=5 cost_ratio=20": {"interval": "0.217147"},
    "inspection model=cost life=1000 time_ratio=5 cost_ratio=20": {"interval": "217.147"},
    "inspection model=constant-cost life=1 cost_ratio=50": {"interval": "0.200000"},
    "inspection model=backup life=1 cost_ratio=20": {"interval": "0.333811"},
    "inspection model=hidden life=1 cost_ratio=20": {"interval": "0.300403"},
    f"{SENSORS} hours=4392 failures=0 max_failures=25": {
        "slope": "1.4427",
        "reject_intercept": "4.2479",
        "accept_intercept": "2.9444",
        "expected_time": "8.636",
        "total_time": "61488.0",
        "x": "3.0744",
    },
}


@pytest.fixture
def calc(cli):
    return lambda line: cli.json("calc", *shlex.split(line))


def _as_printed(value, printed):
    mantissa, scientific, _power = printed.partition("e")
    places = len(mantissa.partition(".")[2])
    return float(f"{value:.{places}{scientific or 'f'}}")


def _in_russian_style(pair):
    """Every number becomes 2,5·10^-5."""
    key, _equals, text = pair.partition("=")
    if not text[:1].isdigit():
        return pair
    parts = (f"{float(item):.5e}".split("e") for item in text.split(";"))
    return f"{key}=" + ";".join(f"{mantissa.replace('.', ',')}·10^{int(power)}" for mantissa, power in parts)


@pytest.mark.parametrize("spell", [str, _in_russian_style])
@pytest.mark.parametrize("line", WORKED)
def test_a_worked_value(cli, line, spell):
    results = cli.json("calc", *map(spell, line.split()))["results"]
    for key, printed in WORKED[line].items():
        values = results[key] if " " in printed else [results[key]]
        for value, each in zip(values, printed.split(), strict=True):
            assert _as_printed(value, each) == float(each), key


def test_uneven_inspections(calc):
    even = calc("inspection model=sequential life=1 cost_ratio=20 shape=1")["results"]
    assert even["gaps"] == pytest.approx([0.333811] * 14, abs=1e-6)
    results = calc("inspection model=sequential life=1 cost_ratio=20 shape=2")["results"]
    assert results["gaps"][:3] == pytest.approx([0.428, 0.318, 0.272], abs=5e-4)
    *_, before_last, last = (1 - math.exp(-((time * math.gamma(1.5)) ** 2)) for time in results["times"])
    assert before_last <= 0.99 < last


@pytest.mark.parametrize(
    ("line", "grade"),
    [
        ("failure-statistics units=100 failed=5 hours=1", "high"),
        ("failure-statistics units=100 failed=35 hours=1", "medium"),
        ("failure-statistics units=100 failed=36 hours=1", "low"),
        ("series mttf=130;310;660", "low"),
        ("series mttf=3000;3000;3000", "high"),
        ("series mttf=1 time_unit=year", "high"),
        ("hazard-rate density=6e-3 reliability=0.9", "medium"),
        ("hazard-rate density=0.06 reliability=1", "low"),
        ("parts-count quantity=1 rate=5e-5", "medium"),
        ("temperature rate=1e-7 ambient=40", "high"),
        ("risk probability=1e-4;1e-2;1e-2;1e-3 damage=12e6;20e6;35e6;58e6", "medium"),
        (f"{SENSORS} hours=4392 failures=0 max_failures=25", "accept"),
        (f"{SENSORS} hours=4392 failures=0 downtime=3000", "continue"),
        (f"{SENSORS} hours=4392 failures=8", "continue"),
        (f"{SENSORS} hours=4392 failures=9", "reject"),
        (f"{SENSORS} hours=24000 failures=25 max_failures=25", "reject"),
        (f"{SENSORS} hours=24800 failures=24 max_failures=25", "accept"),
        (f"{SENSORS} hours=24800 failures=24", "continue"),
    ],
)
def test_a_verdict(calc, line, grade):
    answer = calc(line)
    assert answer["grade"] == answer["results"].get("decision", grade) == grade
    assert grade in answer["verdict"].lower()


@pytest.mark.parametrize(
    "life",
    ["shape=1 scale=10", "shape=0.5 scale=10", "rate=0.1 units=1", "rate=0.1 units=3 required=3", "rate=1 units=2"],
)
def test_replacement_may_have_no_optimum(calc, life):
    answer = calc(f"replacement cost_ratio=3 {life}")
    assert answer["results"]["interval"] is None and "no finite optimum" in answer["verdict"]
    assert answer["results"]["cost_rate"] == pytest.approx(3 / answer["results"]["unmaintained_life"])


def test_the_hours_still_needed_lead_to_acceptance(calc):
    needed = calc(f"{SENSORS} hours=4392 failures=2")["results"]["remaining_hours"]
    decisions = [calc(f"{SENSORS} hours={4392 + needed + slack} failures=2")["grade"] for slack in (-0.01, 0.01)]
    assert decisions == ["continue", "accept"]


def test_a_dated_log_gives_the_length_and_the_failures(calc):
    answer = calc(f"{SENSORS} start=01.01.2026 end=2026-07-03 'log=2026-02-01 Drift; worse in frost;3.3.26 12:00'")
    assert answer["results"] == calc(f"{SENSORS} hours=4392 failures=2")["results"]


def test_a_line_that_was_crossed_earlier_is_pointed_out(calc):
    assert "rejection line at failure 5" in calc(f"{SENSORS} hours=4392 log=1;2;3;4;5")["warnings"][0]


def test_units(calc):
    assert calc("exponential 'rate=25000 FIT' 'hours=2 years'")["results"] == pytest.approx(
        calc("exponential rate=2.5e-5 hours=17520")["results"]
    )
    assert calc("exponential rate=0.5/год 'hours=365 сут' time_unit=year")["results"]["mttf"] == 2


def test_failure_finding_warns_where_its_formula_stops_holding(calc):
    assert not calc("failure-finding protective_mtbf=100 availability=0.95")["warnings"]
    assert "0.05" in calc("failure-finding protective_mtbf=100 availability=0.94")["warnings"][0]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("failure-statistics units=10 failed=11 hours=1", "failed: more failures (11) than units (10)"),
        ("failure-statistics units=0 failed=0 hours=1", "units: must be a whole number, 1 or more"),
        ("failure-table units=9 interval=1 failures=5;3;2", "failures: more failures (10) than units (9)"),
        ("failure-table units=9 interval=0 failures=5", "interval: must be greater than zero"),
        ("exponential rate=-1 hours=1", "rate: must be greater than zero"),
        ("exponential rate=1/0 hours=1", "rate: division by zero"),
        ("exponential rate=1", "hours: a number is needed"),
        ("exponential rate=1e-320 hours=1", "too large or too small"),
        ("exponential speed=1", "no input “speed”; there are: rate, hours"),
        ("exponential rate", "“rate” is not key=value"),
        ("exponential rate=1 rate=2", "rate is given twice"),
        ("series mttf=130;0", "mttf: value 2: must be greater than zero"),
        ("series mttf=130;;660", "mttf: value 2: a number is needed"),
        ("series 'mttf=130 310 660'", "mttf: is this one number or several?"),
        ("series mttf=130,310,660", "mttf: is this one number or several?"),
        ("hazard-rate density=1 reliability=0", "reliability: must be greater than 0, since it is divided by"),
        ("redundancy rate=1 units=2 required=3 hours=1", "required: cannot exceed the number of units"),
        ("parts-count quantity=1;2 rate=1", "rate: the lists differ in length: 1 here, but 2 in “Quantity”"),
        ("parts-count quantity=1 rate=0", "division by zero"),
        ("temperature rate=1 ambient=-300", "ambient: must be above absolute zero"),
        ("risk probability=1.5 damage=1", "probability: must be from 0 to 1"),
        ("life-fit failures=5;5", "failures: a fit needs two different times"),
        ("pf-interval pf=9 interval=9", "interval: must be shorter than the P-F interval"),
        ("pf-interval pf=9 interval=0", "interval: must be greater than zero"),
        ("replacement cost_ratio=2 shape=2 rate=1", "add law="),
        ("inspection cost_ratio=20", "add model="),
        ("inspection model=best", "model: must be one of: downtime,"),
        ("inspection model=downtime-exponential time_ratio=1", "time_ratio: must be greater than 1"),
        (f"{SENSORS.replace('20000', '10000')} hours=1 failures=0", "acceptable: must be greater than the rejectable"),
        (f"{SENSORS.replace('alpha=0.05', 'alpha=1.2')} hours=1 failures=0", "alpha: must be greater than 0 and less"),
        (f"{SENSORS} hours=1 failures=0 downtime=15", "downtime: cannot exceed"),
        (f"{SENSORS} hours=10 start=2026-01-01 log=2026-02-30", "log: “2026-02-30” is not a date"),
        (f"{SENSORS} hours=10 start=2026-01-01 log=2026-02-01", "log: the failure at 2026-02-01 lies outside"),
        ("weibull", "there is no calculator “weibull”; there are: failure-statistics"),
    ],
)
def test_impossible_input_is_named(cli, line, message):
    assert message in cli.refusal("calc", *shlex.split(line))


def test_plain_output_shows_the_working(cli):
    text = cli("calc", "exponential", "rate=2,5·10^-5", "hours=1000", "--language", "ru")
    assert "P(1000) = e^(−λ·t) = e^(−2,5·10⁻⁵·1000) = 0,97531" in text
    assert "sequential-test" in cli("calc")
