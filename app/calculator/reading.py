"""Reads an input's text, and spells it for keeping and for showing."""

import re
from collections.abc import Callable
from datetime import datetime
from typing import Any, NamedTuple

from app.calculator.definition import Input, Shape
from models.notation.dates import format_date, parse_date
from models.notation.numbers import number_for_editing, parse_number
from models.project.problems import InputError
from resources.language import _, in_language, language

NUMERIC = (Shape.NUMBER, Shape.SEVERAL, Shape.LIST)
_MOST_ITEMS = 10_000
_DATE = re.compile(r"(?P<day>\d+[-./]\d+[-./]\d+)(?:[ T](?P<hour>2[0-3]|[01]?\d):(?P<minute>[0-5]\d)(?::\d\d)?)?(?!\S)")


class Entry(NamedTuple):
    """A line of a failure log."""

    when: datetime | float
    note: str


def read(spec: Input, text: str) -> Any:
    """A number, a date, a text or a list of them, as the input's shape says. Raises InputError."""
    match spec.shape:
        case Shape.NUMBER:
            return _number(spec, text)
        case Shape.SEVERAL | Shape.LIST:
            return _each(_number_items(text), lambda item: _number(spec, item))
        case Shape.NAMES:
            return _each(re.split(r"[\n\t]" if "\n" in text.strip() else "[;\t]", text.strip()), str.strip)
        case Shape.DATE:
            return _date(text.strip())
        case Shape.LOG:
            return _each(_log_lines(text), _entry)
        case Shape.CHOICE if text not in spec.options:
            raise InputError(_("must be one of: {options}").format(options=", ".join(spec.options)))
    return text.strip()


def for_keeping(spec: Input, text: str) -> str:
    """1,500 is read by the language of the one who typed it, so it is kept in a spelling that is not."""
    return _respelt(spec, text.strip(), "en")


def for_editing(spec: Input, text: str) -> str:
    return _respelt(spec, text, language())


def date_text(moment: datetime) -> str:
    day = format_date(moment.date())
    return f"{day} {moment:%H:%M}" if moment.hour or moment.minute else day


def _respelt(spec: Input, text: str, code: str) -> str:
    def respell(item: str, reader: Callable[[str], Entry]) -> str:
        try:
            when, note = reader(item)
        except InputError:
            return item
        with in_language(code):
            return f"{date_text(when) if isinstance(when, datetime) else number_for_editing(when)} {note}".strip()

    if spec.shape in (Shape.DATE, Shape.LOG):
        return "\n".join(respell(line, _entry) for line in _log_lines(text))
    if spec.shape not in NUMERIC:
        return text
    try:
        items = [text] if spec.shape is Shape.NUMBER else _number_items(text)
    except InputError:
        return text
    return "; ".join(respell(item, lambda item: Entry(parse_number(item), "")) for item in items)


def _number(spec: Input, text: str) -> float:
    if not text.strip():
        raise InputError(_("a number is needed here"))
    if re.fullmatch(r"[^/]+/\s*0+([.,]0*)?\s*", text):
        raise InputError(_("division by zero"))
    value = parse_number(text)
    if not spec.rule.holds(value):
        raise InputError(_(spec.rule.fault))
    return value


def _number_items(text: str) -> list[str]:
    text = text.strip().rstrip(";").strip()
    if re.search(r"[;\t\n]", text):
        return [item.strip() for item in re.split(r"; *\r?\n|[;\t\n]", text)]
    if re.fullmatch(r"\d{2,3} [1-9]\d\d|\d{1,3}([ ,][1-9]\d\d){2,}", text):
        raise InputError(_("is this one number or several? Put ; between numbers, or write one with no gaps"))
    try:
        parse_number(text)
    except InputError:
        return re.split(r",? +", text) if re.fullmatch(r"[\d.,eE ]+", text) else re.split(", +", text)
    return [text]


def _each(items: list[str], reader: Callable[[str], Any]) -> list[Any]:
    if len(items) > _MOST_ITEMS:
        raise InputError(_("a list holds at most {count} values").format(count=_MOST_ITEMS))
    values = []
    for number, item in enumerate(items, 1):
        try:
            values.append(reader(item))
        except InputError as error:
            if len(items) == 1:
                raise
            raise InputError(_("value {number}: {cause}").format(number=number, cause=error)) from None
    return values


def _log_lines(text: str) -> list[str]:
    """On the command line, entries are parted by semicolons; a note may hold one too."""
    lines = text.splitlines() if "\n" in text else re.split(r";(?=\s*\d)", text)
    return [" ".join(line.split()) for line in lines if line.strip()]


def _entry(line: str) -> Entry:
    if found := _DATE.match(line):
        return Entry(_date(found[0]), line[found.end() :].strip())
    number, note = re.split(r"(?: (?![\d])|$)", line, maxsplit=1)
    try:
        if re.search(r"/|\d-", number):
            raise InputError(number)
        return Entry(parse_number(number), note)
    except InputError:
        raise _not_a_date(number) from None


def _date(text: str) -> datetime:
    found = _DATE.fullmatch(text)
    day = parse_date(found["day"]) if found else None
    if found is None or day is None:
        raise _not_a_date(text)
    return datetime(day.year, day.month, day.day, int(found["hour"] or 0), int(found["minute"] or 0))


def _not_a_date(text: str) -> InputError:
    return InputError(_("“{text}” is not a date; write 2026-03-14 or 14.03.2026").format(text=text[:40]))
