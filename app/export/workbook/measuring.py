"""How much room text takes in a cell. Excel fits no row that has merged cells, so heights are worked out here."""

import re
from functools import cache, lru_cache

FONT = {"font_name": "Arial", "font_size": 10}
LINE_POINTS = 13.2
PADDING_POINTS = 4
TALLEST_ROW = 409
BOLD = 1.08
"""How much wider bold text is."""
_POINTS_PER_UNIT = 5.25

# Arial's widths in em, rounded up by class.
_WIDTHS = {" ijl.,:;'!|Ift/()-r\u00a0": 0.31, "mwжмфшщыю%": 0.8, "MWЖМФШЩЫЮ—№@": 0.95}
# A unit of column width is a digit. The rest is slack, as programs differ in how they wrap.
_EM_PER_UNIT = 0.495


@cache
def _letter_width(letter: str) -> float:
    known = next((width for letters, width in _WIDTHS.items() if letter in letters), None)
    return known or (1.0 if letter >= "\u2e80" else 0.72 if letter.isupper() else 0.56)


@lru_cache(maxsize=50_000)
def text_units(text: str) -> float:
    return sum(map(_letter_width, text)) / _EM_PER_UNIT


def longest_word(text: str) -> float:
    return max(map(text_units, set(re.split(r"[ \n\-\u2e80-\uffff]", text))))


@lru_cache(maxsize=50_000)
def text_height(text: str, width: float) -> float:
    """In points, wrapped in a column of this width."""
    lines, space = 0, text_units(" ")
    for paragraph in text.split("\n"):
        lines += 1
        used = -space
        for length in map(text_units, paragraph.split(" ")):
            if used > 0 and used + space + length > width:
                lines, used = lines + 1, -space
            used += space + length
            while used > width:
                lines, used = lines + 1, used - width
    return lines * LINE_POINTS + PADDING_POINTS


def bold_height(text: str, width: float) -> float:
    return text_height(text, width / BOLD)


def turned_height(text: str, width: float) -> float:
    """Of a heading written upwards, in as many lines as its column has room for."""
    length = BOLD * longest_word(text) + 1
    while length < BOLD * text_units(text) and bold_height(text, length) > width * _POINTS_PER_UNIT:
        length += 1
    return length * _POINTS_PER_UNIT + PADDING_POINTS
