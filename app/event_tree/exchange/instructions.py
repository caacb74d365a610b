"""Reads instructions into a flat list, with rules and blocks opened out."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from app.event_tree.exchange import NUMBER
from app.linking.logic import probability_fault
from app.open_psa.reader import ModelReader
from app.open_psa.xml import Element, attribute, body, childless, only_child, refusal, truth, unsupported
from models.event_tree.records import Effect
from models.fault_tree.records import Event, EventType
from resources.language import _

_MOST_INSTRUCTIONS = 1000
_DEEPEST = 50


class Instruction(NamedTuple):
    element: Element
    effect: Effect | None
    """None for a link to another event tree."""
    logic: str | None = None
    state: bool = True
    number: float | None = None


def defined(elements: Mapping[str, Element], reference: Element, key: str = "name") -> Element:
    name = attribute(reference, key)
    if name not in elements:
        raise refusal(reference, _("“{name}” is not defined").format(name=name))
    return elements[name]


def by_name(elements: Iterable[Element]) -> dict[str, Element]:
    found: dict[str, Element] = {}
    for element in elements:
        name = attribute(element, "name")
        if found.setdefault(name, element) is not element:
            raise refusal(element, _("“{name}” is defined twice").format(name=name))
    return found


def checked_probability(instruction: Instruction) -> float | None:
    if fault := probability_fault(instruction.number):
        raise refusal(instruction.element, fault)
    return instruction.number


class InstructionReader:
    def __init__(self, model: ModelReader, rules: Mapping[str, Element]) -> None:
        self._model, self._rules = model, rules
        self._read: dict[Element, list[Instruction]] = {}

    def read(self, elements: Iterable[Element], within: tuple[Element, ...] = ()) -> list[Instruction]:
        """A rule or a named branch is read once, however often it is used."""
        found: list[Instruction] = []
        for element in elements:
            if element not in self._read:
                self._read[element] = self._open(element, within)
            found += self._read[element]
            if len(found) > _MOST_INSTRUCTIONS:
                raise refusal(element, _("more than {most} instructions in one place").format(most=_MOST_INSTRUCTIONS))
        return found

    def _open(self, element: Element, within: tuple[Element, ...]) -> list[Instruction]:
        if len(within) > _DEEPEST:
            raise refusal(element, _("a formula can be nested at most {most} deep").format(most=_DEEPEST))
        match element.tag:
            case "block":
                return self.read(element, (*within, element))
            case "rule":
                return self._rule(element, within)
            case "event-tree":
                childless(element)
                return [Instruction(element, None)]
            case "set-house-event":
                return [self._setting(element)]
            case "collect-formula":
                return [self._formula(only_child(element))]
            case "collect-expression":
                return [self._expression(only_child(element))]
        raise unsupported(element)

    def _rule(self, reference: Element, within: tuple[Element, ...]) -> list[Instruction]:
        childless(reference)
        rule = defined(self._rules, reference)
        if rule in within:
            names = [name for each in (*within[within.index(rule) :], rule) if (name := each.get("name"))]
            raise refusal(reference, _("a cycle: {path}").format(path=" → ".join(names)))
        return self.read(body(rule), (*within, rule))

    def _setting(self, element: Element) -> Instruction:
        name, value = attribute(element, "name"), only_child(element)
        if element.get("direction", "forward") != "forward":
            message = _("{name}: only the direction “forward” is supported")
            raise refusal(element, message.format(name=name))
        if value.tag != "constant":
            raise unsupported(value)
        house = self._model.edit.project.find(Event, self._model.node_named(name))
        if house is None or house.type is not EventType.HOUSE:
            raise refusal(element, _("“{name}” is not a house event of this model").format(name=name))
        return Instruction(element, Effect.SETS, house.id, truth(value))

    def _formula(self, formula: Element) -> Instruction:
        parts = [self._as_number(each) for each in (formula if formula.tag == "and" else [formula])]
        if parts and None not in parts:
            number = math.prod(each or 0.0 for each in parts)
            return Instruction(formula, Effect.MULTIPLIES, number=float(f"{number:.15g}"))
        negated = formula.tag == "not"
        logic = self._model.formula(only_child(formula) if negated else formula, f"formula-{formula.sourceline}")
        return Instruction(formula, Effect.REQUIRES, logic, not negated)

    def _as_number(self, formula: Element) -> float | None:
        """Takes back a number that the writer had to make an event of."""
        negated = formula.tag == "not"
        reference = only_child(formula) if negated else formula
        event = self._model.edit.project.find(Event, self._model.node_named(reference.get("name", "")))
        if event is None or event.source != NUMBER or not isinstance(event.probability, float):
            return None
        return 1 - event.probability if negated else event.probability

    def _expression(self, expression: Element) -> Instruction:
        """What is not a plain number stays a parameter, and so follows the mission time and later edits."""
        number = self._model.number(expression)
        if expression.tag in ("float", "int") or not 0 <= number <= 1:
            return Instruction(expression, Effect.MULTIPLIES, number=number)
        if expression.tag == "sub" and len(expression) == 2 and expression[0].get("value") in ("1", "1.0"):
            return Instruction(expression, Effect.REQUIRES, self._model.parameter(expression[1]), False)
        return Instruction(expression, Effect.REQUIRES, self._model.parameter(expression))
