"""Common-cause groups: each set of members that can fail together becomes a basic event.

A member's own id stands for its independent failure. The id of a joint failure lists its members.
"""

from collections.abc import Sequence
from itertools import combinations
from math import comb

from engine.quantification.domains import Unusable
from models.fault_tree.expressions import Value, apply
from models.fault_tree.records import CcfGroup, CcfModel, Event, EventType
from models.project.project import Project
from resources.language import _

MOST_JOINT_FAILURES = 5000
_JOINT = "+"


def members_of(project: Project, group: CcfGroup) -> list[Event]:
    members = (event for event in project.users(Event, group.id) if event.type is not EventType.HOUSE)
    return sorted(members, key=lambda event: (event.name, event.id))


def failing_in(id: str) -> list[str]:
    """The ids of the events that fail in a basic event of the logic: several if it is a joint failure."""
    return id.split(_JOINT)


def factor_levels(model: CcfModel, size: int) -> range:
    """For each factor of a group of this size, the number of failures that it is about."""
    size = max(size, 2)
    return range({CcfModel.BETA: size, CcfModel.MGL: 2}.get(model, 1), size + 1)


def factors_of(group: CcfGroup, size: int) -> list[Value | None]:
    """As many as a group of this size reads."""
    count = len(factor_levels(group.ccf_model, size))
    return [*group.factors, *[None] * count][:count]


def joint_sizes(group: CcfGroup, size: int) -> list[int]:
    """How many members can fail together. Last factors of 0 rule the largest sets out."""
    levels = list(zip(factor_levels(group.ccf_model, size), factors_of(group, size), strict=True))
    while levels and levels[-1][1] == 0 and group.ccf_model is not CcfModel.BETA:
        levels.pop()
    return [level for level, _factor in levels if 2 <= level <= size]


def check_size(group: CcfGroup, size: int) -> None:
    total = 0
    for level in joint_sizes(group, size):
        total += comb(size, level)
        if total > MOST_JOINT_FAILURES:
            message = _("its members fail jointly in over {most} ways; use a beta factor, or set the last factors to 0")
            raise Unusable(message.format(most=MOST_JOINT_FAILURES))


def joint_failures(group: CcfGroup, members: Sequence[Event]) -> list[str]:
    check_size(group, len(members))
    ids = [member.id for member in members]
    return [_JOINT.join(together) for size in joint_sizes(group, len(ids)) for together in combinations(ids, size)]


def share(model: CcfModel, factors: Sequence[Value], size: int, failing: int) -> Value:
    """The part of a member's total probability that falls to one given set of `failing` members."""
    if size < 2:
        return 1.0
    if model is CcfModel.BETA:
        return apply("sub", 1.0, factors[0]) if failing == 1 else factors[0]
    sets = float(comb(size - 1, failing - 1))
    if model is CcfModel.MGL:
        no_further = apply("sub", 1.0, factors[failing - 1]) if failing < size else 1.0
        return apply("mul", 1 / sets, *factors[: failing - 1], no_further)
    if model is CcfModel.ALPHA:
        total = apply("add", *(apply("mul", float(level), factor) for level, factor in enumerate(factors, 1)))
        return apply("div", apply("mul", failing / sets, factors[failing - 1]), total)
    return factors[failing - 1]
