"""A term is a value together with its formula, in symbols and in numbers.

Every operation makes all three at once, so the working cannot disagree with the result.
"""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from models.notation.tex import tex_number

_MOST_TERMS = 12


class Rank(IntEnum):
    """How tightly a formula holds together; a looser one needs brackets inside a tighter one."""

    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class Tex(NamedTuple):
    text: str
    rank: Rank = Rank.ATOM

    def at(self, rank: Rank) -> str:
        return self.text if self.rank >= rank else rf"\left({self.text}\right)"


@dataclass(frozen=True)
class Term:
    value: float
    symbols: Tex
    numbers: Tex

    def __add__(self, other: "Term | float") -> "Term":
        other = _term(other)
        return _made(self.value + other.value, lambda a, b: f"{a.text} + {_signed(b)}", Rank.SUM, self, other)

    def __sub__(self, other: "Term | float") -> "Term":
        other = _term(other)
        return _made(self.value - other.value, lambda a, b: f"{a.text} - {b.at(Rank.PRODUCT)}", Rank.SUM, self, other)

    def __mul__(self, other: "Term | float") -> "Term":
        other = _term(other)
        return _made(self.value * other.value, _product, Rank.PRODUCT, self, other)

    def __truediv__(self, other: "Term | float") -> "Term":
        other = _term(other)
        return _made(self.value / other.value, lambda a, b: rf"\frac{{{a.text}}}{{{b.text}}}", Rank.POWER, self, other)

    def __pow__(self, other: "Term | float") -> "Term":
        other = _term(other)
        value = math.pow(self.value, other.value)
        return _made(value, lambda a, b: f"{a.at(Rank.ATOM)}^{{{b.text}}}", Rank.POWER, self, other)

    def __neg__(self) -> "Term":
        return _made(-self.value, lambda a: f"-{a.at(Rank.PRODUCT)}", Rank.SUM, self)

    def __radd__(self, other: float) -> "Term":
        return constant(other) + self

    def __rsub__(self, other: float) -> "Term":
        return constant(other) - self

    def __rmul__(self, other: float) -> "Term":
        return constant(other) * self

    def __rtruediv__(self, other: float) -> "Term":
        return constant(other) / self


def digits_for(value: float) -> int:
    """Six, and more for a probability that six would round to 1."""
    return min(15, 3 - math.floor(math.log10(1 - value))) if 0.9999 < value < 1 else 6


def named(symbol: str, value: float, digits: int | None = None) -> Term:
    text = tex_number(value, digits or digits_for(value))
    rank = Rank.SUM if value < 0 else Rank.PRODUCT if "^" in text else Rank.ATOM
    return Term(value, Tex(symbol), Tex(text, rank))


def constant(value: float) -> Term:
    numbers = named("", value, 12).numbers
    return Term(value, numbers, numbers)


def exp(power: Term) -> Term:
    return _made(math.exp(power.value), lambda a: f"e^{{{a.text}}}", Rank.POWER, power)


def one_minus_exp(power: Term) -> Term:
    """1 − e^x, which keeps its digits when x is tiny."""
    return _made(-math.expm1(power.value), lambda a: f"1 - e^{{{a.text}}}", Rank.SUM, power)


def ln(term: Term) -> Term:
    return _made(math.log(term.value), lambda a: rf"\ln {a.at(Rank.POWER)}", Rank.POWER, term)


def sqrt(term: Term) -> Term:
    return _made(math.sqrt(term.value), lambda a: rf"\sqrt{{{a.text}}}", Rank.POWER, term)


def gamma(term: Term) -> Term:
    return _made(math.gamma(term.value), lambda a: rf"\Gamma\left({a.text}\right)", Rank.ATOM, term)


def total(terms: Sequence[Term], limits: str = "_i") -> Term:
    """A sum of terms that share one general form. The middle of a long one is left out in print."""
    shown = [_signed(term.numbers) for term in terms]
    if len(shown) > _MOST_TERMS:
        shown[3:-1] = [r"\ldots"]
    numbers = Tex(" + ".join(shown), Rank.SUM) if len(terms) > 1 else terms[0].numbers
    symbols = Tex(rf"\sum{limits} {terms[0].symbols.at(Rank.PRODUCT)}", Rank.PRODUCT)
    return Term(math.fsum(term.value for term in terms), symbols, numbers)


def computed(value: float, template: str, rank: Rank = Rank.SUM, **terms: Term) -> Term:
    """For what is not plain arithmetic, such as an integral. <name> in the template stands for that term."""

    def write(*parts: Tex) -> str:
        by_name = dict(zip(terms, parts, strict=True))
        return re.sub(
            r"<(\w+)>(?=(\^?))", lambda found: by_name[found[1]].at(Rank.ATOM if found[2] else Rank.PRODUCT), template
        )

    return _made(value, write, rank, *terms.values())


def _term(operand: Term | float) -> Term:
    return operand if isinstance(operand, Term) else constant(operand)


def _made(value: float, write: Callable[..., str], rank: Rank, *terms: Term) -> Term:
    symbols, numbers = write(*(term.symbols for term in terms)), write(*(term.numbers for term in terms))
    return Term(value, Tex(symbols, rank), Tex(numbers, rank))


def _signed(tex: Tex) -> str:
    return tex.at(Rank.PRODUCT) if tex.text.startswith("-") else tex.text


def _product(first: Tex, second: Tex) -> str:
    return rf"{first.at(Rank.PRODUCT)} \cdot {second.at(Rank.PRODUCT)}"
