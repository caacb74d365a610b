"""An event tree's analysis: from its records to steps, and from steps to the frequency of each path."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from engine.event_tree.chance import UNKNOWN, Chance, Houses, Literal, of_logic, product
from engine.event_tree.forks import fork_chances, with_conditions
from engine.event_tree.systems import Systems
from engine.fault_tree.analysis import Request, TreeResult
from engine.progress import Progress, no_progress
from models.event_tree.paths import fork_of
from models.event_tree.records import Branch, EventTree
from models.project.project import Project
from resources.language import _

MOST_STEPS = 20_000


class Step(NamedTuple):
    """A branch as one path reaches it. The branches of a tree that paths transfer to have a step for each."""

    branch: str
    """Empty for the initiator, which is step 0."""
    previous: int
    chance: Chance
    ends: bool


class Reached(NamedTuple):
    step: Step
    conditional: float | None
    """Given all that came before; for the initiator, its frequency."""
    frequency: float | None
    factor: float | None
    """The product of the plain numbers on the path."""
    logic: TreeResult | None
    """Of the conjunction of the fault trees on the path, if there are any."""


@dataclass(frozen=True)
class Sequences:
    reached: tuple[Reached, ...]

    def ends(self) -> list[Reached]:
        return [each for each in self.reached if each.step.ends]

    def path(self, last: Reached) -> list[Reached]:
        """From the initiator on."""
        path = [last]
        while path[-1].step.previous >= 0:
            path.append(self.reached[path[-1].step.previous])
        return path[::-1]


def initiator_chance(project: Project, tree: EventTree) -> Chance:
    if tree.frequency is not None and tree.frequency < 0:
        return UNKNOWN
    demands = Chance(1.0 if tree.frequency is None else tree.frequency)
    return demands.times(of_logic(project, tree.logic)) if tree.linked else demands


def steps_of(project: Project, tree: EventTree) -> tuple[Step, ...] | None:
    """In reading order. None where transfers multiply the paths past all use."""
    steps = [Step("", -1, initiator_chance(project, tree), False)]
    waiting = _next(project, tree.id, 0, ())
    while waiting:
        branch, own, previous, houses = waiting.pop()
        chance, houses = with_conditions(project, branch, own, houses)
        following = _next(project, branch.transfer or branch.id, len(steps), houses)
        steps.append(Step(branch.id, previous, chance, not following))
        waiting += following
        if len(steps) > MOST_STEPS:
            return None
    return tuple(steps)


def _next(project: Project, parent: str, at: int, houses: Houses) -> list[tuple[Branch, Chance, int, Houses]]:
    fork = fork_of(project, parent)
    return [(*pair, at, houses) for pair in zip(fork, fork_chances(project, fork), strict=True)][::-1]


def analyze_sequences(
    steps: tuple[Step, ...], systems: Systems, request: Request, progress: Progress = no_progress
) -> Sequences:
    return Sequences(tuple(_reach(steps, systems, request, progress)))


def _reach(steps: tuple[Step, ...], systems: Systems, request: Request, progress: Progress) -> Iterator[Reached]:
    solved: dict[tuple[tuple[Literal, ...], bool], TreeResult | None] = {}
    so_far: list[tuple[Chance, float | None]] = []
    for number, step in enumerate(steps):
        before, probability_before = so_far[step.previous] if number else (Chance(), 1.0)
        chance, key = before.times(step.chance), None
        if chance.literals:
            key = chance.literals, step.ends
            if key not in solved:
                progress(_("Solving the sequences"), number / len(steps))
                solved[key] = systems.solve(chance.literals, request if step.ends else Request(cut_sets=0))
        logic = solved[key] if key else None
        probability = (logic.probability if logic else None) if key else 1.0
        so_far.append((chance, probability))
        share = _share(probability, probability_before) if step.chance.literals else 1.0
        frequency = product([chance.factor, probability])
        yield Reached(step, product([step.chance.factor, share]), frequency, chance.factor, logic)


def _share(part: float | None, whole: float | None) -> float | None:
    return part / whole if part is not None and whole else None
