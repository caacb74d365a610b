import math
import random
from itertools import product

import pytest
from lxml import etree
from pytest import approx

from app.open_psa.reader import read_model
from app.open_psa.writer import model_bytes
from models.fault_tree.records import Event
from models.project.problems import InputError
from tests.support.open_psa import TIME, events, floats, gate, model_file, refer, tag

CHANCES = {"a": 0.1, "b": 0.2, "c": 0.3}
SIMPLE = gate("top", tag("or", refer("ab"))) + events(a=0.1, b=0.2)


@pytest.mark.parametrize(
    ("formula", "holds"),
    [
        (tag("iff", refer("ab")), lambda a, b, c: a == b),
        (tag("iff", refer("abc")), lambda a, b, c: (a == b) == c),
        (tag("imply", refer("ab")), lambda a, b, c: not a or b),
        (tag("xor", refer("abc")), lambda a, b, c: a ^ b ^ c),
        (tag("and", refer("a"), tag("nor", refer("bc")), '<constant value="true"/>'), lambda a, b, c: a > (b or c)),
        *(
            (
                f'<cardinality min="{low}" max="{high}">{refer("abc")}</cardinality>',
                lambda *states, low=low, high=high: low <= sum(states) <= high,
            )
            for low, high in ((0, 0), (0, 1), (1, 2), (2, 2), (2, 3), (0, 3))
        ),
    ],
)
def test_formulas_against_truth_tables(cli, tmp_path, formula, holds):
    expected = sum(
        math.prod(p if failed else 1 - p for p, failed in zip(CHANCES.values(), states, strict=True))
        for states in product((False, True), repeat=3)
        if holds(*states)
    )
    path = model_file(tmp_path, gate("top", formula) + events(**CHANCES))
    assert [each["probability"] for each in cli.json("analyze", path)["documents"]] == [approx(expected)]


def test_private_names_several_files_and_several_tops(cli, tmp_path):
    inner = gate("g", tag("and", refer("ab"))) + events(a=0.5)
    component = f'<define-component name="pump" role="private">{inner}</define-component>'
    logic = model_file(tmp_path, gate("top", refer(["pump.g"])) + gate("other", refer("a")) + component)
    data = tmp_path / "данные модели.xml"
    data.write_text(tag("opsa-mef", tag("model-data", events(a=0.1, b=0.2))))
    first, second = cli.json("analyze", logic, data)["documents"]
    assert (first["name"], first["cut_sets"]) == ("T: top", [{"events": ["T.pump.a", "b"], "probability": 0.1}])
    assert (second["name"], second["probability"]) == ("T: other", 0.1)


def test_an_event_without_data_is_unknown_and_named(cli, tmp_path):
    path = model_file(tmp_path, gate("top", tag("or", refer("a"), '<basic-event name="b"/>')) + events(a=0.1))
    output = cli.json("analyze", path, "--importance", "--over-time", "--trials", 10)
    assert (output["documents"][0]["probability"], output["documents"][0]["cut_set_count"]) == (None, 2)
    assert output["warnings"] == ["T: b: no probability, so that of the top event is unknown"]
    assert "Events with no probability: b." in cli("analyze", path)


def test_a_house_event_without_a_constant_is_false_and_named(cli, tmp_path):
    house = '<define-house-event name="h" value="true"/>'
    output = cli.json("analyze", model_file(tmp_path, gate("top", tag("or", refer("ah"))) + events(a=0.1) + house))
    assert output["documents"][0]["probability"] == 0.1
    assert "line 3: the house event “h” has no <constant>" in output["warnings"][0]


@pytest.mark.parametrize("level", [2, 3])
def test_a_beta_factor_at_either_usual_level(cli, tmp_path, level):
    members = tag("members", *(f'<basic-event name="{name}"/>' for name in "abc"))
    data = f'{members}{tag("distribution", 0.1)}<factor level="{level}">{floats(0.2)}</factor>'
    group = f'<define-CCF-group name="g" model="beta-factor">{data}</define-CCF-group>'
    output = cli.json("analyze", model_file(tmp_path, gate("top", tag("and", refer("abc"))), group))
    assert output["documents"][0]["probability"] == approx(0.02 + 0.98 * 0.08**3)


