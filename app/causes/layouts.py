"""Lays out a cause tree from left to right and five whys from the top down."""

from collections.abc import Set

from app.causes.actions import action_of, action_summary
from app.causes.cards import Card, card_symbol
from app.causes.fields import diagram_facts, role_of
from app.causes.labels import SIZE
from app.causes.outline import CauseOutline
from app.drawing.shapes import Drawing, Figure, Line, Node, Rect, Symbol, Text, joined
from app.drawing.text import line_height, wrap
from app.drawing.tidy_tree import spread
from engine.causes.shares import sound_share, whole_shares, wrong_sums
from models.causes.records import CauseDiagram, Factor
from models.causes.tree import FactorTree
from models.notation.numbers import format_number
from resources.language import _

_TREE_WIDTH = 210
_STEP = 36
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


def lay_out_cause_tree(outline: CauseOutline, folded: Set[str] = frozenset()) -> Drawing:
    tree = outline.tree
    factors, children = _shown(tree, folded)
    cards = _tree_cards(outline)
    symbols = [card_symbol(cards[factor.id], _TREE_WIDTH) for factor in factors]
    middles = spread(children, [symbol.height for symbol in symbols], 10)
    figures = [
        Figure(tree.depth[factor.id] * (_TREE_WIDTH + _STEP), middle - symbol.height / 2, symbol, Node(factor.id))
        for factor, symbol, middle in zip(factors, symbols, middles, strict=True)
    ]
    lines = []
    for at, below in enumerate(children):
        start = figures[at].x + _TREE_WIDTH
        for child in below:
            bends = [(start + _STEP / 2, middles[at]), (start + _STEP / 2, middles[child])]
            lines.append(Line([(start, middles[at]), *bends, (start + _STEP, middles[child])], figures[child].node))
    return _around(figures, lines)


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
