import docx
import openpyxl
import pytest
from PySide6.QtCore import Qt

from app.calculator.editing import with_pairs
from app.editing.edit import Edit
from app.examples.library import examples
from app.importing.merging import add_documents
from app.kinds.registry import kind_of
from app.maintenance.decisions import Decision
from app.maintenance.descending import start_rcm
from app.maintenance.following import bound_calculation
from app.maintenance.rounds import start_next_round
from app.worksheet.building import build_worksheet
from app.worksheet.entry import paste, type_in
from app.worksheet.sheet import sheet_of
from engine.maintenance.decision import Question
from models.maintenance.records import RankingRound
from models.project.problems import Place, Severity
from models.project.project import Project
from models.store.project_file import read_project, write_project
from models.system.records import Item
from tests.support.oracles import needs_office, office_converted
from widgets.maintenance.panel import DecisionPanel


@pytest.fixture
def shop():
    return next(each for each in examples() if each.path.stem == "compressor-shop").build()


def values(project, document, key):
    sheet = sheet_of(project, document)
    return [sheet.value(row, key) for row in sheet.rows()]


def tables(project, document):
    blocks = kind_of(document).results(project, document, None)
    return {
        block.title: [[cell.value for cell in row] for row in block.rows] for block in blocks if hasattr(block, "rows")
    }


def test_worked_rankings(shop):
    units, _earlier, parts, *_rest = shop.documents()
    assert values(shop, units, "rpn") == [None, 100, 96, 48, 60, 60, 12, 3, 8, 21, 4]
    assert [row[:3:2] for row in tables(shop, units)["Critical assets"]] == [[1, 100], [2, 96]]
    assert values(shop, parts, "criticality_class")[2:7] == ["critical"] * 2 + ["moderate"] * 2 + ["not-critical"]
    assert tables(shop, units)["Against the last round"][0][0] == "Piston compressor K-1"
    assert not [problem for each in shop.documents() for problem in kind_of(each).problems(shop, each)]


def test_units_of_one_name_are_all_ranked():
    units = [("Pump", 6, 4, 15), ("Pump", 58, 19, 112), ("Fan", 33, 27, 87), ("Pump", 73, 32, 120)]
    keys, edit = ("item", "failures", "downtime", "cost", "harms_people", "harms_environment"), Edit(Project())
    rows = [dict(zip(keys, (*unit, 1, 0), strict=True)) for unit in units]
    worksheet = build_worksheet(edit, "Units", "asset-ranking", rows)
    assert values(edit.project, worksheet, "rpn") == [4, 56, 28, 100]
    assert tables(edit.project, worksheet)["Critical assets"] == [[1, "Pump", 100]]
    assert [each.where[:5] for each in kind_of(worksheet).problems(edit.project, worksheet)] == ["Row 2", "Row 4"]


def test_days_between_failures_suggest_the_occurrence(shop):
    sheet = sheet_of(shop, shop.documents()[2])
    for days, score in {1: 10, 1.5: 9, 5: 9, 7: 8, 10: 7, 30: 6, 100: 5, 200: 4, 400: 3, 1000: 2, 1001: 1}.items():
        type_in(Edit(shop), sheet, sheet.ids[2], sheet.by_key["days_between"], str(days))
        assert sheet.value(sheet.row(2), "occurrence") == score


@needs_office
def test_libreoffice_recalculates_the_same_ranks(shop, cli, tmp_path):
    write_project(shop, tmp_path / "shop.riskdesk")
    cli("export", tmp_path / "shop.riskdesk", "-o", tmp_path / "shop.xlsx")
    # Saved by openpyxl, formulas lose their stored values and have to be worked out again.
    openpyxl.load_workbook(tmp_path / "shop.xlsx").save(tmp_path / "bare.xlsx")
    paths = (tmp_path / "shop.xlsx", office_converted(tmp_path / "bare.xlsx", "xlsx"))
    ours, theirs = (
        [cell for sheet in openpyxl.load_workbook(path, data_only=True) for row in sheet.values for cell in row if cell]
        for path in paths
    )
    assert 96 in theirs and theirs == pytest.approx(ours)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"consequence": "environmental", "policy": "run-to-failure"}, "never allowed"),
        ({"visibility": "evident", "policy": "failure-finding"}, "only for hidden"),
        ({"policy": "on-condition", "interval": 9, "pf_interval": 9}, "shorter than the P-F"),
        ({"policy": "combination", "interval": 9, "pf_interval": 9}, "shorter than the P-F"),
        ({"policy": "combination", "pattern": "F", "wear_out_age": 9}, "no wear-out age"),
        ({"policy": "discard", "interval": 9}, "needs a wear-out age"),
        ({"policy": "discard", "pattern": "E", "wear_out_age": 9}, "no wear-out age"),
        ({"policy": "failure-finding", "interval": 0}, "above zero"),
    ],
)
def test_broken_rules_are_errors(cells, words):
    edit = Edit(Project())
    worksheet = build_worksheet(edit, "RCM", "rcm", [{"failure_mode": "Leaks", **cells}])
    problems = kind_of(worksheet).problems(edit.project, worksheet)
    (error,) = [problem for problem in problems if problem.severity is Severity.ERROR]
    assert words in error.cause and error.where.startswith("Row 1")