def parameter(name, value):
    return f'<define-parameter name="{name}">{floats(value)}</define-parameter>'


@pytest.mark.parametrize(
    ("inside", "outside", "message"),
    [
        (SIMPLE, '<define-extern-library name="m" path="m"/>', 'line 5: <define-extern-library name="m"> is not'),
        (SIMPLE + events(c='<extern-function name="f"/>'), "", 'line 3: <extern-function name="f"> is not'),
        (SIMPLE + events(c=tag("periodic-test", *[1] * 9, TIME)), "", "<periodic-test> with 10 arguments"),
        (SIMPLE + events(c=1.5), "", "line 3: c: a probability must be from 0 to 1, not 1.5"),
        (SIMPLE + events(c=tag("exponential", -1, TIME)), "", "c: a rate must be 0 or more"),
        (SIMPLE + events(c=tag("div", 1, 0)), "", "c: the formula has no value"),
        (SIMPLE + events(c=floats(0.1, 0.2)), "", "<float> is a second"),
        (SIMPLE + events(c='<float value="NaN"/>'), "", "“NaN” is not a number"),
        (SIMPLE + '<define-house-event name="h">true</define-house-event>', "", "line 3: the text “true” is outside"),
        (SIMPLE + gate("g", tag("or", refer("a"), " b ")), "", "line 3: the text “b” is outside"),
        (SIMPLE + events(a=0.3), "", "“a” is defined twice"),
        (gate("top", '<gate name="a"/>') + events(a=0.1), "", "“a” is defined as <basic-event>, but used as <gate>"),
        (gate("top", refer("x")), "", "“x” is not defined"),
        (gate("top", refer("g")) + gate("g", tag("not", tag("not", refer("g")))), "", "a cycle: g → g"),
        (SIMPLE + parameter("p", '<parameter name="p"/>'), "", "a cycle: p → p"),
        (SIMPLE + gate("g", "<not>" * 150 + refer("a") + "</not>" * 150), "", "nested at most 100 deep"),
        (SIMPLE + events(c="<abs>" * 99 + floats(0) + "</abs>" * 99), "", "nested at most 60 deep"),
        (SIMPLE + "<a>" * 100_000, "", "nested more than 256 deep"),
    ],
    ids=lambda text: text[-30:],
)
def test_refusals_name_the_file_the_line_and_the_cause(cli, tmp_path, inside, outside, message):
    said = cli.refusal("analyze", model_file(tmp_path, inside, outside, "Насос №1.xml"))
    assert message in said and "Насос №1.xml, line" in said


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "subset", ['[<!ENTITY a "aaaa"><!ENTITY e "&a;&a;">]', '[<!ENTITY e SYSTEM "secret.txt">]', 'SYSTEM "names.dtd"']
)
def test_entities_are_refused(cli, tmp_path, subset, encoding):
    (tmp_path / "secret.txt").write_text("secret")
    (tmp_path / "names.dtd").write_text('<!ENTITY e "secret">')
    path = model_file(tmp_path, "<label>&e;</label>" + SIMPLE)
    path.write_text(f"<!DOCTYPE opsa-mef {subset}>\n{path.read_text()}", encoding=encoding)
    assert "XML entities" in cli.refusal("analyze", path)


def test_size_limits_and_truncation(cli, tmp_path):
    path = model_file(tmp_path, SIMPLE)
    path.write_bytes(path.read_bytes()[:120])
    assert "cut short" in cli.refusal("analyze", path)
    path.write_bytes(b'<a b=""/>' * 500_001)
    assert "XML tags" in cli.refusal("analyze", path)
    with path.open("wb") as file:
        file.truncate(51 * 2**20)
    assert "larger than 50 MB" in cli.refusal("analyze", path)


