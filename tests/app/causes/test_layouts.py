from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings, strategies

from app.drawing.navigation import neighbour
from app.drawing.paging import page_scale, pages
from app.drawing.shapes import Node, Text
from app.drawing.sheets import SMALLEST_PRINT
from app.kinds.registry import kind_of
from models.causes.records import CauseTree, Factor, FiveWhys, Ishikawa
from tests.support.causes import factor_named, factors, large_diagram, with_contents
from tests.support.layouts import assert_tidy, labels

RECORDS = [Ishikawa, CauseTree, FiveWhys]
_numbers = strategies.sampled_from([0, 0.25, 1, 17, -3, 1.23456e-7, 123456789])
_details = strategies.fixed_dictionaries(
    {}, optional={"weight": _numbers, "share": _numbers, "key": strategies.booleans(), "action": labels}
)


@strategies.composite
def contents(draw):
    rows = [(0, draw(labels))]
    for _ in range(draw(strategies.integers(0, 22))):
        rows.append((draw(strategies.integers(1, rows[-1][0] + 1)), draw(labels), draw(_details)))
    return factors(*rows)


def _texts(drawing):
    return [shape for figure in drawing.figures for shape in figure.symbol.shapes if isinstance(shape, Text)]


@pytest.mark.parametrize("record", RECORDS)
@settings(max_examples=30)
@given(rows=contents(), team=labels, fold=strategies.integers(0, 22))
def test_any_diagram_is_tidy_whole_and_folded(record, rows, team, fold):
    project, diagram = with_contents(record(name="Diagram", team=team), rows)
    kind = kind_of(diagram)
    drawing = kind.drawing(project, diagram, None)
    assert_tidy(drawing)
    assert len(drawing.by_node) == len(rows)
    for node, figure in drawing.by_node.items():
        written = "".join(line for shape in figure.symbol.shapes if isinstance(shape, Text) for line in shape.lines)
        assert project[node.record].text.replace(" ", "") in written.replace(" ", "")
    assert_tidy(kind.folded_drawing(project, diagram, None, {list(drawing.by_node)[fold % len(rows)]}))


@pytest.mark.parametrize("record", RECORDS)
@pytest.mark.parametrize(("categories", "causes"), [(0, 0), (1, 30), (6, 0), (8, 150)])
def test_diagrams_are_tidy_at_every_size(record, categories, causes):
    project, diagram = large_diagram(record, categories, causes)
    assert_tidy(kind_of(diagram).drawing(project, diagram, None))


def _cross(a, b, c, d):
    def side(p, q, r):
        return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])

    return side(a, b, c) * side(a, b, d) < -1 and side(c, d, a) * side(c, d, b) < -1


def test_a_fishbone_has_slanted_bones_on_both_sides_and_no_lines_that_cross():
    project, diagram = large_diagram()
    kind = kind_of(diagram)
    drawing, outline = kind.drawing(project, diagram, None), kind.outline(project, diagram)
    head = drawing.by_node[outline.root].rect
    assert all(figure.rect.centre[0] <= head.centre[0] for figure in drawing.by_node.values())
    bones = [line.points for line in drawing.lines if line.node in outline.children(outline.root)]
    assert [start[1] < end[1] for start, end in bones] == [True, False] * 4
    assert all(end[0] > start[0] and abs(end[1] - head.centre[1]) < 4 for start, end in bones)
    segments = [segment for line in drawing.lines for segment in pairwise(line.points)]
    assert not any(_cross(*first, *second) for first, second in combinations(segments, 2))


def test_a_folded_branch_is_left_out():
    project, diagram = with_contents(Ishikawa(name="D"), factors((0, "P"), (1, "A"), (2, "a"), (3, "b"), (2, "c")))
    drawing = kind_of(diagram).folded_drawing(project, diagram, None, {Node(factor_named(project, "a").id)})
    assert {project[node.record].text for node in drawing.by_node} == {"P", "A", "a", "c"}


def test_a_chain_a_thousand_deep_is_laid_out():
    for record in RECORDS:
        project, diagram = with_contents(record(name="D"), factors(*((level, "why") for level in range(1100))))
        assert len(kind_of(diagram).drawing(project, diagram, None).by_node) == 1100


def test_a_large_fishbone_prints_as_whole_fishbones_with_every_cause_legible():
    project, diagram = large_diagram()
    kind = kind_of(diagram)
    sheets = pages(kind, project, diagram, None, 1000, 660)
    assert {node.record for sheet in sheets for node in sheet.by_node} == {each.id for each in project.all(Factor)}
    for sheet in sheets:
        assert_tidy(sheet)
        assert kind.outline(project, diagram).root in sheet.by_node
        assert min(text.size for text in _texts(sheet)) * page_scale(sheet, 1000, 660) >= SMALLEST_PRINT - 1e-6


@pytest.mark.parametrize("record", RECORDS)
def test_arrow_keys_reach_every_cause(record):
    project, diagram = large_diagram(record)
    kind = kind_of(diagram)
    drawing, outline = kind.drawing(project, diagram, None), kind.outline(project, diagram)
    reached = [outline.root]
    for node in reached:
        steps = {neighbour(drawing, outline, node, way) for way in ((0, 1), (0, -1), (1, 0), (-1, 0))}
        reached += steps - {None, *reached}
    assert set(reached) == set(drawing.by_node)


def test_a_small_cause_tree_of_four_levels_prints_on_one_upright_page_with_whole_words():
    texts = "Брак металлоконструкций", "Персонал", "Недостаточная квалификация сварщиков", "Аттестация просрочена"
    project, tree = with_contents(
        CauseTree(name="Tree"), factors(*((at, text, {"share": 1}) for at, text in enumerate(texts)))
    )
    (sheet,) = pages(kind_of(tree), project, tree, None, 624, 900)
    assert_tidy(sheet)
    assert set(" ".join(texts).split()) <= {word for text in _texts(sheet) for word in " ".join(text.lines).split()}
