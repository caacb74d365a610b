"""On-condition and failure-finding intervals, and availability under maintenance."""

import math

from app.calculator.definition import NOT_NEGATIVE, RISK, Calculator, Input, Quantity, Shape
from app.calculator.methods.quantities import RATE, TIME
from app.calculator.sheet import Refusal, Sheet, curve, points
from app.content.chart import Series, Style
from resources.language import N_, _

INSPECTION_INTERVAL = Quantity("interval", N_("Inspection interval"), r"\delta", TIME)
_UNAVAILABILITY = Quantity("unavailability", N_("Tolerable unavailability"), "U")
_FINDING_INTERVAL = Quantity("interval", N_("Failure-finding interval"), r"\delta", TIME)
_LINEAR_UP_TO = 0.05


def _pf(sheet: Sheet) -> None:
    pf = sheet["pf"]
    interval = sheet.find(INSPECTION_INTERVAL, sheet["interval"] if "interval" in sheet.given else pf / 2)
    if interval.value >= pf.value:
        raise Refusal(
            "interval", _("must be shorter than the P-F interval, or a failure can develop between inspections")
        )
    sheet.find(Quantity("net", N_("Net P-F interval"), "T_n", TIME), pf - interval)
    sheet.interval = interval.value
    sheet.notes.append(_("The net interval is the least time left to act once an inspection finds the defect."))
    _plot_pf(sheet, pf.value, interval.value)


def _plot_pf(sheet: Sheet, pf: float, interval: float) -> None:
    """The worst case: an inspection just misses P. The curve is a sketch, and only its times are to scale."""

    def condition(time: float) -> float:
        return 100 * (1 - max(0, (time / pf + 0.6) / 1.6) ** 3)

    checks = [number * interval for number in range(1, min(40, math.ceil(pf / interval)))]
    sheet.plot(
        _("P-F curve"),
        Quantity("", N_("Time since the potential failure P"), "", TIME),
        Quantity("", N_("Condition (a sketch)"), unit="%"),
        curve(_("Condition of the item"), condition, -0.6 * pf, pf),
        points(_("Points P and F"), condition, [0, pf]),
        points(_("Inspections"), condition, checks),
        Series(_("Net P-F interval"), [interval, interval, pf], [condition(interval), 0, 0], Style.DASHED),
    )


def _failure_finding(sheet: Sheet) -> None:
    if "availability" in sheet.given:
        tolerable = 1 - sheet["availability"]
    else:
        tolerable = sheet["demand_interval"] / sheet["multiple_failure_interval"]
        if tolerable.value >= 1:
            raise Refusal("multiple_failure_interval", _("must be longer than the time between demands"))
    unavailability, life = sheet.find(_UNAVAILABILITY, tolerable), sheet["protective_mtbf"]
    sheet.interval = sheet.find(_FINDING_INTERVAL, 2 * unavailability * life).value
    if round(unavailability.value, 12) > _LINEAR_UP_TO:
        sheet.warnings.append(_("The unavailability is above 0.05, where this formula stops holding."))

    def linear(interval: float) -> float:
        return interval / life.value / 2

    def exact(interval: float) -> float:
        share = interval / life.value
        return 1 + math.expm1(-share) / share if share > 1e-6 else share / 2

    sheet.plot(
        _("Unavailability against interval"),
        _FINDING_INTERVAL,
        Quantity("", N_("Unavailability")),
        curve(_("By the formula"), linear, 0, 2 * sheet.interval),
        curve(_("Exact"), exact, 0, 2 * sheet.interval, Style.DASHED),
        points(_("The interval found"), linear, [sheet.interval]),
    )


def _availability(sheet: Sheet) -> None:
    quantity = Quantity("availability", N_("Availability"), "A")
    repairs, service = sheet["failure_rate"] / sheet["repair_rate"], sheet["service_rate"]
    completion = sheet["service_completion_rate"]
    sheet.find(quantity, 1 / (1 + repairs + service / completion))

    def availability(rate: float) -> float:
        return 1 / (1 + repairs.value + rate / completion.value)

    line = curve(_(quantity.label), availability, 0, 3 * service.value or completion.value / 20)
    marked = points(_("As given"), availability, [service.value])
    sheet.plot(_(quantity.label), sheet.calculator.input("service_rate"), quantity, line, marked)


_BASES = {"availability": N_("The availability needed"), "risk": N_("The tolerable multiple failure")}

CALCULATORS = [
    Calculator(
        "pf-interval",
        N_("P-F interval"),
        N_("The time left to act when an on-condition task finds a potential failure."),
        (
            Input("pf", N_("P-F interval"), r"T_{\mathrm{PF}}", TIME, example="9"),
            Input(
                "interval",
                N_("Inspection interval (half the P-F if blank)"),
                r"\delta",
                TIME,
                optional=True,
                example="1",
            ),
        ),
        _pf,
    ),
    Calculator(
        "failure-finding",
        N_("Failure-finding interval"),
        N_("How often to check a protective device whose failure is hidden."),
        (
            Input("protective_mtbf", N_("Mean time between failures of the device"), "T", TIME, example="100"),
            Input("basis", N_("Start from"), shape=Shape.CHOICE, options=_BASES),
            Input("availability", N_("Availability"), "A", rule=RISK, when=("availability",), example="0.99"),
            Input("demand_interval", N_("Mean time between demands"), "T_d", TIME, when=("risk",), example="200"),
            Input(
                "multiple_failure_interval",
                N_("Tolerable time between multiple failures"),
                "T_m",
                TIME,
                when=("risk",),
                example="1e5",
            ),
        ),
        _failure_finding,
    ),
    Calculator(
        "availability",
        N_("Availability with maintenance"),
        N_("The share of time in service, with both repairs and planned maintenance."),
        (
            Input("failure_rate", N_("Failure rate"), r"\lambda", RATE, rule=NOT_NEGATIVE, example="0.001"),
            Input("repair_rate", N_("Repair rate"), r"\mu", RATE, example="0.1"),
            Input(
                "service_rate",
                N_("Rate of planned maintenance"),
                r"\lambda_p",
                RATE,
                rule=NOT_NEGATIVE,
                example="0.002",
            ),
            Input("service_completion_rate", N_("Rate of completing maintenance"), r"\mu_p", RATE, example="0.5"),
        ),
        _availability,
    ),
]
