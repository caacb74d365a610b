"""A block diagram's job and problems."""

from app.background.job import Job
from app.block_diagram.names import part_title
from engine.fault_tree.snapshot import event_fault, event_probability, quantities_of
from engine.quantification.failure_data import data_in_force, group_of
from engine.reliability.block_diagram import analyze_diagram, diagram_logic, group_fault
from models.block_diagram.records import BlockDiagram, BlockGroup, BlockUse
from models.block_diagram.structure import Part, parts_from, root_of
from models.fault_tree.records import Event, EventModel, EventType
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from resources.language import _

_LIGHT_BLOCKS = 30


def diagram_events(project: Project, root: BlockGroup) -> list[Event]:
    """One for each block, so an event that appears twice is here twice."""
    return [project.get(Event, part.event) for part in parts_from(project, root) if isinstance(part, BlockUse)]


def has_life(project: Project, event: Event) -> bool:
    model = data_in_force(project, event).model
    independent = event.type is not EventType.HOUSE and not group_of(project, event)
    return independent and model in (EventModel.RATE, EventModel.WEIBULL)


def diagram_job(project: Project, diagram: BlockDiagram, cut_sets: int) -> Job | None:
    root = root_of(project, diagram)
    logic, events = diagram_logic(project, root), diagram_events(project, root)
    if logic is None:
        return None
    ages = all(has_life(project, event) for event in events)
    return Job(analyze_diagram, (logic, quantities_of(project, logic), cut_sets, ages), len(events) > _LIGHT_BLOCKS)


def diagram_problems(project: Project, diagram: BlockDiagram) -> list[Problem]:
    faults = ((part, _fault(project, part)) for part in parts_from(project, root_of(project, diagram)))
    return [Problem(Place(diagram.id, part.id), part_title(project, part), *fault) for part, fault in faults if fault]


def _fault(project: Project, part: Part) -> tuple[str, Severity] | None:
    if isinstance(part, BlockGroup):
        return (fault, Severity.ERROR) if (fault := group_fault(project, part)) else None
    event = project.get(Event, part.event)
    if event.type is EventType.HOUSE or event_probability(project, event) is not None:
        return None
    if fault := event_fault(project, event):
        return fault, Severity.ERROR
    return _("no failure data, so the reliability is unknown"), Severity.WARNING
