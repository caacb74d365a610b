"""The dated failure log of a sequential test."""

from datetime import datetime, timedelta
from typing import NamedTuple

from app.calculator.definition import Quantity
from app.calculator.methods.quantities import TIME
from app.calculator.reading import Entry, date_text
from app.calculator.sheet import Refusal, Sheet
from app.calculator.units import convert
from models.notation.numbers import format_number
from resources.language import N_, _


class Logged(NamedTuple):
    time: float
    """Since the start of the test."""
    entry: Entry


def read_log(sheet: Sheet) -> list[float]:
    """The times of the logged failures, in order. Fills in `hours` and `failures` where they follow from dates."""
    given = sheet.given
    if "end" in given:
        _take_length_from_dates(sheet)
    if "hours" not in given:
        raise Refusal("hours", _("give the length of the test, or the dates of its start and end"))
    log = sorted(
        (Logged(_since_start(sheet, entry.when), entry) for entry in given.get("log", ())), key=lambda each: each.time
    )
    if log and given.setdefault("failures", float(len(log))) != len(log):
        raise Refusal(
            "failures", _("the log holds {count}; leave this blank to count them from it").format(count=len(log))
        )
    if "failures" not in given and "start" not in given:
        raise Refusal("failures", _("give the number of failures, or keep a log"))
    given.setdefault("failures", 0.0)
    for time, entry in log:
        if not 0 <= time <= given["hours"]:
            when = date_text(entry.when) if isinstance(entry.when, datetime) else format_number(entry.when)
            raise Refusal("log", _("the failure at {when} lies outside the test").format(when=when))
    if log:
        dates = [date_text(entry.when) if isinstance(entry.when, datetime) else "" for _time, entry in log]
        sheet.table_title = N_("Failure log")
        sheet.column(Quantity("", N_("No.")), range(1, len(log) + 1))
        sheet.column(Quantity("", N_("Date")), dates)
        sheet.column(Quantity("", N_("Since the start"), "", TIME), [each.time for each in log])
        sheet.column(Quantity("", N_("What failed")), [each.entry.note for each in log])
    return [each.time for each in log]


def _take_length_from_dates(sheet: Sheet) -> None:
    if "hours" in sheet.given:
        raise Refusal("hours", _("leave this blank when the date of the end is given"))
    sheet.given["hours"] = _since_start(sheet, sheet.given["end"])
    if sheet.given["hours"] < 0:
        raise Refusal("end", _("cannot be before the start"))
    sheet.write(sheet.calculator.input("hours"), "t", sheet["hours"].numbers.text, value=sheet["hours"].value)


def _since_start(sheet: Sheet, when: datetime | float) -> float:
    """A bare number in the log is in hours, so that changing the unit of the results does not move it."""
    if not isinstance(when, datetime):
        return convert(when, TIME, "hour", sheet.time_unit)
    if "start" not in sheet.given:
        raise Refusal("start", _("needed, to count time from"))
    return convert((when - sheet.given["start"]) / timedelta(hours=1), TIME, "hour", sheet.time_unit)
