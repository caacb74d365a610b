"""Reads an Open-PSA model, in one or more files, into a project."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from app.editing.edit import Edit
from app.importing.inputs import Imported
from app.kinds.documents import free_name, set_mission_time
from app.open_psa.annotations import FLAVOR, MISSION_TIME, TYPE, Annotations, read_annotations
from app.open_psa.data_reader import DataReader
from app.open_psa.definitions import Definition, Definitions, Names, Place
from app.open_psa.formulas import FormulaReader
from app.open_psa.gate_forms import restored
from app.open_psa.xml import Element, body, only_child, parse, refusal, unsupported
from app.quantification.parameters import new_parameter
from engine.quantification.domains import Unusable
from engine.quantification.quantifier import Quantifier
from models.fault_tree.records import CcfGroup, Event, EventType, FaultTree, Gate, Parameter
from models.project.discovery import subject_modules
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _


def read_model(paths: Sequence[Path]) -> Imported:
    model = ModelReader([parse(path) for path in paths])
    model.read()
    if not model.edit.project.documents():
        message = _("{file}: there is no fault tree or event tree here; open all the files of a model together")
        raise InputError(message.format(file=", ".join(map(str, paths))))
    return Imported(model.edit.project, model.warnings)


class ModelReader:
    def __init__(self, roots: Sequence[Element]) -> None:
        self.edit = Edit(Project())
        self.warnings: list[str] = []
        self._roots, self._definitions = roots, Definitions()
        for root in roots:
            self._definitions.collect(root, Place())
        self._definitions.settle_members()
        self._annotations: dict[str, Annotations] = {}
        for names in (self._definitions.nodes, self._definitions.parameters, self._definitions.groups):
            self._read_annotations(names)
        self._formulas = FormulaReader(self._definitions, self.edit.add, self.warnings)
        self._data = DataReader(self._definitions, lambda each: self._annotations[each.id], self.warnings)

    def formula(self, element: Element, name: str) -> str:
        """The id of the gate or event that a formula stands for. A gate made for it is called `name`."""
        return self._formulas.node(element, name)

    def number(self, element: Element) -> float:
        """What an expression comes to at the mission time, with each distribution at its mean."""
        value = self._data.expression(element)
        holder = Parameter(name="", parameters=self._data.parameter_ids([value]))
        try:
            return Quantifier(self.edit.project).number(holder, "value", value)
        except Unusable as error:
            raise refusal(element, str(error)) from None

    def node_named(self, name: str) -> str | None:
        """The id of the gate or event that the model defines under a name."""
        found = self._definitions.nodes.find(name, ())
        return found.id if found else None

    def parameter(self, element: Element) -> str:
        """The id of the parameter that an expression is, or of one made for it."""
        value = self._data.expression(element)
        ids = self._data.parameter_ids([value])
        if element.tag == "parameter":
            return ids[0]
        return self.edit.update(new_parameter(self.edit, stem="branch"), value=value, parameters=ids).id

    def read(self) -> None:
        others = self._definitions.others
        extensions = subject_modules("app", "open_psa") if others else []
        for element in others:
            if not any(element.tag in extension.TAGS for extension in extensions):
                raise unsupported(element)
        self._read_settings()
        defined = list(self._definitions.nodes.all)
        gates = [each for each in defined if each.type == "gate"]
        self._read_data([each for each in defined if each.type != "gate"])
        for definition in gates:
            self._read_gate(definition)
        self._refuse_cycle(gates, {gate.id: gate.inputs for gate in self.edit.project.all(Gate)})
        self._add_trees(gates)
        self._warn_of_attributes()
        for extension in extensions:
            if own := [element for element in others if element.tag in extension.TAGS]:
                extension.read(self, own)

    def _read_annotations(self, names: Names) -> None:
        """An original name is taken back unless something else now has it."""
        taken = {each.name for each in names.all}
        for each in names.all:
            name, label, attributes = read_annotations(each.element)
            name = name if name and name not in taken else each.name
            taken.add(name)
            self._annotations[each.id] = Annotations(name, label, attributes)

    def _read_settings(self) -> None:
        for root in self._roots:
            _name, title, attributes = read_annotations(root)
            if title:
                self.edit.update(self.edit.project.settings, title=title)
            try:
                if MISSION_TIME in attributes:
                    set_mission_time(self.edit, attributes[MISSION_TIME])
            except InputError as error:
                raise refusal(root, f"{MISSION_TIME}: {error}") from None

    def _read_data(self, events: list[Definition]) -> None:
        definitions, project = self._definitions, self.edit.project
        parameters = [self.edit.add(self._data.parameter(each)) for each in definitions.parameters.all]
        self._refuse_cycle(definitions.parameters.all, {each.id: each.parameters for each in parameters})
        for each in events:
            self.edit.add(self._data.event(each))
        for group in definitions.groups.all:
            self.edit.add(self._data.group(group))
            for member in definitions.members[group.id]:
                self.edit.add(self._data.member(project.get(Event, member.id), member.name, group))
                if body(member.element):
                    cause = _("{name}: the data of its common-cause group is used instead of its own")
                    self.warnings.append(str(refusal(member.element, cause.format(name=member.name))))
        quantifier = Quantifier(project)
        for each in (*definitions.parameters.all, *definitions.groups.all, *events):
            if fault := self._fault(quantifier, each):
                raise refusal(each.element, f"{each.name}: {fault}")

    def _fault(self, quantifier: Quantifier, definition: Definition) -> str:
        record = self.edit.project[definition.id]
        try:
            if isinstance(record, Parameter):
                quantifier.number(record, "value", record.value)
            elif isinstance(record, CcfGroup):
                quantifier.factors(record)
            elif isinstance(record, Event) and record.type is not EventType.HOUSE:
                quantifier.probability(record)
        except Unusable as error:
            return str(error)
        return ""

    def _read_gate(self, definition: Definition) -> None:
        name, label, attributes = self._annotations[definition.id]
        gate = self._formulas.gate(only_child(definition.element), name, definition.path)
        gate = restored(gate, attributes.pop(TYPE, "") or attributes.pop(FLAVOR, ""))
        self.edit.add(replace(gate, id=definition.id, label=label))

    def _refuse_cycle(self, definitions: list[Definition], inputs: Mapping[str, Sequence[str]]) -> None:
        try:
            TopologicalSorter(inputs).prepare()
        except CycleError as error:
            by_id = {each.id: each for each in definitions}
            cycle = [by_id[id] for id in reversed(error.args[1][1:]) if id in by_id]
            path = " → ".join(each.name for each in (*cycle[:20], cycle[0]))
            raise refusal(cycle[0].element, _("a cycle: {path}").format(path=path)) from None

    def _add_trees(self, gates: list[Definition]) -> None:
        """A document for each gate that no other gate of its own fault tree uses."""
        tree_of = {each.id: each.tree for each in gates}
        tops: defaultdict[Element | None, list[Definition]] = defaultdict(list)
        for each in gates:
            if not any(tree_of[user] is each.tree for user in self._defined_users(each.id, tree_of)):
                tops[each.tree].append(each)
        taken: set[str] = set()
        for tree, own in tops.items():
            original, notes, _attributes = Annotations("", "", {}) if tree is None else read_annotations(tree)
            for top in own:
                gate, title = self._annotations[top.id].name, original or "".join(top.path[:1])
                name = free_name(f"{title}: {gate}" if title and len(own) > 1 else title or gate, taken)
                self.edit.add(FaultTree(name=name, notes=notes, top=top.id, position=float(len(taken))))
                taken.add(name)

    def _defined_users(self, id: str, defined: Mapping[str, object]) -> list[str]:
        """The gates that use a node, looking through those made for nested formulas."""
        users = [user.id for user in self.edit.project.iter_users(id)]
        for user in users:
            if user not in defined:
                users += (each.id for each in self.edit.project.iter_users(user))
        return [user for user in users if user in defined]

    def _warn_of_attributes(self) -> None:
        left = Counter(name for each in self._annotations.values() for name in each.attributes)
        if left:
            names = ", ".join(name for name, _count in left.most_common(10))
            self.warnings.append(_("these attributes affect no result, and were not kept: {names}").format(names=names))
