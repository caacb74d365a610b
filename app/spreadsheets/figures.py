"""Picks S, O, D and the RPN, before and after the action, from the columns that might be them."""

from collections.abc import Mapping
from itertools import combinations
from math import prod

from app.spreadsheets.body import Body
from app.spreadsheets.contents import Contents
from app.spreadsheets.header import Caption
from app.spreadsheets.roles import FIGURES, RATINGS, Role
from app.spreadsheets.values import rating_in
from app.spreadsheets.vocabulary import folded

_SAMPLE = 60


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
        self._drop_false_rpn()
        for name in FIGURES:
            self._choose_second(name)

    def _settle_initials(self) -> None:
        """In З, В, О the last letter stands for обнаружение, and not for occurrence."""
        named = {role.name for role in self._roles.values()}
        initials = {text: column for column, text in reversed(self._texts.items()) if len(text) == 1}
        if "detection" not in named and "о" in initials and initials.keys() & set("вч"):
            for column, text in self._texts.items():
                if text == "о":
                    self._roles[column] = self._roles[column]._replace(name="detection")

    def _candidates(self, name: str) -> list[int]:
        free = (column for column in self._roles if column not in self.chosen.values())
        return [column for column in free if self._roles[column].name == name]

    def _choose_first(self, name: str) -> None:
        candidates = self._candidates(name)
        # Of equal headings the first is the one before the action, even if it is still empty.
        firsts = [each for each in candidates if not any(self._repeats(each, other) for other in candidates)]
        unmarked = [each for each in firsts if not self._roles[each].variety]
        before = any(role.name in RATINGS and not role.variety for role in self._roles.values())
        if pool := unmarked or (
            [] if before and name != "rpn" and len(candidates) < 2 and self._is_late(candidates) else firsts
        ):
            self.chosen[name] = max(pool, key=lambda column: self._merit(column, name))

    def _is_late(self, candidates: list[int]) -> bool:
        """Whether these belong to a second set, as opposed to merely having a word such as "result" over them."""
        return any(
            role.name in FIGURES and role.variety for column, role in self._roles.items() if column not in candidates
        )

    def _repeats(self, column: int, other: int) -> bool:
        alike = self._texts[other] == self._texts[column] and self._roles[other].variety == self._roles[column].variety
        return (
            other < column
            and alike
            and not self._contents[other].marks > self._contents[other].numbers * 2
            and not self._contents[other].is_text
        )

    def _merit(self, column: int, name: str) -> tuple[bool, bool, bool, float, int]:
        contents = self._contents[column]
        fits = contents.is_numbers if name == "rpn" else contents.is_ratings
        visible = column not in self._body.page.hidden_columns
        sure = self._roles[column].certainty
        return (
            fits or (not contents.filled and sure == 3 and name == "rpn"),
            not contents.is_text,
            visible,
            sure,
            -column,
        )

    def _agreement(self, factors: list[int], result: int) -> float:
        """The share of rows in which the one is the product of the others; 0 with no evidence."""
        rows = (self._body.page.rows[row] for row in self._body.rows[:_SAMPLE])
        numbers = [[rating_in(cells.get(column)) for column in (result, *factors)] for cells in rows]
        known = [[each or 0 for each in row] for row in numbers if all(row)]
        return sum(row[0] == prod(row[1:]) for row in known) / len(known) if known else 0

    def _infer_from_product(self) -> None:
        """A column of ratings under a heading that we do not know is given away by the stored RPN."""
        missing = [name for name in RATINGS if name not in self.chosen]
        known = [self.chosen[name] for name in RATINGS if name in self.chosen]
        if not missing or not known or "rpn" not in self.chosen or self._agreement(known, self.chosen["rpn"]) > 0.5:
            return
        free = [each for each, held in self._contents.items() if held.is_ratings and each not in self.chosen.values()]
        for count in range(1, len(missing) + 1):
            for columns in combinations(free[:12], count):
                if self._agreement([*known, *columns], self.chosen["rpn"]) > 0.7:
                    self.chosen |= zip(missing, columns, strict=False)
                    self.inferred = missing[:count]
                    return

    def _drop_false_rpn(self) -> None:
        """A "Risk", "Criticality" or "C" is the RPN only if it holds the product. Else it is a column of its own."""
        factors = [self.chosen[name] for name in RATINGS if name in self.chosen]
        if len(factors) < 2 or "rpn" not in self.chosen or self._roles[self.chosen["rpn"]].certainty == 3:
            return
        first = self.chosen.pop("rpn")
        for column in self._candidates("rpn"):
            stored = any(rating_in(value) is not None for value in self._body.values(column))
            if self._agreement(factors, column) >= 0.5 or (
                column == first and not stored and not self._contents[column].marks > self._contents[column].numbers
            ):
                self.chosen["rpn"] = column
                return

    def _choose_second(self, name: str) -> None:
        last = max((self.chosen[each] for each in RATINGS if each in self.chosen), default=-1)
        last = (
            max(last, self.chosen.get("rpn", -1)) if name != "rpn" else max(last, self.chosen.get("severity_after", -1))
        )
        for column in sorted(self._candidates(name), key=lambda each: not self._roles[each].variety):
            role, contents = self._roles[column], self._contents[column]
            twin = name in self.chosen and self._texts[column].rstrip("12 ") == self._texts[self.chosen[name]]
            in_set = sum(self._roles.get(column + step, Role()).name in FIGURES for step in (-1, 1)) > 0
            repeated = column > last and (twin or (in_set and role.certainty > 1.5))
            if (role.variety or repeated) and not contents.is_text and (name in self.chosen or name == "rpn"):
                self.chosen[f"{name}_after"] = column
                return
