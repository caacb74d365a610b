"""All the calculators, in the order of the menu."""

from functools import cache

from app.calculator.definition import Calculator
from app.calculator.methods import (
    inspection,
    intervals,
    life_fit,
    prediction,
    replacement,
    risk,
    sequential_test,
    systems,
)
from app.calculator.methods import statistics as failure_statistics
from models.project.problems import InputError
from resources.language import _


@cache
def calculators() -> dict[str, Calculator]:
    modules = (
        failure_statistics,
        systems,
        prediction,
        life_fit,
        risk,
        intervals,
        replacement,
        inspection,
        sequential_test,
    )
    return {each.name: each for module in modules for each in module.CALCULATORS}


def calculator_named(name: str) -> Calculator:
    if name not in calculators():
        message = _("there is no calculator “{name}”; there are: {names}")
        raise InputError(message.format(name=name, names=", ".join(calculators())))
    return calculators()[name]
