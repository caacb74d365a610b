"""Seven models of how often to inspect."""

import math
from collections.abc import Callable
from itertools import pairwise

from app.calculator.definition import Calculator, Input, Quantity, Rule, Shape
from app.calculator.methods.intervals import INSPECTION_INTERVAL
from app.calculator.methods.life_fit import SCALE, SHAPE
from app.calculator.methods.quantities import ELAPSED, RATE, RELIABILITY, TIME
from app.calculator.sheet import Refusal, Sheet, curve, points
from app.calculator.units import Dimension
from engine.working.terms import Term, exp, gamma, ln, named, one_minus_exp, sqrt
from resources.language import N_, _

Loss = Callable[[float], float]
"""What a model minimises, in the time or cost of one inspection, against inspections in a mean life."""

_FREQUENCY = Quantity("", N_("Frequency of inspection"), "n", RATE)
_MOST_COST_RATIO = 100_000


def _downtime(sheet: Sheet) -> tuple[Term, Loss]:
    product = sheet["m"] * sheet["time_ratio"]
    return 1 / sqrt(product), lambda n: n + product.value / n


def _downtime_exponential(sheet: Sheet) -> tuple[Term, Loss]:
    ratio = sheet["time_ratio"]
    if ratio.value <= 1:
        raise Refusal("time_ratio", _("must be greater than 1 in this model"))
    return sheet["life"] / ln(ratio), lambda n: n + ratio.value * math.exp(-n)


def _cost(sheet: Sheet) -> tuple[Term, Loss]:
    product = sheet["time_ratio"] * sheet["cost_ratio"]
    if product.value <= 1:
        raise Refusal("cost_ratio", _("the product of the two ratios must be greater than 1"))
    return sheet["life"] / ln(product), lambda n: n + product.value * math.exp(-n)


def _constant_cost(sheet: Sheet) -> tuple[Term, Loss]:
    ratio = sheet["cost_ratio"]
    return sheet["life"] * sqrt(2 / ratio), lambda n: n + ratio.value / (2 * n)


def _backup(sheet: Sheet) -> tuple[Term, Loss]:
    from engine.maintenance.inspection import backup_interval

    life, ratio = sheet["life"], sheet.given["cost_ratio"]
    interval = named(r"\delta", life.value * backup_interval(ratio))
    _write_equation(sheet, interval - life * one_minus_exp(-(interval / life)))
    return interval, lambda n: ratio + (ratio / n - 1) * math.exp(-1 / n) / math.expm1(-1 / n)


def _hidden(sheet: Sheet) -> tuple[Term, Loss]:
    from engine.maintenance.inspection import hidden_interval

    life, ratio = sheet["life"], sheet.given["cost_ratio"]
    interval = named(r"\delta", life.value * hidden_interval(ratio))
    _write_equation(sheet, life * (exp(interval / life) - 1) - interval)
    return interval, lambda n: (1 + ratio / n) / -math.expm1(-1 / n) - ratio


def _write_equation(sheet: Sheet, left: Term) -> None:
    right = sheet["life"] / sheet["cost_ratio"]
    value = named("", right.value).numbers.text
    sheet.write(
        _("The equation, which is solved numerically"), left.symbols.text, right.symbols.text, right.numbers.text, value
    )
    sheet.write(_("Its root, put back in"), left.numbers.text, named("", left.value).numbers.text)


