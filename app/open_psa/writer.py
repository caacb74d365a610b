"""Writes documents as one Open-PSA model that SCRAM accepts."""

from collections.abc import Sequence

from lxml import etree

from app.fault_tree.names import gates_and_events
from app.open_psa.annotations import MISSION_TIME, TYPE, annotate
from app.open_psa.data_writer import DataWriter
from app.open_psa.gate_forms import written_operator
from app.open_psa.identifiers import Identifiers
from app.open_psa.xml import Element
from engine.fault_tree.snapshot import gate_fault
from models.fault_tree.graph import gate_or_event, title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.project.discovery import subject_modules
from models.project.problems import InputError
from models.project.project import Project
from models.project.records import Document
from resources.language import _


def model_bytes(project: Project, documents: Sequence[Document]) -> bytes:
    model = ModelWriter(project)
    model.write_trees([each for each in documents if isinstance(each, FaultTree)])
    for extension in subject_modules("app", "open_psa"):
        if own := [each for each in documents if isinstance(each, extension.RECORD)]:
            extension.write(model, own)
    return model.finish()


class ModelWriter:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.root = etree.Element("opsa-mef")
        annotate(self.root, "", project.settings.title, {MISSION_TIME: repr(project.settings.mission_time)})
        self._names = Identifiers(each.name for each in gates_and_events(project))
        self._tree_names = Identifiers(each.name for each in project.documents())
        self._used: dict[str, None] = {}
        self._placed: set[str] = set()

    def identifier(self, id: str) -> str:
        """The name of a gate or an event in the file, which will then define it."""
        self._used[id] = None
        return self._names.of(id, gate_or_event(self.project, id).name)

    def refer(self, parent: Element, id: str) -> None:
        """Add a reference to a gate or an event."""
        node = gate_or_event(self.project, id)
        tag = "gate" if isinstance(node, Gate) else "house-event" if node.type is EventType.HOUSE else "basic-event"
        etree.SubElement(parent, tag, name=self.identifier(id))

    def write_trees(self, trees: Sequence[FaultTree]) -> None:
        """Each top stays in its own tree; another shared gate goes to the first tree that reaches it."""
        owners = {tree.top: tree.id for tree in reversed(trees)}
        self._placed |= owners.keys()
        for tree in trees:
            element = self._tree(tree.id, tree.name, tree.notes)
            if owners[tree.top] == tree.id:
                self._write_branch(element, tree.top)
            else:
                self.refer(etree.SubElement(element, "define-gate", name=self._names.of(tree.id, tree.name)), tree.top)

    def finish(self) -> bytes:
        for id in list(self._used):
            if (gate := self.project.find(Gate, id)) and id not in self._placed:
                self._write_branch(self._tree(id, self._home_name(gate), ""), id)
        events = [event for id in self._used if (event := self.project.find(Event, id))]
        DataWriter(self.project, self.identifier).write(self.root, events)
        return etree.tostring(self.root, encoding="UTF-8", xml_declaration=True, pretty_print=True)

    def _home_name(self, gate: Gate) -> str:
        """For a gate that only an event tree of this file uses."""
        return min((tree.name for tree in self.project.users(FaultTree, gate.id)), default=gate.name)

    def _tree(self, id: str, name: str, notes: str) -> Element:
        element = etree.SubElement(self.root, "define-fault-tree", name=self._tree_names.of(id, name))
        annotate(element, name, notes)
        return element

    def _write_branch(self, tree: Element, top: str) -> None:
        self._placed.add(top)
        waiting = [top]
        for id in waiting:
            gate = self.project.get(Gate, id)
            self._write_gate(tree, gate)
            fresh = [each for each in gate.inputs if each not in self._placed and self.project.find(Gate, each)]
            self._placed.update(fresh)
            waiting += fresh

    def _write_gate(self, tree: Element, gate: Gate) -> None:
        if fault := gate_fault(gate):
            message = _("the format cannot hold an unfinished tree. {gate}: {cause}")
            raise InputError(message.format(gate=title_of(gate), cause=fault))
        element = etree.SubElement(tree, "define-gate", name=self.identifier(gate.id))
        operator = written_operator(gate)
        annotate(
            element, gate.name, gate.label, {} if gate.operator is (operator or Operator.OR) else {TYPE: gate.operator}
        )
        if operator is None or operator is Operator.XOR:
            self._write_parity(element, gate.inputs)
            return
        formula = etree.SubElement(element, str(operator))
        if operator is Operator.AT_LEAST:
            formula.set("min", str(gate.at_least))
        for each in gate.inputs:
            self.refer(formula, each)

    def _write_parity(self, parent: Element, inputs: Sequence[str]) -> None:
        """SCRAM's <xor> takes exactly two inputs."""
        if len(inputs) == 1:
            self.refer(parent, inputs[0])
            return
        formula, half = etree.SubElement(parent, "xor"), len(inputs) // 2
        self._write_parity(formula, inputs[:half])
        self._write_parity(formula, inputs[half:])
