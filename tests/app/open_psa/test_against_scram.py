"""SCRAM is the oracle, both for what we read and for what we write."""

import pytest
from pytest import approx

from tests.support.open_psa import TIME, events, floats, gate, model_file, refer, tag
from tests.support.oracles import SCRAM_SAMPLES, needs_scram, scram_report

pytestmark = needs_scram

ALL = ("--probability", "true", "--ccf", "true", "-l", "1000")
SAMPLES = [
    "BSCU/BSCU",
    "Baobab/baobab2 Baobab/baobab2-basic-events",
    *(
        f"Chinese/chinese Chinese/{data}"
        for data in ("chinese-basic-events", "high-prob", "mcs_prob", "mixed_mcs_prob")
    ),
    "HIPPS/HIPPS",
    "Lift/lift",
    "SmallTree/SmallTree",
    "Theatre/theatre",
    "ThreeMotor/three_motor",
    "TwoTrain/common_cause",
    "TwoTrain/two_train",
    "ne574/ne574",
]


def code(element):
    """SCRAM brackets a member's independent failure too."""
    names = sorted(each.get("name") for each in element.iter("basic-event"))
    return names[0] if len(names) == 1 else f"[{' '.join(names)}]"


def top_of(report):
    return float(report.find(".//sum-of-products").get("probability"))


def assert_agrees(cli, paths, folder):
    report = scram_report(*ALL, "--importance", "true", *paths)
    [ours] = cli.json("analyze", *paths, "--cut-sets", 10_000, "--importance")["documents"]
    assert ours["probability"] == approx(top_of(report), rel=1e-5, abs=0)
    products = {frozenset(map(code, each)): float(each.get("probability")) for each in report.iter("product")}
    assert {frozenset(each["events"]): each["probability"] for each in ours["cut_sets"]} == approx(products, rel=1e-5)
    for event in report.find(".//importance") if ours["coherent"] else ():
        measures = ours["importance"][code(event)]
        theirs = {"birnbaum": "MIF", "criticality": "CIF", "diagnosis": "DIF", "raw": "RAW", "rrw": "RRW"}
        for name, key in theirs.items():
            if measures[name] != "inf":
                assert measures[name] == approx(float(event.get(key)), rel=1e-5, abs=1e-15)
    cli("export", *paths, "-o", folder / "out.xml")
    assert top_of(scram_report(*ALL, folder / "out.xml")) == top_of(report)
    assert cli.json("analyze", folder / "out.xml")["documents"][0]["probability"] == approx(ours["probability"])


@pytest.mark.parametrize("names", SAMPLES)
def test_samples(cli, tmp_path, names):
    assert_agrees(cli, [SCRAM_SAMPLES / f"{name}.xml" for name in names.split()], tmp_path)


@pytest.mark.parametrize(
    ("model", "factors"),
    [
        ("beta-factor", {4: 0.1}),
        ("MGL", {2: 0.1, 3: 0.2, 4: 0.3}),
        ("MGL", {2: 0.1}),
        ("alpha-factor", {1: 0.9, 2: 0.05, 3: 0.03, 4: 0.02}),
        ("alpha-factor", {1: 0.9, 2: 0.1}),
        ("phi-factor", {1: 0.7, 2: 0.1, 3: 0.15, 4: 0.05}),
    ],
)
def test_common_cause_models_with_a_member_outside_the_tree(cli, tmp_path, model, factors):
    members = "".join(f'<basic-event name="{name}"/>' for name in "abcd")
    listed = "".join(f'<factor level="{level}">{floats(value)}</factor>' for level, value in factors.items())
    total = tag("distribution", tag("exponential", 1e-5, TIME))
    group = f'<define-CCF-group name="g" model="{model}">{tag("members", members)}{total}{tag("factors", listed)}'
    top = gate("top", f'<atleast min="2">{refer("abc")}</atleast>')
    assert_agrees(cli, [model_file(tmp_path, top, group + "</define-CCF-group>")], tmp_path)