def test_the_plan_names_the_error_of_a_task():
    edit, task = Edit(Project()), {"policy": "on-condition", "task": "Listen", "pf_interval": 9}
    rows = [{"failure_mode": "Knocks", "interval": 4, **task}, {"failure_mode": "Seizes", "interval": 12, **task}]
    worksheet = build_worksheet(edit, "RCM", "rcm", rows)
    assert [row[2] for row in tables(edit.project, worksheet)["Maintenance plan"]] == [
        "Listen",
        "Listen (Error: the inspection interval, 12, must be shorter than the P-F interval, 9)",
    ]


def test_answers_and_costs_come_back_from_excel(shop, cli, tmp_path):
    rcm = shop.documents()[3]
    write_project(shop, tmp_path / "shop.riskdesk")
    cli("export", tmp_path / "shop.riskdesk", "--document", rcm.name, "-o", tmp_path / "rcm.xlsx")
    cli("import", tmp_path / "rcm.xlsx", "-o", tmp_path / "back.riskdesk")
    back = read_project(tmp_path / "back.riskdesk")
    for title in ("Decisions", "Yearly costs"):
        assert tables(back, back.documents()[0])[title] == tables(shop, rcm)[title]


def test_an_interval_follows_its_calculation_until_it_is_typed_over(shop):
    rcm = shop.documents()[3]
    sheet = sheet_of(shop, rcm)
    assert values(shop, rcm, "code") == ["1A1", "1A2", "1B1", "2A1", "3A1"]
    assert [row[0] for row in tables(shop, rcm)["Maintenance plan"]] == ["2\u00a0wk", "3.36\u00a0mo", "7.79\u00a0mo"]
    assert [row[0] for row in tables(shop, rcm)["One-time changes"]] == ["Compulsory"]
    for change, interval in (
        (lambda edit: edit.add(with_pairs(bound_calculation(shop, sheet.row(0)), {"pf": 3})), 1.5),
        (lambda edit: type_in(edit, sheet, sheet.ids[0], sheet.by_key["time_unit"], "days"), 10.5),
        (lambda edit: type_in(edit, sheet, sheet.ids[0], sheet.by_key["interval"], "7"), 7),
    ):
        change(edit := Edit(shop))
        edit.finish()
        assert values(shop, rcm, "interval")[0] == interval
    assert bound_calculation(shop, sheet.row(0)) is None


def test_a_tied_row_keeps_its_times_in_step(shop):
    sheet = sheet_of(shop, shop.documents()[3])
    for change in (
        lambda edit: edit.add(with_pairs(bound_calculation(shop, sheet.row(0)), {"pf": 12})),
        lambda edit: type_in(edit, sheet, sheet.ids[0], sheet.by_key["time_unit"], "days"),
        lambda edit: type_in(edit, sheet, sheet.ids[1], sheet.by_key["time_unit"], "years"),
    ):
        change(edit := Edit(shop))
        edit.finish()
    sheet.catch_up()
    assert [sheet.value(sheet.row(0), key) for key in ("interval", "pf_interval")] == [42, 84]
    assert sheet.value(sheet.row(1), "wear_out_age") == 0.75
    assert not kind_of(sheet.worksheet).problems(shop, sheet.worksheet)


def test_a_task_that_pays_is_not_thereby_safe(shop):
    sheet = sheet_of(shop, shop.documents()[3])
    Decision(sheet, sheet.row(0)).answer(Edit(shop), {Question.ON_CONDITION_WORTH: True})
    assert Decision(sheet, sheet.row(0)).path.policy == "on-condition"
    type_in(Edit(shop), sheet, sheet.ids[0], sheet.by_key["consequence"], "Safety")
    Decision(sheet, sheet.row(0)).answer(Edit(shop), {Question.DISCARD_WORTH: False})
    assert Decision(sheet, sheet.row(0)).path.asking is Question.ON_CONDITION_WORTH


def test_the_plan_of_several_assemblies_is_one_list(desk, shop):
    first = shop.documents()[3]
    desk.show(shop)
    desk.menu("Document", "Start an RCM worksheet for this item")
    sheet = sheet_of(desk.project, desk.editor.document)
    desk.view.visit(Place(sheet.worksheet.id, sheet.ids[0], "policy"))
    desk.type("Failure-finding\tTrip it\t2995\t")
    plan = tables(desk.project, sheet.worksheet)["Plan for the whole project"]
    assert [row[0].replace(",", "").split()[0] for row in plan] == ["2", "3.36", "2995", "7.79"]
    assert "Plan for the whole project" not in tables(desk.project, first)


