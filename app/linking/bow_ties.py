"""A bow-tie made from a fault tree and an event tree, whose numbers it goes on taking from them."""

from app.bow_tie.editing import add_consequence, add_threat, place_barrier
from app.bow_tie.problems import joint_gate
from app.editing.edit import Edit
from app.event_tree.names import column_title
from app.event_tree.probabilities import share_failures
from app.kinds.documents import add_document
from engine.bow_tie.analysis import failing_columns
from models.bow_tie.lines import barriers_on
from models.bow_tie.records import Barrier, BowTie, Consequence, Threat
from models.event_tree.paths import branches_of, fork_of
from models.event_tree.records import Branch, EventTree, FunctionalEvent
from models.fault_tree.graph import gate_or_event, title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.project.problems import Place
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _


def generate_bow_tie(edit: Edit, causes: FaultTree | None, effects: EventTree | None) -> Place:
    top = edit.project.get(Gate, causes.top) if causes else None
    title = (top and top.label) or (effects and effects.initiator) or (top and top.name) or ""
    name = _("Bow-tie: {event}").format(event=title[:60].strip()) if title else _("Bow-tie")
    bow_tie = add_document(edit, BowTie(name=name, top_event=title))
    edit.update(bow_tie, fault_tree=causes and causes.id, event_tree=effects and effects.id)
    threats = _add_threats(edit, bow_tie, top, effects)
    if effects:
        share_failures(edit, effects.id)
        for branch in branches_of(edit.project, effects.id):
            if not fork_of(edit.project, branch.id):
                link_sequence(edit, add_consequence(edit, bow_tie.id), branch)
    note = _("{gate} needs events together, which a bow-tie cannot show; it stands within this one threat")
    gates = [(threat, gate) for threat in threats if (gate := joint_gate(edit.project, threat))]
    edit.update(bow_tie, notes="\n".join(f"{each.name}: {note.format(gate=title_of(gate))}" for each, gate in gates))
    return Place(bow_tie.id, bow_tie.id)


def _add_threats(edit: Edit, bow_tie: BowTie, top: Gate | None, effects: EventTree | None) -> list[Threat]:
    """A fault tree gives probabilities. The demands are known only if it is the event tree's initiator."""
    if top is None:
        assert effects
        threat = edit.update(add_threat(edit, bow_tie.id), name=effects.initiator, frequency=effects.frequency)
        return [edit.update(threat, logic=effects.logic, linked=effects.linked)]
    demands = effects.frequency if effects and effects.logic == top.id else None
    return [
        edit.update(
            add_threat(edit, bow_tie.id), name=each.label or each.name, frequency=demands, logic=each.id, linked=True
        )
        for each in _alternatives(edit.project, top)
    ]


def _alternatives(project: Project, top: Gate) -> list[Gate | Event]:
    """Whatever causes the top event by itself, through OR gates alone."""
    found: dict[str, Gate | Event] = {}
    waiting, seen = [top.id], set()
    while waiting:
        node = gate_or_event(project, waiting.pop())
        if isinstance(node, Gate) and node.operator is Operator.OR and node.inputs:
            waiting += () if node.id in seen else reversed(node.inputs)
            seen.add(node.id)
        elif isinstance(node, Gate) or node.type is not EventType.HOUSE or node.occurs:
            found[node.id] = node
    return list(found.values())


def link_sequence(edit: Edit, consequence: Consequence, end: Branch) -> None:
    """The consequence becomes the path's outcome. The functions that fail on the path are its barriers."""
    project = edit.project
    target = project.find(EventTree, end.transfer)
    outcome = end.outcome or edit.add(Outcome(name=target.name if target else "")).id
    edit.update(consequence, outcome=outcome, sequence=end.id, linked=True, probability=None)
    shown = {each.id for each in barriers_on(project, consequence.id)}
    for column in failing_columns(project, end):
        if column.barrier not in shown:
            place_barrier(edit, consequence.id, barrier=column.barrier or _as_barrier(edit, column))


def _as_barrier(edit: Edit, column: FunctionalEvent) -> str:
    """The barrier takes over the column's name and failure, so that each is still held once."""
    name = column_title(edit.project, column)
    barrier = edit.add(Barrier(name=name, probability=column.probability, logic=column.logic, linked=column.linked))
    edit.update(column, barrier=barrier.id, name="", probability=None, logic=None, linked=False)
    return barrier.id
