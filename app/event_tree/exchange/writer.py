"""Writes event trees so that SCRAM gives the same numbers.

SCRAM takes either expressions or formulas in a tree and those linked to it. So where anything is linked to a
fault tree, each plain number becomes a basic event, and the branches of a fork are made to exclude one another.
"""

from collections import Counter
from collections.abc import Sequence

from lxml import etree

from app.editing.edit import Edit
from app.event_tree.exchange import COLLECTED, FREQUENCY, NUMBER, STATE
from app.event_tree.exchange.outcomes import outcome_attributes
from app.event_tree.names import column_title, initiator_title
from app.event_tree.problems import no_frequency, tree_problems
from app.open_psa.annotations import annotate
from app.open_psa.identifiers import Identifiers
from app.open_psa.writer import ModelWriter
from app.open_psa.xml import Element
from engine.event_tree.analysis import initiator_chance, steps_of
from engine.event_tree.chance import Chance, Literal, of_logic, of_number
from engine.event_tree.forks import fork_chances, fork_fault
from models.event_tree.paths import branches_of, columns_of, conditions_of, fork_of, trees_from, trunk_of
from models.event_tree.records import Basis, Branch, Effect, EventTree
from models.fault_tree.records import Event
from models.project.problems import InputError, Severity
from models.risk_matrix.records import Outcome
from resources.language import _


