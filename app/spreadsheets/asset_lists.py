"""A plain list of units with their failures, downtime and cost, which is read as an asset ranking."""

import re
from itertools import islice

from app.spreadsheets.header import Header
from app.spreadsheets.reading.page import Page
from app.spreadsheets.survey import Survey
from app.spreadsheets.vocabulary import folded

_ROWS_SEARCHED, _COLUMNS_SEARCHED = 20, 50
# In the order in which they are tried, since "Cost of failures" is a cost, and "Downtime due to failures" a downtime.
_FIGURES = {
    "cost": r"\b(costs?|expen\w+|spend|spent|затрат\w*|стоимост\w+|расход\w*|издерж\w+)\b",
    "downtime": r"\b(down ?times?|outages?|hours (down|lost)|lost hours|просто[а-я]+)\b",
    "failures": r"\b(failures?|breakdowns?|faults|отказ\w*|полом\w+|авари\w+)\b",
}
# These are no totals of the year, whatever else their headings say.
_DERIVED = r"\b(between|mean|average|rank|mtbf|mttr|per failure|наработ\w+|между|средн\w+|ранг\w*)\b"
_HARMS = {
    "harms_environment": r"^[eе]$|\b(environment\w*|nature|эколог\w+|природ\w+|окружающ\w+)\b",
    "harms_people": r"^[hн]$|\b(people|humans?|safety|personnel|люд\w+|человек\w*|персонал\w*|безопасност\w+)\b",
}
_NAMES = r"\b(name|machine|наименовани\w+|названи\w+|станок|машина|установка)\b"
_NUMBERED = r"^(unit|asset|equipment|machine|агрегат|оборудование|установка)$"


def asset_header(page: Page, start: int, usual: Header | None) -> Header | None:
    """The row that heads a list of units, where the search for an FMEA's header missed it; otherwise the usual one."""
    for row in islice((each for each in page.rows if each >= start), _ROWS_SEARCHED):
        if usual and usual.top <= row <= usual.bottom:
            continue
        texts = [
            folded(value[:80]) for value in islice(page.rows[row].values(), _COLUMNS_SEARCHED) if isinstance(value, str)
        ]
        named = sum(any(re.search(pattern, text) for pattern in _FIGURES.values()) for text in texts)
        if named > 1 and len(texts) == len(page.rows[row]):
            return Header(row, row) if is_asset_list(Survey(page, Header(row, row))) else usual
    return usual


def asset_keys(survey: Survey) -> dict[int, str]:
    """The ranking's key for each column that has one."""
    headings = {column: folded(" ".join(survey.caption(column))) for column in survey.own}
    texts = [column for column in headings if survey.contents[column].is_words]
    found: dict[str, int] = {}
    for column, heading in headings.items():
        is_total = column not in texts and not re.search(_DERIVED, heading)
        patterns = (_FIGURES if is_total else {}) | ({} if _is_prose(survey, column) else _HARMS)
        if key := next((key for key, pattern in patterns.items() if re.search(pattern, heading)), None):
            found.setdefault(key, column)
    names = [column for column in texts if column not in found.values()]
    names = names or [column for column, heading in headings.items() if re.search(_NUMBERED, heading)]
    if names:
        found["item"] = min(names, key=lambda each: not _heads_names(survey, each, headings[each]))
    return {column: key for key, column in found.items()}


def _is_prose(survey: Survey, column: int) -> bool:
    return any(isinstance(value, str) and len(value) > 12 for value in survey.body.usual(column))


def _heads_names(survey: Survey, column: int, heading: str) -> bool:
    return survey.roles[column].name == "item" or bool(re.search(_NAMES, heading))


def is_asset_list(survey: Survey) -> bool:
    """An FMEA may have a cost and a downtime too, but it also tells in words how things fail."""
    keys = asset_keys(survey)
    tells_failures = any(
        survey.roles[column].name in ("failure_mode", "effect", "cause") and survey.contents[column].is_text
        for column in survey.own
        if keys.get(column, "item") == "item"
    )
    figures = _FIGURES.keys() & keys.values()
    return "item" in keys.values() and len(figures) > 1 and not tells_failures and not survey.is_rated()
