"""The chance of each branch of a fork, and what can be wrong with a fork."""

import math
from collections.abc import Sequence
from decimal import Decimal

from engine.event_tree.chance import UNKNOWN, Chance, Houses, of_failure, of_logic, of_number, total
from models.event_tree.paths import conditions_of, function_of
from models.event_tree.records import Basis, Branch, Condition, Effect, FunctionalEvent
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

TOLERANCE = 1e-9


def fork_chances(project: Project, fork: Sequence[Branch]) -> list[Chance]:
    stated = {branch.id: _stated(project, branch) for branch in fork if branch.basis is not Basis.REST}
    rest = _rest(list(stated.values())) if len(fork) - len(stated) == 1 else UNKNOWN
    return [stated.get(branch.id, rest) for branch in fork]


def _stated(project: Project, branch: Branch) -> Chance:
    match branch.basis:
        case Basis.COLUMN:
            column = project.find(FunctionalEvent, branch.column)
            return of_failure(project, function_of(project, column)) if column else UNKNOWN
        case Basis.NUMBER:
            return of_number(branch.probability)
        case Basis.OCCURS | Basis.DOES_NOT_OCCUR:
            return of_logic(project, branch.logic, branch.basis is Basis.OCCURS)
    return Chance()


def _rest(others: list[Chance]) -> Chance:
    if others and all(chance.literals for chance in others):
        literals = (literal for chance in others for literal in chance.literals)
        return Chance(1.0, tuple(literal._replace(occurs=not literal.occurs) for literal in literals))
    if any(chance.literals or chance.factor is None for chance in others):
        return UNKNOWN
    # In decimal, so that 0.999999999 leaves 1e-9 and 0.7, 0.2 and 0.1 leave nothing.
    left = float(1 - sum(Decimal(repr(chance.factor)) for chance in others))
    return Chance(max(left, 0.0)) if left > -TOLERANCE else UNKNOWN


def with_conditions(project: Project, branch: Branch, own: Chance, houses: Houses) -> tuple[Chance, Houses]:
    """All that the branch contributes, and the house events as it leaves them."""
    conditions = conditions_of(project, branch.id)
    early, houses = _applied(project, [each for each in conditions if not each.late], houses)
    own = own.under(houses)
    late, houses = _applied(project, [each for each in conditions if each.late], houses)
    return early.times(own).times(late), houses


def _applied(project: Project, conditions: list[Condition], houses: Houses) -> tuple[Chance, Houses]:
    chance = Chance()
    for condition in conditions:
        if condition.effect is Effect.MULTIPLIES:
            chance = chance.times(of_number(condition.probability))
        elif condition.effect is Effect.SETS and condition.logic:
            houses = tuple(sorted({**dict(houses), condition.logic: condition.state}.items()))
        else:
            chance = chance.times(of_logic(project, condition.logic, condition.state).under(houses))
    return chance, houses


def fork_fault(project: Project, fork: Sequence[Branch]) -> str | None:
    """Why the branches cannot sum to 1."""
    stated = [_stated(project, branch) for branch in fork if branch.basis is not Basis.REST]
    if len(fork) - len(stated) > 1:
        return _("only one branch of a fork can take the rest")
    if any(chance.literals for chance in stated):
        mixed = any(not chance.literals and chance.factor is not None for chance in stated)
        return _("a fork has either numbers or links to fault trees, not both") if mixed else None
    summed = total(chance.factor for chance in stated)
    if summed is None or math.isclose(summed, 1, abs_tol=TOLERANCE) or (summed < 1 and len(stated) < len(fork)):
        return None
    return _("the branch probabilities sum to {sum}, not 1").format(sum=format_number(summed, 10))


def is_exhaustive(project: Project, fork: Sequence[Branch]) -> bool:
    """Whether linked branches are a fault tree and its negation, and so sum to 1 whatever the tree says."""
    literals = [literal for chance in fork_chances(project, fork) for literal in chance.literals]
    if not literals:
        return True
    return len(literals) == len(fork) == 2 and literals[0] == literals[1]._replace(occurs=not literals[1].occurs)
