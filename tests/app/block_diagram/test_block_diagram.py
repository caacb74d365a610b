import math
from itertools import product

import pytest
from hypothesis import given, strategies

from app.block_diagram.conversion import to_fault_tree
from app.block_diagram.kind import BlockDiagramKind
from app.content.working import Working
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.kinds.descriptor import Options
from engine.fault_tree.snapshot import snapshot
from engine.fault_tree.solver import solve
from models.block_diagram.records import Arrangement, BlockDiagram, BlockGroup, BlockUse
from models.fault_tree.records import Event, EventModel
from models.project.problems import InputError
from models.project.project import Project
from tests.support.formulas import evaluate
from tests.support.layouts import assert_tidy, labels

KIND = BlockDiagramKind()
RATES = {"A": 1e-5, "B": 4e-5, "C": 1e-4, "D": 3e-4}

groups = strategies.recursive(
    strategies.sampled_from(sorted(RATES)),
    lambda inner: strategies.lists(inner, min_size=1, max_size=4).flatmap(
        lambda members: strategies.tuples(strategies.integers(1, len(members)), strategies.just(members))
    ),
    max_leaves=10,
).filter(lambda part: not isinstance(part, str))


def _build(structure, label=""):
    """A group is how many members must work, and the members."""
    edit = Edit(Project())

    def add(part, parent, position):
        if isinstance(part, str):
            edit.add(Event(id=part, name=part, label=label, model=EventModel.RATE, rate=RATES[part]))
            return edit.add(BlockUse(parent=parent, event=part, position=position))
        required, members = part
        arrangement = {1: Arrangement.PARALLEL, len(members): Arrangement.SERIES}.get(required, Arrangement.VOTING)
        group = edit.add(
            BlockGroup(parent=parent, arrangement=arrangement, required=required, label=label, position=position)
        )
        for at, member in enumerate(members):
            add(member, group.id, at)
        return group

    diagram = edit.add(BlockDiagram(name="System"))
    add(structure, diagram.id, 0)
    return edit, diagram


def _from_list(text):
    edit = Edit(Project())
    diagram = edit.add(BlockDiagram(name="System"))
    KIND.fill(edit, diagram, text)
    return edit, diagram


def _result(edit, diagram):
    return KIND.job(edit.project, diagram, Options()).run()


def _works(part, working):
    return part in working if isinstance(part, str) else sum(_works(each, working) for each in part[1]) >= part[0]


def _reliability(structure, hours):
    total = 0
    for states in product((True, False), repeat=len(RATES)):
        working = {name for name, state in zip(RATES, states, strict=True) if state}
        chances = (
            math.exp(-rate * hours) if name in working else -math.expm1(-rate * hours) for name, rate in RATES.items()
        )
        total += _works(structure, working) * math.prod(chances)
    return total


def _mean_life(structure, working=frozenset(RATES)):
    """By the first step of the Markov chain."""
    if not _works(structure, working):
        return 0
    later = sum(RATES[name] * _mean_life(structure, working - {name}) for name in working)
    return (1 + later) / sum(RATES[name] for name in working)


@given(groups)
def test_results_working_and_fault_tree_agree_with_enumeration(structure):
    edit, diagram = _build(structure)
    result, expected = _result(edit, diagram), _reliability(structure, 8760)
    assert 1 - result.unreliability == pytest.approx(expected)
    assert result.mean_life == pytest.approx(_mean_life(structure), rel=1e-9)
    assert result.curve[40][1] == pytest.approx(_reliability(structure, result.curve[40][0]))
    (working,) = (block for block in KIND.results(edit.project, diagram, result) if isinstance(block, Working))
    printed = [evaluate(step.formulas[-1]) for step in working.steps[-2:]]
    assert printed == pytest.approx([expected, _mean_life(structure)], rel=1e-5)
    logic, probabilities = snapshot(edit.project, to_fault_tree(edit, diagram).top)
    assert 1 - solve(logic).probability(probabilities) == pytest.approx(expected)


@given(groups, labels)
def test_the_layout_is_tidy(structure, label):
    edit, diagram = _build(structure, label)
    drawing, outline = KIND.drawing(edit.project, diagram, None), KIND.outline(edit.project, diagram)
    assert_tidy(drawing)
    assert set(drawing.by_node) == {node for _depth, node in outline.walk()}
    assert_tidy(KIND.folded_drawing(edit.project, diagram, None, set(outline.children(outline.root))))


def test_the_worked_values_of_the_calculators():
    assert _result(*_from_list("A\tT=130\nB\tT=310\nC\tT=660")).mean_life == pytest.approx(80.4294, abs=5e-5)
    edit, diagram = _from_list("parallel\n\tPump\t0.1\n\tPump\t0.1")
    edit.update(edit.project.settings, mission_time=3)
    (summary,) = KIND.summary(edit.project, diagram, _result(edit, diagram))
    assert (summary["reliability"], summary["mttf"]) == pytest.approx((0.932825, 15), abs=5e-7)
    (working,) = [each for each in KIND.results(edit.project, diagram, _result(edit, diagram)) if type(each) is Working]
    assert (working.steps[-1].formulas[-1], working.steps[-1].unit) == ("15", "h")


@pytest.mark.parametrize("shape", [0.4, 3.0, 15.0])
def test_the_mean_of_a_weibull_life(shape):
    edit, diagram = _build((1, ["A"]))
    edit.update(edit.project["A"], model=EventModel.WEIBULL, shape=shape, scale=7e8)
    assert _result(edit, diagram).mean_life == pytest.approx(7e8 * math.gamma(1 + 1 / shape), rel=1e-8)


def test_fixed_probabilities_give_no_mean_life_and_a_block_that_never_fails_an_endless_one():
    result = _result(*_from_list("Sensors: 2 из 3\n\tA\tP=0.8\n\tB\tP=0.8\n\tC\tР=0,8"))
    assert (result.unreliability, result.mean_life) == (pytest.approx(0.104), None)
    assert _result(*_from_list("parallel\n\tA\t0\n\tB\t0.1")).mean_life == math.inf


def test_what_is_missing_or_impossible_is_named():
    edit, diagram = _from_list("Pump\n4 of 2\n\tA\t-1\n\tB\t0.1")
    places = [(problem.where, problem.severity) for problem in KIND.problems(edit.project, diagram)]
    assert places == [("B1 (Pump)", "warning"), ("4 of 2", "error"), ("B2 (A)", "error")]
    assert KIND.job(edit.project, diagram, Options()) is None
    with pytest.raises(InputError, match="from 1 to 2"):
        to_fault_tree(edit, diagram)
    assert _result(*_from_list("Pump\nValve\t0.1")).unreliability is None


def test_a_group_cannot_be_moved_into_itself():
    edit, diagram = _build((1, [(1, ["A", "B"])]))
    outline = KIND.outline(edit.project, diagram)
    with pytest.raises(InputError):
        outline.move(edit, outline.root, Node(outline.children(outline.root)[0].record), 0)
