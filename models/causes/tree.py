"""A diagram's factors, read from the project once."""

from collections.abc import Collection, Iterator
from copy import copy
from functools import cached_property

from models.causes.records import CauseDiagram, Factor
from models.project.project import Project


class FactorTree:
    def __init__(self, project: Project, diagram: str) -> None:
        self.root = project.children(Factor, "parent", diagram)[0]
        self.children: dict[str, list[Factor]] = {}
        self.depth = {self.root.id: 0}
        self.factors: list[Factor] = []
        """In reading order, so that a parent comes before its children."""
        waiting = [self.root]
        while waiting:
            factor = waiting.pop()
            self.factors.append(factor)
            below = self.children[factor.id] = project.children(Factor, "parent", factor.id)
            self.depth.update((child.id, self.depth[factor.id] + 1) for child in below)
            waiting += reversed(below)

    @cached_property
    def numbers(self) -> dict[str, str]:
        """1, 1.1, 1.2, 2… The problem has none."""
        numbers = {self.root.id: ""}
        for factor in self.factors:
            for count, child in enumerate(self.children[factor.id], 1):
                numbers[child.id] = f"{numbers[factor.id]}.{count}".lstrip(".")
        return numbers

    def pruned(self, branches: Collection[str]) -> "FactorTree":
        """With only these of the factors two levels down, and of the categories those that are or hold one."""
        part, categories = copy(self), self.children[self.root.id]
        kept = {each.id: [cause for cause in self.children[each.id] if cause.id in branches] for each in categories}
        shown = [each for each in categories if kept[each.id] or each.id in branches]
        part.children = {**self.children, **kept, self.root.id: shown}
        return part

    def is_root_cause(self, factor: Factor) -> bool:
        """The end of a chain."""
        return factor.id != self.root.id and not self.children[factor.id]

    def title(self, factor: Factor) -> str:
        return " ".join(f"{self.numbers[factor.id]} {factor.text[:80]}".split())


def lineage(project: Project, factor: Factor) -> Iterator[Factor]:
    """The factor, its parent, and so on up to the problem."""
    found: Factor | None = factor
    while found:
        yield found
        found = project.find(Factor, found.parent)


def diagram_of(project: Project, factor: Factor) -> CauseDiagram:
    *_below, problem = lineage(project, factor)
    return project.get(CauseDiagram, problem.parent)