def test_an_assembly_keeps_its_one_worksheet(shop):
    documents = list(shop.documents())
    assembly = shop[sheet_of(shop, documents[3]).row(0).item]
    assert start_rcm(assembly, Edit(shop)).document == documents[3].id
    assert list(shop.documents()) == documents


def test_each_printed_part_of_the_worksheet_has_the_codes(shop, cli, tmp_path):
    write_project(shop, tmp_path / "shop.riskdesk")
    cli("export", tmp_path / "shop.riskdesk", "--document", shop.documents()[3].name, "-o", tmp_path / "rcm.docx")
    parts = [
        {cell.text for row in table.rows for cell in row.cells} for table in docx.Document(tmp_path / "rcm.docx").tables
    ]
    [decisions] = [texts for texts in parts if "Wear-out age" in texts]
    assert "1A2" in decisions and "The piston rings wear" not in decisions


def test_rounds_are_numbered_and_start_at_the_figures(desk, shop):
    desk.show(shop)
    for _round in range(2):
        desk.click_button("Next round")
    desk.press("Down")
    desk.type("7\t")
    assert desk.editor.document.name == "Round 3: Units, this year"
    assert 7 in values(desk.project, desk.editor.document, "failures")


def test_a_list_pasted_into_the_next_round_leaves_the_last_one_alone(shop):
    units = shop.documents()[0]
    names = values(shop, units, "item")
    sheet = sheet_of(shop, shop[start_next_round(sheet_of(shop, units), Edit(shop)).document])
    table = [[name, "1", "2", "3"] for name in ("New pump", *names[1:])]
    paste(Edit(shop), sheet, sheet.ids[1:], ["item", "failures", "downtime", "cost"], table)
    assert values(shop, units, "item") == names
    assert values(shop, sheet.worksheet, "item") == [names[0], "New pump", *names[1:]]
    earlier = {row[0]: row[2] for row in tables(shop, sheet.worksheet)["Against the last round"]}
    assert (earlier["New pump"], earlier["Ammonia chiller"]) == (None, 96)


def test_an_imported_round_is_compared_by_names(shop):
    figures = {"downtime": 1, "cost": 1, "harms_people": 0, "harms_environment": 0}
    rows = [{"item": "air  dryer", "failures": 9, **figures}, {"item": "New pump", "failures": 1, **figures}]
    edit = Edit(Project())
    (imported,) = add_documents(Edit(shop), edit.project, [build_worksheet(edit, "Next", "asset-ranking", rows)])
    Edit(shop).add(RankingRound(worksheet=imported.id, previous=shop.documents()[0].id))
    compared = tables(shop, imported)["Against the last round"]
    assert [(row[2], row[5], row[7]) for row in compared[:3]] == [(60, 50, -10), (None, 10, None), (100, None, None)]
    assert len(compared) == 11


def test_from_typed_units_to_a_decided_policy(desk):
    desk.click_button("New project")
    desk.menu("Document", "New document", "Worksheet", "Asset ranking: units")
    desk.type("Pump\t9\t40\t100\t1\t0\nFan\t2\t5\t10\t0\t0\n")
    desk.click_button("Systems")
    desk.type("Seal\t9\t4\t\t8\nBearing\n")
    items = {item.name: item for item in desk.project.all(Item)}
    assert items["Seal"].parent == items["Bearing"].parent == items["Pump"].id
    assert values(desk.project, desk.editor.document, "rpn")[1] == 648
    desk.press("Up", "Up")
    desk.click_button("RCM")
    sheet = sheet_of(desk.project, desk.editor.document)
    desk.type("Hold the oil\t")
    assert (sheet.text(sheet.row(0), "item"), sheet.text(sheet.row(0), "function")) == ("Seal", "Hold the oil")
    assert sheet.row(0).item == items["Seal"].id
    desk.view.visit(Place(sheet.worksheet.id, sheet.ids[0], "failure_mode"))
    desk.type("Leaks\t")
    desk.press("F7")
    panel = desk.editor.findChild(DecisionPanel)
    for answer in ("No", "No", "Yes", "No", "No", "Yes", "Yes", "Adopt this policy"):
        desk.click_button(answer, panel)
    row = {key: values(desk.project, sheet.worksheet, key)[0] for key in ("visibility", "consequence", "policy")}
    assert row == {"visibility": "hidden", "consequence": "environmental", "policy": "failure-finding"}
    desk.click_row(panel.guide.answers, 2)
    assert "environmental standard" in panel.guide.question.text()
    assert panel.guide.answers.findItems("Threatens people: no", Qt.MatchFlag.MatchExactly)


def test_an_rcm_worksheet_shares_the_modes_of_the_fmea(desk):
    desk.show(next(each for each in examples() if each.path.stem == "cooling").build())
    fmea = sheet_of(desk.project, desk.editor.document)
    desk.menu("Document", "Start an RCM worksheet for this item")
    rcm = sheet_of(desk.project, desk.editor.document)
    assert [row.mode for row in rcm.rows()] == [fmea.row(0).mode, fmea.row(2).mode]
