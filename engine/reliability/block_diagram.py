"""A block diagram is the dual of a fault tree, whose engine gives its reliability and mean life."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.fault_tree.logic import Formula, Logic
from engine.fault_tree.results import CutSets
from engine.fault_tree.snapshot import with_common_causes
from engine.fault_tree.solver import solve
from engine.progress import Progress, no_progress
from engine.quantification.quantities import Quantities
from models.block_diagram.records import BlockGroup, BlockUse
from models.block_diagram.structure import Part, members, must_work, parts_from
from models.fault_tree.records import Event, EventType, Operator
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

_CURVE_POINTS = 100
_LOG_STEP = 0.02
_NEGLIGIBLE = 1e-13

Unreliability = Callable[[Sequence[float]], list[float]]


@dataclass(frozen=True)
class DiagramResult:
    mission_time: float
    unreliability: float | None
    groups: dict[str, float | None]
    """The unreliability of each."""
    cut_sets: CutSets | None
    mean_life: float | None = None
    curve: tuple[tuple[float, float], ...] = ()
    """Times, with the reliability."""


def group_fault(project: Project, group: BlockGroup) -> str | None:
    count = len(members(project, group))
    if not count:
        return _("the group has no blocks")
    if not 1 <= must_work(group, count) <= count:
        message = _("from 1 to {count} of its members can be required to work, not {required}")
        return message.format(count=count, required=format_number(group.required))
    return None


def failure_gate(group: BlockGroup, count: int) -> tuple[Operator, int]:
    """k of n works until n − k + 1 have failed."""
    failures = count - must_work(group, count) + 1
    return Operator.OR if failures == 1 else Operator.AND if failures == count else Operator.AT_LEAST, failures


def diagram_logic(project: Project, root: BlockGroup) -> Logic | None:
    """Every part is a gate, so that one event can stand twice in a group. None while a group is unfinished."""
    gates, constants = {}, {}
    part: Part
    for part in parts_from(project, root):
        if isinstance(part, BlockUse):
            gates[part.id] = Formula(Operator.OR, (part.event,))
            if (event := project.get(Event, part.event)).type is EventType.HOUSE:
                constants[event.id] = event.occurs
        elif group_fault(project, part):
            return None
        else:
            inputs = tuple(member.id for member in members(project, part))
            operator, failures = failure_gate(part, len(inputs))
            gates[part.id] = Formula(operator, inputs, failures)
    return with_common_causes(project, Logic(root.id, gates, constants))


def analyze_diagram(
    logic: Logic, quantities: Quantities, cut_sets: int, ages: bool, progress: Progress = no_progress
) -> DiagramResult:
    """`ages` says that every block has a life and is not repaired; only then is there a mean life."""
    solution, now = solve(logic, progress=progress), quantities.at()

    def unreliability(times: Sequence[float]) -> list[float]:
        states = map(quantities.at, times)
        rows = [[math.nan if (value := state[id]) is None else value for id in solution.events] for state in states]
        return solution.probabilities(rows)

    top, mean, times = solution.probability(now), None, []
    if top is not None and quantities.varies_in_time:
        progress(_("Finding the reliability over time"), None)
        mean = mean_life(unreliability) if ages else None
        end = (
            max(quantities.mission_time * 1.1, 2.5 * mean) if mean and math.isfinite(mean) else quantities.mission_time
        )
        times = [end * number / _CURVE_POINTS for number in range(_CURVE_POINTS + 1)]
    curve = tuple((time, 1 - value) for time, value in zip(times, unreliability(times), strict=True)) if times else ()
    listed = solution.cut_sets(now, cut_sets) if cut_sets else None
    return DiagramResult(quantities.mission_time, top, solution.gate_probabilities(now), listed, mean, curve)


def mean_life(unreliability: Unreliability) -> float:
    """The integral of the reliability. Against the logarithm of time the integrand is a smooth bump,
    whatever the scale of the lives, and a plain sum over it is exact to ten digits."""
    decades = [10.0**power for power in range(-15, 31)]
    surviving = [1 - value for value in unreliability(decades)]
    if surviving[-1] > _NEGLIGIBLE:
        return math.inf
    middle = next(time for time, value in zip(decades, surviving, strict=True) if value < 0.5)
    end = next(time for time, value in zip(decades, surviving, strict=True) if value <= _NEGLIGIBLE)
    start = middle * 1e-8
    times = [start * math.exp(_LOG_STEP * number) for number in range(math.ceil(math.log(end / start) / _LOG_STEP))]
    body = math.fsum(time * (1 - value) for time, value in zip(times, unreliability(times), strict=True))
    return _LOG_STEP * (body + start / math.expm1(_LOG_STEP))
