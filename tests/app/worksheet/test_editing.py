"""Edits of rows, columns and scales, and that the kept readings always equal fresh ones."""

import random
from dataclasses import replace

import pytest

from app.editing.edit import Edit
from app.editing.session import Session
from app.importing.merging import add_documents
from app.kinds.documents import create_document
from app.worksheet import own_forms, rows, shaping
from app.worksheet.building import append_rows, build_worksheet
from app.worksheet.checks import problems
from app.worksheet.codes import automatic_code
from app.worksheet.entry import paste, type_in
from app.worksheet.hierarchy import PARENT_LEVEL, parent_of
from app.worksheet.kind import KINDS
from app.worksheet.results import result_blocks
from app.worksheet.rules import Formula, Reach, rules
from app.worksheet.sheet import sheet_of
from app.worksheet.table import sheet_table
from models.notation.dates import parse_date
from models.project.problems import InputError
from models.project.project import Project
from models.store.folders import state_folder
from models.system.records import FailureMode
from models.worksheet.forms import Column, ColumnType, Layout, Level
from models.worksheet.library import form_keys
from models.worksheet.records import Band, Worksheet
from resources.language import in_language
from tests.support.worksheets import KEYS, PUMP, column, make_sheet


@pytest.fixture
def sheet():
    return make_sheet(PUMP)


@pytest.fixture
def edit(sheet):
    return Edit(sheet.project)


def test_a_name_renames_everywhere_but_clearing_it_does_not(sheet, edit):
    other = sheet_of(
        edit.project, build_worksheet(edit, "GOST", "gost-fmea", [{"item": "Pump", "failure_mode": "Leaks"}])
    )
    type_in(edit, sheet, sheet.ids[1], sheet.by_key["failure_mode"], "Drips")
    assert (column(sheet, "failure_mode")[:2], column(other, "failure_mode")) == (["Drips", "Drips"], ["Drips"])
    assert rows.modes_used_elsewhere(sheet, sheet.ids[:2])[1] == ["GOST"]
    assert rows.modes_used_elsewhere(sheet, sheet.ids[:1]) == ([], [])
    type_in(edit, sheet, sheet.ids[0], sheet.by_key["failure_mode"], "")
    assert column(other, "failure_mode") == ["Drips"]


def test_a_row_that_changes_its_item_keeps_its_mode(sheet, edit):
    mode = sheet.row(2).mode
    type_in(edit, sheet, sheet.ids[2], sheet.by_key["item"], "Motor", alone=True)
    assert column(sheet, "item") == ["Pump", "Pump", "Motor", "Motor"] and sheet.row(2).mode == mode


def test_pasting_merged_cells_over_rows_and_past_them(sheet, edit):
    table = [["Fan", "Blow", "Stops", "Heat", "5", "Belt"], ["", "", "", "", "", "Fuse"], ["", "", "", "", "", "Dust"]]
    paste(edit, sheet, sheet.ids[2:], KEYS, table)
    assert column(sheet, "severity") == [7, 7, 5, 5, 5] and column(sheet, "cause")[2:] == ["Belt", "Fuse", "Dust"]
    assert sheet.span(3, sheet.by_key["failure_mode"]) == range(2, 5)


def test_moving_duplicating_and_nesting(sheet, edit):
    rows.move_rows(edit, sheet, sheet.ids[2:3], down=False)
    assert column(sheet, "cause") == ["Water", "Wear", "Dry run", "Heat"]
    rows.duplicate_rows(edit, sheet, sheet.ids[3:], Level.ITEM)
    assert column(sheet, "item")[3:] == ["Motor", "Motor (copy)"] and column(sheet, "rpn")[4] == 560
    rows.nest_items(edit, sheet, sheet.ids[3:4], deeper=True)
    assert column(sheet, "code") == ["1", "1", "1", "1.1", "2"]
    rows.move_rows(edit, sheet, sheet.ids[:3], down=True)
    assert column(sheet, "code") == ["1", "2", "2", "2", "2.1"]


