"""What each part of an event tree says."""

from app.drawing.cards import FAULTY, Words, card, look, named
from app.drawing.shapes import Symbol
from app.event_tree.fields import condition_title, typed_probability
from app.event_tree.names import column_title
from app.event_tree.symbols import Entry, branch_label, table_row
from app.linking.logic import logic_title, probability_fault
from app.risk_matrix.assessment import TONES, VERDICTS, Assessed, by_outcome
from app.risk_matrix.editing import category_name
from engine.event_tree.analysis import Reached, Sequences
from engine.event_tree.forks import fork_chances, fork_fault
from models.event_tree.paths import conditions_of, function_of
from models.event_tree.records import Basis, Branch, Condition, EventTree, FunctionalEvent
from models.notation.numbers import format_number
from models.project.project import Project
from models.risk_matrix.matrix import Verdict
from models.risk_matrix.records import Outcome
from resources.language import _

INITIATOR_WIDTH, COLUMN_WIDTH, INSET = 128, 128, 7
_HEADING = look("symbol")
_DIGITS = 4


def _small(text: str, colour: str = "muted") -> Words:
    return Words(text, 11, colour)


def probability_text(value: float | None) -> str:
    """With digits enough that a near certainty is not shown as 1."""
    if value is None:
        return "?"
    digits = next((n for n in range(_DIGITS, 13) if abs(float(f"{value:.{n}g}") - value) <= 0.05 * abs(1 - value)), 12)
    return format_number(value, digits)


def _judged(verdict: Verdict | None) -> str:
    """In words, under the category: the cell's colour does not print."""
    sign = "⚠ " if verdict is Verdict.INTOLERABLE else ""
    return f"\n{sign}" + _("{verdict} risk").format(verdict=_(VERDICTS[verdict]).lower()) if verdict else ""


