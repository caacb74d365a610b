import pytest
from hypothesis import given, strategies

from app.content.working import Step
from app.formulas.boxes import Letters
from app.formulas.linear import linear, step_text
from app.formulas.parser import parse
from app.formulas.tree import BigOperator, Role, Row, Symbol
from app.formulas.wrapping import typeset_lines
from models.notation.tex import tex_number, tex_text
from resources.language import in_language


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (r"e^{-\lambda \cdot t}", "e^(−λ·t)"),
        (r"\frac{N - n(t)}{N}", "(N − n(t))/N"),
        (r"2{,}5 \cdot 10^{-5}", "2,5·10⁻⁵"),
        (r"\sqrt{\frac{2}{c_r}}", "√(2/c_r)"),
        (r"\overline{A \lor B} \land C", "¬(A ∨ B) ∧ C"),
        (r"\left(1 - p_1\right)^2 \le \ln D", "(1 − p₁)² ≤ ln D"),
        (r"\{A; B\}", "{A; B}"),
    ],
)
def test_a_formula_reads_as_plain_text(formula, text):
    assert linear(parse(formula)) == text


def test_a_sum_takes_one_term():
    total, plus, _one = parse(r"\sum_{i=1}^{n} a_i \cdot b_i + 1").items
    assert isinstance(total, BigOperator) and linear(total.body) == "a_i·b_i" and plus.text == "+"


@pytest.mark.parametrize("formula", [r"\frac{1}", "{a", "a}", r"\unknown", r"\left( a", "a^"])
def test_a_wrong_formula_is_refused(formula):
    with pytest.raises(ValueError):
        parse(formula)


@given(strategies.text("\\{}$^_%& aя", max_size=12))
def test_users_words_stay_words(words):
    assert parse(tex_text(words)) == Row((Symbol(words, Role.TEXT),))


def test_a_step_joins_its_formulas_in_the_language_of_the_user():
    with in_language("ru"):
        step = Step("", ["T", tex_number(2.5e-5), rf"\approx {tex_number(609200.5, 7)}"], "ч")
    assert step_text(step) == "T = 2,5·10⁻⁵ ≈ 609\u00a0200,5 ч"


@pytest.mark.parametrize("width", [200, 330, 700])
def test_a_long_step_is_wrapped_and_loses_nothing(width):
    terms = " + ".join(str(number) for number in range(100, 160))
    lines = typeset_lines(Step("", ["T", rf"\frac{{1}}{{\left({terms}\right)^2}}"]), width, 18)
    inks = [mark.ink for line in lines for mark in line.marks if isinstance(mark.ink, Letters)]
    assert all(line.width <= width for line in lines)
    assert [(ink.text, ink.size) for ink in inks if len(ink.text) == 3] == [(str(n), 18) for n in range(100, 160)]
