"""The age at which planned replacement costs least."""

from typing import TYPE_CHECKING

from app.calculator.definition import Calculator, Input, Quantity, Shape
from app.calculator.methods.life_fit import SCALE, SHAPE
from app.calculator.methods.quantities import RATE, RELIABILITY, TIME, UNRELIABILITY
from app.calculator.methods.systems import redundancy_inputs, redundant_life, redundant_mean, redundant_reliability
from app.calculator.sheet import Sheet, curve, points
from app.calculator.verdicts import Verdict
from app.content.chart import Style
from engine.working.terms import Term, computed, exp, gamma, named
from models.notation.numbers import format_number
from resources.language import N_, _

if TYPE_CHECKING:
    from engine.reliability.lives import Life

_INTERVAL = Quantity("interval", N_("Replacement interval"), r"\delta", TIME)
_COST_RATE = Quantity("cost_rate", N_("Cost rate, in planned replacements"), "C", RATE)
_SURVIVAL = Quantity("reliability", RELIABILITY.label, r"P(\delta)")
_MAINTAINED = Quantity("maintained_life", N_("Mean life with replacement"), "T_m", TIME)
_UNMAINTAINED = Quantity("unmaintained_life", N_("Mean life without replacement"), "T", TIME)
_GOAL = r"\frac{P(\delta) + c \cdot \left(1 - P(\delta)\right)}{\int_0^{\delta} P(t)\,dt}"
_WORTHWHILE_SAVING = 0.01


def _replacement(sheet: Sheet) -> None:
    from engine.maintenance.replacement import best_age, cost_rate
    from engine.reliability.lives import WeibullLife

    life: Life
    if "shape" in sheet.given:
        life = WeibullLife(sheet.given["shape"], sheet.given["scale"])
        mean = sheet["scale"] * gamma(1 + 1 / sheet["shape"])
    else:
        life = redundant_life(sheet, 1000)
        mean = redundant_mean(sheet, life)
    for quantity in (_INTERVAL, _COST_RATE, _SURVIVAL, _MAINTAINED):
        sheet.record(quantity, None)
    ratio, mean = sheet["cost_ratio"], sheet.find(_UNMAINTAINED, mean)
    to_failure = sheet.step(Quantity("", N_("Cost rate when run to failure"), r"C_{\infty}", RATE), ratio / mean).value
    sheet.write(_("The cost rate, which is minimised numerically"), r"C(\delta)", _GOAL, r"\to \min")
    sheet.interval = age = best_age(life, ratio.value)
    if age is None:
        sheet.record(_COST_RATE, to_failure)
        sheet.verdict = Verdict("no-optimum", _why_none(life, ratio.value), "warning")
    else:
        _conclude(sheet, 1 - _work_at(sheet, life, sheet.find(_INTERVAL, named(r"\delta", age))) / to_failure)

    def cost(age: float) -> float:
        return cost_rate(life, ratio.value, age)

    middle = min(age or mean.value, 3 * mean.value)
    span = middle / 4, 3 * middle
    series = [
        curve(_("With replacement"), cost, *span),
        curve(_("Run to failure"), lambda _age: to_failure, *span, Style.DASHED),
    ]
    series += [points(_("The minimum"), cost, [middle])] if age == middle else []
    sheet.plot(_("Cost rate against interval"), _INTERVAL, Quantity("", N_("Cost rate"), "", RATE), *series)


def _work_at(sheet: Sheet, life: "Life", age: Term) -> float:
    """Returns the cost rate."""
    from engine.reliability.lives import WeibullLife

    if isinstance(life, WeibullLife):
        survival = sheet.find(_SURVIVAL, exp(-((age / sheet["scale"]) ** sheet["shape"])))
    else:
        survival = sheet.find(_SURVIVAL, redundant_reliability(sheet, life, age)[0])
    failing = computed(life.unreliability(age.value), "1 - <P>", P=survival)
    failure = sheet.step(Quantity("", UNRELIABILITY.label, r"Q(\delta)"), failing)
    integral = computed(life.uptime(age.value), r"\int_0^{<age>} P(t)\,dt", age=age)
    uptime = sheet.step(Quantity("", N_("Mean time between replacements of either kind"), "M", TIME), integral)
    cost = sheet.find(_COST_RATE, (survival + sheet["cost_ratio"] * failure) / uptime)
    sheet.find(_MAINTAINED, uptime / failure)
    return cost.value


def _conclude(sheet: Sheet, saving: float) -> None:
    percent = format_number(round(100 * max(0, saving), 1))
    text = _("Replacement at this interval costs {percent} % less than running to failure").format(percent=percent)
    sheet.verdict = Verdict("optimum", text, "good" if saving >= _WORTHWHILE_SAVING else "warning")
    if saving < _WORTHWHILE_SAVING:
        sheet.warnings.append(_("The saving is below 1 %, so planned replacement is hardly worth doing."))


def _why_none(life: "Life", cost_ratio: float) -> str:
    if life.final_hazard * life.mean <= 1 + 1e-12:
        return _("There is no finite optimum: the hazard does not rise with age, so run to failure")
    if cost_ratio <= 1:
        return _("There is no finite optimum: a failure costs no more than a replacement, so run to failure")
    return _("There is no finite optimum: the hazard rises too little for this cost ratio, so run to failure")


_LAWS = {"weibull": N_("Weibull law"), "redundant": N_("Redundant units")}

CALCULATORS = [
    Calculator(
        "replacement",
        N_("Replacement interval"),
        N_("The age at which planned replacement or restoration costs least."),
        (
            Input("cost_ratio", N_("Cost of a failure over that of a planned replacement"), "c", example="20"),
            Input("law", N_("Life of the item"), shape=Shape.CHOICE, options=_LAWS),
            Input("shape", SHAPE.label, SHAPE.symbol, when=("weibull",), example="2.5"),
            Input("scale", SCALE.label, SCALE.symbol, TIME, when=("weibull",), example="8000"),
            *redundancy_inputs("redundant"),
        ),
        _replacement,
    )
]
