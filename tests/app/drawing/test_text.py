import pytest

from app.drawing.text import text_width, wrap


@pytest.mark.parametrize(
    ("start", "end"), [("Предохранитель", "ный"), ("электрогидравли", "ческого"), ("Instrumenta", "tion")]
)
def test_a_long_word_is_hyphenated_between_syllables(start, end):
    assert wrap(start + end, text_width(start + "-", 11) + 3, 11) == (start + "-", end)


def test_a_code_is_broken_without_a_hyphen():
    assert "".join(wrap("A1234567890123456789", 60, 11)) == "A1234567890123456789"
