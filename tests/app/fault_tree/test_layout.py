import re
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings, strategies

from app.drawing.listing import listing
from app.drawing.paging import page_scale, pages
from app.drawing.shapes import Ellipse, Node, Text
from app.editing.edit import Edit
from app.fault_tree.faces import Faces
from app.fault_tree.layout import lay_out
from app.fault_tree.single_points import single_points
from app.fault_tree.symbols import TIGHTER
from app.kinds.descriptor import Options
from app.kinds.registry import kind_of
from app.quantification.groups import new_group
from models.fault_tree.graph import below
from models.fault_tree.records import Event, EventType, FaultTree, Gate
from models.tree_drawing.records import GatePage, Shading, TreeMarks
from resources.language import in_language
from tests.support.layouts import assert_tidy, labels
from tests.support.risk_models import example, result_of
from tests.support.trees import tree_project

A4 = (1000, 640)


def gates(inputs):
    operators = strategies.sampled_from(["and", "or", 1, 2, "xor", "nand", "nor", "inhibit"])
    lists = strategies.lists(inputs, min_size=2, max_size=5, unique=True)
    return strategies.builds(lambda operator, rest: (operator, *rest), operators, lists)


formulas = gates(strategies.recursive(strategies.sampled_from("ABCDEFGH"), gates, max_leaves=12))


@strategies.composite
def projects(draw):
    """With every type of event, long labels, a shared gate, pages, and shading."""
    project = tree_project(draw(formulas), B=True, **dict.fromkeys("ACDEFGH", 0.3) | {"A": 1.2345e-12})
    edit, types = Edit(project), {"C": EventType.CONDITIONING, "D": EventType.UNDEVELOPED}
    for node in project.all(Event):
        edit.update(node, label=draw(labels), type=types.get(node.id, node.type))
    for gate in project.all(Gate):
        edit.update(gate, label=draw(labels))
        if gate.id != "G1" and draw(strategies.integers(0, 4)) == 0:
            edit.add(GatePage(gate=gate.id))
    if "G3" in project and "G3" not in project["G1"].inputs:
        edit.update(project["G1"], inputs=(*project["G1"].inputs, "G3"))
    edit.add(TreeMarks(tree="tree", shading=draw(strategies.sampled_from(Shading))))
    return project


def solved(project):
    kind, tree = kind_of(project["tree"]), project["tree"]
    job = kind.job(project, tree, Options())
    return kind, project, tree, job.run() if job else None


def texts(figure):
    return " ".join(line for shape in figure.symbol.shapes if isinstance(shape, Text) for line in shape.lines)


def assert_printable(sheets, project, room):
    """Every input of every gate is on some sheet, and each transfer names a sheet that develops its gate."""
    for sheet in sheets:
        sizes = [shape.size for each in sheet.figures for shape in each.symbol.shapes if isinstance(shape, Text)]
        assert min(sizes) * page_scale(sheet, *room) * 72 / 96 >= 7
        for figure in sheet.figures:
            found = re.search(r"(?:sheet|лист) (\d+)", texts(figure))
            if found and figure.node and figure.symbol.link.x > 50 and figure.node.record in project:
                assert any(node.parent == figure.node.record for node in sheets[int(found[1]) - 1].by_node)
    drawn = {node for sheet in sheets for node in sheet.by_node}
    gates = [each for each in below(project, "G1") if isinstance(each, Gate)]
    assert {Node(each, gate.id) for gate in gates for each in gate.inputs} <= drawn


@settings(max_examples=30)
@given(projects())
def test_any_tree_is_tidy_on_screen_as_a_list_and_on_paper(project):
    with in_language("ru"):
        kind, *document = solved(project)
        assert_tidy(kind.drawing(*document))
        assert_tidy(kind.folded_drawing(*document, {Node("G2", "G1")}))
        assert_tidy(listing(kind.outline(*document[:2]), set()))
        outline = kind.outline(*document[:2])
        for measures in TIGHTER:
            assert_tidy(lay_out(outline, Faces(outline, document[2]), measures=measures))
        sheets = pages(kind, *document, *A4)
    assert_printable(sheets, project, A4)
    for sheet in sheets:
        assert_tidy(sheet)


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_small_tree_prints_on_one_sheet(language):
    with in_language(language):
        project = example("cooling")
        (tree,) = project.all(FaultTree)
        sheets = pages(kind_of(tree), project, tree, result_of(project, tree), 1009, 520)
    assert len(sheets) == 1 and page_scale(sheets[0], 1009, 520) * 11 * 72 / 96 >= 7


