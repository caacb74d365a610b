"""Picks S, O, D and the RPN, before and after the action, from the columns that might be them."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from math import prod

from app.spreadsheets.body import Body
from app.spreadsheets.contents import Contents
from app.spreadsheets.header import Caption
from app.spreadsheets.reading.page import Uncalculated
from app.spreadsheets.roles import FIGURES, RATINGS, Role
from app.spreadsheets.values import rating_in
from app.spreadsheets.vocabulary import folded

_SAMPLE = 60
_MOST_TRIED = 10


class Figures:
    """`chosen` has a column for each key that was found; `inferred` lists those that no heading named."""

    def __init__(
        self, body: Body, captions: Mapping[int, Caption], roles: Mapping[int, Role], contents: Mapping[int, Contents]
    ) -> None:
        self._body, self._roles, self._contents = body, dict(roles), contents
        self._texts = {column: folded(captions[column].text) if column in captions else "" for column in roles}
        self.chosen: dict[str, int] = {}
        self.inferred: list[str] = []
        self._settle_initials()
        for name in FIGURES:
            self._choose_first(name)
        self._infer_from_product()
        self._settle_rpn()
        for name in FIGURES:
            self._choose_second(name)
        self._infer_second_set()

    def _settle_initials(self) -> None:
        """In З, В, О the last letter stands for обнаружение, and not for occurrence.

        Russian books also write the German A, B, E in their own look-alike letters.
        """
        named = {role.name for role in self._roles.values()}
        initials = {text for text in self._texts.values() if len(text) == 1}
        meant = {}
        if "detection" not in named and "о" in initials and initials & set("вч"):
            meant = {"о": "detection"}
        elif all(initials & set(twins) for twins in ("aа", "bв", "eе")):
            meant = {"а": "occurrence", "в": "severity", "е": "detection"}
        for column, text in self._texts.items():
            if text in meant:
                self._roles[column] = self._roles[column]._replace(name=meant[text])

    def _candidates(self, name: str) -> list[int]:
        free = (column for column in self._roles if column not in self.chosen.values())
        return [column for column in free if self._roles[column].name == name]

    def _choose_first(self, name: str) -> None:
        candidates = self._candidates(name)
        firsts = [each for each in candidates if not any(self._repeats(each, other) for other in candidates)]
        unmarked = [each for each in firsts if not self._roles[each].variety]
        # A word such as "results" over the only set does not make it a second one.
        stages = {role.variety for role in self._roles.values() if role.name == "severity" and role.certainty > 1}
        if pool := unmarked or ([] if len(stages) > 1 else firsts):
            self.chosen[name] = max(pool, key=lambda column: self._merit(column, name))

    def _repeats(self, column: int, other: int) -> bool:
        """Of equal headings the first is the one before the action, even if it is still empty."""
        alike = self._texts[other] == self._texts[column] and self._roles[other].variety == self._roles[column].variety
        return other < column and alike and not self._contents[other].is_words

    def _merit(self, column: int, name: str) -> tuple[bool, bool, bool, float, int]:
        contents, certainty = self._contents[column], self._roles[column].certainty
        fits = contents.is_ratings if name != "rpn" else certainty == 3 or contents.is_numbers
        return fits, not contents.is_text, column not in self._body.page.hidden_columns, certainty, -column

    def _agreement(self, factors: list[int], result: int) -> float:
        """The share of rows in which the one is the product of the others; 0 with no evidence."""
        rows = (self._body.page.rows[row] for row in self._body.rows[:_SAMPLE])
        numbers = [[rating_in(cells.get(column)) for column in (result, *factors)] for cells in rows]
        known = [[each or 0 for each in row] for row in numbers if all(row)]
        return sum(row[0] == prod(row[1:]) for row in known) / len(known) if known else 0

    def _infer_from_product(self) -> None:
        """A stored RPN gives away a rating under an unknown heading, and the one of several that counts."""
        known = {name: self.chosen[name] for name in RATINGS if name in self.chosen}
        for result in self._possible_results(known):
            if len(known) > 1 and self._agreement(list(known.values()), result) > 0.5:
                return
            for factors in self._other_factors(known, result):
                if self._agreement(list(factors.values()), result) > 0.7:
                    self.chosen |= factors | {"rpn": result}
                    self.inferred = [name for name, column in factors.items() if self._roles[column].name != name]
                    return

    def _possible_results(self, known: Mapping[str, int]) -> list[int]:
        named = [self.chosen["rpn"]] if "rpn" in self.chosen else []
        if not known or any(self._roles[each].certainty == 3 for each in named):
            return named
        others = (each for each in self._candidates("rpn") + self._candidates("") if not self._roles[each].variety)
        return named + [each for each in others if self._is_product_like(each)][:_MOST_TRIED]

    def _is_product_like(self, column: int) -> bool:
        contents = self._contents[column]
        return contents.is_numbers and contents.ratings < contents.numbers > 1

    def _other_factors(self, known: dict[str, int], result: int) -> Iterator[dict[str, int]]:
        """With the missing ones added from left to right, and then with one exchanged for a rival."""
        free = [
            each for each, held in self._contents.items() if held.is_ratings and each not in (result, *known.values())
        ]
        free = [each for each in free if not self._roles[each].variety][:_MOST_TRIED]
        missing = [name for name in RATINGS if name not in known]
        for count in range(1 if known else 2, len(missing) + 1):
            yield from (known | dict(zip(missing, each, strict=False)) for each in combinations(free, count))
        last = max(result, *known.values(), 0)
        for name, column in known.items():
            rivals = (each for each in free if self._roles[each].name in (name, "") and not self._repeats(each, column))
            yield from (known | {name: each} for each in rivals if each < last and len(known) > 1)

    def _settle_rpn(self) -> None:
        """Whatever else it is called, such as "Risk" or "C", a column is the RPN only if it holds the product."""
        factors = [self.chosen[name] for name in RATINGS if name in self.chosen]
        if len(factors) < 2:
            return
        first = self.chosen.pop("rpn", None)
        named = [each for each in self._candidates("rpn") if each == first or not self._roles[each].variety]
        unnamed = [each for each in self._candidates("") if self._contents[each].is_numbers]
        is_sure = first is not None and self._roles[first].certainty == 3
        rivals = [each for each in named if each == first or not self._repeats(each, first or 0)]
        rivals = [each for each in rivals if self._roles[each].certainty == 3] if is_sure else rivals + unnamed
        found = next((each for each in rivals if self._agreement(factors, each) >= 0.5), None)
        if found is None and first is not None and (is_sure or self._is_unfilled(first)):
            found = first
        if found is not None:
            self.chosen["rpn"] = found

    def _is_unfilled(self, column: int) -> bool:
        return all(isinstance(value, Uncalculated) for value in self._body.values(column))

    def _choose_second(self, name: str) -> None:
        end_of_first_set = max((self.chosen[each] for each in FIGURES if each in self.chosen), default=-1)
        if name not in self.chosen and (name != "rpn" or "severity_after" not in self.chosen):
            return
        for column in sorted(self._candidates(name), key=lambda each: not self._roles[each].variety):
            role = self._roles[column]
            twin = name in self.chosen and self._texts[column].rstrip("12 ") == self._texts[self.chosen[name]]
            in_set = any(self._roles.get(column + step, Role()).name in FIGURES for step in (-1, 1))
            repeated = column > end_of_first_set and (twin or (in_set and role.certainty > 1.5))
            if (role.variety or repeated) and not self._contents[column].is_text:
                self.chosen[f"{name}_after"] = column
                return

    def _infer_second_set(self) -> None:
        """Under whatever headings, the factors just before a second RPN repeat the first set's order."""
        names = sorted((name for name in RATINGS if name in self.chosen), key=self.chosen.__getitem__)
        if (result := self.chosen.get("rpn_after")) is None or len(names) < 2:
            return
        found = {f"{name}_after": column for column, name in enumerate(names, result - len(names))}
        missing = {key: column for key, column in found.items() if self.chosen.get(key) != column}
        is_free = all(key not in self.chosen and column in self._candidates("") for key, column in missing.items())
        if is_free and self._agreement(list(found.values()), result) > 0.7:
            self.chosen |= missing
            self.inferred += missing
