"""The sheet on which a calculator works: it hands out the inputs as terms, and writes down all that is found."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from app.calculator.definition import Calculator, Quantity, Shape
from app.calculator.units import Dimension, convert, unit_after, unit_text
from app.calculator.verdicts import Scale, Verdict
from app.content.blocks import CellValue
from app.content.chart import Axis, Chart, Series, Style
from app.content.working import Step
from engine.working.terms import Term, named
from models.notation.numbers import format_number
from resources.language import N_, _

_WORKED_ROWS = 12
_CURVE_POINTS = 120


class Refusal(Exception):
    """Inputs that cannot go together; the fault is shown at the field `key`."""

    def __init__(self, key: str, cause: str) -> None:
        self.key, self.cause = key, cause


@dataclass
class Sheet:
    calculator: Calculator
    time_unit: str
    scale: Scale | None
    given: dict[str, Any] = field(default_factory=dict)
    """The inputs as read, with times and rates in `time_unit`."""
    converted: set[str] = field(default_factory=set)
    """Inputs that came in another unit. They are printed rounded, like any calculated value; the rest, as typed."""
    steps: list[Step] = field(default_factory=list)
    results: dict[Quantity, CellValue] = field(default_factory=dict)
    columns: dict[Quantity, list[CellValue]] = field(default_factory=dict)
    """The table. Columns that have a key are results too."""
    table_title: str = N_("Calculated values")
    charts: list[Chart] = field(default_factory=list)
    verdict: Verdict | None = None
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    interval: float | None = None
    """What a maintenance task that is bound to the calculation follows."""
    life: dict[str, float] = field(default_factory=dict)
    """What it can feed to an event, in hours: a `rate`, or a Weibull `shape` and `scale`."""
    _row: tuple[int, Term] | None = None
    _tabled: bool = False
    _by_time: bool = False

    def __getitem__(self, key: str) -> Term:
        return self.term(key, self.given[key])

    def terms(self, key: str) -> list[Term]:
        return [self.term(key, value) for value in self.given.get(key, ())]

    def term(self, key: str, value: float) -> Term:
        return named(self.calculator.input(key).symbol, value, None if key in self.converted else 10)

    def unit(self, quantity: Quantity) -> str:
        return _(quantity.unit) or unit_text(self.time_unit, quantity.dimension)

    def caption(self, quantity: Quantity) -> str:
        return ", ".join(filter(None, [_(quantity.label), self.unit(quantity)]))

    def in_hours(self, value: float, dimension: Dimension) -> float:
        return convert(value, dimension, self.time_unit, "hour")

    def step(self, quantity: Quantity, term: Term) -> Term:
        """Write down the formula, the same with numbers, and the value; which then goes by its own symbol."""
        if not math.isfinite(term.value):
            raise OverflowError(quantity.label)
        found = named(quantity.symbol, term.value)
        symbol = quantity.symbol.replace("(t)", f"({self._row[1].numbers.text})") if self._row else quantity.symbol
        self.write(quantity, symbol, term.symbols.text, term.numbers.text, found.numbers.text, value=term.value)
        return found

    def write(self, quantity: Quantity | str, *formulas: str, value: float = 1) -> None:
        """`value` is the number that the unit follows."""
        if self._row is None or self._row[0] < _WORKED_ROWS:
            quantity = Quantity("", quantity) if isinstance(quantity, str) else quantity
            unit = _(quantity.unit) or unit_after(value, self.time_unit, quantity.dimension)
            self.steps.append(Step(_(quantity.label), tuple(formula for formula, _same in groupby(formulas)), unit))

    def find(self, quantity: Quantity, term: Term) -> Term:
        """A step that is also a result."""
        self.record(quantity, term.value)
        return self.step(quantity, term)

    def record(self, quantity: Quantity, value: CellValue) -> None:
        if self._tabled:
            self.columns.setdefault(quantity, []).append(value)
        else:
            self.results[quantity] = value

    def rows(self, heading: Quantity, times: Sequence[Term], *, tabled: bool) -> Iterator[Term]:
        """What is found inside the loop belongs to each time in turn."""
        self._tabled = tabled
        if tabled:
            self.column(heading, [time.value for time in times])
        for self._row in enumerate(times):
            yield self._row[1]
        self._row, self._tabled = None, False
        if len(times) > _WORKED_ROWS:
            self.notes.append(_("The working shows the first {count} rows of the table.").format(count=_WORKED_ROWS))

    def at_each(self, key: str) -> Iterator[Term]:
        self._by_time = len(times := self.terms(key)) > 1
        return self.rows(Quantity("", N_("Operating time"), "t", Dimension.TIME), times, tabled=self._by_time)

    def column(self, heading: Quantity, values: Sequence[CellValue]) -> None:
        """A column that is not a result."""
        self.columns[Quantity("", heading.label, heading.symbol, heading.dimension, heading.unit)] = list(values)

    def side_by_side(self, *keys: str) -> None:
        """Lists that describe the same things, and so must be equally long. They become columns."""
        first, *others = (key for key in keys if key in self.given)
        for key in others:
            if len(self.given[key]) != len(self.given[first]):
                message = _("the lists differ in length: {count} here, but {other} in “{label}”")
                label = _(self.calculator.input(first).label)
                raise Refusal(
                    key, message.format(count=len(self.given[key]), other=len(self.given[first]), label=label)
                )
        specs = [self.calculator.input(key) for key in (first, *others)]
        for spec in sorted(specs, key=lambda spec: spec.shape is not Shape.NAMES):
            self.column(spec, self.given[spec.key])

    def judge(self, value: float) -> None:
        assert self.scale
        judged = self.in_hours(value, self.scale.dimension)
        self.verdict = self.scale.verdict(judged)
        if judged != value:
            amount = f"{format_number(judged)} {unit_text('hour', self.scale.dimension)}"
            self.notes.append(_("In the scale's unit, the value is {amount}.").format(amount=amount))
        if self._by_time and self.scale.dimension is not Dimension.TIME:
            self.notes.append(_("The verdict is for the longest of the times."))

    def plot(self, title: str, x: Quantity, y: Quantity, *series: Series) -> None:
        # Steps are read as bars, whose heights mislead unless they stand on zero.
        low = 0 if all(each.style is Style.STEPS for each in series) else None
        self.charts.append(Chart(title, Axis(self.caption(x)), Axis(self.caption(y), low=low), series))


def curve(name: str, function: Callable[[float], float], start: float, end: float, style: Style = Style.LINE) -> Series:
    xs = [start + (end - start) * number / _CURVE_POINTS for number in range(_CURVE_POINTS + 1)]
    return Series(name, xs, [function(x) for x in xs], style)


def points(name: str, function: Callable[[float], float], xs: Sequence[float]) -> Series:
    return Series(name, xs, [function(x) for x in xs], Style.POINTS)
