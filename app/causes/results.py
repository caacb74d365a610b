"""A cause diagram as tables and as JSON."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from app.causes.actions import action_cells, action_entry, action_headings, action_of
from app.content.blocks import Block, Cell, Fact, Facts, Heading, Table
from engine.causes.shares import Numbers, total_weights, whole_shares
from models.causes.records import CauseDiagram, CauseTree, Factor, FiveWhys, Ishikawa
from models.causes.tree import FactorTree
from models.project.project import Project
from resources.language import _

Column = tuple[Heading, Callable[[Factor], Cell]]
_DEEPEST_INDENT = 6
"""Deeper causes would have no room left; their numbers still show their level."""


class DiagramTables:
    def __init__(self, project: Project, diagram: CauseDiagram) -> None:
        self.project, self.diagram = project, diagram
        self.tree = FactorTree(project, diagram.id)
        self.whys = isinstance(diagram, FiveWhys)
        self.numbers: Numbers = {}
        """What the causes are ranked by."""
        if not self.whys:
            self.numbers = (total_weights if isinstance(diagram, Ishikawa) else whole_shares)(self.tree)
        self.causes = [each for each in self.tree.factors if self.tree.depth[each.id] > isinstance(diagram, Ishikawa)]

    def results(self) -> list[Block]:
        tables = [self.ranking(), self.action_plan()]
        return [self.facts(), *(table for table in tables if table.rows)]

    def facts(self) -> Facts:
        if self.whys:
            longest = max((self.tree.depth[each.id] for each in self.causes if each.text), default=0)
            facts = [Fact(_("Root causes"), sum(map(self._ends_whys, self.causes))), Fact(_("Longest chain"), longest)]
        else:
            facts = [Fact(_("Causes"), len(self.causes)), Fact(_("Key causes"), sum(each.key for each in self.causes))]
        return Facts(_("Results"), facts)

    def _ends_whys(self, factor: Factor) -> bool:
        """A why that has no answer yet is no root cause."""
        return self.whys and bool(factor.text) and self.tree.is_root_cause(factor)

    def outline(self) -> Table:
        columns: list[Column] = [(Heading(_("Problem and causes"), 60), self._indented), *self._number_columns()]
        if any(factor.key for factor in self.tree.factors):
            columns.append((Heading(_("Key cause"), 12), lambda factor: Cell(_("yes") if factor.key else "")))
        if any(factor.evidence for factor in self.tree.factors):
            columns.append((Heading(_("Evidence"), 40), lambda factor: Cell(factor.evidence)))
        return self._table(_("Outline of causes"), self.tree.factors, columns)

    def _indented(self, factor: Factor) -> Cell:
        return Cell(factor.text, indent=min(self.tree.depth[factor.id], _DEEPEST_INDENT))

    def ranking(self) -> Table:
        """An Ishikawa diagram ranks the causes that were given weights; a cause tree, the deepest that have shares."""
        if isinstance(self.diagram, Ishikawa):
            ranked = [factor for factor in self.tree.factors if factor.weight is not None]
        else:
            ranked = [factor for factor in self.causes if not self._is_shared_out(factor)]
        ranked = [factor for factor in ranked if self.numbers.get(factor.id) is not None]
        ranked.sort(key=lambda factor: -(self.numbers[factor.id] or 0))
        columns: list[Column] = [(Heading(_("Cause"), 60), lambda factor: Cell(factor.text)), *self._number_columns()]
        return replace(self._table(_("Ranking"), ranked, columns), caption=_("Ranking of the causes"))

    def _is_shared_out(self, factor: Factor) -> bool:
        return any(self.numbers.get(child.id) is not None for child in self.tree.children[factor.id])

    def action_plan(self) -> Table:
        planned = [factor for factor in self.tree.factors[1:] if factor.key or factor.action or self._ends_whys(factor)]
        title = _("Countermeasure") if self.whys else _("Action")
        headings = [Heading(_("No."), 9), Heading(_("Cause"), 45), *action_headings(title)]
        rows = [
            [Cell(self.tree.numbers[factor.id]), Cell(factor.text), *action_cells(action_of(self.project, factor))]
            for factor in planned
        ]
        return Table(_("Action plan"), headings, rows, [(factor.id,) for factor in planned])

    def _number_columns(self) -> list[Column]:
        if all(self.numbers.get(factor.id) is None for factor in self.tree.factors[1:]):
            return []
        if isinstance(self.diagram, Ishikawa):
            return [(Heading(_("Weight"), 10), lambda factor: Cell(self.numbers[factor.id]))]
        return [
            (
                Heading(_("Share of its parent"), 14, digits=4),
                lambda factor: Cell("" if factor is self.tree.root else factor.share),
            ),
            (Heading(_("Share of the whole"), 14, digits=4), lambda factor: Cell(self.numbers[factor.id])),
        ]

    def _table(self, title: str, factors: Sequence[Factor], columns: Sequence[Column]) -> Table:
        headings = [Heading(_("No."), 9), *(heading for heading, _value in columns)]
        rows = [[Cell(self.tree.numbers[each.id]), *(cell(each) for _heading, cell in columns)] for each in factors]
        return Table(title, headings, rows, [(factor.id,) for factor in factors])

    def summary(self) -> dict[str, Any]:
        facts = {name: getattr(self.diagram, name) for name in ("item", "team", "date")}
        return {
            "problem": self.tree.root.text,
            **facts,
            "causes": [self._entry(each) for each in self.tree.factors[1:]],
        }

    def _entry(self, factor: Factor) -> dict[str, Any]:
        entry: dict[str, Any] = {
            "number": self.tree.numbers[factor.id],
            "level": self.tree.depth[factor.id],
            "text": factor.text,
            "key": factor.key,
            "evidence": factor.evidence,
            "action": action_entry(action_of(self.project, factor)),
        }
        if isinstance(self.diagram, CauseTree):
            return entry | {"share": factor.share, "share_of_whole": self.numbers[factor.id]}
        if isinstance(self.diagram, Ishikawa):
            return entry | {"weight": factor.weight, "total_weight": self.numbers[factor.id]}
        return entry | {"root_cause": self.tree.is_root_cause(factor)}
