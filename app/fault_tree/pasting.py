"""Pastes lists and copied branches into a fault tree."""

import re
from collections.abc import Sequence
from dataclasses import fields, replace

from app.drawing.branches import refusal
from app.drawing.indented_list import Entry
from app.editing.edit import Edit
from app.fault_tree.editing import as_gate, connect
from app.fault_tree.names import OPERATORS, free_codes, gates_and_events
from app.quantification.fields import main_number_field
from engine.quantification.failure_data import data_in_force
from models.fault_tree.graph import below, title_of
from models.fault_tree.records import Event, FailureData, Gate, Operator
from models.project.discovery import subject_modules
from models.project.problems import InputError
from models.project.project import Project
from models.project.record import Record, new_id
from models.tree_drawing.records import GatePage
from resources.language import LANGUAGES, _, in_language

_BRACKETS = re.compile(r"[(\[]([^()\[\]]{1,20})[)\]]$")
_VOTE = re.compile(r"(\d{1,4})\s*(?:/|of|oo|из)\s*\d{1,4}")


def type_in_brackets(gate: Gate) -> str:
    vote = gate.operator is Operator.AT_LEAST
    return f"({gate.at_least}/{len(gate.inputs)})" if vote else f"({_(OPERATORS[gate.operator])})"


class ListReader:
    """A line with lines under it is a gate: OR, unless its type ends the line in brackets."""

    def __init__(self, edit: Edit, as_new: bool) -> None:
        self._edit, self._as_new = edit, as_new
        self._gate_codes, self._event_codes = free_codes(edit.project, "G"), free_codes(edit.project, "E")
        nodes = gates_and_events(edit.project)
        self._named = {text.casefold(): each.id for each in nodes for text in (each.name, each.label) if text}
        self._operators = {operator.value: operator for operator in OPERATORS}
        for code in LANGUAGES:
            with in_language(code):
                self._operators |= {_(name).casefold(): operator for operator, name in OPERATORS.items()}

    def add(self, entries: Sequence[Entry], gate: str) -> str:
        """Returns the id of the first entry."""
        path, added = [gate], []
        for entry, following in zip(entries, [*entries[1:], entries[0]], strict=True):
            try:
                id = self._gate(entry.text) if following.depth > entry.depth else self._event(entry)
                connect(self._edit, path[entry.depth], id)
            except InputError as error:
                raise refusal(entry, error) from None
            path[entry.depth + 1 :] = [id]
            added.append(id)
        return added[0]

    def describe(self, gate: Gate, text: str) -> Gate:
        found = _BRACKETS.search(text)
        word, label = (found[1].strip().casefold(), text[: found.start()].strip()) if found else ("", text)
        if vote := _VOTE.fullmatch(word):
            gate = self._edit.update(gate, label=label, operator=Operator.AT_LEAST, at_least=int(vote[1]))
        elif word in self._operators:
            gate = self._edit.update(gate, label=label, operator=self._operators[word])
        else:
            gate = self._edit.update(gate, label=text)
        self._named[gate.label.casefold()] = gate.id
        return gate

    def _gate(self, text: str) -> str:
        return self.describe(self._edit.add(Gate(name=next(self._gate_codes))), text).id

    def _event(self, entry: Entry) -> str:
        """As in typing, a known name means that same event or gate."""
        project, key = self._edit.project, entry.text.casefold()
        if self._as_new or key not in self._named:
            self._named[key] = self._edit.add(Event(name=next(self._event_codes), label=entry.text)).id
        event = project.find(Event, self._named[key])
        if event and entry.value and (before := main_number_field(project, event)).apply:
            before.apply(self._edit, entry.value)
            if before.value and main_number_field(project, project.get(Event, event.id)).value != before.value:
                message = _("{event} already has the number {value}. “Paste as new” makes separate events.")
                raise InputError(message.format(event=title_of(event), value=before.value))
        return self._named[key]


def paste_branch(edit: Edit, source: Project, id: str, parent: str, as_new: bool) -> tuple[str, str]:
    """Returns the ids of the branch and of the gate that it went under."""
    id = _duplicate(edit, source, id) if as_new else _restore(edit, source, [id])[0]
    gate = as_gate(edit, parent)
    if id not in edit.project:
        raise InputError(_("An event cannot be pasted under itself."))
    connect(edit, gate.id, id)
    return id, gate.id


def _restore(edit: Edit, source: Project, ids: Sequence[str]) -> Sequence[str]:
    """Bring in what the project lacks, after a cut or from another project. What it has stays as it is now."""
    waiting = list(ids)
    brought: list[Record] = []
    for id in waiting:
        if id not in edit.project:
            brought.append(edit.add(source[id]))
            waiting += (target for _reference, target in source[id].targets())
            waiting += (page.id for page in source.users(GatePage, id))
    for rules in subject_modules("app", "copying") if brought else ():
        rules.settle(edit, source, brought)
    return ids


def _duplicate(edit: Edit, source: Project, top: str) -> str:
    """New events have the same numbers, but fail on their own: they join no group and no failure mode."""
    nodes = list(below(source, top))
    ids = {node.id: new_id() for node in nodes}
    gate_codes, event_codes = free_codes(edit.project, "G"), free_codes(edit.project, "E")
    parameters: list[str] = []
    for node in nodes:
        label = node.label or node.name
        if isinstance(node, Gate):
            inputs = tuple(ids[each] for each in node.inputs)
            edit.add(replace(node, id=ids[node.id], name=next(gate_codes), label=label, inputs=inputs))
            continue
        data = data_in_force(source, node)
        values = {each.name: getattr(data, each.name) for each in fields(FailureData)}
        values |= {"id": ids[node.id], "name": next(event_codes), "label": label}
        parameters += edit.add(replace(node, mode=None, group=None, **values)).parameters
    _restore(edit, source, parameters)
    return ids[top]
