"""Reads dates as people type them, and shows them in the current language."""

import re
from datetime import date

from resources.language import language

_YEAR_FIRST = re.compile(r"(\d{4})[-./](\d{1,2})[-./](\d{1,2})(?:[ T]00:00(?::00)?)?")
_YEAR_LAST = re.compile(r"(\d{1,2})([-./])(\d{1,2})\2(\d{4}|\d{2})")


def parse_date(text: str) -> date | None:
    """None for other text, and for 03/04/2026 in English, which is March to some and April to others."""
    text = text.strip()
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, match.groups())
    elif match := _YEAR_LAST.fullmatch(text):
        day, month, year = int(match[1]), int(match[3]), int(match[4]) + (2000 if len(match[4]) == 2 else 0)
        if match[2] != "." and language() == "en":
            if day != month and max(day, month) <= 12:
                return None
            day, month = max(day, month), min(day, month)
    else:
        return None
    try:
        return date(year, month, day)
    except ValueError:
        return None


def format_date(day: date) -> str:
    return f"{day.day:02}.{day.month:02}.{day.year:04}" if language() == "ru" else day.isoformat()
