"""A Weibull life fitted to times of failure."""

import math

from app.calculator.definition import Calculator, Input, Quantity, Shape
from app.calculator.methods.quantities import ELAPSED, MEAN_LIFE, RELIABILITY, TIME
from app.calculator.methods.systems import plot_against_time
from app.calculator.sheet import Refusal, Sheet
from app.content.chart import Axis, Chart, Series, Style
from engine.working.terms import Rank, computed, constant, gamma, ln, named, total
from models.notation.numbers import format_number
from resources.language import N_, _

SHAPE = Quantity("shape", N_("Weibull shape"), r"\beta")
SCALE = Quantity("scale", N_("Weibull scale"), r"\eta", TIME)
_LIKELIHOOD = r"\frac{\sum_j t_j^{\beta} \cdot \ln t_j}{\sum_j t_j^{\beta}} - \frac{1}{\beta}"


def _fit(sheet: Sheet) -> None:
    from engine.reliability.life_fit import fit_scale, fit_shape
    from engine.reliability.lives import WeibullLife

    failures, suspensions = sheet.given["failures"], sheet.given.get("suspensions", [])
    if min(failures) == max(failures + suspensions):
        raise Refusal("failures", _("a fit needs two different times of failure, or a suspension after a failure"))
    fit, count = fit_shape(failures, suspensions), named("r", len(failures))
    mean_log = total([ln(time) for time in sheet.terms("failures")]) / count
    sheet.write(
        _("The likelihood is greatest where this holds; i runs over the r failures, and j over all the times"),
        _LIKELIHOOD,
        mean_log.symbols.text,
        mean_log.numbers.text,
        named("", mean_log.value).numbers.text,
    )
    shape = sheet.find(SHAPE, named(SHAPE.symbol, fit.shape))
    # These powers may overflow, so they are only printed; the value comes from times scaled by the longest.
    powers = [
        computed(math.nan, "<t>^{<b>}", Rank.POWER, t=named("t_j", time, 10), b=shape)
        for time in failures + suspensions
    ]
    value = fit_scale(failures, suspensions, fit.shape)
    scale = sheet.find(SCALE, computed(value, "<mean>^{1/<b>}", mean=total(powers, "_j") / count, b=shape))
    mean = sheet.find(MEAN_LIFE, scale * gamma(1 + 1 / shape)).value
    b10 = Quantity("b10", N_("Life that 90 % reach"), "T_{90}", TIME)
    sheet.find(b10, scale * (-ln(constant(0.9))) ** (1 / shape))
    sheet.judge(mean)
    sheet.notes.append(_ageing(fit.lower, fit.upper))
    sheet.life = {"shape": fit.shape, "scale": sheet.in_hours(scale.value, TIME)}
    # A worksheet row holds only a rate, so it gets the long-run one.
    sheet.life["rate"] = 1 / sheet.in_hours(mean, TIME)
    _plot_probability(sheet, fit.shape, scale.value)
    plot_against_time(sheet, RELIABILITY, WeibullLife(fit.shape, scale.value).reliability, mean)


def _ageing(lower: float, upper: float) -> str:
    bounds = _("With 90 % confidence the shape is from {lower} to {upper}.")
    if lower > 1:
        meaning = _("The hazard rises with age: the item wears out.")
    elif upper < 1:
        meaning = _("The hazard falls with age: these are early failures.")
    else:
        meaning = _("The data do not rule out a constant hazard.")
    return f"{bounds.format(lower=format_number(lower, 3), upper=format_number(upper, 3))} {meaning}"


def _on_paper(share: float) -> float:
    return math.log(-math.log1p(-share))


def _plot_probability(sheet: Sheet, shape: float, scale: float) -> None:
    """On these axes a Weibull law is a straight line."""
    from engine.reliability.life_fit import median_ranks

    times, shares = zip(*median_ranks(sheet.given["failures"], sheet.given.get("suspensions", [])), strict=True)
    sheet.column(sheet.calculator.input("failures"), times)
    sheet.column(Quantity("", N_("Median rank"), "F"), shares)
    heights = [_on_paper(share) for share in shares]
    ends = [heights[0] - 0.5, heights[-1] + 0.5]
    marks = [
        (_on_paper(percent / 100), format_number(percent)) for percent in (0.01, 0.1, 1, 3, 10, 20, 40, 63.2, 90, 99.9)
    ]
    ticks = [mark for mark in marks if ends[0] <= mark[0] <= ends[1]]
    line = Series(_("Fitted law"), [scale * math.exp(end / shape) for end in ends], ends)
    axes = Axis(sheet.caption(ELAPSED), logarithmic=True), Axis(_("Failed, %"), ticks=ticks)
    sheet.charts.append(
        Chart(_("Probability plot"), *axes, [line, Series(_("Failures"), times, heights, Style.POINTS)])
    )


CALCULATORS = [
    Calculator(
        "life-fit",
        N_("Weibull life from data"),
        N_("A Weibull law fitted by maximum likelihood to times of failure, and of units that had not failed."),
        (
            Input(
                "failures",
                N_("Times to failure"),
                "t_i",
                TIME,
                shape=Shape.LIST,
                example="410; 760; 980; 1240; 1530; 1900",
            ),
            Input(
                "suspensions",
                N_("Times of units that had not failed"),
                "t_k",
                TIME,
                shape=Shape.LIST,
                optional=True,
                example="1500; 2000",
            ),
        ),
        _fit,
        "life",
        feeds=True,
    )
]
