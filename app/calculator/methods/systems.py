"""Items with a constant failure rate: alone, in series and with redundancy."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

from app.calculator.definition import COUNT, NOT_NEGATIVE, Calculator, Input, Quantity, Rule, Shape
from app.calculator.methods.quantities import (
    DENSITY,
    ELAPSED,
    HAZARD,
    MTTF,
    RATE,
    RELIABILITY,
    TIME,
    UNRELIABILITY,
    times,
)
from app.calculator.sheet import Refusal, Sheet, curve, points
from engine.working.terms import Rank, Term, computed, exp, named, one_minus_exp, total
from resources.language import N_, _

if TYPE_CHECKING:
    from engine.reliability.lives import RedundantLife

_SYSTEM_RATE = Quantity("rate", N_("Failure rate of the system"), r"\lambda", RATE)
_SPELT_OUT_UNITS = 12


def plot_against_time(sheet: Sheet, quantity: Quantity, function: Callable[[float], float], mean: float) -> None:
    marked = sheet.given.get("hours", [])
    series = [curve(_(quantity.label), function, 0, max(3 * mean, 1.1 * max(marked, default=0)))]
    if marked:
        series.append(points(_("At the given time"), function, marked))
    sheet.plot(_(quantity.label), ELAPSED, quantity, *series)


def _exponential(sheet: Sheet) -> None:
    rate = sheet["rate"]
    for time in sheet.at_each("hours"):
        reliability = sheet.find(RELIABILITY, exp(-(rate * time)))
        sheet.find(UNRELIABILITY, one_minus_exp(-(rate * time)))
        sheet.find(DENSITY, rate * reliability)
    mean = sheet.find(MTTF, 1 / rate).value
    longest = max(sheet.given["hours"])
    sheet.judge(math.exp(-rate.value * longest))
    sheet.life["rate"] = sheet.in_hours(rate.value, RATE)
    plot_against_time(sheet, RELIABILITY, lambda time: math.exp(-rate.value * time), mean)
    plot_against_time(sheet, DENSITY, lambda time: rate.value * math.exp(-rate.value * time), mean)


def _series(sheet: Sheet) -> None:
    rate = sheet.find(_SYSTEM_RATE, total([1 / life for life in sheet.terms("mttf")]))
    mean = sheet.find(MTTF, 1 / rate).value
    for time in sheet.at_each("hours"):
        sheet.find(RELIABILITY, exp(-(rate * time)))
    if "hours" not in sheet.given:
        sheet.record(RELIABILITY, None)
    sheet.judge(mean)
    sheet.life["rate"] = sheet.in_hours(rate.value, RATE)
    plot_against_time(sheet, RELIABILITY, lambda time: math.exp(-rate.value * time), mean)


def _hazard(sheet: Sheet) -> None:
    sheet.judge(sheet.find(HAZARD, sheet["density"] / sheet["reliability"]).value)


def redundant_life(sheet: Sheet, most_units: int) -> "RedundantLife":
    from engine.reliability.lives import RedundantLife

    units, required = int(sheet.given["units"]), int(sheet.given["required"])
    if required > units:
        raise Refusal("required", _("cannot exceed the number of units"))
    if units > most_units:
        raise Refusal("units", _("cannot exceed {limit}").format(limit=most_units))
    return RedundantLife(sheet.given["rate"], units, required)


def redundant_reliability(sheet: Sheet, life: "RedundantLife", time: Term) -> tuple[Term, Term, Term]:
    """That of the system, after the steps that give one unit's p and q."""
    power, units = -(sheet["rate"] * time), sheet["units"]
    p = sheet.step(Quantity("", N_("Probability of no failure of one unit"), "p"), exp(power))
    q = sheet.step(Quantity("", N_("Probability of failure of one unit"), "q"), one_minus_exp(power))
    value = life.reliability(time.value)
    if life.required == 1:
        return computed(value, "1 - <q>^{<n>}", q=q, n=units), p, q
    if life.units > _SPELT_OUT_UNITS:
        template = r"\sum_{i=<k>}^{<n>} C_{<n>}^{i} \cdot <p>^{i} \cdot <q>^{<n> - i}"
        return computed(value, template, k=sheet["required"], n=units, p=p, q=q), p, q
    states = [
        named("C_n^i", math.comb(life.units, i)) * p ** named("i", i) * q ** named("n - i", life.units - i)
        for i in range(life.required, life.units + 1)
    ]
    return total(states, "_{i=k}^{n}"), p, q


