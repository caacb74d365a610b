import pytest

from app.editing.edit import Edit
from app.fault_tree.editing import new_gate
from app.kinds.descriptor import Options
from app.kinds.documents import add_document
from app.kinds.registry import kind_of
from app.pareto.binding import TAIL, bind
from app.pareto.breakdown import breakdown_command
from app.pareto.results import ParetoResults
from app.worksheet.building import build_worksheet
from models.causes.records import Ishikawa
from models.charts.records import Pareto
from models.fault_tree.records import Event, FaultTree, Operator
from models.project.project import Project
from tests.support.causes import factor_named, factors, with_contents


def _bound(project, document, measure="", **settings):
    edit = Edit(project)
    return edit.update(bind(edit, add_document(edit, Pareto(name="Pareto")), document, measure), **settings)


def _results(project, chart):
    job = kind_of(chart).job(project, chart, Options())
    return ParetoResults(project, chart, job.run() if job else None)


def _bars(project, chart):
    return [(bar.label, pytest.approx(bar.value)) for bar in _results(project, chart).ranking.bars]


def _broken_down(project, chart, label):
    key = next(bar.key for bar in _results(project, chart).ranking.bars if bar.label == label)
    return project[breakdown_command(project, chart, key).run(Edit(project)).document]


def _fmea():
    keys = "item failure_mode severity cause occurrence detection severity_after occurrence_after detection_after"
    rows = [
        ("Pump", "Leaks", 7, "Wear", 4, 3),
        (None, None, None, "Ran dry", 6, 7, 7, 2, 3),
        (None, "Seizes", 8, "Water", 3, 4),
        ("Valve", "Leaks", 5, "Scale", 7, 2),
        (None, "Sticks", 5, "Dirt", 7),
    ]
    project = Project()
    return project, build_worksheet(
        Edit(project), "FMEA", "fmea", [dict(zip(keys.split(), row, strict=False)) for row in rows]
    )


def test_an_fmea_is_ranked_by_mode_item_or_cause_before_and_after():
    project, worksheet = _fmea()
    by_mode = _results(project, _bound(project, worksheet, compare=True))
    assert [bar[:3] for bar in by_mode.ranking.bars] == [
        ("Leaks (Pump)", 378, 126),
        ("Seizes", 96, 96),
        ("Leaks (Valve)", 70, 70),
    ]
    assert by_mode.note == "Rows left out for want of ratings: 1."
    assert _bars(project, _bound(project, worksheet, group="item")) == [("Pump", 474), ("Valve", 70)]
    assert _bars(project, _bound(project, worksheet, group="cause"))[0] == ("Ran dry", 294)


def test_an_item_breaks_down_into_its_modes_and_a_mode_into_its_causes():
    project, worksheet = _fmea()
    modes = _broken_down(project, _bound(project, worksheet, group="item"), "Pump")
    assert _bars(project, modes) == [("Leaks", 378), ("Seizes", 96)]
    assert _bars(project, _broken_down(project, modes, "Leaks")) == [("Ran dry", 294), ("Wear", 84)]


def _fault_tree():
    """A or (B and C)."""
    edit = Edit(Project())
    a, b, c = (edit.add(Event(name=name, probability=p)) for name, p in (("A", 0.01), ("B", 0.1), ("C", 0.2)))
    both = edit.update(new_gate(edit, operator=Operator.AND), inputs=(b.id, c.id))
    top = edit.update(new_gate(edit), inputs=(a.id, both.id))
    return edit.project, add_document(edit, FaultTree(name="Tree", top=top.id))


def test_a_fault_tree_is_ranked_by_cut_sets_or_importance():
    project, tree = _fault_tree()
    assert _bars(project, _bound(project, tree)) == [("B · C", 0.02), ("A", 0.01)]
    birnbaum = _bound(project, tree, "birnbaum")
    assert _bars(project, birnbaum) == [("A", 0.98), ("B", 0.198), ("C", 0.099)]
    assert _bars(project, _bound(project, tree, "fussell_vesely"))[2] == ("A", 0.01 / 0.0298)
    assert _bars(project, _broken_down(project, birnbaum, "C")) == [("B · C", 0.02)]


