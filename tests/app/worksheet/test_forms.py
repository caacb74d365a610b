"""The worked values of each form, and what its checks and lists say."""

import itertools
from collections import Counter

import pytest

from app.content.blocks import Table
from app.editing.edit import Edit
from app.kinds.documents import create_document
from app.kinds.registry import kind_of
from app.worksheet.building import append_row
from app.worksheet.checks import problems
from app.worksheet.entry import type_in
from app.worksheet.kind import KINDS
from app.worksheet.results import result_blocks
from app.worksheet.risks import risk_values
from app.worksheet.shaping import switch_form
from app.worksheet.sheet import sheet_of
from models.project.project import Project
from models.store.project_file import project_bytes
from models.system.rates import mode_rate
from models.system.records import FailureMode
from resources.language import in_language
from tests.support.worksheets import PUMP, column, make_sheet


def rated(*triples, form="fmea", **options):
    keys = ("severity", "occurrence", "detection")
    rows = [{"failure_mode": f"Mode {n}", **dict(zip(keys, each, strict=False))} for n, each in enumerate(triples)]
    return make_sheet(rows, form, **options)


def tones(sheet, key):
    return [sheet.reading(row, key).tone for row in sheet.rows()]


def causes(sheet):
    sheet.catch_up()
    return [str(problem) for problem in problems(sheet)]


def lists(sheet):
    return {block.title: [[cell.value for cell in row] for row in block.rows] for block in result_blocks(sheet)}


def test_rpn_and_its_bands():
    sheet = rated((4, 2, 1), (10, 3, 2), (7, 7, 5), (5, 5, 10), (7, 7, 10), (5, 10, 10), (5, 5), (5, 5, 11))
    assert column(sheet, "rpn") == [8, 60, 245, 250, 490, 500, None, None]
    assert tones(sheet, "rpn")[:6] == ["good", "good", "good", "warning", "warning", "bad"]
    assert causes(sheet) == [
        "Row 8, Detection D: a rating must be a whole number from 1 to 10, not “11”",
        "Row 2, Recommended action: a high risk has no action (Severity S: 10)",
        "Row 6, Recommended action: a high risk has no action (RPN: 500)",
        "Row 7, Detection D: the rating is missing",
    ]


def test_the_short_scale_and_a_sheet_with_no_detection():
    short = rated((5, 1, 1), (4, 4, 2), (4, 4, 4), (6, 1, 1), ratings="5")
    assert tones(short, "rpn") == ["good", "warning", "bad", ""]
    assert tones(short, "severity") == ["bad", "", "", "mistake"]
    without = rated((4, 6), (5, 5), (5, 10), detection="no")
    assert (column(without, "rpn"), tones(without, "rpn")) == ([24, 25, 50], ["good", "warning", "bad"])


def action_priority(s, o, d):
    """The table as rules, apart from the data file."""
    if s == 1 or o == 1:
        return "L"
    if s >= 9:
        return "H" if o >= 6 or (o >= 4 and d > 1) or d >= 7 else "M" if o >= 4 or d >= 5 else "L"
    if s >= 7:
        return "H" if o >= 8 or (o >= 6 and d > 1) or (o >= 4 and d >= 7) else "M" if o >= 4 or d >= 5 else "L"
    if s >= 4 and o >= 8:
        return "H" if d >= 5 else "M"
    if s >= 4:
        return "M" if (o >= 6 and d > 1) or (o >= 4 and d >= 7) else "L"
    return "M" if o >= 8 and d >= 5 else "L"


def test_every_action_priority():
    triples = list(itertools.product(range(1, 11), repeat=3))
    found = column(rated(*triples, form="aiag-vda"), "action_priority")
    assert found == [action_priority(*triple) for triple in triples]
    assert Counter(found) == {"H": 318, "M": 214, "L": 468}


def test_gost_ranks():
    classes = ("частый", "Probable", "возможный", "remote", "Практически невероятный")
    rows = [{"failure_mode": f + c, "frequency": f, "category": c} for f in classes for c in ("IV", "3", "ii", "I")]
    assert "".join(column(make_sheet(rows, "gost-fmeca"), "rank")) == "AAACAABCABBDABCDBCCD"


def test_a_probability_suggests_b1_and_the_class_and_the_form_switches():
    sheet = make_sheet([{"item": "Lathe", "failure_mode": "Jams", "category": "II", "b2": 5, "b3": 2}], "gost-fmeca")
    edit = Edit(sheet.project)

    def after_typing(key, text):
        type_in(edit, sheet, sheet.ids[0], sheet.by_key[key], text)
        return [sheet.value(sheet.row(0), each) for each in ("b1", "frequency", "criticality", "rank")]

    assert after_typing("probability", "0,003") == [3, "remote", 30, "C"]
    assert after_typing("probability", "0.1") == [7, "probable", 70, "B"]
    after_typing("b1", "9")
    assert after_typing("probability", "0.2") == [9, "frequent", 90, "A"]
    assert "Row 1, B1, probability: the probability suggests 7, not 9" in causes(sheet)
    for form, last in (("gost-fmea", ["action", "category"]), ("gost-fmeca", ["action", "probability", "criticality"])):
        switch_form(edit, sheet.worksheet, form)
        sheet.catch_up()
        assert [each.key for each in sheet.columns if not each.working][8:] == last
        assert column(sheet, "category") == ["II"]


