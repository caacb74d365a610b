import math

import pytest

from app.editing.edit import Edit
from app.event_tree.probabilities import type_probability
from app.fault_tree.editing import as_gate, connect
from app.kinds.registry import commands_at, kind_of
from app.linking.bow_ties import generate_bow_tie
from app.linking.deleting import documents_losing_links, with_links_cut
from app.linking.places import links_at
from app.worksheet.rows import delete_rows
from engine.fault_tree.snapshot import event_probability
from models.bow_tie.lines import consequences_of
from models.bow_tie.records import Barrier, BowTie
from models.event_tree.paths import branches_of
from models.event_tree.records import EventTree
from models.fault_tree.records import Event, EventModel, FaultTree, Gate
from models.project.problems import InputError, Place
from models.risk_matrix.records import Outcome
from models.system.records import FailureMode
from models.worksheet.records import Row, Worksheet
from resources.language import in_language
from tests.support.logics import tangled_logic
from tests.support.risk_models import event_tree, example, frequencies, named, problems, summary
from tests.support.trees import tree_project


def run(project, place, label, choice=None):
    command = next(each for each in commands_at(project, place) if each.label == label)
    assert command.enabled
    edit = Edit(project)
    outcome = (command.run or next(each.run for each in command.choices() if choice in each.label))(edit)
    edit.finish()
    return outcome


def delete(project, id):
    edit = Edit(project)
    with_links_cut(edit, lambda edit: edit.delete(id))
    edit.finish()


def row_of(project, name):
    (row,) = project.users(Row, named(project, FailureMode, name).id)
    return Place(row.worksheet, row.id)


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("name", ["dust-explosion", "forklift-breakdown", "pumping-station"])
def test_the_examples_are_finished(name, language):
    with in_language(language):
        project = example(name)
        assert [each for document in project.documents() for each in problems(project, document)] == []
        assert not any(kind_of(each).hint(project, each) for each in project.documents())
        assert all(summary(project, each)["risk"] > 0 for each in project.all(EventTree) + project.all(BowTie))


def test_a_rate_typed_in_the_fmea_reaches_the_event_tree_and_the_bow_tie():
    project = example("pumping-station")
    Edit(project).update(named(project, FailureMode, "The mains feeder trips"), rate=0.01)
    grid, diesel, duty, standby, level = (1 - math.exp(-48 * rate) for rate in (0.01, 1e-3, 1.5e-3, 5e-4, 6e-4))
    power, pumps = grid * (1 - (1 - diesel) * 0.99), duty * (1 - (1 - standby) * 0.995)
    after = (1 - (1 - level) * 0.98) * 0.05
    worst = frequencies(project, project.all(EventTree)[0])["The underpass floods under traffic"]
    assert worst == pytest.approx(0.5 * (power + pumps - power * pumps) * after)
    assert summary(project, project.all(BowTie)[0])["consequences"][1]["frequency"] == pytest.approx(
        0.5 * (power + pumps) * after
    )


def test_every_link_leads_back():
    project = example("pumping-station")
    waiting, seen = [row_of(project, "The mains feeder trips")], set()
    for place in waiting:
        for link in links_at(project, place):
            there = link.run(Edit(project))
            assert place.document in {back.run(Edit(project)).document for back in links_at(project, there)}
            if there not in seen:
                seen.add(there)
                waiting.append(there)
    assert {type(project[place.document]) for place in seen} == {Worksheet, FaultTree, BowTie}


def test_a_fault_tree_starts_from_an_effect_and_uses_the_modes_events():
    project = example("pumping-station")
    events = len(project.all(Event))
    top = project[run(project, row_of(project, "The mains feeder trips"), "Start a fault tree from this effect").record]
    assert top.label == "Pumping stops in a storm" and len(project.all(Event)) == events
    assert [project[id].name for id in top.inputs] == ["GRID", "DG", "P1", "P2"]


def test_fmea_rows_come_from_a_trees_events_and_share_their_names_and_rates():
    project = tree_project(("or", "A", "B", "H"), A=0.1, H=True)
    Edit(project).update(project["B"], label="Seal leaks", model=EventModel.RATE, rate=1e-5)
    before = [event_probability(project, project[id]) for id in "AB"]
    sheet = run(project, Place("tree", "G1"), "List the basic events in an FMEA…", "A new FMEA").document
    modes = [project[row.mode] for row in project.children(Row, "worksheet", sheet)]
    assert [(mode.name, mode.rate) for mode in modes] == [("A", None), ("Seal leaks", 1e-5)]
    assert [event_probability(project, project[id]) for id in "AB"] == before
    edit = Edit(project)
    edit.update(modes[1], name="Seal bursts", rate=2e-5)
    edit.finish()
    assert project["B"].label == "Seal bursts"
    assert event_probability(project, project["B"]) == pytest.approx(1 - math.exp(-2e-5 * 8760))


def causes_and_effects():
    project = tree_project(("or", "A", ("or", "B"), ("and", "C", "D")), A=1e-3, B=2e-3, C=0.1, D=0.01)
    tree = event_tree(project, (0, (0.9, "held"), (0.1, (1, (None, "spill"), (0.2, "fire")))), 5.0)
    return project, Edit(project).update(tree, logic="G1", linked=True)


