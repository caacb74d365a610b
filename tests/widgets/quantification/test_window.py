import math

from pytest import approx

from app.editing.edit import Edit
from app.quantification.groups import new_group
from models.fault_tree.records import CcfGroup, EventModel, Parameter
from models.project.problems import Place
from tests.support.trees import tree_project


def choose(form, key, text):
    box = form.row(key).control
    box.setCurrentIndex(box.findText(text))
    assert box.currentText() == text
    box.activated.emit(box.currentIndex())


def open_event(desk, id):
    desk.workspace.visit.emit(Place("tree", id, parent="G1"))


def tabs(desk):
    desk.settle()
    return [block.title for block in desk.view.results.blocks]


def test_a_tested_event_with_an_uncertain_rate(desk):
    desk.show(tree_project(("or", "A")))
    open_event(desk, "A")
    choose(desk.view.inspector, "model", "Periodically tested")
    desk.set_field("rate", "1e-6")
    desk.set_field("test_interval", "24*365/2")
    assert desk.settle().curve.average == approx(1e-6 * 4380 / 2, rel=0.002)
    choose(desk.view.inspector, "rate.form", "Lognormal distribution")
    desk.set_field("rate.1", "0.5")
    assert desk.problems() == ["A: an error factor must be 1 or more, not 0.5"]
    desk.set_field("rate.1", "10")
    assert {"Importance", "Gates", "Over time", "Uncertainty"} <= set(tabs(desk))
    assert desk.settle().probability == approx(-math.expm1(-0.00438))
    desk.workspace.visit.emit(Place("tree"))
    desk.workspace.select(Place("tree"))
    desk.set_field("trials", "0")
    assert "Uncertainty" not in tabs(desk)


def test_a_histogram_is_typed_bin_by_bin(desk):
    desk.show(tree_project(("or", "A"), A=0.2))
    open_event(desk, "A")
    choose(desk.view.inspector, "probability.form", "Histogram")
    assert desk.settle().probability == approx(0.2)
    desk.set_field("probability.5", "0.5; 2")
    assert desk.settle().probability == approx(0.3)
    desk.set_field("probability.1", "")
    assert desk.settle().probability == approx(1 / 3)


def test_parameters_are_created_used_and_deleted_with_undo(desk):
    desk.show(tree_project(("and", "A", "B"), A=0.1, B=0.5))

    def create(dialog):
        dialog.activateWindow()
        desk.qtbot.waitUntil(dialog.isActiveWindow)
        desk.click_button("New parameter", dialog)
        desk.type("q\t\t0.25\n")
        assert [cell.value for cell in dialog.table.model.table.rows[0][:2]] == ["q", 0.25]
        desk.click_button("Close", dialog)

    with desk.answering(create):
        desk.menu("Tools", "Parameters…")
    open_event(desk, "A")
    choose(desk.view.inspector, "probability.form", "Parameter q")
    assert desk.settle().probability == 0.125

    def delete(dialog):
        assert dialog.form.row("uses").field.value == "A"
        with desk.answering("Delete"):
            desk.click_button("Delete", dialog)
        dialog.accept()

    with desk.answering(delete):
        desk.menu("Tools", "Parameters…")
    assert (desk.project.all(Parameter), desk.settle().probability) == ([], None)
    desk.press("Ctrl+Z")
    assert desk.settle().probability == 0.125


def test_a_common_cause_group(desk):
    desk.show(tree_project(("and", "A", "B"), A=0.1))
    open_event(desk, "A")
    choose(desk.view.inspector, "group", "A new group")

    def add_member(dialog):
        choose(dialog.form, "add", "B")
        assert dialog.form.row("members").field.value == "A\nB"
        dialog.accept()

    with desk.answering(add_member):
        desk.menu("Tools", "Common-cause groups…")
    desk.set_field("factors.0", "20%")
    assert desk.settle().probability == approx(1 - 0.98 * (1 - 0.08**2))
    desk.editor.setFocus()
    desk.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert desk.project.all(CcfGroup) == []


def test_a_member_shows_the_data_that_its_group_overrides(desk):
    project = tree_project(("and", "A", "B"), A=0.1, B=0.3)
    new_group(Edit(project), [project["A"], project["B"]])
    desk.show(project)
    open_event(desk, "A")
    assert desk.view.inspector.row("own_data").field.value.endswith("0.1")
    desk.qtbot.waitUntil(lambda: desk.view.inspector.row("factors.0").y() < desk.view.inspector.row("model").y())


def test_a_part_that_cannot_be_found_is_named_beside_the_probability(desk):
    project = tree_project(("or", "A"))
    Edit(project).update(project["A"], model=EventModel.TESTED, rate=1e-4, test_interval=0.01)
    desk.show(project)
    desk.settle()
    facts, reason, *_rest = desk.view.results.blocks
    assert [fact.value for fact in facts.facts[:2]] == [approx(1e-6, rel=1e-4), "Probability over time"]
    assert "periodic tests" in reason.text
