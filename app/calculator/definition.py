"""What a calculator declares: its inputs, and the function that works it through."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from app.calculator.units import Dimension
from resources.language import N_

if TYPE_CHECKING:
    from app.calculator.sheet import Sheet


class Shape(Enum):
    NUMBER = auto()
    SEVERAL = auto()
    """One number, or several, for each of which the results are found."""
    LIST = auto()
    NAMES = auto()
    CHOICE = auto()
    TEXT = auto()
    DATE = auto()
    LOG = auto()
    """Lines that each begin with a date or a number."""


class Rule(NamedTuple):
    holds: Callable[[float], bool]
    fault: str


POSITIVE = Rule(lambda value: value > 0, N_("must be greater than zero"))
NOT_NEGATIVE = Rule(lambda value: value >= 0, N_("cannot be negative"))
COUNT = Rule(lambda value: value >= 1 and value.is_integer(), N_("must be a whole number, 1 or more"))
WHOLE = Rule(lambda value: value >= 0 and value.is_integer(), N_("must be a whole number, 0 or more"))
PROBABILITY = Rule(lambda value: 0 <= value <= 1, N_("must be from 0 to 1"))
RISK = Rule(lambda value: 0 < value < 1, N_("must be greater than 0 and less than 1"))


@dataclass(frozen=True)
class Quantity:
    key: str
    """As on the command line and in JSON."""
    label: str
    """Untranslated."""
    symbol: str = ""
    dimension: Dimension = Dimension.NONE
    unit: str = ""
    """A unit that has nothing to do with time. Untranslated."""


@dataclass(frozen=True)
class Input(Quantity):
    rule: Rule = POSITIVE
    shape: Shape = Shape.NUMBER
    default: float | None = None
    optional: bool = False
    options: Mapping[str, str] = field(default_factory=dict)
    """For a choice: each value with its untranslated label. The first is the default."""
    when: tuple[str, ...] = ()
    """The options of the calculator's choice under which it is asked for; always, if none."""
    example: str = ""
    """Shown in the empty field, and entered by "Fill in an example"."""


@dataclass(frozen=True)
class Calculator:
    name: str
    title: str
    purpose: str
    inputs: tuple[Input, ...]
    work: Callable[["Sheet"], None]
    scale: str = ""
    """The verdict scale, if it has one."""
    feeds: bool = False
    """It gives a rate or a life that an event can take."""

    @property
    def choice(self) -> Input | None:
        return next((each for each in self.inputs if each.shape is Shape.CHOICE), None)

    def input(self, key: str) -> Input:
        return next(each for each in self.inputs if each.key == key)

    def asked(self, texts: Mapping[str, str]) -> list[Input]:
        """The inputs that apply under the option chosen in these texts."""
        chosen = (texts.get(self.choice.key) or next(iter(self.choice.options))) if self.choice else ""
        return [each for each in self.inputs if not each.when or chosen in each.when]
