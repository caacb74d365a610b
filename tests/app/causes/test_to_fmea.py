from app.actions.following import rows_showing
from app.editing.edit import Edit
from app.kinds.registry import commands_at
from app.worksheet.building import build_worksheet
from app.worksheet.entry import write
from app.worksheet.sheet import sheet_of
from models.actions.records import Action, RowAction
from models.causes.records import FiveWhys
from models.project.problems import Place
from models.worksheet.records import Row
from tests.support.causes import factor_named, factors, with_contents

CAUSE, ACTION = "Send the cause to an FMEA…", "Send the action to an FMEA row…"


def _project():
    rows = factors((0, "Pump stops"), (1, "No grease", {"action": "Grease weekly", "owner": "Fitter"}))
    project, whys = with_contents(FiveWhys(name="Whys", item="Pump"), rows)
    listed = [
        {"item": "Pump", "failure_mode": "Seizes", "severity": 8, "cause": "Wear", "action": "Inspect"},
        {"failure_mode": "Leaks", "severity": 4, "cause": "Old seal"},
    ]
    build_worksheet(Edit(project), "FMEA", "fmea", listed)
    return project, Place(whys.id, factor_named(project, "No grease").id)


def _send(project, place, command, choice):
    found = next(each for each in commands_at(project, place) if each.label == command)
    sent = next(each for each in found.choices() if each.label == choice).run(Edit(project))
    sheet = sheet_of(project, sent.document)
    keys = ("failure_mode", "severity", "cause", "action", "owner")
    return ["|".join(sheet.text(row, key) for key in keys) for row in sheet.rows()]


def test_a_cause_goes_under_a_failure_mode_once_however_often_it_is_sent():
    project, place = _project()
    expected = ["Seizes|8|Wear|Inspect|", "Seizes|8|No grease|Grease weekly|Fitter", "Leaks|4|Old seal||"]
    assert _send(project, place, CAUSE, "FMEA › Pump › Seizes") == expected
    assert _send(project, place, CAUSE, "FMEA › Pump › Seizes") == expected


def test_a_cause_can_start_a_worksheet_with_its_problem_as_the_mode():
    assert _send(*_project(), CAUSE, "A new FMEA") == ["Pump stops||No grease|Grease weekly|Fitter"]


def test_an_action_fills_a_blank_and_never_overwrites_another():
    project, place = _project()
    _send(project, place, ACTION, "FMEA › Pump › Leaks › Old seal")
    assert _send(project, place, ACTION, "FMEA › Pump › Seizes › Wear") == [
        "Seizes|8|Wear|Inspect|",
        "Seizes|8|Wear|Grease weekly|Fitter",
        "Leaks|4|Old seal|Grease weekly|Fitter",
    ]


def _shared():
    """The action, sent to two rows."""
    project, place = _project()
    _send(project, place, ACTION, "FMEA › Pump › Leaks › Old seal")
    _send(project, place, CAUSE, "FMEA › Pump › Seizes")
    (action,) = project.all(Action)
    return project, place, action, [row.id for row in rows_showing(project, action.id)]


def _do(project, change):
    edit = Edit(project)
    change(edit)
    return edit.finish()


def _type(project, id, **texts):
    sheet = sheet_of(project, project[id].worksheet)
    return _do(project, lambda edit: write(edit, sheet, {key: {id: text} for key, text in texts.items()}))


def _shown(project, ids):
    keys = ("action", "owner", "due_date", "status")
    return {tuple(project[id].cells.get(key) for key in keys) for id in ids}


def test_a_sent_action_is_one_fact_whichever_side_is_edited():
    project, _place, action, rows = _shared()
    assert len(rows) == 2
    _do(project, lambda edit: edit.update(action, text="Grease daily", owner="", due="1.3.2027", done=True))
    assert _shown(project, rows) == {("Grease daily", None, "2027-03-01", "done")}
    before = project.snapshot()
    changes = _type(project, rows[0], action="Fit a greaser", owner="Foreman", status="In progress")
    assert project[action.id] == Action(id=action.id, text="Fit a greaser", owner="Foreman", due="1.3.2027")
    assert _shown(project, rows) == {
        ("Fit a greaser", "Foreman", "2027-03-01", each) for each in ("in-progress", "open")
    }
    for change in changes:
        project.put(change.id, change.before)
    assert project == before


def test_an_action_takes_the_date_that_only_the_row_had():
    project, place = _project()
    _type(project, next(row.id for row in project.all(Row) if "action" not in row.cells), due_date="at overhaul")
    _send(project, place, ACTION, "FMEA › Pump › Leaks › Old seal")
    assert [(each.owner, each.due) for each in project.all(Action)] == [("Fitter", "at overhaul")]


def test_a_shared_action_outlives_each_use_and_goes_with_the_last():
    project, place, action, (first, second) = _shared()
    _type(project, first, action="")
    _type(project, first, action="Something else")
    assert project[action.id].text == "Grease weekly"
    _do(project, lambda edit: edit.delete(place.document))
    assert project[second].cells["action"] == project[action.id].text == "Grease weekly"
    _do(project, lambda edit: edit.delete(second))
    assert project.all(Action) == project.all(RowAction) == []


def test_a_row_leads_back_to_the_cause_whose_action_it_shows():
    project, place, _action, rows = _shared()
    for id in rows:
        commands = {each.label: each for each in commands_at(project, Place(project[id].worksheet, id))}
        assert commands["Go to the cause that it came from"].run(Edit(project)) == place
