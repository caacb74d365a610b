from dataclasses import replace

import pytest
from pytest import approx

from app.editing.edit import Edit
from app.open_psa.reader import read_model
from app.open_psa.writer import model_bytes
from app.quantification.editing import set_values
from app.quantification.groups import new_group
from engine.fault_tree.analysis import Request, analyze
from engine.fault_tree.snapshot import snapshot
from models.fault_tree.formula_text import parse_value
from models.fault_tree.records import Event, EventModel, EventType, FaultTree, Gate, Parameter
from models.project.problems import InputError
from tests.support.oracles import needs_scram, scram_report
from tests.support.trees import tree_project

NAMES = ["Насос 1.2", "Насос 1,2", "1st", "a--b", "<&>", "№", "Pump", "pump", "泵"]


def awkward_project():
    one_input = [(operator, "A") for operator in ("and", "or", "xor", 1)]
    formula = ("or", ("inhibit", "B", "C"), (1, "D", "E"), (2, "F", "G"), ("and", ("xor", *"AHI"), ("nand", "C"), "on"))
    project = tree_project((*formula, *one_input), on=True, **dict.fromkeys("ABCDEFGHI", 0.01))
    edit = Edit(project)
    for id, name in zip("ABCDEFGHI", NAMES, strict=True):
        edit.update(project[id], name=name, label=f"Отказ «{id}»")
    edit.update(project.settings, mission_time=1000.0, title="Станция")
    edit.update(project["tree"], name="1. Потеря охлаждения")
    edit.update(project["C"], type=EventType.CONDITIONING, source="Справочник, с. 12")
    edit.add(Parameter(name="λ насоса", value=parse_value("normal(1e-5; 5e-6)"), unit="1/ч"))
    set_values(edit, project["A"], model=EventModel.TESTED, rate=parse_value("[λ насоса]"), test_interval=720.0)
    set_values(edit, project["B"], probability=parse_value("lognormal(0.1; 10)"), type=EventType.UNDEVELOPED)
    set_values(edit, project["D"], model=EventModel.WEIBULL, scale=parse_value("uniform(0; 1e5)"), shape=2.0)
    set_values(edit, project["E"], model=EventModel.REPAIRABLE, rate=parse_value("gamma(2; 1e-4)"), repair_rate=0.1)
    set_values(edit, project["I"], probability=parse_value("acos(0.9)"))
    set_values(edit, project["H"], probability=parse_value("2 * beta(2; 8)"))
    set_values(edit, new_group(edit, [project["F"], project["G"]]), factors=(parse_value("beta(2; 3)"),))
    edit.add(FaultTree(name="Часть", top="G2", position=1))
    return project


def written(project, folder):
    (folder / "out.xml").write_bytes(model_bytes(project, project.documents()))
    return folder / "out.xml"


def probability(project, tree):
    return analyze(*snapshot(project, tree.top), Request(cut_sets=0)).probability


@needs_scram
def test_scram_accepts_awkward_names_gates_and_distributions(tmp_path):
    project = awkward_project()
    path = written(project, tmp_path)
    report = scram_report("--probability", "true", "--ccf", "true", "--mission-time", 1000, path)
    theirs = sorted(float(each.get("probability")) for each in report.iter("sum-of-products"))
    assert theirs == approx(sorted(probability(project, tree) for tree in project.documents()), rel=1e-5)
    assert "<label>Насос 1.2: Отказ «A»</label>" in path.read_text(encoding="utf-8")


def test_everything_comes_back(tmp_path):
    project = awkward_project()
    imported = read_model([written(project, tmp_path)])
    again = imported.project
    assert (imported.warnings, again.settings) == ([], project.settings)

    def plain(event):
        unread = {"probability": None} if event.group or event.model is not EventModel.FIXED else {}
        return replace(event, id="", parameters=(), group=bool(event.group), **unread)

    assert set(map(plain, again.all(Event))) == set(map(plain, project.all(Event)))
    assert {(each.name, each.operator) for each in again.all(Gate)} >= {(x.name, x.operator) for x in project.all(Gate)}
    assert [(each.name, each.unit) for each in again.all(Parameter)] == [("λ насоса", "1/ч")]
    expected = [(tree.name, approx(probability(project, tree))) for tree in project.documents()]
    assert [(tree.name, probability(again, tree)) for tree in again.documents()] == expected


def test_an_unfinished_gate_or_a_wrong_number_is_refused(tmp_path):
    with pytest.raises(InputError, match="G2: the gate has no inputs"):
        written(tree_project(("or", "A", ("and",))), tmp_path)
    with pytest.raises(InputError, match="A: a probability must be"):
        written(tree_project(("or", "A", "B"), A=2.0), tmp_path)
