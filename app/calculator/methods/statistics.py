"""Reliability from the failures counted in a test."""

from itertools import accumulate

from app.calculator.definition import COUNT, NOT_NEGATIVE, WHOLE, Calculator, Input, Quantity, Shape
from app.calculator.methods.quantities import DENSITY, ELAPSED, HAZARD, MEAN_LIFE, RELIABILITY, TIME, UNRELIABILITY
from app.calculator.sheet import Refusal, Sheet
from app.content.chart import Series, Style
from engine.working.terms import named, total
from models.notation.numbers import format_number
from resources.language import N_, _

_UNITS = N_("Units on test")


def _check_failed(sheet: Sheet, key: str, failed: float) -> None:
    if failed > sheet.given["units"]:
        message = _("more failures ({failed}) than units ({units})")
        raise Refusal(
            key, message.format(failed=format_number(failed, 15), units=format_number(sheet.given["units"], 15))
        )


def _statistics(sheet: Sheet) -> None:
    units, failed = sheet["units"], sheet["failed"]
    _check_failed(sheet, "failed", failed.value)
    for _time in sheet.rows(ELAPSED, [sheet["hours"]], tabled=False):
        sheet.judge(sheet.find(RELIABILITY, (units - failed) / units).value)
        sheet.find(UNRELIABILITY, failed / units)


def _table(sheet: Sheet) -> None:
    units, interval, failures = sheet["units"], sheet["interval"], sheet.terms("failures")
    failed = [0.0, *accumulate(sheet.given["failures"])]
    _check_failed(sheet, "failures", failed[-1])
    ends = [named("t", number * interval.value) for number in range(1, len(failed))]
    for index, _end in enumerate(sheet.rows(Quantity("", N_("End of interval"), "t", TIME), ends, tabled=True)):
        sheet.record(Quantity("", N_("Failures")), int(failures[index].value))
        sheet.find(RELIABILITY, (units - named("n(t)", failed[index + 1], 15)) / units)
        sheet.find(DENSITY, failures[index] / (units * interval))
        if failed[index] < units.value:
            sheet.find(HAZARD, failures[index] / ((units - named(r"n(t - \Delta t)", failed[index], 15)) * interval))
        else:
            sheet.record(HAZARD, None)
    if failed[-1] == units.value:
        middles = [named(r"\overline{t}_i", end.value - interval.value / 2) for end in ends]
        lived = total([count * middle for count, middle in zip(failures, middles, strict=True)])
        sheet.judge(sheet.find(MEAN_LIFE, lived / units).value)
    else:
        sheet.record(MEAN_LIFE, None)
        sheet.notes.append(_("The mean life is known only once all the units have failed."))
    _plot_table(sheet, failed)


def _plot_table(sheet: Sheet, failed: list[float]) -> None:
    edges = [number * sheet.given["interval"] for number in range(len(failed))]
    surviving = [1 - count / sheet.given["units"] for count in failed]
    sheet.plot(_(RELIABILITY.label), ELAPSED, RELIABILITY, Series("P(t)", edges, surviving))
    for quantity in (HAZARD, DENSITY):
        heights = [value for value in sheet.columns[quantity] if isinstance(value, float)]
        steps = Series(_(quantity.label), edges[: len(heights) + 1], [*heights, heights[-1]], Style.STEPS)
        sheet.plot(_(quantity.label), ELAPSED, quantity, steps)


CALCULATORS = [
    Calculator(
        "failure-statistics",
        N_("Failure statistics"),
        N_("The probability of no failure, from how many units failed in a test."),
        (
            Input("units", _UNITS, "N", rule=COUNT, example="1500"),
            Input("failed", N_("Units that failed"), "n(t)", rule=WHOLE, example="70"),
            Input("hours", ELAPSED.label, "t", TIME, rule=NOT_NEGATIVE, example="2500"),
        ),
        _statistics,
        "reliability",
    ),
    Calculator(
        "failure-table",
        N_("Failures by interval"),
        N_("Reliability, density and hazard, from the failures counted in equal intervals."),
        (
            Input("units", _UNITS, "N", rule=COUNT, example="10"),
            Input("interval", N_("Length of an interval"), r"\Delta t", TIME, example="100"),
            Input(
                "failures",
                N_("Failures in each interval"),
                r"\Delta n_i",
                rule=WHOLE,
                shape=Shape.LIST,
                example="5; 3; 2",
            ),
        ),
        _table,
        "life",
    ),
]
