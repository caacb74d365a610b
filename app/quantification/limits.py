"""The range of an analysis's settings, alike in the window and on the command line."""

from models.notation.numbers import format_number, parse_number
from models.project.problems import InputError
from resources.language import _

MOST_LISTED = 100_000
"""Cut sets, in the window."""
MOST_TRIALS = 10_000_000
MEMORY_BUDGETS = range(16, 1_000_001)
"""In megabytes."""


def parse_count(text: str, allowed: range) -> int:
    number = parse_number(text)
    if not number.is_integer() or int(number) not in allowed:
        message = _("a whole number from {least} to {most} is needed here")
        raise InputError(message.format(least=allowed[0], most=format_number(allowed[-1])))
    return int(number)


def parse_probability(text: str) -> float:
    number = parse_number(text)
    if not 0 <= number <= 1:
        raise InputError(_("a probability must be from 0 to 1, not {value}").format(value=format_number(number)))
    return number