def test_inserting_again_and_again_in_one_place_keeps_the_order(sheet, edit):
    added = [rows.insert_row(edit, sheet, 1 + n, Level.CAUSE).id for n in range(80)]
    assert sheet.ids[1:81] == added and column(sheet, "cause")[81:] == ["Dry run", "Water", "Heat"]


def test_functional_failures_number_as_1a1():
    level = Column(key="failure", heading="Functional failure", type=ColumnType.NAME, level=Level.FAILURE)
    lines = (("Pump", "None", "a"), ("", "", "b"), ("", "Too little", "c"), ("Contain", "Leaks", "d"))
    edit, given = (
        Edit(Project()),
        [dict(zip(("function", "failure", "failure_mode"), each, strict=True)) for each in lines],
    )
    sheet = sheet_of(edit.project, build_worksheet(edit, "RCM", "fmea", given, Layout(extra=(level,))))
    code = Column(key="code", heading="", type=ColumnType.CODE, level=Level.MODE, formula="1A1")
    assert [automatic_code(sheet, row, code) for row in sheet.rows()] == ["1A1", "1A2", "1B1", "2A1"]


def test_a_formula_from_another_subject_can_read_the_whole_sheet(monkeypatch):
    def flagged(sheet):
        return float(sum(sheet.value(row, "extra_1") or 0 for row in sheet.rows()))

    formula = Formula(lambda sheet, _row, _column: sheet.once(flagged), reach=Reach.SHEET)
    monkeypatch.setitem(rules().formulas, "flagged", formula)
    flag = Column(key="extra_1", heading="Harm", type=ColumnType.FLAG)
    total = Column(key="total", heading="Total", type=ColumnType.COMPUTED, formula="flagged")
    edit, given = Edit(Project()), [{"item": "A", "extra_1": "да"}, {"item": "B", "extra_1": "No"}]
    sheet = sheet_of(edit.project, build_worksheet(edit, "Units", "fmea", given, Layout(extra=(flag, total))))
    assert column(sheet, "total") == [1, 1]
    type_in(edit, sheet, sheet.ids[1], flag, "1")
    assert column(sheet, "total") == [2, 2] and sheet.text(sheet.row(1), "extra_1") == "Yes"


def test_dates():
    assert {str(parse_date(text)) for text in ("31.03.2026", "2026-3-31", "3/31/26", "31/03/2026")} == {"2026-03-31"}
    assert parse_date("03/04/2026") is None and parse_date("31.02.2026") is None
    with in_language("ru"):
        assert str(parse_date("03/04/2026")) == "2026-04-03"


def strict_bands(edit, sheet):
    bands = (Band(start=0, name="Low", tone="good"), Band(start=0.084, name="High", tone="bad"))
    shaping.set_scale(edit, replace(sheet.scales["rpn"], bands=bands))
    sheet.catch_up()


def test_an_own_form_serves_another_project_and_disturbs_nothing_there(sheet, edit):
    shaping.add_column(edit, sheet, "Trade", "item", ColumnType.CHOICE, None, ["Fitter", "Electrician"])
    shaping.rename_column(edit, sheet, "rpn", "Risk")
    strict_bands(edit, sheet)
    own_forms.save_own_form(sheet, "Shop: A/B")
    plain = make_sheet(PUMP)
    edit = Edit(plain.project)
    template = next(each for each in KINDS[0].templates() if each.title == "Shop: A/B")
    made = sheet_of(edit.project, create_document(edit, template).document)
    append_rows(edit, made.worksheet, PUMP)
    assert [each.heading for each in made.columns if each.key in ("extra_1", "rpn")] == ["Trade", "Risk"]
    assert list(made.cells["extra_1"].grades) == ["Fitter", "Electrician"]
    plain.catch_up()
    assert [each.reading(each.row(0), "rpn").tone for each in (made, plain)] == ["bad", "good"]
    next((state_folder() / "forms").iterdir()).write_text('{"form": "fmea"')
    with pytest.raises(InputError, match="cannot be read"):
        create_document(edit, template)


