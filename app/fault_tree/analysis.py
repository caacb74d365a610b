"""A fault tree's job and problems."""

from app.background.job import Job
from app.kinds.descriptor import Options
from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.snapshot import event_fault, event_probability, gate_fault, snapshot
from models.fault_tree.graph import below, title_of
from models.fault_tree.records import EventType, FaultTree, Gate
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from resources.language import _

_LIGHT_EVENTS = 50


def tree_job(project: Project, tree: FaultTree, options: Options) -> Job | None:
    taken = snapshot(project, tree.top)
    if taken is None:
        return None
    logic, probabilities = taken
    return Job(analyze, (logic, probabilities, Request(options.cut_sets)), len(probabilities) > _LIGHT_EVENTS)


def tree_problems(project: Project, tree: FaultTree) -> list[Problem]:
    problems = []
    for node in below(project, tree.top):
        place = Place(tree.id, node.id)
        if isinstance(node, Gate):
            if fault := gate_fault(node):
                problems.append(Problem(place, title_of(node), fault))
        elif node.type is EventType.HOUSE:
            continue
        elif fault := event_fault(project, node):
            problems.append(Problem(place, title_of(node), fault))
        elif event_probability(project, node) is None:
            cause = _("no probability, so that of the top event is unknown")
            problems.append(Problem(place, title_of(node), cause, Severity.WARNING))
    return problems
