"""Lays out a cause tree from left to right and five whys from the top down."""

from collections.abc import Set
from itertools import accumulate

from app.causes.actions import action_of, action_summary
from app.causes.cards import Card, card_symbol, least_width
from app.causes.fields import diagram_facts, role_of
from app.causes.labels import SIZE
from app.causes.outline import CauseOutline
from app.drawing.shapes import Drawing, Figure, Line, Node, Rect, Symbol, Text, joined
from app.drawing.sheets import least_scale
from app.drawing.text import line_height, wrap
from app.drawing.tidy_tree import spread
from engine.causes.shares import sound_share, whole_shares, wrong_sums
from models.causes.records import CauseDiagram, Factor
from models.causes.tree import FactorTree
from models.notation.numbers import format_number
from resources.language import _

_TREE_WIDTHS = (210.0, 185.0, 160.0, 135.0)
_DROP = 22
_TITLE_SIZE = 16


def _shown(tree: FactorTree, folded: Set[str]) -> tuple[list[Factor], list[range]]:
    """Level by level, with the indices of each factor's children."""
    factors, children = [tree.root], []
    for factor in factors:
        below = [] if factor.id in folded else tree.children[factor.id]
        children.append(range(len(factors), len(factors) + len(below)))
        factors += below
    return factors, children


def lay_out_cause_tree(
    outline: CauseOutline, folded: Set[str] = frozenset(), width: float = _TREE_WIDTHS[0]
) -> Drawing:
    """A level's boxes are wider than `width` where they hold a longer word."""
    tree, gap = outline.tree, width / 6
    factors, children = _shown(tree, folded)
    cards, levels = _tree_cards(outline), [tree.depth[factor.id] for factor in factors]
    widths = [width] * (levels[-1] + 1)
    for factor, level in zip(factors, levels, strict=True):
        widths[level] = max(widths[level], least_width(cards[factor.id]))
    lefts = list(accumulate((each + gap for each in widths), initial=0.0))
    symbols = [card_symbol(cards[factor.id], widths[level]) for factor, level in zip(factors, levels, strict=True)]
    middles = spread(children, [symbol.height for symbol in symbols], 10)
    figures = [
        Figure(lefts[level], middle - symbol.height / 2, symbol, Node(factor.id))
        for factor, level, symbol, middle in zip(factors, levels, symbols, middles, strict=True)
    ]
    lines = []
    for at, below in enumerate(children):
        start = figures[at].x + symbols[at].width
        for child in below:
            bends = [(start + gap / 2, middles[at]), (start + gap / 2, middles[child])]
            lines.append(Line([(start, middles[at]), *bends, (start + gap, middles[child])], figures[child].node))
    return _around(figures, lines)


def cause_tree_sheet(outline: CauseOutline, width: float, height: float) -> list[Drawing] | None:
    """The whole tree on one page, with narrower boxes if need be. None where it has to be cut."""
    for each in _TREE_WIDTHS:
        drawing = headed(lay_out_cause_tree(outline, width=each), outline.diagram)
        if min(width / drawing.width, height / drawing.height) >= least_scale(drawing):
            return [drawing]
    return None


def _tree_cards(outline: CauseOutline) -> dict[str, Card]:
    """A tree without any share is a plain diagram of causes, and shows no numbers."""
    tree, cards = outline.tree, {}
    wholes, wrong = whole_shares(tree), wrong_sums(tree)
    numbered = any(factor.share is not None for factor in tree.factors[1:])
    for factor in tree.factors:
        top, action = factor is tree.root, action_of(outline.project, factor)
        faulty = not top and sound_share(factor) != factor.share
        frame = "problem" if top else "faulty" if faulty else "key" if factor.key else "plain"
        share = format_number(1 if top else factor.share, 4) if numbered else ""
        whole = _("{share} of all").format(share=format_number(wholes[factor.id], 4)) if numbered and not top else ""
        flag = (
            _("causes: Σ = {total} ≠ 1").format(total=format_number(wrong[factor.id], 10)) if factor.id in wrong else ""
        )
        cards[factor.id] = Card(factor.text, frame, factor.key, "", share, whole, flag, action.text if action else "")
    return cards


def lay_out_whys(outline: CauseOutline, folded: Set[str] = frozenset()) -> Drawing:
    tree = outline.tree
    factors, children = _shown(tree, folded)
    chains = sum(map(tree.is_root_cause, tree.factors))
    width = 420 if chains <= 1 else 330 if chains == 2 else 240
    symbols = [card_symbol(_why_card(outline, factor), width) for factor in factors]
    centres = spread(children, [width] * len(factors), 16)
    tops = [0.0] * (tree.depth[factors[-1].id] + 2)
    for factor, symbol, below in zip(factors, symbols, children, strict=True):
        depth, drop = tree.depth[factor.id], _DROP + 10 * (len(below) > 1)
        tops[depth + 1] = max(tops[depth + 1], tops[depth] + symbol.height + drop)
    figures = [
        Figure(centre - width / 2, tops[tree.depth[factor.id]], symbol, Node(factor.id))
        for factor, symbol, centre in zip(factors, symbols, centres, strict=True)
    ]
    lines = []
    for at, below in enumerate(children):
        for child in below:
            start, end = (centres[at], figures[at].y + symbols[at].height), (centres[child], figures[child].y - 1)
            bends = [(start[0], end[1] - 17), (end[0], end[1] - 17)] if len(below) > 1 else []
            lines.append(Line([start, *bends, end], figures[child].node, arrow=True))
    return _around(figures, lines)


def _why_card(outline: CauseOutline, factor: Factor) -> Card:
    last = outline.tree.is_root_cause(factor)
    return Card(
        factor.text,
        "problem" if factor is outline.tree.root else "key" if last or factor.key else "plain",
        factor.key,
        role_of(outline.diagram, outline.tree, factor),
        action=action_summary(action_of(outline.project, factor)),
        action_hint=_("no countermeasure yet") if last else "",
    )


def _around(figures: list[Figure], lines: list[Line]) -> Drawing:
    width = max(figure.x + figure.symbol.width for figure in figures)
    return Drawing(width, max(figure.y + figure.symbol.height for figure in figures), figures, lines)


def headed(drawing: Drawing, diagram: CauseDiagram, title: str = "") -> Drawing:
    """With the item, the team and the date in a line above it, where any is given."""
    facts = "  ·  ".join(f"{field.label}: {field.value}" for field in diagram_facts(diagram) if field.value)
    width, texts, height = max(drawing.width, 320), [], 0.0
    for text, size, colour, bold in ((title, _TITLE_SIZE, "ink", True), (facts, SIZE, "muted", False)):
        if lines := wrap(text, width, size, bold):
            texts.append(Text(Rect(0, height, width, len(lines) * line_height(size)), lines, size, colour, bold))
            height += len(lines) * line_height(size) + 4
    if not texts:
        return drawing
    heading = Drawing(width, height, [Figure(0, 0, Symbol(width, height, tuple(texts)))], ())
    return joined(drawing.moved((width - drawing.width) / 2, height + 12), heading)