def test_a_generated_bow_tie_follows_its_trees_and_says_what_it_cannot_show():
    project, tree = causes_and_effects()
    before = frequencies(project, tree)
    document = project[generate_bow_tie(Edit(project), project["tree"], tree).document]
    result = summary(project, document)
    assert frequencies(project, tree) == before
    assert {each["name"]: each["frequency"] for each in result["threats"]} == pytest.approx(
        {"A": 5e-3, "B": 1e-2, "G3": 5e-3}
    )
    assert [each["barriers"] for each in result["consequences"]] == [[], ["Function 1"], ["Function 1", "Function 2"]]
    assert "G3 needs events together" in document.notes
    assert any("G3 needs events together" in each for each in problems(project, document))
    Edit(project).update(named(project, Barrier, "Function 2"), probability=0.5)
    assert [each["frequency"] for each in summary(project, document)["consequences"]] == pytest.approx(
        [0.018, 1e-3, 1e-3]
    )
    assert frequencies(project, tree)["fire"] == pytest.approx(before["fire"] * 2.5)


def test_a_fault_trees_probability_is_not_taken_for_a_frequency():
    project, _tree = causes_and_effects()
    assert (
        summary(project, project[generate_bow_tie(Edit(project), project["tree"], None).document])["frequency"] is None
    )


def test_deleting_a_linked_fault_tree_says_where_and_leaves_the_numbers_unknown():
    project = example("pumping-station")
    alarm, whole = named(project, FaultTree, "The dispatcher is not warned"), project.snapshot()
    uses = documents_losing_links(project, alarm.id, lambda edit: edit.delete(alarm.id))
    assert uses == ["After pumping stops", "Barriers against flooding"] and project == whole
    delete(project, alarm.id)
    assert "ALARM" not in {gate.name for gate in project.all(Gate)}
    (tree,) = project.all(EventTree)
    assert set(frequencies(project, tree).values()) == {None}
    assert problems(project, tree)[0].startswith("High-level alarm: what it was linked to has been deleted")


def test_a_consequence_whose_sequence_is_gone_is_unknown():
    project = example("pumping-station")
    (document,), (tree,) = project.all(BowTie), project.all(EventTree)
    assert documents_losing_links(project, tree.id, lambda edit: edit.delete(tree.id)) == [document.name]
    delete(project, tree.id)
    assert [each["frequency"] for each in summary(project, document)["consequences"]] == [None, None]
    run(project, Place(document.id, consequences_of(project, document.id)[0].id), "Remove the link")
    assert summary(project, document)["consequences"][0]["frequency"] is None


@pytest.mark.parametrize("way", ["document", "row", "row and mode", "command"])
def test_an_event_that_loses_its_mode_keeps_its_number(way):
    project = example("pumping-station")
    (tree,), place = project.all(EventTree), row_of(project, "The mains feeder trips")
    before = frequencies(project, tree)
    if way == "document":
        assert "Pumping stops in a storm" in documents_losing_links(
            project, place.document, lambda e: e.delete(place.document)
        )
        delete(project, place.document)
        assert not project.all(FailureMode)
    elif way == "row":
        delete_rows(Edit(project), [place.record])
    elif way == "row and mode":
        delete_rows(Edit(project), [place.record], [project[place.record].mode])
    else:
        run(project, place, "Remove the link")
    assert named(project, Event, "GRID").mode is None and frequencies(project, tree) == before


def test_a_link_follows_an_event_that_is_developed_into_a_gate():
    project = tree_project(("or", "A", "B"), A=0.1, B=0.2)
    tree = event_tree(project, (0, (None, "ok"), ("A", "lost")))
    edit = Edit(project)
    gate = as_gate(edit, "A")
    connect(edit, gate.id, "B")
    assert branches_of(project, tree.id)[-1].logic == gate.id and frequencies(project, tree)["lost"] == 0.2


def test_a_barrier_is_not_counted_beside_a_branch_that_has_taken_its_own_number():
    project = example("pumping-station")
    (document,), (tree,) = project.all(BowTie), project.all(EventTree)
    type_probability(Edit(project), branches_of(project, tree.id)[-1], "0.5")
    assert summary(project, document)["consequences"][1]["frequency"] is None
    assert "no longer fails as “Overflow to the pond” does" in problems(project, document)[0]


@pytest.mark.parametrize("kind", [EventTree, BowTie])
def test_linked_trees_are_solved_within_the_projects_memory_budget(kind):
    logic = tangled_logic(1, 150, 400)

    def formula(name):
        gate = logic.gates.get(name)
        return (gate.operator, *map(formula, gate.inputs)) if gate else name

    project = tree_project(formula(logic.top))
    tree = event_tree(project, (0, ("-G1", "held"), ("G1", "lost")), 1.0)
    generate_bow_tie(Edit(project), None, tree)
    Edit(project).update(project.settings, memory_budget=16)
    with pytest.raises(InputError, match="budget of 16 MB"):
        summary(project, project.all(kind)[0])


def test_a_sequence_with_no_damage_is_not_said_to_lack_a_barrier():
    project, tree = causes_and_effects()
    document = project[generate_bow_tie(Edit(project), None, tree).document]
    warning = "held: no barrier stands on this line"
    assert warning in problems(project, document)
    Edit(project).update(named(project, Outcome, "held"), damage=0.0)
    assert warning not in problems(project, document)