def redundant_mean(sheet: Sheet, life: "RedundantLife") -> Term:
    if life.units > _SPELT_OUT_UNITS:
        template = r"\frac{1}{<rate>} \cdot \sum_{i=<k>}^{<n>} \frac{1}{i}"
        return computed(life.mean, template, rate=sheet["rate"], k=sheet["required"], n=sheet["units"])
    return 1 / sheet["rate"] * total([1 / named("i", i) for i in range(life.required, life.units + 1)], "_{i=k}^{n}")


def _redundancy(sheet: Sheet) -> None:
    life = redundant_life(sheet, 1_000_000)
    counts = {"k": sheet["required"], "n": sheet["units"]}
    for time in sheet.at_each("hours"):
        system, p, q = redundant_reliability(sheet, life, time)
        reliability = sheet.find(RELIABILITY, system)
        template = r"<k> \cdot C_{<n>}^{<k>} \cdot <rate> \cdot <p>^{<k>} \cdot <q>^{<n> - <k>}"
        density = sheet.find(
            DENSITY, computed(life.density(time.value), template, Rank.PRODUCT, rate=sheet["rate"], p=p, q=q, **counts)
        )
        hazard = computed(life.hazard(time.value), r"\frac{<f>}{<P>}", Rank.POWER, f=density, P=reliability)
        sheet.find(Quantity("hazard", HAZARD.label, "h(t)", RATE), hazard)
    mean = sheet.find(MTTF, redundant_mean(sheet, life)).value
    longest = max(sheet.given["hours"])
    sheet.judge(life.hazard(longest))
    for quantity, function in ((RELIABILITY, life.reliability), (HAZARD, life.hazard), (DENSITY, life.density)):
        plot_against_time(sheet, quantity, function, mean)


def redundancy_inputs(*when: str) -> tuple[Input, ...]:
    return (
        Input("rate", N_("Failure rate of one unit"), r"\lambda", RATE, when=when, example="0.1"),
        Input("units", N_("Units in all"), "n", rule=COUNT, when=when, example="2"),
        Input("required", N_("Units that must work"), "k", rule=COUNT, default=1, when=when),
    )


_DIVISOR = Rule(lambda value: 0 < value <= 1, N_("must be greater than 0, since it is divided by, and at most 1"))

CALCULATORS = [
    Calculator(
        "exponential",
        N_("Exponential law"),
        N_("Reliability, failure density and mean life at a constant failure rate."),
        (Input("rate", N_("Failure rate"), r"\lambda", RATE, example="2.5e-5"), times("500; 1000; 2000")),
        _exponential,
        "reliability",
        feeds=True,
    ),
    Calculator(
        "series",
        N_("Elements in series"),
        N_("A system that fails when any one of its elements fails."),
        (
            Input(
                "mttf",
                N_("Mean time to failure of each element"),
                "T_i",
                TIME,
                shape=Shape.LIST,
                example="130; 310; 660",
            ),
            times("50", optional=True),
        ),
        _series,
        "life",
        feeds=True,
    ),
    Calculator(
        "hazard-rate",
        N_("Hazard rate from density"),
        N_("The hazard rate, from the failure density and the probability of no failure."),
        (
            Input("density", DENSITY.label, "f(t)", RATE, rule=NOT_NEGATIVE, example="6e-3"),
            Input("reliability", RELIABILITY.label, "P(t)", rule=_DIVISOR, example="0.9"),
        ),
        _hazard,
        "hazard",
    ),
    Calculator(
        "redundancy",
        N_("Redundancy"),
        N_("Equal units, all running, of which some number must work."),
        (*redundancy_inputs(), times("3")),
        _redundancy,
        "hazard",
    ),
]