def test_a_copied_worksheet_brings_its_scales(sheet, edit):
    strict_bands(edit, sheet)
    target = make_sheet(PUMP).project
    add_documents(Edit(target), sheet.project, [sheet.worksheet])
    sheets = [sheet_of(target, each) for each in target.documents()]
    assert [each.reading(each.row(0), "rpn").tone for each in sheets] == ["good", "bad"]


def random_step(chance, edit, sheet):
    at = chance.randrange(len(sheet.ids)) if sheet.ids else 0
    ids, target = sheet.ids[at : at + chance.randint(1, 3)], chance.choice(sheet.columns)
    texts = ["", "a", "b", "II", "0.5", "3", "9"]
    steps = [lambda: type_in(edit, sheet, "", sheet.columns[1], chance.choice(texts))]
    if ids:
        table = [chance.choices(texts, k=len(sheet.columns)) for _n in range(2)]
        steps += [
            *[lambda: type_in(edit, sheet, ids[0], target, chance.choice(texts), alone=chance.random() < 0.3)] * 3,
            lambda: paste(edit, sheet, ids, [each.key for each in sheet.columns], table),
            lambda: rows.insert_row(edit, sheet, at + 1, target.level),
            lambda: rows.duplicate_rows(edit, sheet, ids, target.level),
            lambda: rows.move_rows(edit, sheet, ids, down=chance.random() < 0.5),
            lambda: rows.nest_items(edit, sheet, ids, deeper=chance.random() < 0.7),
            lambda: rows.delete_rows(edit, ids),
        ]
    chance.choice(steps)()


def everything(project, id):
    sheet = sheet_of(project, id)
    return sheet_table(sheet), problems(sheet), result_blocks(sheet)


@pytest.mark.parametrize("form", form_keys())
def test_random_edits_keep_the_hierarchy_whole_and_the_readings_current(form):
    chance, sheet = random.Random(form), make_sheet(PUMP, form)
    session, start, id = Session(sheet.project), sheet.project.snapshot(), sheet.worksheet.id
    for _n in range(35):
        try:
            with session.edit("Step") as edit:
                random_step(chance, edit, sheet)
        except InputError:
            pass
        if session.done and chance.random() < 0.15:
            session.undo()
        assert everything(session.project, id) == everything(session.project.snapshot(), id)
        for row in sheet.rows():
            for level in (Level.FUNCTION, Level.MODE, Level.CAUSE):
                assert parent_of(sheet.entity(row, level)) == getattr(row, PARENT_LEVEL[level])
        assert {mode.id for mode in session.project.all(FailureMode)} == {row.mode for row in sheet.rows()}
    while session.done:
        session.undo()
    assert session.project == start and session.project.get(Worksheet, id) and session.copy_error is None
    session.close()


def test_columns_pasted_one_by_one_stay_level():
    sheet = make_sheet()
    edit = Edit(sheet.project)
    paste(edit, sheet, [], ["item"], [["Pump"], [""], ["Motor"], [""]])
    paste(edit, sheet, list(sheet.ids), ["failure_mode"], [["Leaks"], ["Seizes"], ["Shorts"]])
    assert column(sheet, "item") == ["Pump", "Pump", "Motor"]
    assert column(sheet, "failure_mode") == ["Leaks", "Seizes", "Shorts"]


def test_a_blank_pasted_in_a_sorted_view_takes_no_rating_from_another_mode(sheet, edit):
    paste(edit, sheet, [sheet.ids[3], sheet.ids[1]], ["severity"], [["9"], [""]], whole_cells=True)
    assert column(sheet, "severity") == [None, None, 8, 9]