class Faces:
    def __init__(self, project: Project, tree: EventTree, result: Sequences | None, ends: list[Branch]) -> None:
        self.project, self.tree, self.result = project, tree, result
        self.reached: dict[str, Reached] = {each.step.branch: each for each in result.reached} if result else {}
        outcomes = [outcome for end in ends if (outcome := project.find(Outcome, end.outcome))]
        self.categorised = any(outcome.category for outcome in outcomes)
        self.priced = any(outcome.damage is not None for outcome in outcomes)
        self.numbers = self._sequence_numbers(ends)
        self.verdicts = self._verdicts()

    def _sequence_numbers(self, ends: list[Branch]) -> dict[str, str]:
        """As in the results, where a transfer stands for a run of sequences."""
        if self.result is None or not any(end.transfer for end in ends):
            return {end.id: str(number) for number, end in enumerate(ends, 1)}
        runs: dict[str, list[int]] = {}
        for number, end in enumerate(self.result.ends(), 1):
            for each in self.result.path(end):
                runs.setdefault(each.step.branch, []).append(number)
        return {id: "-".join(map(str, sorted({run[0], run[-1]}))) for id, run in runs.items()}

    def _verdicts(self) -> dict[str, Verdict | None]:
        ends = self.result.ends() if self.result and self.tree.frequency is not None else []
        found = ((self.project.find(Outcome, self.project.get(Branch, end.step.branch).outcome), end) for end in ends)
        summed = by_outcome([Assessed(outcome, end.frequency) for outcome, end in found if outcome])
        return {each.outcome.id: each.verdict(self.project) for each in summed}

    def initiator_heading(self, height: float) -> Symbol:
        return card(Words(_("Initiating event"), 11, bold=True), (), INITIATOR_WIDTH - 2, height, _HEADING)

    def heading(self, column: FunctionalEvent, height: float) -> Symbol:
        function = function_of(self.project, column)
        name = named(function.name, column_title(self.project, column), 11, bold=True)
        if function.linked:
            failure, faulty = f"△ {logic_title(self.project, function.logic, brief=True)}", function.logic is None
        else:
            failure = "" if function.probability is None else f"q = {probability_text(function.probability)}"
            faulty = bool(probability_fault(function.probability))
        details = _small(column.label), _small(failure, "ink")
        return card(name, details, COLUMN_WIDTH - 2, height, FAULTY if faulty else _HEADING)

    def initiator(self, trunk: Branch) -> Symbol:
        tree = self.tree
        details = [self._note(each) for each in conditions_of(self.project, trunk.id)]
        if tree.linked:
            demands = "" if tree.frequency is None else f"{format_number(tree.frequency, _DIGITS)} × "
            details.append(_small(f"{demands}△ {logic_title(self.project, tree.logic, brief=True)}"))
        frequency = self.result.reached[0].frequency if self.result and tree.linked else tree.frequency
        if frequency is not None and (self.result or not tree.linked):
            unit = "" if tree.frequency is None else f" {_('per year')}"
            details.append(Words(format_number(frequency, _DIGITS) + unit, 11, bold=True))
        faulty = (tree.linked and tree.logic is None) or (tree.frequency or 0) < 0
        name = named(tree.initiator, _("Initiating event"))
        return card(name, tuple(details), INITIATOR_WIDTH - 12, 44, FAULTY if faulty else look(weight=1.6))

    def _note(self, condition: Condition) -> Words:
        return _small(condition_title(self.project, condition))

    def fork(self, fork: list[Branch]) -> list[Symbol]:
        fault = any(each.basis is not Basis.CERTAIN for each in fork) and fork_fault(self.project, fork)
        labels = []
        for branch, chance in zip(fork, fork_chances(self.project, fork), strict=True):
            reached, typed = self.reached.get(branch.id), typed_probability(self.project, branch)
            value = (reached and reached.conditional) if chance.literals else chance.factor
            number = probability_text(value if typed is None else typed) if branch.basis is not Basis.CERTAIN else ""
            faulty = bool(fault or probability_fault(typed))
            notes = [self._note(each) for each in conditions_of(self.project, branch.id)]
            if branch.basis in (Basis.OCCURS, Basis.DOES_NOT_OCCUR):
                negation = "" if branch.basis is Basis.OCCURS else "¬"
                notes.append(_small(f"△ {negation}{logic_title(self.project, branch.logic, brief=True)}"))
            words = Words(f"⚠ {number}", 11, "error", True) if faulty else Words(number, 11, bold=True)
            labels.append(branch_label(named(branch.state, "…", 11), words, tuple(notes), COLUMN_WIDTH - 2 * INSET))
        return labels

    def table_heading(self, height: float) -> Symbol:
        frequency = _("Probability") if self.tree.frequency is None else _("Frequency, 1/year")
        titles = _("No."), _("Outcome"), _("Category"), frequency, _("Damage"), _("Risk")
        entries = self._entries([Words(title, 11, bold=True) for title in titles])
        return table_row(tuple(entry._replace(align=0.5) for entry in entries), "symbol", height)

    def end(self, branch: Branch) -> Symbol:
        outcome, reached = self.project.find(Outcome, branch.outcome), self.reached.get(branch.id)
        frequency = reached.frequency if reached else None
        texts, verdict = ["", format_number(frequency, _DIGITS), "", ""], None
        if outcome:
            name, verdict = named(outcome.name, _("Outcome"), 11), self.verdicts.get(outcome.id)
            texts[0] = category_name(self.project, outcome) + _judged(verdict)
            texts[2:] = format_number(outcome.damage), format_number(Assessed(outcome, frequency).risk, _DIGITS)
        elif target := self.project.find(EventTree, branch.transfer):
            name = Words(f"▷ {target.name}", 11, "accent", True)
        else:
            name = Words(f"⚠ {_('(lost link)')}", 11, "error", True)
        words = [_small(self.numbers[branch.id]), name, *(_small(text, "ink") for text in texts)]
        entries = self._entries(words, TONES[verdict] if verdict else "")
        return table_row(entries, damage=len(entries) - 2 if self.priced else None)

    def _entries(self, words: list[Words], tone: str = "") -> tuple[Entry, ...]:
        """Columns that no outcome fills are left out."""
        number, name, category, frequency, damage, risk = words
        entries = [Entry(number, 44 if len(self.numbers) > 99 else 36), Entry(name, 176, 0)]
        entries += [Entry(category, 124, 0, tone)] if self.categorised else []
        entries += [Entry(frequency, 98, 1)]
        return (*entries, Entry(damage, 88, 1), Entry(risk, 80, 1)) if self.priced else tuple(entries)
