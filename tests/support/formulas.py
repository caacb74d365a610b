"""Evaluates a printed formula, independently of the code that printed it."""

import math

from app.formulas.parser import parse
from app.formulas.tree import Fenced, Fraction, Role, Root, Row, Scripts, Symbol

_WORDS = {"·": "*", "−": "-", "+": "+", "/": "/", "e": "e", "Γ": "gamma", "ln": "ln@"}


class _Logarithm:
    def __matmul__(self, value):
        return math.log(value)


def evaluate(formula):
    """None where the formula holds symbols and not only numbers."""
    try:
        source = _python(parse(formula))
    except KeyError:
        return None
    return eval(source, {"e": math.e, "gamma": math.gamma, "ln": _Logarithm()}) if source != "(e)" else None


def _python(node):
    match node:
        case Symbol(role=Role.NUMBER):
            return node.text.replace("\u00a0", "").replace(",", ".")
        case Symbol():
            return _WORDS[node.text]
        case Row():
            texts = [_python(item) for item in node.items]
            while "ln@" in texts:
                at = texts.index("ln@")
                texts[at : at + 2] = [f"(ln@{texts[at + 1]})"]
            return f"({''.join(texts)})"
        case Fraction():
            return f"({_python(node.numerator)}/{_python(node.denominator)})"
        case Root():
            return f"({_python(node.body)}**0.5)"
        case Fenced():
            return _python(node.body)
        case Scripts(lower=None):
            return f"({_python(node.base)}**{_python(node.upper)})"
    raise KeyError(node)
