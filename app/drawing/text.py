"""Measures and wraps text in the diagram font."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from app.drawing.fonts import metrics

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_VOWEL, _CONSONANT = "[аеёиоуыэюяaeiouy]", "[бвгджзклмнпрстфхцчшщb-df-hj-np-tv-xz]"
_SYLLABLE = re.compile(rf"(?<=[^\W\d_]{{3}})(?<![cpst](?=h))(?={_CONSONANT}{_VOWEL}[^\W\d_])", re.IGNORECASE)
"""Where a word may be hyphenated: before a consonant and a vowel, with three letters or more on either side."""


def printable(text: str) -> str:
    """Without the characters that no font draws and no XML file may hold."""
    return _UNPRINTABLE.sub("", text)


def line_height(size: int) -> float:
    return size * 1.25


@lru_cache(maxsize=100_000)
def text_width(text: str, size: int, bold: bool = False) -> float:
    return metrics(size, bold).horizontalAdvance(text)


@lru_cache(maxsize=50_000)
def wrap(text: str, width: float, size: int, bold: bool = False) -> tuple[str, ...]:
    """Lines no wider than `width`. Nothing is cut off: a word that is too long is hyphenated, or else broken."""
    return wrap_with(text, width, lambda piece: text_width(piece, size, bold), hyphens=True)


def wrap_with(text: str, width: float, measure: Callable[[str], float], *, hyphens: bool = False) -> tuple[str, ...]:
    """For text in another font."""
    lines = []
    for paragraph in text.splitlines():
        line = ""
        for glue, piece in _pieces(printable(paragraph), width, measure, hyphens):
            if line and measure(line + glue + piece) > width:
                lines.append(line)
                line = ""
            line += glue + piece if line else piece
        lines.append(line)
    return tuple(lines)


def _pieces(paragraph: str, width: float, measure: Callable[[str], float], hyphens: bool) -> Iterator[tuple[str, str]]:
    """Runs that fit a line, each with what joins it to the one before."""
    for word in filter(None, paragraph.replace("\t", " ").split(" ")):
        glue = " "
        # No letter is under a pixel wide, so the start of a very long word is enough to measure.
        while len(word) > 1 and measure(word[: int(min(width, len(word))) + 2]) > width:
            fits = 1
            while measure(word[: fits + 1]) <= width:
                fits += 1
            cut = max(word.rfind(mark, 1, fits) for mark in "-_/.") + 1
            syllables = [each.start() for each in _SYLLABLE.finditer(word, 0, fits + 3)] if hyphens and not cut else []
            syllable = next((at for at in reversed(syllables) if measure(word[:at] + "-") <= width), 0)
            cut = cut or syllable or fits
            yield glue, word[:cut] + ("-" if syllable else "")
            glue, word = "", word[cut:]
        yield glue, word
