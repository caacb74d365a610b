import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.quantification.evaluation import Scope
from models.fault_tree.expressions import TIME, apply, parameter
from models.fault_tree.formula_text import parse_value, value_text
from models.project.problems import InputError
from resources.language import in_language


def worked_out(value):
    scope = Scope(10.0)
    scope.define({"a": 3.0, "λ pump": 5.0, "t": 7.0})
    return scope.evaluate(value)


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "1 + 2*a^2 - 4/2/2", 18),
        ("en", "=-a^2 + 2^-1", -8.5),
        ("en", "MAX(1,2) * 0.5%", 0.01),
        ("en", "max(1,5; 1)", 1.5),
        ("en", "[λ pump] · t + [t]", 57),
        ("en", "if(t >= 10; 1; 1/0)", 1),
        ("ru", "0,5*a + exp(0,0)", 2.5),
        ("ru", "2*3·10^-3", 0.006),
    ],
)
def test_reading(language, text, expected):
    with in_language(language):
        assert worked_out(parse_value(text)) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["2 *", "1 2 3", "f(1)", "max(1)", "(" * 500 + "a", "-" * 500 + "a", "a" + "+a-a" * 99]
)
def test_refusals(text):
    with pytest.raises(InputError):
        parse_value(text)


LEAVES = st.sampled_from([2.0, -0.5, 1500.25, 1e-7, TIME, *map(parameter, ("a", "λ pump", "t"))])
OPERATIONS = st.sampled_from(["add", "sub", "mul", "div", "pow", "lt", "min"])
FORMULAS = st.recursive(LEAVES, lambda x: st.builds(apply, OPERATIONS, x, x) | st.builds(apply, st.just("neg"), x))


@given(FORMULAS, st.sampled_from(["en", "ru"]))
def test_what_is_shown_reads_back(value, language):
    with in_language(language):
        assert worked_out(parse_value(value_text(value))) == pytest.approx(worked_out(value), nan_ok=True)


@given(st.text("0123456789.,;()[]^*/+-=<>%e taminx", max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        value = parse_value(text)
    except InputError as error:
        assert str(error)
    else:
        assert value_text(parse_value(value_text(value)))
