import csv
import io
from dataclasses import replace

import openpyxl
import pytest

from app.editing.edit import Edit
from app.examples.library import examples
from app.export.export import exported_bytes
from app.worksheet.building import build_worksheet
from app.worksheet.codes import item_lineage
from app.worksheet.hierarchy import LEVELS
from app.worksheet.sheet import sheet_of
from models.project.project import Project
from models.worksheet.library import built_in_scale, form_keys
from resources.language import in_language
from tests.support.filled_forms import AWKWARD, filled_worksheet
from tests.support.spreadsheets import Read


def everything(sheet):
    """All that a worksheet holds, with its ids replaced by their order."""
    numbers, project = {}, sheet.project
    rows = [
        (
            {key: sheet.value(row, key) for key in sheet.by_key},
            dict(row.cells),
            [numbers.setdefault(getattr(row, level), len(numbers)) for level in LEVELS],
            [entity.name for level in LEVELS if (entity := sheet.entity(row, level))],
            [project[item].name for item in item_lineage(project, row.item)],
        )
        for row in sheet.rows()
    ]
    scales = {key: replace(scale, id="") for key, scale in sheet.scales.items()}
    return replace(sheet.worksheet, id="", position=0), scales, rows


def export(project, path, **choices):
    path.write_bytes(exported_bytes(project, project.documents(), path, choices))
    return path


@pytest.fixture
def edit():
    return Edit(Project())


@pytest.mark.parametrize("form", form_keys())
@pytest.mark.parametrize(("cells", "language"), [("merged", "en"), ("unmerged", "ru")])
def test_nothing_is_lost(edit, tmp_path, form, cells, language):
    worksheet = filled_worksheet(edit, form)
    with in_language(language):
        path = export(edit.project, tmp_path / "out.xlsx", cells=cells)
    found = Read(path)
    assert found.warnings == []
    assert [everything(each) for each in found.sheets] == [everything(sheet_of(edit.project, worksheet))]


def test_results_that_rest_on_the_title_block_raise_no_warning(tmp_path):
    project = next(each for each in examples() if each.path.stem == "compressor-shop").build()
    found = Read(export(project, tmp_path / "out.xlsx"))
    assert found.warnings == [] and found.sheet.worksheet.title_block["limit_cost"] == "112"


def test_a_whole_project_shares_its_items_again(edit, tmp_path):
    worksheets = [filled_worksheet(edit, form) for form in ("fmea", "gost-fmeca")]
    found = Read(export(edit.project, tmp_path / "out.xlsx"))
    assert [everything(each) for each in found.sheets] == [
        everything(sheet_of(edit.project, each)) for each in worksheets
    ]
    assert found.sheets[0].row(0).item == found.sheets[1].row(0).item


def test_edits_made_in_excel_are_honoured(edit, tmp_path):
    filled_worksheet(edit, "fmea")
    path = export(edit.project, tmp_path / "out.xlsx", cells="unmerged")
    book = openpyxl.load_workbook(path)
    sheet = book.worksheets[0]
    header = next(row for row in sheet.iter_rows() if "Failure mode" in [cell.value for cell in row])
    top, at = header[0].row, {cell.value: cell.column for cell in header}
    sheet.title = "Renamed"
    next(cell for row in sheet.iter_rows() for cell in row if cell.value == "Chief mechanic").value = "Planner"
    sheet.cell(top, at["Effect"], "Harm")
    sheet.cell(top + 1, at["Severity S"], 2)
    sheet.cell(top + 2, at["Cause"], "Reworded cause")
    sheet.delete_rows(top + 4)
    last = sheet.max_row + 1
    sheet.cell(last, at["Cause"], "Added cause")
    sheet.cell(top, sheet.max_column + 1, "Budget")
    sheet.cell(top + 1, sheet.max_column, 250)
    sheet.cell(last + 2, 1, "Approved by: Director")
    book.save(path)
    found, before = Read(path), Read(export(edit.project, tmp_path / "same.xlsx"))
    causes = [row[0] for row in before.rows("cause")]
    assert [row[0] for row in found.rows("cause")] == [
        causes[0],
        "Reworded cause",
        causes[2],
        *causes[4:],
        "Added cause",
    ]
    assert found.rows("severity")[0] == (2,)
    assert found.rows("failure_mode severity")[-1] == before.rows("failure_mode severity")[-1]
    assert found.sheet.by_key["effect"].heading == "Harm"
    assert found.extras()["Budget"][0] == 250
    assert found.sheet.worksheet.name == "Renamed"
    assert found.sheet.worksheet.title_block["prepared_by"] == "Planner"
    assert everything(found.sheet)[1] == everything(before.sheet)[1]
    assert everything(found.sheet)[2][1][4] == ["Station", "Pump"]


