"""Reads Boolean formulas into gates. Each nested formula becomes a gate of its own, named after its place."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from app.open_psa.definitions import Definitions, Path, Place, wrong_type
from app.open_psa.xml import Element, attribute, childless, refusal, truth, unsupported, whole_number
from engine.fault_tree.snapshot import gate_fault
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.record import Record
from resources.language import _

DEEPEST_FORMULA = 100

_REFERENCES = frozenset(("event", "gate", "basic-event", "house-event"))
_OPERATORS = {str(operator): operator for operator in Operator if operator is not Operator.INHIBIT}
_REWRITTEN = ("iff", "imply", "cardinality")
_UNMOVED_BY_REPEATS = ("and", "or", "nand", "nor")


class FormulaReader:
    def __init__(self, definitions: Definitions, add: Callable[[Record], object], warnings: list[str]) -> None:
        self._names, self._add, self._warnings = definitions.nodes, add, warnings
        self._taken = {each.name for each in self._names.all}
        self._constants: dict[bool, str] = {}

    def node(self, element: Element, name: str, path: Path = (), depth: int = 0) -> str:
        """The id of the gate or event that a formula stands for. A gate made for it is called `name`."""
        if element.tag in _REFERENCES:
            return self._reference(element, path)
        if element.tag == "constant":
            return self._constant(truth(element))
        return self._keep(self.gate(element, self.free_name(name), path, depth))

    def gate(self, element: Element, name: str, path: Path = (), depth: int = 0) -> Gate:
        """Not yet added, though the gates within it are."""
        tag = str(element.tag)
        if tag in _REFERENCES or tag == "constant":
            return Gate(name=name, inputs=(self.node(element, name, path),))
        if tag not in _OPERATORS and tag not in _REWRITTEN:
            raise unsupported(element)
        if depth >= DEEPEST_FORMULA:
            raise refusal(element, _("a formula can be nested at most {most} deep").format(most=DEEPEST_FORMULA))
        inputs = self._inputs(element, name, path, depth + 1)
        if tag == "cardinality":
            gate = self._between(element, name, inputs)
        elif tag == "atleast":
            gate = self._at_least(name, inputs, whole_number(element, "min"))
        elif tag in _REWRITTEN:
            gate = self._implication(element, name, inputs)
        else:
            gate = Gate(name=name, operator=_OPERATORS[tag], inputs=inputs)
        if fault := gate_fault(gate):
            raise refusal(element, f"{name}: {fault}")
        return gate

    def free_name(self, name: str) -> str:
        while name in self._taken:
            name += "'"
        self._taken.add(name)
        return name

    def _inputs(self, element: Element, name: str, path: Path, depth: int) -> tuple[str, ...]:
        listed = [self.node(each, f"{name}.{at}", path, depth) for at, each in enumerate(element, 1)]
        if not listed:
            raise refusal(element, f"{name}: " + _("the gate has no inputs"))
        inputs = tuple(dict.fromkeys(listed))
        if len(inputs) < len(listed):
            repeat = refusal(element, _("{name}: an input is listed twice").format(name=name))
            if element.tag not in _UNMOVED_BY_REPEATS:
                raise repeat
            self._warnings.append(str(repeat))
        return inputs

    def _keep(self, gate: Gate) -> str:
        self._add(gate)
        return gate.id

    def _inner(self, gate: Gate, part: str) -> str:
        return self._keep(replace(gate, name=self.free_name(f"{gate.name}.{part}")))

    def _at_least(self, name: str, inputs: tuple[str, ...], least: int) -> Gate:
        if not least:
            return Gate(name=name, inputs=(self._constant(True), *(x for x in inputs if x != self._constants[True])))
        return Gate(name=name, operator=Operator.AT_LEAST, at_least=least, inputs=inputs)

    def _between(self, element: Element, name: str, inputs: tuple[str, ...]) -> Gate:
        least, most = whole_number(element, "min"), whole_number(element, "max")
        if least > min(most, len(inputs)):
            raise refusal(element, _("{name}: min cannot exceed max or the number of inputs").format(name=name))
        if most >= len(inputs):
            return self._at_least(name, inputs, least)
        too_many = self._inner(self._at_least(name, inputs, most + 1), "above")
        not_too_many = Gate(name=name, operator=Operator.NOT, inputs=(too_many,))
        if not least:
            return not_too_many
        both = self._inner(self._at_least(name, inputs, least), "min"), self._inner(not_too_many, "max")
        return Gate(name=name, operator=Operator.AND, inputs=both)

    def _implication(self, element: Element, name: str, inputs: Sequence[str]) -> Gate:
        if element.tag == "iff":
            # A chain of equivalences holds when an even number of its inputs is false.
            odd = Gate(name=name, operator=Operator.XOR, inputs=tuple(inputs))
            return odd if len(inputs) % 2 else Gate(name=name, operator=Operator.NOT, inputs=(self._inner(odd, "xor"),))
        if len(inputs) != 2:
            message = _("<{tag}> with {count} arguments is not supported")
            raise refusal(element, message.format(tag=element.tag, count=len(inputs)))
        unless = self._inner(Gate(name=name, operator=Operator.NOT, inputs=(inputs[0],)), "not")
        return Gate(name=name, inputs=(unless, inputs[1]))

    def _constant(self, value: bool) -> str:
        if value not in self._constants:
            house = Event(name=self.free_name(str(value).upper()), type=EventType.HOUSE, occurs=value)
            self._add(house)
            self._constants[value] = house.id
        return self._constants[value]

    def _reference(self, element: Element, path: Path) -> str:
        name, wanted = attribute(element, "name"), element.get("type") or str(element.tag)
        childless(element)
        found = self._names.find(name, path)
        if found is None:
            if wanted != "basic-event":
                message = _("“{name}” is not defined; if it is in another file, open the files together")
                raise refusal(element, message.format(name=name))
            # Its data is often in another file; without that, its probability is unknown.
            found = self._names.define(wanted, element, Place())
            self._add(Event(id=found.id, name=self.free_name(name)))
        if wanted not in (found.type, "event"):
            raise wrong_type(element, found, wanted)
        return found.id
