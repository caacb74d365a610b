"""Failure rates predicted from parts and from temperature."""

from app.calculator.definition import NOT_NEGATIVE, PROBABILITY, Calculator, Input, Quantity, Rule, Shape
from app.calculator.methods.quantities import MTTF, NAMES, RATE
from app.calculator.sheet import Refusal, Sheet, curve, points
from engine.working.terms import Term, constant, exp, named, total
from resources.language import N_, _

_PREDICTED = Quantity("rate", N_("Predicted failure rate"), r"\lambda", RATE)
_FACTOR = Quantity("factor", N_("Temperature factor"), r"\pi_T")
_AMBIENT = N_("Ambient temperature")
_BOLTZMANN = 8.617e-5
_ZERO_CELSIUS = 273
_ABOVE_ABSOLUTE_ZERO = Rule(lambda value: value > -_ZERO_CELSIUS, N_("must be above absolute zero, −273 °C"))


def _parts_count(sheet: Sheet) -> None:
    sheet.side_by_side("quantity", "rate", "factor", "names")
    shares = [count * rate for count, rate in zip(sheet.terms("quantity"), sheet.terms("rate"), strict=True)]
    if "factor" in sheet.given:
        shares = [share * factor for share, factor in zip(shares, sheet.terms("factor"), strict=True)]
    if not any(share.value for share in shares):
        raise Refusal("rate", _("the total rate is zero, so the mean life would be a division by zero"))
    sheet.column(Quantity("", N_("Contribution"), "", RATE), [share.value for share in shares])
    rate = sheet.find(_PREDICTED, total(shares))
    sheet.find(MTTF, 1 / rate)
    _conclude(sheet, rate)


def _conclude(sheet: Sheet, rate: Term) -> None:
    sheet.judge(rate.value)
    sheet.life["rate"] = sheet.in_hours(rate.value, RATE)


def _exponent(temperature: Term) -> Term:
    return (1 / constant(313) - 1 / (temperature + _ZERO_CELSIUS)) / _BOLTZMANN


def _acceleration(sheet: Sheet, z: Term) -> Term:
    return sheet["a"] * exp(sheet["e1"] * z) + (1 - sheet["a"]) * exp(sheet["e2"] * z)


def _worked_acceleration(sheet: Sheet, key: str, index: int, label: str) -> Term:
    temperature = sheet.step(Quantity("", label, rf"\theta_{index}", unit="°C"), sheet[key] + sheet["self_heating"])
    z = sheet.step(Quantity("", "", f"z_{index}", unit=N_("eV⁻¹")), _exponent(temperature))
    return sheet.step(Quantity("", "", rf"g(\theta_{index})"), _acceleration(sheet, z))


def _temperature(sheet: Sheet) -> None:
    if "factor" in sheet.given:
        factor = sheet["factor"]
        sheet.record(_FACTOR, factor.value)
    else:
        reference = _worked_acceleration(sheet, "reference_ambient", 1, N_("Temperature of the part, reference"))
        working = _worked_acceleration(sheet, "ambient", 2, N_("Temperature of the part, in service"))
        factor = sheet.find(_FACTOR, working / reference)
        _plot_factor(sheet, reference.value)
    _conclude(sheet, sheet.find(_PREDICTED, sheet["rate"] * factor))


def _plot_factor(sheet: Sheet, reference: float) -> None:
    def factor(ambient: float) -> float:
        return _acceleration(sheet, _exponent(named("", ambient + sheet.given["self_heating"]))).value / reference

    cooler, warmer = sorted([sheet.given["ambient"], sheet.given["reference_ambient"]])
    line = curve(_(_FACTOR.label), factor, max(cooler - 20, (cooler - _ZERO_CELSIUS) / 2), warmer + 20)
    sheet.plot(
        _(_FACTOR.label),
        sheet.calculator.input("ambient"),
        _FACTOR,
        line,
        points(_("In service"), factor, [sheet.given["ambient"]]),
    )


_FORMULA = ("formula",)

CALCULATORS = [
    Calculator(
        "parts-count",
        N_("Parts count"),
        N_("The failure rate of an item, from the rates of its parts."),
        (
            NAMES,
            Input("quantity", N_("Quantity"), "n_i", rule=NOT_NEGATIVE, shape=Shape.LIST, example="2; 3"),
            Input(
                "rate",
                N_("Failure rate"),
                r"\lambda_i",
                RATE,
                rule=NOT_NEGATIVE,
                shape=Shape.LIST,
                example="1e-6; 2e-6",
            ),
            Input("factor", N_("Stress or similarity factor"), r"\pi_i", shape=Shape.LIST, optional=True),
        ),
        _parts_count,
        "rate",
        feeds=True,
    ),
    Calculator(
        "temperature",
        N_("Effect of temperature"),
        N_("The failure rate at another temperature, by the Arrhenius law with two energies."),
        (
            Input("rate", N_("Failure rate at the reference temperature"), r"\lambda_0", RATE, example="1e-7"),
            Input(
                "source",
                _FACTOR.label,
                shape=Shape.CHOICE,
                options={"formula": N_("Calculated"), "typed": N_("Typed in")},
            ),
            Input("factor", N_("Value of the factor"), r"\pi_T", when=("typed",), example="3.4"),
            Input("ambient", _AMBIENT, "t_2", unit="°C", rule=_ABOVE_ABSOLUTE_ZERO, when=_FORMULA, example="70"),
            Input(
                "reference_ambient",
                N_("Reference ambient temperature"),
                "t_1",
                unit="°C",
                rule=_ABOVE_ABSOLUTE_ZERO,
                default=40,
                when=_FORMULA,
            ),
            Input(
                "self_heating", N_("Self-heating"), r"\Delta t", unit="°C", rule=NOT_NEGATIVE, default=20, when=_FORMULA
            ),
            Input("a", N_("Share of the first mechanism"), "A", rule=PROBABILITY, default=0.9, when=_FORMULA),
            Input(
                "e1", N_("First activation energy"), "E_1", unit=N_("eV"), rule=NOT_NEGATIVE, default=0.3, when=_FORMULA
            ),
            Input(
                "e2",
                N_("Second activation energy"),
                "E_2",
                unit=N_("eV"),
                rule=NOT_NEGATIVE,
                default=0.7,
                when=_FORMULA,
            ),
        ),
        _temperature,
        "rate",
        feeds=True,
    ),
]