@pytest.mark.parametrize(
    ("table", "probability", "scores"),
    [
        ("3", 0, [1]),
        ("3", 0.00005, [2]),
        ("3", 0.05, [6]),
        ("3", 1, [8, 10]),
        ("3", 1.5, [10]),
        ("4", 0.003, [3, 5, 6]),
        ("4", 0.005, [4, 7]),
        ("4", 0.07, [8]),
        ("4", 0.105, [8, 10]),
        ("5", 0.07, [9]),
        ("5", 0.11, [9, 10]),
        ("5", 0.2, [10]),
    ],
)
def test_b1_tables_offer_each_score_that_fits_or_adjoins(table, probability, scores):
    sheet = make_sheet([{"failure_mode": "Jams", "probability": probability}], "gost-fmeca", b1=table)
    assert [grade.value for grade in sheet.suggestions(sheet.row(0), sheet.by_key["b1"])] == scores


def relay(*more):
    common = {"item": "Relay", "item_rate": 7.2e-6, "beta": 0.5, "time": 1, "phase": "Flight"}
    modes = (("Open", "II", 0.3), ("Short", "II", 0.2), ("Chatter", "IV", 0.5))
    rows = [common | {"failure_mode": mode, "category": each, "alpha": alpha} for mode, each, alpha in modes]
    return make_sheet([*rows, *(rows[0] | each for each in more)], "mil-1629a")


def test_mil_criticality():
    sheet = relay({"cause": "A second cause counts once"}, {"phase": "Landing", "time": 2})
    assert column(sheet, "cm") == pytest.approx([1.08e-6, 0.72e-6, 1.8e-6, 1.08e-6, 2.16e-6], abs=1e-18)
    assert column(sheet, "cr") == pytest.approx([1.8e-6, 1.8e-6, 1.8e-6, 1.8e-6, 2.16e-6], abs=1e-18)
    assert mode_rate(sheet.project, sheet.project.get(FailureMode, sheet.row(0).mode)) == pytest.approx(
        2.16e-6, abs=1e-18
    )
    assert not any("add up" in cause for cause in causes(sheet))
    type_in(Edit(sheet.project), sheet, sheet.ids[1], sheet.by_key["alpha"], "lots")
    assert column(sheet, "cr")[:3] == [None, None, pytest.approx(1.8e-6, abs=1e-18)]
    assert "Row 1, Mode ratio α: the item's mode ratios add up to 0.8, not 1" in causes(sheet)


def test_codes_follow_the_nesting_that_came_with_the_rows():
    lines = (
        ("1", "Plant", ""),
        ("1.1", "Unit", ""),
        ("1.1.1", "Pump", "Leaks"),
        ("", "", "Seizes"),
        ("X7", "Fan", "Stops"),
    )
    sheet = make_sheet([dict(zip(("code", "item", "failure_mode"), line, strict=True)) for line in lines], "iec-fmea")
    assert column(sheet, "code") == ["1", "1.1", "1.1.1", "1.1.1", "X7"]
    assert column(sheet, "failure_code")[2:4] == ["1111", "1112"]
    assert [row.cells.get("code") for row in sheet.rows()] == [None, None, None, None, "X7"]


def test_the_lists_beside_the_grid():
    done = {"action": "Interlock", "owner": "Shop A", "status": "выполнено"}
    late = {"action": "Cool", "owner": "Shop B", "due_date": "1.2.2020"}
    again = {"severity_after": 10, "occurrence_after": 2, "detection_after": 3}
    rows = [PUMP[0] | {"action": "Renew", "owner": "Shop B", "due_date": "2999-01-01"}, PUMP[1] | done, PUMP[2]]
    sheet = make_sheet([*rows, PUMP[3] | late | again, {"action": "Alarm"}])
    found = lists(sheet)
    assert [row[:3] for row in found["Open actions"]] == [
        ["Shop B", "2020-02-01, overdue", "Cool"],
        ["Shop B", "2999-01-01", "Renew"],
        ["", "", "Alarm"],
    ]
    assert found["Before and after"] == [[560, 60, "Shorts", "Heat", "Cool"]]
    assert {row[2] for row in found["Critical items"]} == {"Shorts"}
    assert found["Matrix"][10 - 4][7] == 1
    by_mode = [each[1:4] for each in risk_values(sheet.project, sheet.worksheet, "mode")]
    assert by_mode == [("Leaks", 378, 378), ("Seizes", 96, 96), ("Shorts", 560, 60)]


@pytest.mark.parametrize("code", ["en", "ru"])
def test_every_form_takes_a_row_by_roles_and_exports_it(code, cli, tmp_path):
    edit = Edit(Project())
    with in_language(code):
        for template in KINDS[0].templates()[:9]:
            worksheet = edit.project[create_document(edit, template).document]
            append_row(edit, worksheet, item="Pump", mode="Leaks", cause="Wear", action="Renew")
            blocks = kind_of(worksheet).content(edit.project, worksheet, None)
            table = next(block for block in blocks if isinstance(block, Table))
            assert {"Leaks", "Wear", "Renew"} <= {cell.value for cell in table.rows[0]}
            assert len(blocks[0].facts) == 9
            computed = {each.key for each in sheet_of(edit.project, worksheet).columns if each.inputs}
            assert {
                each.key for each, cell in zip(table.headings, table.rows[0], strict=True) if cell.formula
            } == computed
    assert len(edit.project.all(FailureMode)) == 1
    path = tmp_path / "forms.riskdesk"
    path.write_bytes(project_bytes(edit.project))
    documents = cli.json("analyze", path)["documents"]
    assert len(documents) == 9
    for document in documents:
        assert {"severity": None, "rpn": None, "failure_mode": "Leaks"}.items() <= document["rows"][0].items()
