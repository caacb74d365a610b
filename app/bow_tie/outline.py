"""A bow-tie as the canvas edits it: hazard, top event, its lines with their barriers, and the activities."""

from typing import TYPE_CHECKING

from app.bow_tie import editing
from app.bow_tie.fields import conditional_field, threat_frequency_field
from app.bow_tie.names import role_of
from app.bow_tie.pasting import add_copied_part
from app.drawing.outline import Outline
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.kinds.fields import Field
from app.linking.logic import failure_field
from models.bow_tie.lines import Head, activities_of, consequences_of, factors_of, name_of, placements_on, threats_of
from models.bow_tie.records import Activity, Barrier, BowTie, Consequence, EscalationFactor, Placement, Threat
from models.project.problems import InputError
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _

if TYPE_CHECKING:
    from app.drawing.branches import Clipping, Planting
    from app.drawing.indented_list import Entry


def hazard_node(bow_tie: str) -> Node:
    return Node(bow_tie, bow_tie)


class BowTieOutline(Outline):
    grows = (1, 0)

    def __init__(self, project: Project, bow_tie: BowTie) -> None:
        self.project = project
        self.id = bow_tie.id
        self.hazard = hazard_node(self.id)

    @property
    def root(self) -> Node:
        return Node(self.id)

    @property
    def roots(self) -> list[Node]:
        return [self.hazard, self.root, *(Node(each.id) for each in activities_of(self.project, self.id))]

    def direction(self, node: Node) -> tuple[int, int]:
        record = self.project[node.record]
        if isinstance(record, Threat):
            return (1, 0)
        if isinstance(record, EscalationFactor):
            return self.direction(Node(self.project.get(Placement, record.placement).line))
        return (-1, 0) if isinstance(record, Consequence) or node == self.root else (0, 1)

    def sibling_direction(self, node: Node, grows: tuple[int, int]) -> tuple[int, int] | None:
        return (1, 0) if node == self.root and grows != (1, 0) else super().sibling_direction(node, grows)

    def children(self, node: Node) -> list[Node]:
        project, id = self.project, node.record
        if node == self.root:
            return [Node(each.id) for each in (*threats_of(project, id), *consequences_of(project, id))]
        return [Node(each.id) for each in (*placements_on(project, id), *factors_of(project, id))]

    def parent(self, node: Node) -> Node | None:
        match self.project[node.record]:
            case Threat() | Consequence():
                return self.root
            case Placement(line=above) | EscalationFactor(placement=above):
                return Node(above)
        return None

    def _named(self, node: Node) -> tuple[BowTie | Barrier | Outcome | Threat | EscalationFactor | Activity, str]:
        """The record and the field that hold the node's text."""
        record = self.project[node.record]
        if isinstance(record, BowTie):
            return record, "hazard" if node == self.hazard else "top_event"
        if isinstance(record, Placement):
            return self.project.get(Barrier, record.barrier), "name"
        if isinstance(record, Consequence):
            return self.project.get(Outcome, record.outcome), "name"
        assert isinstance(record, Threat | EscalationFactor | Activity)
        return record, "name"

    def text(self, node: Node) -> str:
        return str(getattr(*self._named(node)))

    def tag(self, node: Node) -> str:
        record = self.project[node.record]
        if isinstance(record, Head):
            return role_of(record)
        if isinstance(record, BowTie):
            return _("Hazard") if node == self.hazard else _("Top event")
        return _("Barrier") if isinstance(record, Placement) else _("Supporting activity")

    def rename(self, edit: Edit, node: Node, text: str) -> Node:
        if placement := self.project.find(Placement, node.record):
            editing.name_barrier(edit, placement, text)
        else:
            record, field = self._named(node)
            edit.update(record, **{field: text})
        return node

    def completions(self, node: Node) -> list[str]:
        placement = self.project.find(Placement, node.record)
        return sorted(each.name for each in editing.namesakes(self.project, placement)) if placement else []

    def value(self, node: Node) -> Field | None:
        match record := self.project[node.record]:
            case Threat():
                return threat_frequency_field(record)
            case Consequence():
                return conditional_field(record)
            case Placement():
                return failure_field(self.project.get(Barrier, record.barrier))
        return None

    def _blank_or_new(self, edit: Edit, heads: list[Threat] | list[Consequence], threat: bool) -> Node:
        """A line that is still unnamed is filled in before another is added."""
        blank = next((each for each in heads if not name_of(self.project, each)), None)
        return Node((blank or (editing.add_threat if threat else editing.add_consequence)(edit, self.id)).id)

    def add(self, edit: Edit, parent: Node, index: int) -> Node:
        record = self.project[parent.record]
        if parent == self.hazard:
            return self.root
        if parent == self.root:
            return self._blank_or_new(edit, threats_of(self.project, self.id), threat=True)
        if isinstance(record, Placement):
            return Node(editing.add_factor(edit, record, index).id)
        if isinstance(record, Activity):
            return self.add_sibling(edit, parent)
        return Node(editing.place_barrier(edit, record.id, index).id)

    def add_sibling(self, edit: Edit, node: Node) -> Node:
        project, record = self.project, self.project[node.record]
        if node == self.root:
            return self._blank_or_new(edit, consequences_of(project, self.id), threat=False)
        if isinstance(record, Threat):
            return Node(editing.add_threat(edit, self.id, threats_of(project, self.id).index(record) + 1).id)
        if isinstance(record, Consequence):
            return Node(editing.add_consequence(edit, self.id, consequences_of(project, self.id).index(record) + 1).id)
        if isinstance(record, Activity):
            return Node(editing.add_activity(edit, self.id, activities_of(project, self.id).index(record) + 1).id)
        return super().add_sibling(edit, node)

    def remove(self, edit: Edit, node: Node) -> None:
        if node.record == self.id:
            raise InputError(_("The hazard and the top event stay. To remove the whole bow-tie, delete the document."))
        editing.remove_part(edit, self.id, node.record)

    def takes_children(self, node: Node) -> bool:
        return not isinstance(self.project[node.record], Activity)

    def move(self, edit: Edit, node: Node, parent: Node, index: int) -> Node:
        project = self.project
        match project[node.record], project[parent.record]:
            case (Threat() | Consequence() as line, BowTie()):
                before = len(threats_of(project, self.id)) if isinstance(line, Consequence) else 0
                editing.put(edit, line, "bow_tie", index - before)
            case (Placement() as placement, Threat() | Consequence() | EscalationFactor() as head):
                self._move_barrier(edit, placement, head, index)
            case (Placement() as placement, Placement() as other):
                at = placements_on(project, other.line).index(other)
                return self.move(edit, node, Node(other.line), at)
            case (EscalationFactor() as factor, Placement() as holder) if not project.find(
                EscalationFactor, holder.line
            ):
                editing.put(edit, edit.update(factor, placement=holder.id), "placement", index)
            case (Activity() as activity, Placement() as kept) | (Placement() as kept, Activity() as activity):
                editing.set_support(edit, activity, kept.barrier, True)
            case (Activity() as activity, Activity() as other_activity):
                editing.put(edit, activity, "bow_tie", activities_of(project, self.id).index(other_activity))
            case _:
                raise InputError(_("Drag a barrier to a line, or an escalation factor or an activity to a barrier."))
        return node

    def _move_barrier(self, edit: Edit, placement: Placement, head: Head, index: int) -> None:
        if isinstance(head, EscalationFactor) and factors_of(self.project, placement.id):
            raise InputError(_("The barriers of an escalation factor have no escalation factors of their own."))
        editing.put(edit, edit.update(placement, line=head.id), "line", index)

    def add_list(self, planting: "Planting", entries: "list[Entry]", parent: Node) -> Node:
        """On the top event or the hazard, a list gives threats with their barriers."""
        return planting.add_entries(entries, Node(parent.record))

    def add_copy(self, planting: "Planting", clipping: "Clipping", parent: Node) -> Node:
        source = clipping.project[clipping.node.record]
        return Node(add_copied_part(planting, self.id, self.project[parent.record], clipping.project, source).id)
