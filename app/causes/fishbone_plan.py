"""Measures a fishbone, and picks the width of its labels and the sides of its ribs.

Seen along its slant, a bone with its causes is an indented list: every cause has a row of its own, and a
stem parallel to the bone joins it to its parent's line. So nothing can overlap, at any depth. Distances
across are taken from the bone, at the row's own height.
"""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from app.causes.actions import action_of
from app.causes.labels import Label, label_symbol
from app.drawing.shapes import Symbol
from engine.causes.shares import sound_weight, total_weights
from models.causes.records import Factor
from models.causes.tree import FactorTree
from models.notation.numbers import format_number
from models.project.project import Project

SLOPE = 0.4
"""A bone leans this far towards the tail for each unit that it rises: 68° to the spine."""
INDENT = 16
ROW_GAP = 4
RIB_GAP = 9
FOOT = 20
"""The bare stretch of a bone next to the spine."""
_SHORTEST_BONE = 120
_BONE_GAP = 16
_PAGE_SHAPE = 1.45
_HEAD_AND_TAIL = 240
_WIDTHS = (190, 230, 270, 310, 360, 440, 150)
_NARROWEST = 120
_WORTH_CHANGING = 0.9
"""A plainer plan is kept unless another is this much smaller, so that small edits seldom rearrange the picture."""


class Plan(NamedTuple):
    width: float
    on_the_right: Set[str]


class Row(NamedTuple):
    factor: Factor
    level: int
    """0 for a cause on the bone itself."""
    symbol: Symbol
    forks: bool

    @property
    def near(self) -> float:
        """From the bone to the label."""
        arm = 16 if self.level == 0 else 7
        return self.level * INDENT + (INDENT + 7 if self.forks else arm) + SLOPE * self.symbol.height / 2

    @property
    def far(self) -> float:
        return self.near + self.symbol.width + SLOPE * self.symbol.height / 2


Rib = list[Row]
"""A cause and all under it, in reading order."""


def rib_height(rib: Rib) -> float:
    return sum(row.symbol.height for row in rib) + ROW_GAP * (len(rib) - 1)


@dataclass(frozen=True)
class Bone:
    category: Factor
    symbol: Symbol
    left: Sequence[Rib]
    right: Sequence[Rib]

    @cached_property
    def length(self) -> float:
        return FOOT + max(sum(rib_height(rib) + RIB_GAP for rib in side) for side in (self.left, self.right)) + RIB_GAP

    def reach(self, side: Sequence[Rib]) -> float:
        box = self.symbol.width / 2 + (SLOPE * self.symbol.height if side is self.right else 0)
        return max([box, *(row.far for rib in side for row in rib)])


def fishbone_labels(project: Project, tree: FactorTree) -> dict[str, Label]:
    totals, labels = total_weights(tree), {}
    for factor in tree.factors[1:]:
        depth, action = tree.depth[factor.id], action_of(project, factor)
        weight = "" if factor.weight is None else format_number(factor.weight, 4)
        if not weight and depth == 1 and totals[factor.id] is not None:
            weight = f"Σ {format_number(totals[factor.id], 4)}"
        faulty = sound_weight(factor) != factor.weight
        labels[factor.id] = Label(factor.text, min(depth, 3), weight, factor.key, action.text if action else "", faulty)
    return labels


def bones_of(tree: FactorTree, labels: Mapping[str, Label], plan: Plan, folded: Set[str] = frozenset()) -> list[Bone]:
    bones = []
    for category in () if tree.root.id in folded else tree.children[tree.root.id]:
        causes = () if category.id in folded else tree.children[category.id]
        ribs = [_rib(tree, labels, plan, cause, folded) for cause in causes]
        left = [rib for rib in ribs if rib[0].factor.id not in plan.on_the_right]
        bones.append(Bone(category, label_symbol(labels[category.id], plan.width), left, ribs[len(left) :]))
    return bones


def _rib(tree: FactorTree, labels: Mapping[str, Label], plan: Plan, cause: Factor, folded: Set[str]) -> Rib:
    rows, waiting = [], [(cause, 0)]
    while waiting:
        factor, level = waiting.pop()
        children = [] if factor.id in folded else tree.children[factor.id]
        # Indented labels are narrower, so that all reach about as far from the bone.
        width = max(plan.width - INDENT * (level + bool(children)), _NARROWEST)
        symbol = label_symbol(labels[factor.id], width, factor.id in plan.on_the_right)
        rows.append(Row(factor, level, symbol, bool(children)))
        waiting += ((child, level + 1) for child in reversed(children))
    return rows


def joints(bones: Sequence[Bone]) -> tuple[list[float], float]:
    """Where each pair of bones, upper and lower, meets the spine; and where the last pair's labels end."""
    places: list[float] = []
    ends = [0.0, 0.0]
    for first in range(0, len(bones), 2):
        pair = list(enumerate(bones[first : first + 2]))
        places.append(max(ends[side] + bone.reach(bone.left) for side, bone in pair))
        for side, bone in pair:
            ends[side] = places[-1] + bone.reach(bone.right) + _BONE_GAP
    return places, max(ends)


def bone_length(side: Sequence[Bone]) -> float:
    """All the bones on one side of the spine are as long as the longest, so that their boxes line up."""
    return max([_SHORTEST_BONE, *(bone.length for bone in side)])


def best_plan(tree: FactorTree, labels: Mapping[str, Label], shape: float = _PAGE_SHAPE) -> Plan:
    """The plan that prints largest on a page with this ratio of width to height."""
    plain = Plan(_WIDTHS[0], frozenset())
    best, least = plain, _page_needed(bones_of(tree, labels, plain), shape)
    for width in _WIDTHS:
        one_sided = bones_of(tree, labels, Plan(width, frozenset()))
        two_sided = [_split(bone) for bone in one_sided]
        for bones in (one_sided, two_sided):
            needed = _page_needed(bones, shape)
            if needed < least * (_WORTH_CHANGING if best is plain else 0.98):
                right = frozenset(row.factor.id for bone in bones for rib in bone.right for row in rib)
                best, least = Plan(width, right), needed
    return best


def _split(bone: Bone) -> Bone:
    """The first ribs stay on the left and the rest go to the right, as evenly as they can."""
    heights = [rib_height(rib) + RIB_GAP for rib in bone.left]
    total, above, at = sum(heights), 0.0, 0
    while at < len(heights) and (at == 0 or above + heights[at] / 2 <= total / 2):
        above += heights[at]
        at += 1
    return Bone(bone.category, bone.symbol, bone.left[:at], bone.left[at:])


def _page_needed(bones: Sequence[Bone], shape: float) -> float:
    upper, lower = bone_length(bones[::2]), bone_length(bones[1::2])
    width = joints(bones)[1] + SLOPE * max(upper, lower) + _HEAD_AND_TAIL
    return max(width / shape, upper + lower + 64)
