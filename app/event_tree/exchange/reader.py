"""Reads event trees. A named branch is drawn out wherever it is used."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from app.event_tree.editing import set_transfer
from app.event_tree.exchange import COLLECTED, FREQUENCY, NUMBER, STATE
from app.event_tree.exchange.instructions import Instruction, InstructionReader, by_name, checked_probability, defined
from app.event_tree.exchange.outcomes import number_attribute, read_outcome
from app.event_tree.probabilities import share_failures
from app.kinds.documents import add_document
from app.open_psa.annotations import read_annotations
from app.open_psa.reader import ModelReader
from app.open_psa.xml import Element, attribute, body, childless, refusal, unsupported
from engine.event_tree.analysis import MOST_STEPS
from models.event_tree.paths import trunk_of
from models.event_tree.records import Basis, Branch, Condition, Effect, EventTree, FunctionalEvent
from models.fault_tree.records import Event, Gate
from models.project.problems import InputError
from resources.language import _

_PARTS = ("define-functional-event", "define-sequence", "define-branch", "initial-state")
_ENDS = ("fork", "sequence", "branch")


@dataclass
class _Tree:
    id: str
    element: Element
    states: dict[str, str]
    named_branches: dict[str, Element]
    columns: dict[str, FunctionalEvent] = field(default_factory=dict)
    initiator: Element | None = None
    """The one whose frequency the tree bears."""


class TreeReader:
    def __init__(self, model: ModelReader, elements: Sequence[Element]) -> None:
        self._model, self._edit = model, model.edit
        self._elements = by_name(each for each in elements if each.tag == "define-event-tree")
        self._initiators = by_name(each for each in elements if each.tag == "define-initiating-event")
        self._rules = by_name(each for each in elements if each.tag == "define-rule")
        self._sequences = by_name(each for tree in self._elements.values() for each in tree.findall("define-sequence"))
        self._instructions = InstructionReader(model, self._rules)
        self._targets = {each.get("name") for element in elements for each in element.iter("event-tree")}
        self._trees: dict[Element, _Tree] = {}
        self._outcomes: dict[Element, str] = {}
        self._transfers: list[tuple[Branch, Element]] = []
        self._count = 0

    def read(self) -> None:
        self._trees = {element: self._add_tree(element) for element in self._elements.values()}
        for initiator in self._initiators.values():
            self._add_initiator(initiator)
        for tree in self._trees.values():
            self._read_paths(tree)
            share_failures(self._edit, tree.id)
        for branch, link in self._transfers:
            target = self._edit.project.get(EventTree, self._trees[defined(self._elements, link)].id)
            try:
                set_transfer(self._edit, branch, target)
            except InputError as error:
                raise refusal(link, str(error)) from None
        for event in self._edit.project.all(Event):
            if event.source == NUMBER and not any(self._edit.project.iter_users(event.id)):
                self._edit.delete(event.id)

    def _add_tree(self, element: Element) -> _Tree:
        for part in body(element):
            if part.tag not in _PARTS:
                raise unsupported(part)
        name, notes, attributes = read_annotations(element)
        document = add_document(self._edit, EventTree(name=name or attribute(element, "name"), notes=notes))
        self._edit.add(Branch(tree=document.id, parent=document.id))
        states = {key.removeprefix(STATE): text for key, text in attributes.items() if key.startswith(STATE)}
        tree = _Tree(document.id, element, states, by_name(element.findall("define-branch")))
        for at, (key, definition) in enumerate(by_name(element.findall("define-functional-event")).items()):
            name, label, _attributes = read_annotations(definition)
            column = FunctionalEvent(tree=tree.id, name=name or key, label=label, position=float(at))
            tree.columns[key] = self._edit.add(column)
        return tree

    def _add_initiator(self, element: Element) -> None:
        """A tree's further initiators are trees of their own, which go straight on in it."""
        name, label, attributes = read_annotations(element)
        name = name or attribute(element, "name")
        if extra := body(element):
            raise unsupported(extra[0])
        if not element.get("event-tree"):
            self._model.warnings.append(str(refusal(element, _("“{name}” starts no event tree").format(name=name))))
            return
        tree = self._trees[defined(self._elements, element, "event-tree")]
        document = self._edit.project.get(EventTree, tree.id)
        if tree.initiator is None:
            tree.initiator = element
        else:
            self._targets.add(tree.element.get("name"))
            document = add_document(self._edit, EventTree(name=name))
            self._edit.add(Branch(tree=document.id, parent=document.id, transfer=tree.id))
        frequency = number_attribute(element, attributes, FREQUENCY)
        self._edit.update(document, initiator=name, frequency=frequency, notes=document.notes or label)

    def _read_paths(self, tree: _Tree) -> None:
        starts = tree.element.findall("initial-state")
        if len(starts) != 1:
            raise refusal(tree.element, _("an event tree needs one <initial-state>"))
        trunk = trunk_of(self._edit.project, tree.id)
        waiting = [(trunk, starts[0], -1.0)]
        while waiting:
            branch, holder, after = waiting.pop()
            elements, end = self._split(holder)
            own = self._initial(tree, elements) if branch is trunk else self._instructions.read(elements)
            further, end = self._through_named_branches(tree, end)
            if end.tag == "fork":
                waiting += self._fork(tree, branch, end, after)
            else:
                further += self._sequence(branch, end)
            self._apply(branch, own, further)

    def _split(self, holder: Element) -> tuple[list[Element], Element]:
        parts = body(holder)
        if not parts or parts[-1].tag not in _ENDS:
            message = _("<{tag}> must end in a <fork>, a <sequence> or a <branch>")
            raise refusal(holder, message.format(tag=holder.tag))
        return parts[:-1], parts[-1]

    def _through_named_branches(self, tree: _Tree, end: Element) -> tuple[list[Instruction], Element]:
        instructions: list[Instruction] = []
        passed: dict[str, None] = {}
        while end.tag == "branch":
            childless(end)
            if (name := attribute(end, "name")) in passed:
                raise refusal(end, _("a cycle: {path}").format(path=" → ".join([*passed, name])))
            passed[name] = None
            elements, end = self._split(defined(tree.named_branches, end))
            instructions += self._instructions.read(elements)
        return instructions, end

    def _initial(self, tree: _Tree, elements: list[Element]) -> list[Instruction]:
        """What is collected first is the initiator's, unless other paths enter the tree and must collect it too."""
        guarded = tree.initiator is not None and bool(elements) and _tests(elements[0], tree.initiator)
        if guarded:
            leading, rest = self._instructions.read(list(elements[0])[1:]), self._instructions.read(elements[1:])
        elif tree.element.get("name") in self._targets:
            return self._instructions.read(elements)
        else:
            leading, rest = self._instructions.read(elements), []
        document = self._edit.project.get(EventTree, tree.id)
        collected = tree.initiator is not None and COLLECTED in read_annotations(tree.initiator).attributes
        if leading and leading[0].effect is Effect.MULTIPLIES and (collected or document.frequency is None):
            frequency = leading.pop(0).number
            self._edit.update(document, frequency=document.frequency if collected else frequency)
        first = leading[0] if leading else None
        if first and first.effect is Effect.REQUIRES and first.state and _is_logic(self._model, first.logic):
            self._edit.update(document, logic=leading.pop(0).logic, linked=True)
        if guarded and leading:
            raise unsupported(elements[0])
        return leading + rest

    def _fork(self, tree: _Tree, parent: Branch, fork: Element, after: float) -> list[tuple[Branch, Element, float]]:
        name = attribute(fork, "functional-event")
        if name not in tree.columns:
            raise refusal(fork, _("“{name}” is not defined").format(name=name))
        column = tree.columns[name]
        if column.position <= after:
            cause = _("the fork on “{name}” is out of order: forks follow the order of the functional events")
            raise refusal(fork, cause.format(name=name))
        self._count += len(fork)
        if self._count > MOST_STEPS:
            raise refusal(
                fork, _("drawn out, the event trees have more than {count} branches").format(count=MOST_STEPS)
            )
        if not len(fork):
            raise refusal(fork, _("<{tag}> is empty").format(tag=fork.tag))
        paths = []
        for at, path in enumerate(fork):
            if path.tag != "path":
                raise unsupported(path)
            state = tree.states.get(attribute(path, "state"), attribute(path, "state"))
            branch = Branch(tree=tree.id, parent=parent.id, column=column.id, state=state, position=float(at))
            paths.append((self._edit.add(branch), path, column.position))
        return paths[::-1]

    def _sequence(self, branch: Branch, reference: Element) -> list[Instruction]:
        childless(reference)
        sequence = defined(self._sequences, reference)
        instructions = self._instructions.read(body(sequence))
        if instructions and instructions[-1].effect is None:
            self._transfers.append((branch, instructions.pop().element))
        else:
            if sequence not in self._outcomes:
                self._outcomes[sequence] = read_outcome(self._edit, sequence).id
            self._edit.update(branch, outcome=self._outcomes[sequence])
        return instructions

    def _apply(self, branch: Branch, own: list[Instruction], further: list[Instruction]) -> None:
        """The first thing that a path itself collects is its probability. The rest are conditions."""
        collects = (at for at, each in enumerate(own) if each.effect is not Effect.SETS)
        main = next(collects, None) if branch.column else None
        for at, each in enumerate(own + further):
            if each.effect is None:
                raise refusal(each.element, _("a link to an event tree can only be the last instruction of a sequence"))
            number = checked_probability(each)
            if at == main:
                linked = Basis.OCCURS if each.state else Basis.DOES_NOT_OCCUR
                self._edit.update(
                    branch, basis=linked if each.logic else Basis.NUMBER, probability=number, logic=each.logic
                )
            else:
                late = main is not None and at > main
                condition = Condition(branch=branch.id, effect=each.effect, position=float(at), late=late)
                self._edit.update(self._edit.add(condition), logic=each.logic, state=each.state, probability=number)


def _tests(element: Element, initiator: Element) -> bool:
    """Whether it is an <if>, with no else, that holds for this initiating event alone."""
    if element.tag != "if" or len(element) != 2:
        return False
    return element[0].tag == "test-initiating-event" and element[0].get("name") == initiator.get("name")


def _is_logic(model: ModelReader, id: str | None) -> bool:
    return id is not None and isinstance(model.edit.project[id], Gate | Event)
