"""A calculation's working, for people who check it or hand it in."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.content.blocks import Block


@dataclass(frozen=True)
class Step:
    """One line of working: what it finds, and a chain of equal formulas from the symbol to the result.

    Formulas are in the part of TeX that both mathtext and Word equations cover: ^ and _, \\frac, \\sqrt,
    \\sum, \\prod, \\int, \\overline, \\left( \\right), \\cdot, \\mathrm, \\text, \\ln, \\exp, Greek letters,
    relations and logic signs. A decimal comma is written {,}.
    """

    title: str
    formulas: Sequence[str]
    unit: str = ""


@dataclass(frozen=True)
class Working(Block):
    steps: Sequence[Step]