def test_a_scale_reworded_in_excel_comes_back_so(edit, tmp_path):
    filled_worksheet(edit, "gost-fmeca")
    path = export(edit.project, tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    cell = next(row[2] for row in book["Scales"].iter_rows() if str(row[0].value).startswith("B1"))
    cell.value = "Unheard of: " + cell.value.partition(": ")[2]
    book.save(path)
    grades = Read(path).sheet.scales["b1"].grades
    assert (grades[0].wording, grades[1:]) == ("Unheard of", built_in_scale("b1").grades[1:])


def test_a_result_whose_working_was_left_out_is_kept(edit, tmp_path):
    original = sheet_of(edit.project, filled_worksheet(edit, "gost-fmeca"))
    found = Read(export(edit.project, tmp_path / "out.xlsx", working="omit"))
    kept = found.extras()["Criticality of failure (as imported)"]
    assert kept == [original.value(row, "criticality") for row in original.rows()]


@pytest.mark.parametrize("notes", ["[{]", '[{"worksheets": [{"sheet": 1}]}]'])
def test_damaged_notes_are_reported_and_the_cells_still_come_in(edit, tmp_path, notes):
    original = sheet_of(edit.project, filled_worksheet(edit, "fmea"))
    path = export(edit.project, tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    book["Riskdesk"]["A2"] = notes
    book.save(path)
    found = Read(path)
    assert found.says("notes that Riskdesk left")
    assert found.rows("rpn") == [(original.value(row, "rpn"),) for row in original.rows()]


@pytest.mark.parametrize("form", form_keys())
@pytest.mark.parametrize(("language", "separator"), [("en", ","), ("ru", ";")])
def test_csv_reads_back_the_same(edit, tmp_path, form, language, separator):
    original = sheet_of(edit.project, filled_worksheet(edit, form, own_shape=False))
    with in_language(language):
        path = export(edit.project, tmp_path / "out.csv")
    rows = list(csv.reader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline=""), delimiter=separator))
    assert len({len(row) for row in rows}) == 1 and path.read_bytes().startswith(b"\xef\xbb\xbf")
    assert not any(field in AWKWARD[:4] for row in rows for field in row)
    found, keys = Read(path), [column.key for column in original.columns]
    assert found.sheet.worksheet.form == form
    expected = [tuple(original.value(row, key) for key in keys) for row in original.rows()]
    assert found.rows(" ".join(keys)) == expected


@pytest.mark.parametrize("form", ["fmea", "gost-fmeca"])
@pytest.mark.parametrize("cells", ["merged", "unmerged"])
def test_rows_not_yet_filled_in_come_back(edit, tmp_path, form, cells):
    leak = {"item": "Pump", "failure_mode": "Leak"}
    rows = [{}, leak | {"cause": "Wear"}, leak, {}, {"item": "Checked:"}, {}]
    worksheet = build_worksheet(edit, "Draft", form, rows, as_above=False)
    found = Read(export(edit.project, tmp_path / "out.xlsx", cells=cells))
    assert found.warnings == []
    assert everything(found.sheet) == everything(sheet_of(edit.project, worksheet))
