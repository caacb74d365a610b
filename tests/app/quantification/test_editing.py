import math

import pytest
from pytest import approx

from app.editing.edit import Edit
from app.editing.session import Session
from app.fault_tree.analysis import tree_problems
from app.importing.merging import add_documents
from app.quantification.editing import read_value, set_life, set_values
from app.quantification.groups import delete_group, new_group
from app.quantification.parameters import delete_parameter, new_parameter, rename_parameter
from engine.fault_tree.snapshot import event_probability, logic_of, snapshot
from models.fault_tree.records import CcfModel, EventModel, Parameter
from models.project.problems import InputError
from models.project.project import Project
from models.store.project_file import read_project, write_project
from models.system.records import FailureMode, Function, Item
from tests.support.trees import tree_project


def test_parameters_are_renamed_saved_and_deleted(tmp_path):
    project = tree_project(("or", "A"))
    edit = Edit(project)
    first = new_parameter(edit, 0.1)
    second = new_parameter(edit, read_value(project, "2 * p1"))
    set_values(edit, project["A"], probability=read_value(project, "p2"))
    rename_parameter(edit, first, "q of the pump")
    assert event_probability(project, project["A"]) == 0.2
    write_project(project, tmp_path / "saved.riskdesk")
    assert read_project(tmp_path / "saved.riskdesk") == project
    delete_parameter(edit, project[first.id])
    assert (project[second.id].value, event_probability(project, project["A"])) == (None, None)


@pytest.mark.parametrize(("text", "refusal"), [("p2 + 1", "depends on itself"), ("lamda", "nor a parameter")])
def test_cycles_and_unknown_names_are_refused(text, refusal):
    edit = Edit(tree_project(("or", "A")))
    first = new_parameter(edit, 0.1)
    new_parameter(edit, read_value(edit.project, "p1"))
    with pytest.raises(InputError, match=refusal):
        set_values(edit, first, value=read_value(edit.project, text))


def test_a_linked_event_takes_its_modes_rate_and_shares_its_name():
    session = Session(tree_project(("or", "A"), A=0.5))
    project = session.project
    with session.edit("Link") as edit:
        function = edit.add(Function(item=edit.add(Item(rate=1e-4)).id))
        mode = edit.add(FailureMode(name="Seal leaks", function=function.id, ratio=0.3))
        edit.update(project["A"], mode=mode.id)
    assert (project["A"].label, event_probability(project, project["A"])) == (
        "Seal leaks",
        approx(1 - math.exp(-0.2628)),
    )
    with session.edit("In the worksheet") as edit:
        edit.update(mode, name="Seal weeps")
    assert project["A"].label == "Seal weeps"
    with session.edit("In the tree") as edit:
        edit.update(project["A"], label="Seal bursts")
    assert project[mode.id].name == "Seal bursts"
    session.undo()
    assert (project["A"].label, project[mode.id].name) == ("Seal weeps", "Seal weeps")
    with pytest.raises(InputError, match="from its failure mode"), session.edit("Rate") as edit:
        set_life(edit, project["A"], rate=1.0)
    session.close()


def test_set_life_keeps_repair_and_switches_to_weibull():
    project = tree_project(("or", "A"))
    edit = Edit(project)
    edit.update(project["A"], model=EventModel.REPAIRABLE, repair_rate=0.3)
    set_life(edit, project["A"], rate=0.1)
    assert event_probability(project, project["A"]) == approx(0.25)
    set_life(edit, project["A"], scale=8760.0, shape=2.0, source="Field data")
    assert (event_probability(project, project["A"]), project["A"].source) == (approx(1 - 1 / math.e), "Field data")


def test_a_group_takes_its_first_members_data_and_hands_it_back():
    project = tree_project(("and", "A", "B"), A=0.1)
    edit = Edit(project)
    group = new_group(edit, [project["A"], project["B"]])
    assert "“CCF1” lacks data or factors" in str(tree_problems(project, project["tree"])[0])
    set_values(edit, group, ccf_model=CcfModel.PHI, factors=(0.5, 0.2))
    assert "must sum to 1, not 0.7" in str(tree_problems(project, project["tree"])[0])
    delete_group(edit, group)
    assert (project["B"].probability, tree_problems(project, project["tree"])) == (0.1, [])


def test_unlike_members_give_their_group_the_worst_data():
    project = tree_project(("and", "A", "B", "C"), A=1e-6, B=1e-3)
    assert new_group(Edit(project), [project[name] for name in "CAB"]).probability == 1e-3


def test_a_group_too_large_to_expand_is_a_problem():
    names = [f"E{number}" for number in range(30)]
    project = tree_project(("and", *names), E0=0.1)
    edit = Edit(project)
    edit.update(new_group(edit, [project[name] for name in names]), ccf_model=CcfModel.MGL, factors=(0.1,) * 29)
    assert logic_of(project, "G1") is None
    assert "over 5000 ways" in str(tree_problems(project, project["tree"])[0])


def test_a_copied_tree_keeps_its_own_parameter_and_its_whole_group():
    source, target = tree_project(("or", ("and", "A", "B"), "C")), Edit(Project())
    edit = Edit(source)
    new_parameter(edit, 0.1)
    new_parameter(target, 0.9)
    group = new_group(edit, [source[id] for id in "ABC"])
    set_values(edit, group, probability=read_value(source, "p1"), ccf_model=CcfModel.MGL, factors=(0.1, 0.2))
    edit.update(source["tree"], top="G2")
    [tree] = add_documents(target, source, [source["tree"]])
    assert snapshot(target.project, tree.top) == snapshot(source, "G2")
    assert sorted(each.name for each in target.project.all(Parameter)) == ["p1", "p1_1"]
