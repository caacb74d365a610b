"""Names that the format allows: letters, digits and _, joined by single hyphens, and no digit first."""

import re
from collections.abc import Iterable
from itertools import count

# The schema's idea of a letter is that of XML 1.0's fourth edition, which lacks many of Unicode's.
_LETTERS = "A-Za-z_À-ÖØ-öø-ÿΑ-ΡΣ-Ωα-ωЁ-ЌЎ-яё-ќў-џҐ-ӄ"


def _allowed(name: str) -> str:
    words = re.findall(f"[{_LETTERS}0-9]+", name)
    joined = "-".join(words)
    return joined if words and not joined[0].isdigit() else f"_{joined}"


class Identifiers:
    """One set of names. They are told apart without regard to case, which some tools ignore."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        """Those of `names` that need no change are kept for their owners."""
        self._reserved = {name for name in names if _allowed(name) == name}
        self._taken = {name.casefold() for name in self._reserved}
        self._given: dict[str, str] = {}

    def of(self, id: str, name: str) -> str:
        """The same for the same id."""
        if id not in self._given:
            self._given[id] = name if name in self._reserved else self._free(_allowed(name))
            self._reserved.discard(name)
        return self._given[id]

    def _free(self, stem: str) -> str:
        candidates = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        found = next(each for each in candidates if each.casefold() not in self._taken)
        self._taken.add(found.casefold())
        return found