@pytest.mark.parametrize("encoding", ["windows-1251", "KOI8-R", "cp866", "UTF-16", "UTF-32", "Shift_JIS"])
def test_declared_encodings(tmp_path, encoding):
    path = model_file(tmp_path, gate("top", refer(["насос"])) + events(насос="<label>Отказ насоса</label>"))
    text = path.read_text(encoding="utf-8")
    path.write_text(f'<?xml version="1.0" encoding="{encoding}"?>{text}', encoding=encoding)
    assert [(each.name, each.label) for each in read_model([path]).project.all(Event)] == [("насос", "Отказ насоса")]


def test_an_undeclared_code_page_is_not_guessed(cli, tmp_path):
    path = model_file(tmp_path, "<label>Насос</label>" + SIMPLE)
    path.write_text(path.read_text(encoding="utf-8"), encoding="cp1251")
    assert "line 3: the text is not in UTF-8" in cli.refusal("analyze", path)


def test_long_chains_of_gates_and_parameters(tmp_path):
    chain = "".join(gate(f"g{at}", refer([f"g{at + 1}"])) for at in range(2000)) + gate("g2000", refer("a"))
    chain += "".join(parameter(f"p{at}", f'<parameter name="p{at + 1}"/>') for at in range(2000))
    path = model_file(tmp_path, chain + parameter("p2000", 0.1) + events(a='<parameter name="p0"/>'))
    project = read_model([path]).project
    assert model_bytes(project, project.documents()).count(b"<define-") == 4004


RICH = (
    gate("top", f'<atleast min="2">{refer("abc")}{tag("imply", refer("de"))}</atleast>')
    + events(a=tag("exponential", '<parameter name="p"/>', TIME), b=tag("periodic-test", 1e-4, 0.1, 720, 10, TIME))
    + events(c=tag("switch", tag("case", 1, tag("histogram", 0, tag("bin", 0.1, 1))), tag("beta-deviate", 2, 50)))
    + parameter("p", tag("lognormal-deviate", 1e-5, 3, 0.95))
    + '<define-CCF-group name="g" model="MGL"><members><basic-event name="d"/><basic-event name="e"/></members>'
    + f"{tag('distribution', 0.1)}<factor level='2'>{floats(0.2)}</factor></define-CCF-group>"
)
TAGS = [
    "and",
    "or",
    "not",
    "iff",
    "cardinality",
    "constant",
    "gate",
    "float",
    "parameter",
    "pow",
    "switch",
    "case",
    "bin",
    "GLM",
    "Weibull",
    "factor",
    "label",
]
TAGS += [
    "members",
    "define-gate",
    "define-house-event",
    "define-component",
    "attributes",
    "uniform-deviate",
    "normal-deviate",
]
VALUES = ["", "0", "-1", "1e308", "1e-320", "1e999", "2.5", "top", "a", "p", "T.a", "true", "alpha-factor", "Ж ."]


def mutated(root, chance):
    element, other = chance.choices(list(root.iter())[1:], k=2)
    match chance.randrange(5):
        case 0:
            element.tag = chance.choice(TAGS)
        case 1 if element.getparent() is not root:
            element.getparent().remove(element)
        case 2:
            element.append(other.__copy__())
        case _:
            element.set(chance.choice([*element.attrib] or ["min", "role", "unit"]), chance.choice(VALUES))


def test_damaged_models_are_refused_or_read_and_written(tmp_path):
    rounds = 400
    chance, path, accepted = random.Random(4), model_file(tmp_path, RICH), 0
    whole = path.read_bytes()
    for _round in range(rounds):
        root = etree.fromstring(whole)
        for _change in range(chance.randint(1, 2)):
            mutated(root, chance)
        path.write_bytes(etree.tostring(root))
        try:
            project = read_model([path]).project
        except InputError as error:
            assert "model.xml" in str(error)
            continue
        accepted += 1
        path.write_bytes(model_bytes(project, project.documents()))
        assert len(read_model([path]).project.documents()) == len(project.documents())
    assert 0 < accepted < rounds