def _sequential(sheet: Sheet) -> None:
    from engine.maintenance.inspection import inspection_times
    from engine.reliability.lives import WeibullLife

    life, ratio, shape = sheet["life"], sheet["cost_ratio"], sheet["shape"]
    if not 1 < ratio.value <= _MOST_COST_RATIO:
        raise Refusal(
            "cost_ratio", _("must be greater than 1 and at most {limit} in this model").format(limit=_MOST_COST_RATIO)
        )
    law = WeibullLife(shape.value, sheet.step(SCALE, life / gamma(1 + 1 / shape)).value)
    sheet.write(_(RELIABILITY.label), "P(t)", r"e^{-(t/\eta)^{\beta}}")
    check = life / ratio
    sums = (
        rf"\sum_j \left({part.text} - (t_j - t_{{j-1}})\right) \cdot P(t_j)" for part in (check.symbols, check.numbers)
    )
    sheet.write(_("The sum that is minimised numerically, over all the times at once"), *sums, r"\to \min")
    times = [life.value * time for time in inspection_times(shape.value, ratio.value)]
    gaps = [after - before for before, after in pairwise([0, *times])]
    sheet.find(Quantity("interval", N_("Time to the first inspection"), "t_1", TIME), named("t_1", times[0]))
    sheet.columns[Quantity("times", N_("Time of inspection"), "t_j", TIME)] = list(times)
    sheet.columns[Quantity("gaps", N_("Since the one before"), "", TIME)] = list(gaps)
    sheet.column(RELIABILITY, [law.reliability(time) for time in times])
    sheet.interval = min(gaps)
    line = curve(_(RELIABILITY.label), law.reliability, 0, times[-1])
    sheet.plot(_("Inspections"), ELAPSED, RELIABILITY, line, points(_("Inspections"), law.reliability, times))


_EVEN = {
    "downtime": _downtime,
    "downtime-exponential": _downtime_exponential,
    "cost": _cost,
    "constant-cost": _constant_cost,
    "backup": _backup,
    "hidden": _hidden,
}


def _inspection(sheet: Sheet) -> None:
    sheet.notes.append(_("These models suit frequent minor failures, not items whose failure is intolerable."))
    model = sheet.given["model"]
    if model == "sequential":
        _sequential(sheet)
        return
    term, loss = _EVEN[model](sheet)
    interval = sheet.find(INSPECTION_INTERVAL, term)
    best, life = sheet.step(_FREQUENCY, 1 / interval).value, sheet.given.get("life", 1)
    sheet.interval = interval.value
    by_time = model.startswith("downtime")
    height = Quantity("", N_("Downtime, in inspection times") if by_time else N_("Cost, in inspections"))

    def at(frequency: float) -> float:
        return loss(frequency * life)

    title = _("Downtime against frequency") if by_time else _("Cost against frequency")
    sheet.plot(
        title, _FREQUENCY, height, curve(_(height.label), at, best / 4, 3 * best), points(_("The minimum"), at, [best])
    )


_MODELS = {
    "downtime": N_("Least downtime, failures inverse to frequency"),
    "downtime-exponential": N_("Least downtime, failures falling exponentially"),
    "cost": N_("Least cost, failures falling exponentially"),
    "constant-cost": N_("Least cost, constant loss while failed"),
    "backup": N_("Loss since the last check"),
    "sequential": N_("Loss since the last check, uneven intervals"),
    "hidden": N_("Loss until a check finds the failure"),
}
_WITH_LIFE = tuple(_MODELS)[1:]
_USUAL_SHAPE = Rule(lambda value: 0.5 <= value <= 20, N_("must be from 0.5 to 20"))

CALCULATORS = [
    Calculator(
        "inspection",
        N_("Inspection interval"),
        N_("How often to inspect, for the least downtime or cost."),
        (
            Input("model", N_("Model"), shape=Shape.CHOICE, options=_MODELS),
            Input("life", N_("Mean time to failure"), "T_0", TIME, default=1, when=_WITH_LIFE, example="1000"),
            Input(
                "m",
                N_("Constant of the system: failure rate × frequency of inspection"),
                "m",
                Dimension.RATE_SQUARED,
                when=("downtime",),
                example="2",
            ),
            Input("time_ratio", N_("Repair time over inspection time"), "T_r", when=tuple(_MODELS)[:3], example="8"),
            Input(
                "cost_ratio",
                N_("Cost of a failure over that of an inspection"),
                "c_r",
                when=tuple(_MODELS)[2:],
                example="20",
            ),
            Input("shape", SHAPE.label, SHAPE.symbol, rule=_USUAL_SHAPE, when=("sequential",), example="2"),
        ),
        _inspection,
    )
]
