"""Reads the fault trees of an Open-PSA model into a project."""

from collections.abc import Sequence
from pathlib import Path

from app.editing.edit import Edit
from app.importing.inputs import Imported
from app.kinds.documents import add_document
from app.open_psa.xml import Element, attribute, body, label, parse, refusal, unsupported
from engine.fault_tree.graph import find_cycle
from engine.fault_tree.snapshot import event_fault, gate_fault
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import new_id
from resources.language import _

_REFERENCES = ("event", "gate", "basic-event", "house-event")
_DEFINITIONS = ("define-gate", "define-basic-event", "define-house-event")


def read_model(paths: Sequence[Path]) -> Imported:
    reader = _Reader()
    for path in paths:
        reader.collect(parse(path), path.stem)
    return Imported(reader.build())


class _Reader:
    def __init__(self) -> None:
        self.edit = Edit(Project())
        self.definitions: dict[str, Element] = {}
        self.tree_of: dict[str, str] = {}
        self.ids: dict[str, str] = {}

    def collect(self, container: Element, tree: str) -> None:
        for element in body(container):
            if element.tag == "define-fault-tree":
                self.collect(element, attribute(element, "name"))
            elif element.tag == "model-data":
                self.collect(element, tree)
            elif element.tag in _DEFINITIONS:
                name = attribute(element, "name")
                if name in self.definitions:
                    raise refusal(element, _("“{name}” is defined twice").format(name=name))
                self.definitions[name], self.tree_of[name], self.ids[name] = element, tree, new_id()
            else:
                raise unsupported(element)

    def build(self) -> Project:
        for name, element in self.definitions.items():
            if element.tag != "define-gate":
                self._event(name, element)
            elif formulas := body(element):
                self._gate(formulas[0], self.ids[name], name, label(element))
            else:
                raise refusal(element, f"{name}: " + _("the gate has no inputs"))
        project = self.edit.project
        cycle = find_cycle({gate.id: gate.inputs for gate in project.all(Gate)})
        if names := [name for id in cycle if (name := project.get(Gate, id).name) in self.definitions]:
            raise refusal(self.definitions[names[0]], _("a cycle: {path}").format(path=" → ".join(names)))
        for name in self.definitions:
            if project.find(Gate, self.ids[name]) and not project.users(Gate, self.ids[name]):
                add_document(self.edit, FaultTree(name=self.tree_of[name], top=self.ids[name]))
        return project

    def _event(self, name: str, element: Element) -> None:
        event = Event(id=self.ids[name], name=name, label=label(element))
        event = self.edit.add(event)
        for value in body(element):
            if value.tag not in ("float", "int", "constant"):
                raise unsupported(value)
            if value.tag == "constant":
                event = self.edit.update(event, occurs=attribute(value, "value") == "true")
            else:
                event = self.edit.update(event, probability=_number(value, "value"))
        if element.tag == "define-house-event":
            self.edit.update(event, type=EventType.HOUSE)
        if fault := event_fault(self.edit.project, event):
            raise refusal(element, f"{name}: {fault}")

    def _gate(self, formula: Element, id: str, name: str, description: str = "") -> str:
        if formula.tag in _REFERENCES:
            operator, arguments = Operator.OR, [formula]
        elif formula.tag in list(Operator):
            operator, arguments = Operator(str(formula.tag)), list(formula)
        else:
            raise unsupported(formula)
        inputs = tuple(self._input(each, f"{name}.{number}") for number, each in enumerate(arguments, 1))
        at_least = int(_number(formula, "min")) if operator is Operator.AT_LEAST else 2
        gate = Gate(id=id, name=name, label=description, operator=operator, at_least=at_least, inputs=inputs)
        if fault := gate_fault(gate):
            raise refusal(formula, f"{name}: {fault}")
        if len(set(inputs)) < len(inputs):
            raise refusal(formula, _("{name}: an input is listed twice").format(name=name))
        return self.edit.add(gate).id

    def _input(self, element: Element, name_if_nested: str) -> str:
        if element.tag not in _REFERENCES:
            return self._gate(element, new_id(), name_if_nested)
        name = attribute(element, "name")
        if name not in self.ids:
            if element.tag != "basic-event":
                raise refusal(element, _("“{name}” is not defined").format(name=name))
            self.ids[name] = self.edit.add(Event(name=name)).id
        return self.ids[name]


def _number(element: Element, name: str) -> float:
    text = attribute(element, name)
    try:
        return parse_number(text, decimal_comma=True)
    except InputError as error:
        raise refusal(element, str(error)) from None
