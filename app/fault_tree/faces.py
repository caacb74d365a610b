"""What each gate and event of a tree shows: its texts, its number and its marks."""

from collections import Counter
from functools import lru_cache
from itertools import chain

from app.drawing.shapes import Node
from app.fault_tree.marks import band_fill, importance_text, marks_of
from app.fault_tree.outline import FaultTreeOutline
from app.fault_tree.signs import TRANSFER
from app.fault_tree.single_points import single_points
from app.fault_tree.symbols import Face
from engine.fault_tree.analysis import TreeResult
from engine.fault_tree.snapshot import gate_fault
from engine.quantification.domains import Unusable
from engine.quantification.quantifier import Quantifier
from models.fault_tree.records import CcfGroup, Event, EventType, Gate, Operator
from models.notation.numbers import format_number
from models.tree_drawing.records import Shading
from resources.language import _, language

_DIGITS = 4


@lru_cache(maxsize=4)
def _known_faces(_mission_time: float, _language: str) -> dict[str, tuple[Event, Face]]:
    """Of events whose number depends on no other record, so that an edit works out only what it changed."""
    return {}


class Faces:
    def __init__(self, outline: FaultTreeOutline, result: TreeResult | None) -> None:
        project, marks = outline.project, marks_of(outline.project, outline.tree)
        self._project, self._developed, self._top = project, outline.developed, outline.tree.top
        self._quantifier = Quantifier(project)
        self._known = _known_faces(project.settings.mission_time, language())
        self._gates = dict(result.gate_probabilities or {self._top: result.probability}) if result else {}
        self.uses = Counter(chain.from_iterable(outline.inputs.values()))
        self.repeats = any(count > 1 and id not in self._developed for id, count in self.uses.items())
        members = (member for group in project.all(CcfGroup) for member in project.users(Event, group.id))
        self.common_causes = any(member.id in self.uses for member in members)
        self.single_points = single_points(outline) if result and marks.single_points else set()
        measured = result.importance if result and result.importance and marks.shading is not Shading.NONE else {}
        self._importance = {id: getattr(each, marks.shading) for id, each in measured.items()}
        defined = any(value is not None for value in self._importance.values())
        self.shading = marks.shading if defined else Shading.NONE

    def of(self, node: Node) -> Face:
        record = self._project[node.record]
        if isinstance(record, Gate):
            return self._gate_face(record, node)
        assert isinstance(record, Event)
        id = record.id
        known = self._known.get(id)
        face = known[1] if known and known[0] is record else self._event_face(record)
        uses, importance = self.uses[id], self._importance.get(id)
        if uses == 1 and importance is None and id not in self.single_points:
            return face
        fill = "fill" if importance is None else band_fill(self.shading, importance)
        beside = "" if fill == "fill" else importance_text(self.shading, importance)
        inside = f"×{uses} {face.inside}".rstrip() if uses > 1 else face.inside
        return Face(*face[:4], inside, face.faulty, fill, beside, id in self.single_points)

    def _gate_face(self, gate: Gate, node: Node) -> Face:
        probability = self._gates.get(gate.id)
        value = "" if probability is None else _shown(probability, language())
        if self._developed[gate.id] != node:
            return Face(gate.label, gate.name, value, TRANSFER)
        vote = f"{gate.at_least}/{len(gate.inputs)}" if gate.operator is Operator.AT_LEAST else ""
        faulty = bool(gate.inputs and gate_fault(gate))
        transferred = self.uses[gate.id] > (1 if node.parent else 0)
        return Face(gate.label, gate.name, value, gate.operator, vote, faulty, transferred="" if transferred else None)

    def _event_face(self, event: Event) -> Face:
        value, faulty = self._number(event)
        face = Face(event.label, event.name, value, event.type, _("CCF") if event.group else "", faulty)
        if not (event.parameters or event.mode or event.group):
            self._known[event.id] = event, face
        return face

    def _number(self, event: Event) -> tuple[str, bool]:
        """As it is shown, and whether it is at fault."""
        if event.type is EventType.HOUSE:
            return _("true") if event.occurs else _("false"), False
        try:
            return _shown(self._quantifier.probability(event), language()), False
        except Unusable as error:
            typed = event.probability if str(error) and event.model == "fixed" else None
            return format_number(typed, _DIGITS) if isinstance(typed, float) else "", bool(str(error))


@lru_cache(maxsize=50_000)
def _shown(probability: float, _language: str) -> str:
    return format_number(probability, _DIGITS)
