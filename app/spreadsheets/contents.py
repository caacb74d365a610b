"""What a column holds, which says as much about it as its heading does."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from app.spreadsheets.reading.page import Raw, Uncalculated, text_of
from app.spreadsheets.values import number_in, rating_in
from app.spreadsheets.vocabulary import folded

_TAGGED = re.compile(r"[^\W\d]-\d+$")
"""As “Pump P-1” is, which would pass for a rating with its label."""
_LEVEL_WORDS = frozenset(
    folded(
        """very extremely low lo medium med mid moderate high hi critical catastrophic major minor marginal negligible
        severe rare remote occasional frequent probable likely unlikely possible improbable easy hard difficult
        i ii iii iv v очень низкая низкий средняя средний высокая высокий sehr gering niedrig mittel hoch
        très faible moyen moyenne élevé élevée fort forte muy muito bajo baja baixo baixa medio media alto alta
        bardzo niski niskie średni średnie wysoki wysokie 高 中 低"""
    ).split()
)
_ANSWERS = frozenset(["y", "n", "yes", "no", "да", "нет", "ja", "nein", "oui", "non", "sí", "tak", "nie", "是", "否"])


@dataclass(frozen=True)
class Contents:
    """Counts of filled cells."""

    filled: int = 0
    numbers: int = 0
    ratings: int = 0
    """Whole numbers from 1 to 10."""
    marks: int = 0
    """Numbers, and what people put in their place: letters, words such as High, dates that Excel made."""
    is_yes_or_no: bool = False

    @property
    def is_text(self) -> bool:
        return self.filled > 0 and self.marks * 2 < self.filled and self.numbers * 3 < self.filled

    @property
    def is_words(self) -> bool:
        """Text, or marks such as High."""
        return self.numbers * 2 < self.filled

    @property
    def is_numbers(self) -> bool:
        return self.numbers * 2 > self.filled

    @property
    def is_ratings(self) -> bool:
        return self.ratings * 2 > self.filled


def contents_of(values: Sequence[Raw]) -> Contents:
    values = [value for value in values if text_of(value).strip() not in ("-", "–", "—")]
    numbers = [value for value in values if _is_number(value)]
    ratings = sum(rating_in(value) in range(1, 11) for value in numbers)
    marks = len(numbers) + sum(_is_mark(value) for value in values if not _is_number(value))
    is_yes_or_no = bool(values) and all(text_of(value).strip().lower() in _ANSWERS for value in values)
    return Contents(len(values), len(numbers), ratings, marks, is_yes_or_no)


def _is_number(value: Raw) -> bool:
    if isinstance(value, str) and _TAGGED.search(value):
        return False
    return isinstance(value, Uncalculated) or rating_in(value) is not None or number_in(value) is not None


def _is_mark(value: Raw) -> bool:
    if isinstance(value, date):
        return True
    text = text_of(value).strip()
    if text.startswith("#") or (len(text) < 3 and text.isascii()) or not any(map(str.isalpha, text)):
        return True
    return len(text) < 20 and _LEVEL_WORDS.issuperset(folded(text).split())