def test_cut_sets_that_are_not_listed_still_count_in_the_total():
    project, tree = _fault_tree()
    result = kind_of(tree).job(project, tree, Options(cut_sets=1, from_document=False)).run()
    bars = ParetoResults(project, _bound(project, tree), result).ranking.bars
    assert [(bar.label, bar.value) for bar in bars][1:] == [("Further cut sets (1)", pytest.approx(0.01))]


def _fishbone():
    first = [(1, "A"), (2, "a1"), (3, "deep", {"weight": 9}), (2, "a2", {"weight": 3})]
    return with_contents(Ishikawa(name="I"), factors((0, "P"), *first, (1, "B", {"weight": 8}), (1, "C")))


def test_an_ishikawa_diagram_counts_each_weight_once_at_any_level():
    project, fishbone = _fishbone()
    assert _bars(project, _bound(project, fishbone)) == [("a1", 9), ("B", 8), ("a2", 3)]
    assert _bars(project, _bound(project, fishbone, group="last")) == [("deep", 9), ("B", 8), ("a2", 3)]
    categories = _bound(project, fishbone, group="first")
    assert _bars(project, categories) == [("A", 12), ("B", 8)]
    assert _bars(project, _broken_down(project, categories, "A")) == [("a1", 9), ("a2", 3)]


def test_a_chart_says_when_what_it_followed_is_deleted():
    project, fishbone = _fishbone()
    whole = _bound(project, fishbone, group="first")
    part = _broken_down(project, whole, "A")
    for gone, chart, words in ((factor_named(project, "A"), part, "deleted"), (fishbone, whole, "is gone")):
        Edit(project).delete(gone.id)
        assert _bars(project, project[chart.id]) == []
        assert words in str(kind_of(chart).problems(project, project[chart.id])[0])


def test_a_long_tail_folds_and_opens_as_its_own_chart():
    project, chart = with_contents(Pareto(name="P", most_bars=3), [[name, 9 - at] for at, name in enumerate("abcde")])
    drawn, keys = _results(project, chart).chart()
    assert (drawn.categories, drawn.series[0].y, drawn.vital) == (["a", "b", "Other (3)"], [9, 8, 18], 2)
    assert keys[2] == TAIL
    tail = project[breakdown_command(project, chart, TAIL).run(Edit(project)).document]
    assert _bars(project, tail) == [("c", 7), ("d", 6), ("e", 5)]


def test_cost_weights_the_counts_and_rows_with_one_label_add_up():
    rows = [["Leak", 10, 5], ["Fire", 1, 900], ["leak", 2, 50], ["Dent", 4]]
    project, chart = with_contents(Pareto(name="P", by_cost=True), rows)
    assert _bars(project, chart) == [("Fire", 900), ("Leak", 150)]
    assert [str(each) for each in kind_of(chart).problems(project, chart)] == [
        "Row 4 (Dent): “Cost of one” is blank, so the row is left out"
    ]


def test_typed_parts_that_do_not_add_up_to_their_bar_are_flagged():
    project, chart = with_contents(Pareto(name="P"), [["Leak", 10]])
    parts = _broken_down(project, chart, "Leak")
    kind_of(parts).fill(Edit(project), parts, [["Seal", 6], ["Flange", 3]])
    assert str(kind_of(parts).problems(project, parts)[0]) == "the parts add up to 9, but “Leak” is 10"


def test_a_chart_of_causes_without_weights_says_where_to_enter_them():
    project, fishbone = with_contents(Ishikawa(name="Leaks"), factors((0, "P"), (1, "A"), (2, "a1")))
    assert "Enter them in “Leaks”" in ParetoResults(project, _bound(project, fishbone), None).note
