import pytest
from hypothesis import given, strategies

from models.notation.numbers import format_number, number_for_editing, parse_number
from models.project.problems import InputError
from resources.language import in_language


@pytest.mark.parametrize("text", ["0,003", "3e-3", "3·10^-3", "3×10⁻³", "0.3%", "3/1000", "0,3 %", "3Е-3", " .003 "])
def test_numbers_as_people_type_them(text):
    assert parse_number(text) == 0.003


def test_thousands():
    assert parse_number("1 500") == parse_number("1,500") == parse_number("1.500,0") == 1500
    with in_language("ru"):
        assert parse_number("1,500") == 1.5


@pytest.mark.parametrize("text", ["", "abc", "1/0", "1e999", "1e-999", "nan", "1,2,3", "1/2/3"])
def test_other_text_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


@given(strategies.floats(allow_nan=False, allow_infinity=False), strategies.sampled_from(["en", "ru"]))
def test_editing_a_number_does_not_change_it(value, code):
    with in_language(code):
        assert parse_number(number_for_editing(value)) == value


def test_display():
    assert [format_number(each) for each in (0.0021, 1.35e-5, None)] == ["0.0021", "1.35·10⁻⁵", "—"]
