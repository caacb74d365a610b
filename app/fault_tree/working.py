"""The working of a small tree: its Boolean expression, its reduction to cut sets, and the exact arithmetic."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby, islice

from app.content.working import Step, Working
from engine.fault_tree.graph import gates_bottom_up
from engine.fault_tree.logic import Logic
from engine.fault_tree.snapshot import basic_events, logic_of, quantities_of
from engine.quantification.common_cause import failing_in
from engine.quantification.failure_data import data_in_force, group_of, numbers_of
from engine.quantification.quantifier import Quantifier
from engine.working import boolean
from engine.working.boolean import Product, TooLong
from engine.working.probabilities import all_of, any_of, of_cases
from engine.working.terms import Term, named, one_minus_exp
from models.fault_tree.graph import below
from models.fault_tree.records import Event, EventModel, FaultTree, Gate, Operator
from models.notation.tex import tex_text
from models.project.project import Project
from resources.language import _, pgettext

MOST_EVENTS = 16
_MOST_GATES = 16


def tree_working(project: Project, tree: FaultTree) -> list[Working]:
    """None for a tree that is unfinished, or too large to follow by hand."""
    if next(islice(below(project, tree.top), MOST_EVENTS + _MOST_GATES, None), None):
        return []
    logic = logic_of(project, tree.top)
    if logic is None or len(basic_events(logic)) > MOST_EVENTS:
        return []
    writer, steps = TreeWriter(project, logic), []
    for part in (writer.algebra, writer.arithmetic):
        try:
            steps += list(part())
        except TooLong:
            steps.append(Step(_("Part of the working is too long to be shown."), [r"\ldots"]))
    return [Working(_("Working"), steps)]


class TreeWriter:
    def __init__(self, project: Project, logic: Logic) -> None:
        self._project, self._logic = project, logic

    def algebra(self) -> Iterator[Step]:
        logic, top = self._logic, self.symbol(self._logic.top)
        for gate in reversed(gates_bottom_up(logic)):
            yield Step(self.label(gate), [self.symbol(gate), self._gate_text(gate, deep=False)])
        if len(logic.gates) > 1 or logic.constants:
            yield Step(_("With the gates put in"), [top, self._gate_text(logic.top, deep=True)])
        with suppress(TooLong):
            yield from self._reduction(top)

    def _reduction(self, top: str) -> Iterator[Step]:
        shown = self._gate_text(self._logic.top, deep=True)
        opened = boolean.expanded(self._logic, self._logic.top)
        distinct = boolean.without_repeats(opened)
        stages = {
            _("With the brackets opened"): opened,
            _("Without repeats, since A·A = A"): distinct,
            _("After absorption, since A ∨ A·B = A"): boolean.absorbed(distinct),
        }
        for title, products in stages.items():
            if (text := self._sum_text(products)) != shown:
                yield Step(title, [top, shown := text])
        cut_sets = sorted(boolean.failures_only(distinct), key=len)
        listed = ("; ".join(self.symbol(name) for name, _occurs in each) for each in cut_sets)
        yield Step(
            pgettext("step", "Minimal cut sets"), ["; ".join(rf"\{{{each}\}}" for each in listed) or r"\emptyset"]
        )

    def arithmetic(self) -> Iterator[Step]:
        probabilities = quantities_of(self._project, self._logic).at()
        known = {id: value for id, value in probabilities.items() if value is not None}
        if len(known) < len(probabilities):
            return
        terms = {id: named(f"Q_{{{self.symbol(id)}}}", value) for id, value in known.items()}
        for id, term in terms.items():
            yield equation(self.label(id), term, self._law(id) or term)
        for gate, deciding in boolean.independent_parts(self._logic).items():
            formula, title = self._logic.gates[gate], self.label(gate)
            plain = sorted(deciding) == sorted(formula.inputs)
            if plain and formula.operator is Operator.OR:
                found = any_of([terms[each] for each in formula.inputs])
            elif plain and formula.operator in (Operator.AND, Operator.INHIBIT):
                found = all_of([terms[each] for each in formula.inputs])
            else:
                found = of_cases(boolean.cases(self._logic, gate, deciding), terms)
                title = ": ".join(filter(None, [title, _("a sum over cases that exclude one another")]))
            terms[gate] = named(f"Q_{{{self.symbol(gate)}}}", found.value)
            yield equation(title, terms[gate], found)

    def symbol(self, id: str) -> str:
        """In a common-cause group, a member's code is its failure alone, and a star marks failure from any cause."""
        if id in self._project or id not in self._logic.gates:
            names = [getattr(self._project[each], "name", "") for each in failing_in(id)]
            return tex_text(names[0] if len(names) == 1 else f"[{' '.join(names)}]")
        return tex_text(f"{self._project.get(Event, self._logic.gates[id].inputs[0]).name}*")

    def label(self, id: str) -> str:
        node = self._project.find(Gate, id) or self._project.find(Event, id)
        if node is None:
            return _("Failure alone or from a common cause") if id in self._logic.gates else _("Common-cause failure")
        return node.label

    def _law(self, id: str) -> Term | None:
        event = self._project.find(Event, id)
        exposure = exposure_of(self._project, event) if event else None
        return one_minus_exp(-exposure) if exposure else None

    def _gate_text(self, gate: str, *, deep: bool) -> str:
        formula = self._logic.gates[gate]
        products = boolean.ways(formula, not boolean.negates(formula))
        text = self._sum_text(products, deep=deep)
        if len(text) > 5000:
            raise TooLong
        return rf"\overline{{{text}}}" if boolean.negates(formula) else text

    def _sum_text(self, products: Sequence[Product], *, deep: bool = False) -> str:
        texts = (r" \cdot ".join(self._factor(*factor, deep, len(each) > 1) for factor in each) for each in products)
        return r" \lor ".join(text or "1" for text in texts) or "0"

    def _factor(self, id: str, occurs: bool, deep: bool, multiplied: bool) -> str:
        text = self.symbol(id)
        if deep and id in self._logic.constants:
            text = str(int(self._logic.constants[id]))
        elif deep and (formula := self._logic.gates.get(id)):
            text = self._gate_text(id, deep=True)
            if multiplied and occurs and r"\lor" in text and not boolean.negates(formula):
                text = rf"\left({text}\right)"
        return text if occurs else rf"\overline{{{text}}}"


def exposure_of(project: Project, event: Event) -> Term | None:
    """The x of e^−x, for an independent event with a rate or a Weibull life, whose numbers are known."""
    data, time = data_in_force(project, event), named("t", project.settings.mission_time, 10)
    if group_of(project, event) or data.model not in (EventModel.RATE, EventModel.WEIBULL):
        return None
    numbers = {name: Quantifier(project).number(data, name, value) for name, value in numbers_of(data).items()}
    if data.model is EventModel.RATE:
        return named(r"\lambda", numbers["rate"]) * time
    try:
        return (time / named(r"\eta", numbers["scale"])) ** named(r"\beta", numbers["shape"])
    except OverflowError:
        return None


def equation(title: str, result: Term, found: Term) -> Step:
    formulas = (result.symbols.text, found.symbols.text, found.numbers.text, result.numbers.text)
    return Step(title, [formula for formula, _same in groupby(formulas)])
