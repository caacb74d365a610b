"""Expected damage, and the share of a tolerable risk that one event may take."""

from app.calculator.definition import COUNT, NOT_NEGATIVE, PROBABILITY, RISK, Calculator, Input, Quantity, Shape
from app.calculator.methods.quantities import NAMES
from app.calculator.sheet import Refusal, Sheet
from engine.working.terms import total
from resources.language import N_, _


def _risk(sheet: Sheet) -> None:
    sheet.side_by_side("probability", "damage", "names")
    shares = [chance * loss for chance, loss in zip(sheet.terms("probability"), sheet.terms("damage"), strict=True)]
    sheet.column(Quantity("", N_("Contribution")), [share.value for share in shares])
    sheet.judge(sheet.find(Quantity("risk", N_("Risk"), "R"), total(shares)).value)


def _tolerable(sheet: Sheet) -> None:
    if sheet.given["fatalities"] > sheet.given["people"]:
        raise Refusal("fatalities", _("cannot exceed the number of people"))
    share = sheet["individual"] * sheet["people"] / (sheet["events"] * sheet["fatalities"])
    if sheet.find(Quantity("probability", N_("Tolerable probability of one event a year"), "P"), share).value > 1:
        sheet.warnings.append(_("The result is above 1: it is a number of events a year, not a probability."))


CALCULATORS = [
    Calculator(
        "risk",
        N_("Risk as expected damage"),
        N_("The sum, over the events, of probability times damage."),
        (
            NAMES,
            Input(
                "probability",
                N_("Probability"),
                "P_i",
                rule=PROBABILITY,
                shape=Shape.LIST,
                example="1e-4; 1e-2; 1e-2; 1e-3",
            ),
            Input("damage", N_("Damage"), "U_i", rule=NOT_NEGATIVE, shape=Shape.LIST, example="12e6; 20e6; 35e6; 58e6"),
        ),
        _risk,
        "risk",
    ),
    Calculator(
        "tolerable-risk",
        N_("Tolerable risk"),
        N_("How likely one event may be, given the risk that a person may bear."),
        (
            Input("individual", N_("Tolerable individual risk a year"), "R", rule=RISK, example="1e-5"),
            Input("people", N_("People at risk"), "N", rule=COUNT, example="1000"),
            Input("events", N_("Events that could kill"), "m", rule=COUNT, example="10000"),
            Input("fatalities", N_("Deaths in one event"), "n", example="10"),
        ),
        _tolerable,
    ),
]