def test_every_operation_and_law(cli, tmp_path):
    unary = ("abs", "acos", "asin", "atan", "cos", "cosh", "exp", "sin", "sinh", "tan", "tanh", "sqrt", "ceil")
    values = [tag("div", tag(name, 0.3), 2) for name in unary]
    values += [tag("neg", tag(name, 0.7)) for name in ("log", "log10")]
    values += [tag(name, 0.5, 0.125, 0.25) for name in ("add", "sub", "mul", "min", "max", "mean")]
    values += [tag("ite", tag(name, 1, 2), 0.1, 0.2) for name in ("eq", "df", "lt", "gt", "leq", "geq", "and", "or")]
    values += [
        tag("div", tag("mod", 7.5, 4), "<pi/>", tag("floor", 2.5), tag("pow", 2, 0.5)),
        tag("switch", tag("case", tag("not", '<bool value="true"/>'), 0.1), tag("case", '<int value="1"/>', 0.2), 0.3),
        tag("GLM", 0.01, 1e-4, 1e-4, TIME),
        tag("Weibull", 2e4, 1.5, 100, TIME),
        tag("exponential", 1e-4, 24),
        tag("periodic-test", 1e-5, 730, 0, TIME),
        tag("periodic-test", 1e-5, 730, 9000, TIME),
        *(tag("periodic-test", 1e-3, repair, 720, 100, TIME) for repair in (0.01, 1e-3, 1e-4)),
        # The mission ends between tests, within one, as one ends, as one starts, and before the first.
        *(
            tag("periodic-test", 1e-3, 4e-3, repair, 730, first, 0.02, 48, available, 0.8, 0.1, TIME)
            for first in (100, 700, 682, 730, 8760)
            for available, repair in ((0, 0.003), (1, 1e-3))
        ),
        tag("lognormal-deviate", -6, 0.5),
        tag("lognormal-deviate", 0.001, 3, 0.9),
        tag("gamma-deviate", 2, 0.001),
        tag("beta-deviate", 2, 200),
        tag("histogram", 0, tag("bin", 0.1, 1), tag("bin", 0.5, 3)),
    ]
    # SCRAM wants the whole range of a function to lie from 0 to 1.
    named = {f"e{at}": tag("min", tag("max", value, 0), 1) for at, value in enumerate(values)}
    path = model_file(tmp_path, gate("top", tag("or", refer(named))) + events(**named))
    cli("export", path, "-o", tmp_path / "out.xml")
    ours = {
        each["events"][0]: each["probability"]
        for each in cli.json("analyze", path, "--cut-sets", 99)["documents"][0]["cut_sets"]
    }
    for each in (path, tmp_path / "out.xml"):
        products = scram_report(*ALL, each).iter("product")
        assert ours == approx({code(product): float(product.get("probability")) for product in products}, rel=1e-5)


def test_average_over_saw_teeth_and_sil(cli):
    path = SCRAM_SAMPLES / "HIPPS" / "HIPPS.xml"
    theirs = scram_report(*ALL, "--sil", "true", "--time-step", "0.25", path).find(".//safety-integrity-levels")
    ours = cli.json("analyze", path, "--over-time")["documents"][0]["over_time"]
    assert (ours["average"], ours["sil"]) == (approx(float(theirs.get("PFD-avg")), rel=3e-4), 1)


@pytest.mark.parametrize("name", ["SmallTree/SmallTree", "BSCU/BSCU"])
def test_uncertainty(cli, name):
    path = SCRAM_SAMPLES / f"{name}.xml"
    theirs = scram_report(*ALL, "--uncertainty", "true", "--num-trials", 30_000, "--seed", 1, path).find(".//measure")
    ours = cli.json("analyze", path, "--trials", 30_000)["documents"][0]["uncertainty"]
    assert ours["mean"] == approx(float(theirs.find("mean").get("value")), abs=5 * ours["standard_error"])
    assert ours["standard_deviation"] == approx(float(theirs.find("standard-deviation").get("value")), rel=0.05)


@pytest.mark.parametrize(
    ("name", "construct"),
    [("substitutions", 'line 35: <define-substitution name="'), ("two_train_alignment", "line 3: <define-alignment")],
)
def test_unsupported_samples_are_refused_by_name_and_line(cli, name, construct):
    assert construct in cli.refusal("analyze", SCRAM_SAMPLES / "TwoTrain" / f"{name}.xml")
