from PySide6.QtGui import QGuiApplication

from models.actions.records import Action
from models.project.problems import Place
from models.project.project import Project
from tests.support.causes import factor_named


def _new(desk, card, *answers):
    desk.show(Project())
    with desk.answering(*answers):
        desk.click_button(card)


def _outline(desk):
    outline = desk.editor.outline
    return [" " * depth + outline.text(node) for depth, node in outline.walk()]


def _causes(desk, key):
    editor = desk.editor
    return {each["text"]: each[key] for each in editor.kind.summary(desk.project, editor.document, None)[0]["causes"]}


def test_an_ishikawa_diagram_is_built_weighted_and_followed_by_a_pareto_chart(desk):
    _new(desk, "Ishikawa diagram", "Choose")
    desk.type("Seal leaks\n")
    desk.click_node("Machines")
    desk.type("\tVibration\n=24\n\nWear\n=6\n\tSand\n")
    desk.drag_node("Sand", "Materials")
    assert _outline(desk)[:8] == [
        "Seal leaks",
        " People",
        " Methods",
        " Machines",
        "  Vibration",
        "  Wear",
        " Materials",
        "  Sand",
    ]
    desk.click_node("Vibration")
    desk.press("Ctrl+K")
    assert desk.problems() == ["3.1 Vibration: a key cause without an action"]
    desk.set_field("action", "Align by laser")
    assert desk.problems() == []
    fishbone = desk.editor.place
    desk.menu("Document", "Make a Pareto chart")
    pareto = desk.editor.place
    desk.workspace.visit.emit(fishbone)
    desk.click_node("Wear")
    desk.type("=30\n")
    desk.workspace.visit.emit(pareto)
    assert desk.editor.view.chart.categories == ["Wear", "Vibration"]


def test_a_cause_tree_is_built_and_converted(desk):
    _new(desk, "Cause tree")
    desk.type("Vibration\tMisaligned\n=60%\n\nUnbalanced\n=0,3\n")
    assert desk.problems() == ["Vibration: the shares of its causes add up to 0.9, not 1"]
    desk.type("=0.4\n")
    desk.click_node("Misaligned")
    desk.type("\tSettled\n=1/4\n\nStrained\n")
    desk.click_button("Share the rest equally")
    assert _causes(desk, "share_of_whole")["Settled"] == 0.15
    desk.click_button("Convert to an Ishikawa diagram")
    assert _causes(desk, "total_weight") == {"Misaligned": 60, "Settled": 15, "Strained": 45, "Unbalanced": 40}
    desk.press("Ctrl+Z")
    assert len(desk.project.documents()) == 1


def test_five_whys_branch_end_in_countermeasures_and_reach_an_fmea(desk):
    _new(desk, "Five whys")
    desk.type("Pump burnt\tRan dry\tNot vented\n\nNo interlock\n=Fit a switch\n")
    assert _causes(desk, "root_cause") == {"Ran dry": False, "Not vented": True, "No interlock": True}
    assert desk.problems() == ["1.1 Not vented: a root cause without a countermeasure"]
    with desk.answering("Choose"):
        desk.menu("Document", "Send the cause to an FMEA…")
    assert desk.editor.document.name == "FMEA: Pump burnt"
    assert desk.project[factor_named(desk.project, "No interlock").cause].name == "No interlock"
    row = desk.editor.place.record
    desk.workspace.visit.emit(Place(desk.project.documents()[0].id))
    desk.menu("Document", "Go to its FMEA row")
    assert desk.workspace.place.record == row


def test_a_pasted_cause_opens_as_five_whys_and_leads_back(desk):
    _new(desk, "Ishikawa diagram", "Choose")
    desk.click_node("People")
    QGuiApplication.clipboard().setText("Haste\n\tShort outage\nNo training\n")
    desk.press("Ctrl+V")
    desk.click_node("Haste")
    desk.press("Ctrl+5")
    assert _outline(desk) == ["Haste", " Short outage"]
    desk.menu("Document", "Go to the cause that it came from")
    desk.press("Ctrl+5")
    assert [each.name for each in desk.project.documents()] == ["Ishikawa diagram", "Five whys: Haste"]


def test_a_branch_keeps_its_action_through_cut_and_paste(desk):
    _new(desk, "Five whys")
    desk.type("Problem\tFirst\n\nSecond\n=Mend it\n")
    desk.press("Ctrl+X")
    assert desk.project.all(Action) == []
    desk.click_node("First")
    desk.press("Ctrl+V")
    assert _outline(desk) == ["Problem", " First", "  Second"]
    assert _causes(desk, "action")["Second"]["text"] == "Mend it"


def test_a_whole_diagram_pasted_on_a_template_fills_its_categories(desk):
    _new(desk, "Ishikawa diagram", "Choose")
    QGuiApplication.clipboard().setText("Bad welds\n\tMaterials\n\t\tDamp rods\n\tMoney\n\t\tNo oven\n")
    desk.press("Ctrl+V", "Home")
    QGuiApplication.clipboard().setText("Materials\n\tRust\n")
    desk.press("Ctrl+V")
    lines = _outline(desk)
    assert lines[0] == "Bad welds"
    assert lines[4:] == [" Materials", "  Damp rods", "  Rust", " Measurement", " Environment", " Money", "  No oven"]


def test_tab_leads_from_a_new_action_to_its_owner(desk):
    _new(desk, "Five whys")
    desk.type("Problem\tCause\n")
    desk.view.inspector.row("action").control.setFocus()
    desk.type("Mend it\tFitter\t")
    assert _causes(desk, "action")["Cause"] == {"text": "Mend it", "owner": "Fitter", "due": "", "done": False}