def test_no_stretch_of_line_is_painted_twice():
    project = tree_project(("or", *"ABCDE"))
    lines = kind_of(project["tree"]).drawing(project, project["tree"], None).lines
    painted = [sorted(pair) for line in lines for pair in pairwise(line.points[line.shared :])]
    bus = [(a[0], b[0]) for a, b in painted if a[1] == b[1]]
    assert len(painted) == 1 + 2 + 5 and all(min(a[1], b[1]) <= max(a[0], b[0]) for a, b in combinations(bus, 2))
    assert sum(right - left for left, right in bus) == lines[-1].points[-1][0] - lines[0].points[-1][0]


def test_a_wide_gate_goes_on_over_sheets():
    project = tree_project(("or", *(f"E{number}" for number in range(100)), ("and", "A", "B")))
    sheets = pages(kind_of(project["tree"]), project, project["tree"], None, *A4)
    assert_printable(sheets, project, A4)
    first = " ".join(map(texts, sheets[0].figures))
    assert f"Sheet 1 of {len(sheets)}" in first and "G1 (continued)" in first and "sheet 2" in first


def test_a_description_longer_than_a_page_is_not_shrunk():
    project = tree_project(("or", "A", ("and", "B", "C")))
    Edit(project).update(project["B"], label="very long " * 300)
    assert_printable(pages(kind_of(project["tree"]), project, project["tree"], None, *A4), project, A4)


def test_a_condition_stands_beside_its_gate():
    project = tree_project(("inhibit", "A", "C"))
    Edit(project).update(project["C"], type=EventType.CONDITIONING)
    figures = kind_of(project["tree"]).drawing(project, project["tree"], None).by_node
    gate, cause, condition = (figures[node].rect for node in (Node("G1"), Node("A", "G1"), Node("C", "G1")))
    assert isinstance(figures[Node("C", "G1")].symbol.shapes[0], Ellipse) and cause.centre[0] == gate.centre[0]
    assert condition.x > gate.x + gate.width and gate.y < condition.centre[1] < gate.y + gate.height


def test_marks_and_numbers_are_on_the_nodes_and_in_the_legend():
    project = tree_project(("and", ("or", "A", "B"), ("or", "A", "C")), A=0.1, B=0.1, C=0.1)
    Edit(project).add(TreeMarks(tree="tree", shading=Shading.BIRNBAUM))
    kind, *document = solved(project)
    drawing = kind.drawing(*document)
    shown = {node.record: texts(figure).split() for node, figure in drawing.by_node.items()}
    assert shown["A"] == ["A", "0.1", "×2", "BI", "0.99", "!"] and shown["B"] == ["B", "0.1", "BI", "0.09"]
    assert shown["G1"] == ["G1", "0.109"] and shown["G2"] == ["G2", "0.19"]
    legend = " ".join(texts(figure) for figure in drawing.figures if not figure.node)
    assert all(words in legend for words in ("Repeated event", "Single point", "BI: Birnbaum", "≥ 0.5"))


def test_members_of_a_common_cause_group_are_marked():
    project = tree_project(("and", "A", "B", "C"), A=0.1, B=0.1, C=0.1)
    new_group(Edit(project), [project["A"], project["B"]])
    drawing = kind_of(project["tree"]).drawing(project, project["tree"], None)
    assert {node.record for node, figure in drawing.by_node.items() if "CCF" in texts(figure)} == {"A", "B"}
    assert any("fail together" in texts(figure) for figure in drawing.figures if not figure.node)


def occurs(formula, failed):
    if isinstance(formula, str):
        return formula in failed
    operator, count = formula[0], sum(occurs(each, failed) for each in formula[1:])
    every = count == len(formula) - 1
    rules = {"and": every, "inhibit": every, "nand": not every, "or": count, "nor": not count, "xor": count % 2}
    return count >= operator if isinstance(operator, int) else bool(rules[operator])


@given(formulas)
def test_single_points_are_the_events_that_suffice(formula):
    for house in (True, False):
        project, given = tree_project(formula, B=house), {"B"} if house else set()
        expected = {each for each in "ACDEFGH" if occurs(formula, given | {each}) and not occurs(formula, given)}
        assert single_points(kind_of(project["tree"]).outline(project, project["tree"])) == expected
