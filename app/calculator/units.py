"""Units of time, and of what is measured against time."""

import math
import re
from enum import IntEnum
from typing import NamedTuple

from models.project.records import HOURS_IN_YEAR
from resources.language import N_, _, ngettext


class Dimension(IntEnum):
    """The power of time."""

    NONE = 0
    TIME = 1
    RATE = -1
    RATE_SQUARED = -2


class Unit(NamedTuple):
    hours: float
    name: str
    """For a list of units."""
    short: str
    """After a number."""
    spellings: str
    """A pattern for what may be typed after a number."""


TIME_UNITS = {
    "hour": Unit(1, N_("hours"), N_("h"), r"h|hours?|ч|час\w*"),
    "day": Unit(24, N_("days"), N_("d"), r"d|days?|сут\w*|дн\w*|день"),
    "week": Unit(168, N_("weeks"), N_("wk"), r"wk|weeks?|нед\w*"),
    "month": Unit(HOURS_IN_YEAR / 12, N_("months"), N_("mo"), r"mo|months?|мес\w*"),
    "year": Unit(HOURS_IN_YEAR, N_("years"), N_("yr"), r"y|yr|years?|г|год\w*|лет"),
}
_RATE_UNITS = TIME_UNITS | {
    "million-hours": Unit(1e6, "", "", "fpmh"),
    "fit": Unit(1e9, "", "FIT", "fit|фит"),
}


def units_of(dimension: Dimension) -> dict[str, Unit]:
    return _RATE_UNITS if dimension is Dimension.RATE else TIME_UNITS if dimension else {}


def unit_text(unit: str, dimension: Dimension) -> str:
    """As it follows the name of a quantity: h, h⁻¹, FIT."""
    if not dimension:
        return ""
    short = _(_RATE_UNITS[unit].short)
    if dimension is Dimension.TIME or unit == "fit":
        return short
    if unit == "million-hours":
        return f"10⁻⁶ {unit_text('hour', dimension)}"
    return f"{short}⁻¹" if dimension is Dimension.RATE else f"{short}⁻²"


def unit_after(value: float, unit: str, dimension: Dimension) -> str:
    """Russian has no short form of "year", and declines the word: after a fraction, as after 2."""
    if unit == "year" and dimension is Dimension.TIME:
        return ngettext("year", "years", round(value) if math.isclose(value, round(value), rel_tol=5e-7) else 2)
    return unit_text(unit, dimension)


def unit_name(unit: str, dimension: Dimension) -> str:
    return _(TIME_UNITS[unit].name) if dimension is Dimension.TIME else unit_text(unit, dimension)


def conversion(dimension: Dimension, source: str, target: str) -> tuple[float, float]:
    """What to multiply and to divide by; kept apart so that 365 days make exactly one year."""
    above, below = (_RATE_UNITS[unit].hours ** abs(dimension) for unit in (source, target))
    return (above, below) if dimension > 0 else (below, above)


def convert(value: float, dimension: Dimension, source: str, target: str) -> float:
    above, below = conversion(dimension, source, target)
    return value * above / below


def split_unit(text: str, dimension: Dimension) -> tuple[str, str | None]:
    """Parts "3 years", "0.1/year" or "250 FIT" into the number and the unit, if there is one."""
    per = "" if dimension is Dimension.TIME else r"(?:(?:(?<=\s)1)?/|per |в )?"
    for key, unit in units_of(dimension).items():
        if found := re.search(rf"(?<=[\d\s⁰¹²³⁴⁵⁶⁷⁸⁹]){per}(?:{unit.spellings})\.?\s*$", text, re.IGNORECASE):
            return text[: found.start()].strip(), key
    return text, None
