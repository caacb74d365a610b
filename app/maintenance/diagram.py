"""The decision diagram: two questions about the consequence, then a ladder of policies for each outcome."""

from collections.abc import Callable
from itertools import product

from app.drawing.shapes import Box, Drawing, Figure, Line, Rect, Symbol, Text
from app.drawing.text import wrap
from engine.maintenance.decision import Path, Policy, policies_for
from resources.language import _

_WIDTH, _HEIGHT, _GAP, _DROP = 148, 42, 8, 13
_SIZE = 12
_LADDER_TOP = 2 * (_HEIGHT + 2 * _DROP + 4)


def decision_diagram(path: Path, name_of: Callable[[Policy], str]) -> Drawing:
    """The way taken is drawn in heavy lines. Rejected policies are crossed, and the proposed one is ticked."""
    harmful = path.consequence.harmful if path.consequence else None
    centre = (4 * _WIDTH + 3 * _GAP) / 2
    root = _box(centre, 0, _("Is the failure evident?"), "asking" if path.evident is None else "passed")
    figures, lines = [root], []
    forks = {}
    for side, evident in ((-1, True), (1, False)):
        state = "" if path.evident != evident else "asking" if harmful is None else "passed"
        forks[evident] = _box(
            centre + side * (_WIDTH + _GAP), _LADDER_TOP / 2, _("Harm to people or the environment?"), state
        )
        figures += [forks[evident], _answer(forks[evident], evident)]
        lines.append(_link(root, forks[evident], bool(state)))
    for column, (evident, harm) in enumerate(product((True, False), repeat=2)):
        above, taken = forks[evident], (path.evident, harmful) == (evident, harm)
        for row, policy in enumerate(policies_for(evident, harm)):
            state = _state(path, policy) if taken else ""
            text = _name(policy, harm, name_of)
            box = _box(column * (_WIDTH + _GAP) + _WIDTH / 2, _LADDER_TOP + row * (_HEIGHT + _DROP), text, state)
            figures += [box] if row else [box, _answer(box, harm)]
            lines.append(_link(above, box, bool(state)))
            above = box
    return Drawing(2 * centre, max(figure.y for figure in figures) + _HEIGHT, figures, lines)


def _name(policy: Policy, harmful: bool, name_of: Callable[[Policy], str]) -> str:
    if policy is Policy.CHANGE:
        return _("A change is compulsory") if harmful else _("A change is optional")
    return name_of(policy)


def _state(path: Path, policy: Policy) -> str:
    if policy in path.rejected:
        return "rejected"
    return "chosen" if policy is path.policy else "asking" if policy is path.trying else ""


def _box(centre: float, top: float, text: str, state: str) -> Figure:
    fill = {"asking": "warning", "chosen": "good", "passed": "symbol", "rejected": "symbol"}.get(state, "paper")
    text = {"chosen": "✓ ", "rejected": "✗ "}.get(state, "") + text
    area = Rect(0, 0, _WIDTH, _HEIGHT)
    shapes = (
        Box(area, fill, "accent" if state else "faint", 5, 2 if state else 1),
        Text(area, wrap(text, _WIDTH - 4, _SIZE), _SIZE, "ink" if state else "muted"),
    )
    return Figure(centre - _WIDTH / 2, top, Symbol(_WIDTH, _HEIGHT, shapes))


def _answer(below: Figure, yes: bool) -> Figure:
    area = Rect(0, 0, 28, 15)
    text = Text(area, (_("Yes") if yes else _("No"),), 11, "muted", align=0)
    return Figure(below.x + _WIDTH / 2 + 6, below.y - area.height, Symbol(area.width, area.height, (text,)))


def _link(above: Figure, below: Figure, taken: bool) -> Line:
    start, end, bend = above.x + _WIDTH / 2, below.x + _WIDTH / 2, above.y + _HEIGHT + 0.8 * _DROP
    return Line([(start, above.y + _HEIGHT), (start, bend), (end, bend), (end, below.y)], weight=3 if taken else 0.6)
