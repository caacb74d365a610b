"""Numbers and dates as cells spell them. A column settles what one cell leaves in doubt."""

import re
from collections.abc import Iterable
from datetime import date
from functools import cache, lru_cache

from app.spreadsheets.reading.page import Raw
from app.spreadsheets.vocabulary import folded
from models.notation.numbers import MONEY, parse_number
from models.project.problems import InputError

_WORDED = re.compile(r"(\d{1,2})\s*[-–—:=(]\s*[^\W\d]\D*|[^\W\d]\D*?\s*[-–—:=(]\s*(\d{1,2})\)?")
_DOUBTFUL_COMMA = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_DOUBTFUL_POINT = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}(?!\d)\D*")
_TIME = r"(?:[T ,]+\d{1,2}:\d\d.*)?"
_YEAR_FIRST = re.compile(r"(\d{4})\s*[-./年]\s*(\d{1,2})\s*[-./月]\s*(\d{1,2})日?" + _TIME)
_YEAR_LAST = re.compile(r"(\d{1,2})([-./])(\d{1,2})\2(\d{4}|\d\d)(?:\s*г\.?)?" + _TIME)
_DITTO = {'"', "''", "〃", "»", "„", "”", "-//-", "—//—", '-"-', "-«-", "-»-", "^", "↑"}
_DITTO_WORDS = {"ditto", "idem", "dito", "as above", "same as above", "see above", "то же", "тоже", "jw", "同上"}


def number_in(value: Raw | None, *, decimal_comma: bool = True) -> float | None:
    if isinstance(value, float):
        return float(value)
    return _parsed(value, decimal_comma) if isinstance(value, str) and len(value) < 40 else None


@lru_cache(maxsize=4096)
def _parsed(text: str, decimal_comma: bool) -> float | None:
    text = text.strip().lstrip("'").replace("．", ".")
    if not text[-1:].isdigit() and not text.endswith(("%", ".", *"⁰¹²³⁴⁵⁶⁷⁸⁹)")) and not MONEY.fullmatch(text):
        return None
    try:
        return parse_number(text, decimal_comma=decimal_comma)
    except InputError:
        return None


def rating_in(value: Raw | None) -> float | None:
    """As `number_in`, and "7 - high" too. A percentage, fraction or price is no rating, even where it equals one."""
    if isinstance(value, str):
        if "%" in value or "/" in value or MONEY.fullmatch(value[:40]):
            return None
        if len(value) < 80 and (worded := _WORDED.fullmatch(value.strip())):
            return float(worded[1] or worded[2])
    return number_in(value) if type(value) in (str, float) else None


def decimal_comma_in(values: Iterable[Raw | None]) -> bool | None:
    """None where the column has a number such as 1,500 and nothing to say what it means."""
    texts = [value.strip() for value in values if isinstance(value, str) and number_in(value) is not None]
    doubtful = [text for text in texts if _DOUBTFUL_COMMA.fullmatch(text)]
    if not doubtful or any(re.search(r",(\d{1,2}|\d{4,})(?!\d)|^0,", text) for text in texts):
        return True
    return False if any("." in text or text.count(",") > 1 for text in texts) else None


def thousands_point_in(values: Iterable[Raw | None]) -> bool | None:
    """Whether 1.500 is a whole number, as it is beside 2.500,5. None beside a mere 2,5."""
    texts = [value for value in values if isinstance(value, str) and number_in(value) is not None]
    if any(re.search(r"\.\d{3}[.,]\d", text) for text in texts):
        return True
    return None if any(re.search(r",\d{1,2}(?!\d)", text) for text in texts) else False


def as_thousands(value: Raw | None) -> float | None:
    """What a number such as 1.500 is if its point parts thousands."""
    doubtful = isinstance(value, str) and _DOUBTFUL_POINT.fullmatch(value.strip())
    return number_in(doubtful[0].replace(".", "", 1)) if doubtful else None


def day_first_in(values: Iterable[Raw | None]) -> bool | None:
    """None where dates such as 01/02/2026 could be read either way."""
    found = [match for value in values if isinstance(value, str) and (match := _YEAR_LAST.fullmatch(value.strip()))]
    day_first = any(int(match[1]) > 12 or match[2] == "." for match in found)
    month_first = any(int(match[3]) > 12 for match in found)
    return day_first if day_first != month_first else None


def date_in(value: Raw | None, day_first: bool | None) -> tuple[date, ...]:
    """Every date that the cell may mean."""
    if isinstance(value, date):
        return (date(value.year, value.month, value.day),)
    if isinstance(value, float):
        # Excel's day number, where the cell lost its format.
        return (date.fromordinal(693_594 + int(value)),) if 32_874 < value < 73_050 else ()
    readings = set()
    for year, month, day in _readings((value or "").strip()[:60], day_first):
        try:
            readings.add(date(year + 2000 * (year < 100), month, day))
        except ValueError:
            continue
    return tuple(sorted(readings))


def _readings(text: str, day_first: bool | None) -> list[tuple[int, int, int]]:
    if match := _YEAR_FIRST.fullmatch(text):
        return [(int(match[1]), int(match[2]), int(match[3]))]
    if match := _YEAR_LAST.fullmatch(text):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        orders = {True: (year, second, first), False: (year, first, second)}
        return [reading for order, reading in orders.items() if day_first in (None, order)]
    numbers = re.findall(r"\d+", text)
    if len(numbers) != 2 or len(numbers[1]) not in (2, 4):
        return []
    words = [
        word for word in folded(text).split() if word.isalpha() and word not in ("de", "г", "r", "th", "st", "nd", "rd")
    ]
    month = _months().get(words[0]) if len(words) == 1 else None
    return [(int(numbers[1]), month, int(numbers[0]))] if month else []


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        folded(name): month
        for code in ("pl", "pt", "es", "fr", "de", "ru", "en")
        for names in (get_month_names("wide", locale=code), get_month_names("abbreviated", locale=code))
        for month, name in names.items()
    }


def is_ditto(value: Raw | None) -> bool:
    if not isinstance(value, str) or len(value) > 15:
        return False
    return value.replace(" ", "") in _DITTO or value.strip(" .").lower().replace(".", "") in _DITTO_WORDS
