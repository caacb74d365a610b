"""Codes from the order in which things first appear."""

from collections import Counter
from collections.abc import Callable, Hashable
from string import ascii_uppercase


class Numbering:
    """Gives each thing its number among those with the same parent."""

    def __init__(self) -> None:
        self._counts: Counter[Hashable] = Counter()
        self._numbers: dict[tuple[Hashable, Hashable], int] = {}

    def number(self, parent: Hashable, thing: Hashable) -> int:
        if (parent, thing) not in self._numbers:
            self._counts[parent] += 1
            self._numbers[parent, thing] = self._counts[parent]
        return self._numbers[parent, thing]


def lineage(id: str, parent_of: Callable[[str], str | None]) -> list[str]:
    """From the outermost ancestor down to `id`. A damaged file's cycle ends the walk."""
    line = [id]
    while (parent := parent_of(line[-1])) and parent not in line:
        line.append(parent)
    return line[::-1]


def letters(number: int) -> str:
    """A, B, … Z, AA."""
    before, last = divmod(number - 1, len(ascii_uppercase))
    return (letters(before) if before else "") + ascii_uppercase[last]


def digits(numbers: tuple[int, ...]) -> str:
    """1112 for the second failure of item 1.1.1. With a number above 9 that would be ambiguous, so dots return."""
    return ("" if max(numbers) < 10 else ".").join(map(str, numbers))
