from app.editing.edit import Edit
from app.kinds.registry import commands_at
from app.worksheet.building import build_worksheet
from app.worksheet.sheet import sheet_of
from models.causes.records import FiveWhys
from models.project.problems import Place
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
