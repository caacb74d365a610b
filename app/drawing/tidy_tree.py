"""Spreads a tree across its levels: parents centred over children, subtrees as close as they can be."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass


@dataclass(slots=True)
class _Contour:
    """A subtree's two edges at each level, deepest first, to which `shift` is still to be added."""

    left: list[float]
    right: list[float]
    shift: float


def spread(
    children: Sequence[Sequence[int]], breadths: Sequence[float], gap: float, reach: Mapping[int, float] | None = None
) -> list[float]:
    """The centre of each node, with the leftmost edge at 0. Node 0 is the root; parents come first.

    `reach` is room that some nodes need after them, for something that stands beside them.
    """
    reach = reach or {}
    offsets = [0.0] * len(children)
    contours: dict[int, _Contour] = {}
    halves = [breadth / 2 for breadth in breadths]
    for node in reversed([node for node, below in enumerate(children) if below]):
        half = halves[node]
        first, *rest = children[node]
        contour = contours.pop(first, None) or _Contour([-halves[first]], [halves[first] + reach.get(first, 0)], 0.0)
        for child in rest:
            if child in contours:
                offsets[child], contour = _join(contour, contours.pop(child), gap)
            else:
                # Most nodes are leaves, and a leaf meets the top level alone.
                offsets[child] = contour.right[-1] + contour.shift + gap + halves[child]
                contour.right[-1] += gap + breadths[child] + reach.get(child, 0)
        middle = offsets[children[node][-1]] / 2
        for child in children[node]:
            offsets[child] -= middle
        contour.shift -= middle
        contour.left.append(-half - contour.shift)
        contour.right.append(half + reach.get(node, 0) - contour.shift)
        contours[node] = contour
    offsets[0] = -min(contours[0].left) - contours[0].shift if contours else halves[0]
    for node, below in enumerate(children):
        for child in below:
            offsets[child] += offsets[node]
    return offsets


def _join(first: _Contour, second: _Contour, gap: float) -> tuple[float, _Contour]:
    """Put the second beside the first. Only the levels that they share are touched."""
    shared = min(len(first.left), len(second.left))
    overlap = max(a - b for a, b in zip(first.right[-shared:], second.left[-shared:], strict=True))
    offset = overlap + first.shift - second.shift + gap
    second.shift += offset
    if len(first.left) >= len(second.left):
        first.right[-shared:] = [edge + second.shift - first.shift for edge in second.right]
        return offset, first
    second.left[-shared:] = [edge + first.shift - second.shift for edge in first.left]
    return offset, second
