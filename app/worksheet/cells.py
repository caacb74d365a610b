"""One column's values: how typed text is read, how a value is shown, and what is wrong with it."""

import math
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from app.content.blocks import as_text
from engine.worksheet.ratings import band_of
from models.notation.dates import format_date, parse_date
from models.notation.numbers import format_number, number_for_editing, parse_number
from models.project.problems import InputError
from models.worksheet.forms import Column, ColumnType, Value
from models.worksheet.library import base_key, built_in_scale
from models.worksheet.records import Grade, Scale
from resources.language import LANGUAGES, _

MISTAKE = "mistake"
_NUMERIC = (ColumnType.NUMBER, ColumnType.RATING, ColumnType.FLAG)
_FLAG_WORDS = dict.fromkeys(("yes", "y", "true", "да", "д", "истина", "+", "x", "х", "✓"), 1.0)
_FLAG_WORDS |= dict.fromkeys(("no", "n", "false", "нет", "н", "ложь", "-"), 0.0)
# Russian keyboards and documents give Cyrillic letters, and Ш for III.
_LOOK_ALIKES = str.maketrans({"а": "a", "в": "b", "с": "c", "е": "e", "і": "i", "ш": "iii", "ё": "e"})


class Reading(NamedTuple):
    value: Value | None
    tone: str = ""
    note: str = ""
    """What the value or its colour means, or what is wrong with it."""
    label: str = ""
    """Shown instead of the value."""
    critical: bool = False

    @property
    def text(self) -> str:
        return self.label or ("" if self.value is None else as_text(self.value))

    @property
    def editable(self) -> str:
        """In full, so that it reads back unchanged."""
        return self.text if self.label or isinstance(self.value, str) else number_for_editing(self.value)

    @property
    def sound(self) -> Value | None:
        """The value, if it can be computed with."""
        return None if self.tone == MISTAKE else self.value

    @property
    def number(self) -> float | None:
        return None if self.tone == MISTAKE or isinstance(self.value, str) else self.value


BLANK = Reading(None)


def label_of(grade: Grade) -> str:
    return grade.label or as_text(grade.value)


def tone_of(grade: Grade) -> str:
    return "bad" if grade.flagged else grade.tone


def _folded(text: str) -> str:
    return " ".join(text.casefold().split()).translate(_LOOK_ALIKES)


class Cells:
    def __init__(self, column: Column, scale: Scale | None, largest: float = 1.0) -> None:
        self.column = column
        self.scale = scale
        self.largest = largest
        """Of a computed column's possible values; its bands are shares of this."""
        self.grades = {grade.value: grade for grade in scale.grades} if scale else {}
        if column.type is ColumnType.FLAG:
            self.grades = {1.0: Grade(value=1.0, label=_("Yes")), 0.0: Grade(value=0.0, label=_("No"))}
        self._readings: dict[Value, Reading] = {}

    def parse(self, typed: Value) -> Value | None:
        """Never refuses: what cannot be read is kept as text, and `reading` flags it."""
        type = self.column.type
        if not isinstance(typed, str):
            if type in _NUMERIC and math.isfinite(typed):
                return float(typed)
            typed = number_for_editing(float(typed))
        text = typed.replace("\r\n", "\n").strip()
        if not text:
            return None
        if type is ColumnType.DATE:
            return day.isoformat() if (day := parse_date(text)) else text
        if self.grades and _folded(text) in self._spellings:
            return self._spellings[_folded(text)]
        if type in _NUMERIC:
            with suppress(InputError):
                return parse_number(text)
        return text

    @cached_property
    def _spellings(self) -> dict[str, Value]:
        """A choice is understood in any language, so a sheet survives export in one and import in another."""
        found: dict[str, Value] = dict(_FLAG_WORDS) if self.column.type is ColumnType.FLAG else {}
        grades: list[Grade] = []
        if self.column.type in (ColumnType.CHOICE, ColumnType.COMPUTED):
            with suppress(InputError):
                key = base_key(self.column.scale)
                grades = [grade for code in LANGUAGES for grade in built_in_scale(key, code).grades]
        for grade in (*grades, *self.grades.values()):
            if grade.value in self.grades:
                found |= dict.fromkeys((*grade.aliases, as_text(grade.value), label_of(grade)), grade.value)
        return {_folded(text): value for text, value in found.items()}

    def reading(self, value: Value | None) -> Reading:
        if value is None:
            return BLANK
        if self.scale is None and self.column.type is not ColumnType.DATE:
            return self._read(value)
        if value not in self._readings:
            self._readings[value] = self._read(value)
        return self._readings[value]

    def _read(self, value: Value) -> Reading:
        if grade := self.grades.get(value):
            return Reading(value, tone_of(grade), grade.wording, grade.label, grade.flagged)
        if fault := self._fault(value):
            return Reading(value, MISTAKE, fault)
        if isinstance(value, str):
            day = parse_date(value) if self.column.type is ColumnType.DATE else None
            return Reading(value, label=format_date(day) if day and day.isoformat() == value else "")
        band = band_of(self.scale.bands, value, self.largest) if self.scale else None
        return Reading(value, band.tone, band.name, critical=band.tone == "bad") if band else Reading(value)

    def _fault(self, value: Value) -> str | None:
        match self.column.type:
            case ColumnType.RATING:
                return self._off_scale(value)
            case ColumnType.CHOICE | ColumnType.FLAG if not (self.scale and self.scale.open):
                return self._not_listed(value)
            case ColumnType.NUMBER:
                return self._number_fault(value)
        return None

    def _number_fault(self, value: Value) -> str | None:
        if isinstance(value, str):
            return _("“{text}” is not a number").format(text=value)
        if self.column.maximum is not None and not 0 <= value <= self.column.maximum:
            return _("the value must be from 0 to {high}, not {value}").format(
                high=format_number(self.column.maximum), value=format_number(value)
            )
        # Only a column of the user's own has no meaning that rules this out.
        return _("the value cannot be negative") if value < 0 and not is_extra(self.column) else None

    def _off_scale(self, value: Value) -> str:
        scores = sorted(score for score in self.grades if not isinstance(score, str))
        if not scores or scores != [scores[0] + step for step in range(len(scores))]:
            return self._not_listed(value)
        return _("a rating must be a whole number from {low} to {high}, not “{value}”").format(
            low=format_number(scores[0]), high=format_number(scores[-1]), value=as_text(value)
        )

    def _not_listed(self, value: Value) -> str:
        listed = ", ".join(map(label_of, self.grades.values()))
        return _("“{value}” is not one of: {listed}").format(value=as_text(value), listed=listed)


EXTRA_PREFIX = "extra_"


def is_extra(column: Column) -> bool:
    return column.key.startswith(EXTRA_PREFIX)