class TreeWriter:
    def __init__(self, model: ModelWriter, chosen: Sequence[EventTree]) -> None:
        # The events that stand for numbers are added to a copy.
        self._project = model.project = model.project.snapshot()
        self._model = model
        self._trees = list({each.id: each for tree in chosen for each in trees_from(self._project, tree.id)}.values())
        branches = [branch for tree in self._trees for branch in branches_of(self._project, tree.id)]
        self._targets = {branch.transfer for branch in branches}
        outcomes = (self._project.get(Outcome, branch.outcome) for branch in branches if branch.outcome)
        self._sequence_names = Identifiers(each.name for each in outcomes)
        self._tree_names = Identifiers(tree.name for tree in self._trees)
        self._initiator_names = Identifiers(tree.initiator for tree in self._trees)
        self._defined: set[str] = set()
        self._numbers = 0
        self._formulas = False
        """Whether the tree being written collects formulas."""

    def write(self) -> None:
        linked = set()
        for tree in self._trees:
            steps = steps_of(self._project, tree)
            ends = (self._project.get(Branch, step.branch) for step in steps or () if step.ends)
            if (
                steps is None
                or any(step.chance.factor is None for step in steps)
                or not all(end.outcome for end in ends)
            ):
                raise self._unfinished(tree)
            if any(step.chance.literals for step in steps):
                linked.add(tree.id)
        families = [{each.id for each in trees_from(self._project, tree.id)} for tree in self._trees]
        while joined := [family for family in families if family & linked and family - linked]:
            linked.update(*joined)
        for tree in self._trees:
            self._formulas = tree.id in linked
            self._write_tree(tree)

    def _unfinished(self, tree: EventTree) -> InputError:
        problems = [each for each in tree_problems(self._project, tree) if each.cause != no_frequency()]
        first = min(problems, key=lambda each: each.severity is not Severity.ERROR)
        message = _("the format cannot hold an unfinished tree. {gate}: {cause}")
        return InputError(message.format(gate=f"{tree.name}, {first.where}", cause=first.cause))

    def _write_tree(self, tree: EventTree) -> None:
        start = etree.Element("initial-state")
        if tree.initiator or tree.frequency is not None or tree.linked or tree.id not in self._targets:
            self._write_initiator(tree, start)
        name = self._tree_names.of(tree.id, tree.name)
        element = etree.SubElement(self._model.root, "define-event-tree", name=name)
        branches, columns = branches_of(self._project, tree.id), columns_of(self._project, tree.id)
        titles = {column.id: column_title(self._project, column) for column in columns}
        column_names, states = Identifiers(titles.values()), self._state_names(branches)
        originals = {STATE + states[each.id]: each.state for each in branches[1:] if states[each.id] != each.state}
        annotate(element, tree.name, tree.notes, originals)
        for column in columns:
            name = column_names.of(column.id, titles[column.id])
            annotate(etree.SubElement(element, "define-functional-event", name=name), titles[column.id], column.label)
        holders = {trunk_of(self._project, tree.id).id: start}
        self._write_conditions(start, branches[0], late=False)
        for branch in branches:
            holder, fork = holders[branch.id], fork_of(self._project, branch.id)
            self._write_conditions(holder, branch, late=True)
            if not fork:
                etree.SubElement(holder, "sequence", name=self._sequence(element, branch))
                continue
            written = etree.SubElement(holder, "fork", {"functional-event": column_names.of(fork[0].column or "", "")})
            for each, chance in zip(fork, self._exclusive(fork), strict=True):
                holders[each.id] = etree.SubElement(written, "path", state=states[each.id])
                self._write_conditions(holders[each.id], each, late=False)
                if each.basis is not Basis.CERTAIN:
                    self._collect(holders[each.id], chance)
        element.append(start)

    def _state_names(self, branches: list[Branch]) -> dict[str, str]:
        """The same for the same text, but no two alike in a fork."""
        names, seen = Identifiers(each.state for each in branches[1:]), Counter[tuple[str, str]]()
        states = {}
        for each in branches[1:]:
            seen[each.parent, each.state] += 1
            states[each.id] = names.of(f"{seen[each.parent, each.state]} {each.state}", each.state or "state")
        return states

    def _write_initiator(self, tree: EventTree, start: Element) -> None:
        """SCRAM has no frequency of its own, so it is collected; it cannot be, past 1, as a basic event."""
        name = self._initiator_names.of(tree.id, initiator_title(tree))
        element = etree.SubElement(self._model.root, "define-initiating-event", name=name)
        element.set("event-tree", self._tree_names.of(tree.id, tree.name))
        chance = initiator_chance(self._project, tree)
        given = chance.factor is not None and (tree.frequency is not None or chance.factor != 1)
        collected = given and (not self._formulas or (chance.factor or 0) <= 1)
        attributes = {FREQUENCY: repr(chance.factor) if given else "", COLLECTED: "true" if collected else ""}
        annotate(element, initiator_title(tree), "", attributes)
        if tree.id in self._targets and (collected or chance.literals):
            condition = etree.SubElement(start, "if")
            etree.SubElement(condition, "test-initiating-event", name=name)
            start = etree.SubElement(condition, "block")
        if collected:
            self._collect(start, Chance(chance.factor))
        if chance.literals:
            self._collect(start, chance)

    def _sequence(self, tree: Element, end: Branch) -> str:
        id = end.outcome or end.transfer or ""
        outcome, target = self._project.find(Outcome, id), self._project.find(EventTree, id)
        title = f"to {target.name}" if target else (outcome and outcome.name) or "S"
        name = self._sequence_names.of(id, title)
        if id not in self._defined:
            self._defined.add(id)
            element = etree.SubElement(tree, "define-sequence", name=name)
            if target:
                etree.SubElement(element, "event-tree", name=self._tree_names.of(target.id, target.name))
            elif outcome:
                annotate(element, outcome.name, outcome.label, outcome_attributes(self._project, outcome))
        return name

    def _exclusive(self, fork: list[Branch]) -> list[Chance]:
        """As events: the last branch, or else the one before it, and so on up to the first."""
        chances = fork_chances(self._project, fork)
        numbers = len(fork) > 1 and not any(each.literals for each in chances)
        if not self._formulas or not numbers or fork_fault(self._project, fork):
            return chances
        factors = [chance.factor or 0.0 for chance in chances]
        passed: list[Literal] = []
        for at in reversed(range(1, len(fork))):
            left = sum(factors[: at + 1]) if passed else 1.0
            event = self._number_event(min(1.0, factors[at] / left) if left else 0.0)
            chances[at] = Chance(1.0, (*passed, event))
            passed.append(event._replace(occurs=False))
        return [Chance(1.0, tuple(passed)), *chances[1:]]

    def _number_event(self, probability: float | None) -> Literal:
        self._numbers += 1
        event = Event(name=f"number-{self._numbers}", probability=probability, source=NUMBER)
        return Literal(Edit(self._project).add(event).id)

    def _write_conditions(self, holder: Element, branch: Branch, *, late: bool) -> None:
        for condition in conditions_of(self._project, branch.id):
            if condition.late != late:
                continue
            if condition.effect is Effect.SETS:
                setting = etree.SubElement(
                    holder, "set-house-event", name=self._model.identifier(condition.logic or "")
                )
                etree.SubElement(setting, "constant", value=str(condition.state).lower())
            elif condition.effect is Effect.REQUIRES:
                self._collect(holder, of_logic(self._project, condition.logic, condition.state))
            else:
                self._collect(holder, of_number(condition.probability))

    def _collect(self, holder: Element, chance: Chance) -> None:
        """Its literals if it has any, and else its number."""
        if not chance.literals and not self._formulas:
            etree.SubElement(etree.SubElement(holder, "collect-expression"), "float", value=repr(chance.factor))
            return
        literals = tuple(dict.fromkeys(chance.literals)) or (self._number_event(chance.factor),)
        formula = etree.SubElement(holder, "collect-formula")
        formula = etree.SubElement(formula, "and") if len(literals) > 1 else formula
        for literal in literals:
            self._model.refer(formula if literal.occurs else etree.SubElement(formula, "not"), literal.node)
