import pytest
from hypothesis import given, settings, strategies

from app.bow_tie import editing
from app.bow_tie.faces import TIGHT, Faces
from app.bow_tie.layout import lay_out
from app.drawing.paging import pages
from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.kinds.registry import kind_of
from models.bow_tie.records import Activity, Barrier, BowTie, EscalationFactor, Placement, Threat
from models.risk_matrix.records import Outcome
from resources.language import in_language
from tests.support.layouts import assert_tidy, labels
from tests.support.risk_models import bow_tie, example, result_of

lines = strategies.lists(strategies.lists(strategies.just(1.2345e-7), min_size=1, max_size=4), max_size=3)


@settings(max_examples=40)
@given(lines, lines, strategies.booleans(), strategies.data())
def test_any_bow_tie_is_tidy(threats, consequences, numbered, data):
    project, document = bow_tie(threats, consequences)
    edit, few = Edit(project), strategies.integers(0, 2)
    document = edit.update(document, hazard=data.draw(labels), top_event=data.draw(labels), numbered=numbered)
    for placement in project.all(Placement):
        for _factor in range(data.draw(few)):
            factor = editing.add_factor(edit, placement)
            for _barrier in range(data.draw(few)):
                editing.place_barrier(edit, factor.id)
    for _activity in range(data.draw(strategies.integers(0, 4))):
        kept = tuple(each.id for each in project.all(Barrier) if data.draw(strategies.booleans()))
        edit.update(editing.add_activity(edit, document.id), barriers=kept)
    names = data.draw(strategies.lists(labels, min_size=1, max_size=5))
    parts = [
        each for cls in (Threat, Outcome, Barrier, BowTie, EscalationFactor, Activity) for each in project.all(cls)
    ]
    for at, part in enumerate(parts):
        edit.update(part, name=names[at % len(names)])
    with in_language("ru"):
        assert_tidy(kind_of(document).drawing(project, document, result_of(project, document)))
        assert_tidy(lay_out(Faces(project, document, result_of(project, document), TIGHT)))
        assert_tidy(lay_out(Faces(project, document, None), {Node(each.id) for each in project.all(Threat)[:1]}))


@pytest.mark.parametrize("name", ["forklift-breakdown", "pumping-station"])
@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_small_bow_tie_prints_on_one_sheet(name, language):
    with in_language(language):
        project = example(name)
        (document,) = project.all(BowTie)
        assert len(pages(kind_of(document), project, document, result_of(project, document), 1009, 520)) == 1


def test_a_large_bow_tie_is_split_between_its_lines():
    project, document = bow_tie([(0.1, 0.1, 0.1, 0.1)] * 11, [(1.0, 0.1, 0.1, 0.1)] * 3)
    whole = kind_of(document).drawing(project, document, None)
    sheets = pages(kind_of(document), project, document, None, 1000, 640)
    centre = set.intersection(*(set(sheet.by_node) for sheet in sheets))
    assert len(sheets) == 3 and {node.record for node in centre} == {document.id}
    assert sorted(node for sheet in sheets for node in sheet.by_node.keys() - centre) == sorted(
        whole.by_node.keys() - centre
    )
