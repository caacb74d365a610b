"""The quantities that several calculators share."""

from app.calculator.definition import NOT_NEGATIVE, Input, Quantity, Shape
from app.calculator.units import Dimension
from resources.language import N_

TIME, RATE = Dimension.TIME, Dimension.RATE

ELAPSED = Quantity("", N_("Operating time"), "t", TIME)
RELIABILITY = Quantity("reliability", N_("Probability of no failure"), "P(t)")
UNRELIABILITY = Quantity("unreliability", N_("Probability of failure"), "Q(t)")
DENSITY = Quantity("density", N_("Failure density"), "f(t)", RATE)
HAZARD = Quantity("hazard", N_("Hazard rate"), r"\lambda(t)", RATE)
MTTF = Quantity("mttf", N_("Mean time to failure"), "T", TIME)
MEAN_LIFE = Quantity("mean_life", N_("Mean time to failure"), "T", TIME)
NAMES = Input("names", N_("Names"), shape=Shape.NAMES, optional=True)


def times(example: str, *, optional: bool = False) -> Input:
    label = ELAPSED.label
    return Input("hours", label, "t", TIME, rule=NOT_NEGATIVE, shape=Shape.SEVERAL, optional=optional, example=example)
