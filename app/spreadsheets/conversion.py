"""One column's cells as the worksheet's values. What cannot be read keeps its text, and is reported."""

from collections.abc import Sequence
from datetime import date

from app.spreadsheets.reading.page import Raw, Uncalculated, text_of
from app.spreadsheets.values import (
    as_thousands,
    date_in,
    day_first_in,
    decimal_comma_in,
    number_in,
    rating_in,
    thousands_point_in,
)
from app.worksheet.building import Verbatim
from app.worksheet.cells import MISTAKE, Cells
from models.notation.numbers import format_number
from models.worksheet.forms import ColumnType, Value
from resources.language import _


class Conversion:
    def __init__(self, cells: Cells, values: Sequence[Raw]) -> None:
        self._cells, self._type = cells, cells.column.type
        self._comma = decimal_comma_in(values) if self._type is ColumnType.NUMBER else True
        self._thousands_point = self._type is ColumnType.NUMBER and thousands_point_in(values)
        self._day_first = day_first_in(values) if self._type is ColumnType.DATE else None
        self._known: dict[tuple[type, Raw], tuple[Value, str]] = {}

    def read(self, raw: Raw) -> tuple[Value, str]:
        """The value, and what is wrong or doubtful about it."""
        if type(raw) is str and self._type in (ColumnType.NAME, ColumnType.TEXT):
            return raw, ""
        key = type(raw), raw
        if key not in self._known:
            self._known[key] = self._read(raw)
        return self._known[key]

    def _read(self, raw: Raw) -> tuple[Value, str]:
        text = text_of(raw).strip()
        if self._type in (ColumnType.NAME, ColumnType.TEXT):
            return text, ""
        if isinstance(raw, Uncalculated):
            message = _("the formula “{text}” has no stored value; open the file in Excel and save it")
            return Verbatim(text), message.format(text=text)
        match self._type:
            case ColumnType.CODE:
                return text if isinstance(raw, str) else text.replace(",", "."), ""
            case ColumnType.DATE:
                return self._date(raw, text)
            case ColumnType.NUMBER:
                return self._number(raw, text)
            case ColumnType.RATING:
                return self._rating(raw, text)
        return self._checked(self._cells.parse(text))

    def _checked(self, value: Value | None) -> tuple[Value, str]:
        reading = self._cells.reading(value)
        kept = Verbatim(value or "") if value is None or isinstance(value, str) else value
        return kept, reading.note if reading.tone == MISTAKE else ""

    def _rating(self, raw: Raw, text: str) -> tuple[Value, str]:
        if isinstance(raw, date):
            message = _("the rating has become the date {text}; Excel does that to entries such as 7/8")
            return Verbatim(text), message.format(text=text)
        labelled = self._cells.parse(text) if not any(map(str.isdigit, text)) else None
        number = rating_in(raw)
        return self._checked(number if number is not None else labelled or text)

    def _number(self, raw: Raw, text: str) -> tuple[Value, str]:
        number = number_in(raw, decimal_comma=self._comma is not False)
        if number is not None and self._comma is None and number != number_in(raw, decimal_comma=False):
            message = _("“{text}” was read as {number}; its comma may instead separate thousands")
            return number, message.format(text=text, number=format_number(number))
        if self._thousands_point is not False and (whole := as_thousands(raw)) is not None:
            if self._thousands_point:
                return self._checked(whole)
            message = _("“{text}” was read as {number}; its point may instead separate thousands")
            return number or text, message.format(text=text, number=format_number(number))
        return self._checked(text if number is None else number)

    def _date(self, raw: Raw, text: str) -> tuple[Value, str]:
        days = date_in(raw, self._day_first)
        if len(days) > 1:
            message = _("“{text}” may be {one} or {other}, so it is kept as text")
            return Verbatim(text), message.format(text=text, one=days[0].isoformat(), other=days[1].isoformat())
        return days[0].isoformat() if days else Verbatim(text), ""
