import io
import math
import random
import shutil
import subprocess
from datetime import datetime
from itertools import product
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from app.content.blocks import Cell, Heading, Table
from app.editing.edit import Edit
from app.examples.library import examples
from app.export.export import exported_bytes
from app.export.workbook.book import Book
from app.export.workbook.table import TableSheet
from app.spreadsheets.plan import plans_for
from app.spreadsheets.reading.book import read_book
from app.worksheet.building import build_worksheet
from app.worksheet.sheet import sheet_of
from models.project.project import Project
from models.worksheet.forms import ColumnType
from models.worksheet.library import form_keys
from resources.language import in_language
from tests.support.filled_forms import filled_worksheet
from tests.support.spreadsheets import Read
from tests.support.trees import tree_project


def exported(project, data_only=False, **choices):
    data = exported_bytes(project, project.documents(), Path("out.xlsx"), choices)
    return openpyxl.load_workbook(io.BytesIO(data), data_only=data_only)


def filled(form):
    edit = Edit(Project())
    filled_worksheet(edit, form, own_shape=False)
    return edit.project


def find(sheet, value):
    return next(cell for row in sheet.iter_rows() for cell in row if cell.value == value)


def written(table):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as native:
        book = Book(native)
        TableSheet(book, book.sheet("Table"), table).write("Title")
    return openpyxl.load_workbook(data).active


def test_a_gost_form_is_laid_out_for_handing_in():
    project = filled("gost-fmeca")
    book = exported(project)
    sheet = book.worksheets[0]
    merged, group, pump = (
        {str(area) for area in sheet.merged_cells.ranges},
        find(sheet, "Failure effects"),
        find(sheet, "Pump"),
    )
    top, result = group.row, find(sheet, "Criticality of failure").column
    assert find(sheet, "Chief mechanic").row < top
    assert {f"E{top}:G{top}", f"A{top}:A{top + 1}", f"B{pump.row}:B{pump.row + 3}"} <= merged
    assert [cell.value for cell in sheet[top + 2]] == [*range(1, 11), *[None] * 6, 11]
    assert (sheet.freeze_panes, sheet.print_title_rows) == (f"C{pump.row}", f"${top}:${top + 2}")
    assert sheet.page_setup.orientation == "landscape" and pump.alignment.wrap_text and pump.border.left.style
    assert sheet.cell(pump.row, result).data_type == "f"
    original = sheet_of(project, project.documents()[0])
    assert exported(project, True).worksheets[0].cell(pump.row, result).value == original.value(
        original.row(0), "criticality"
    )
    assert '"1,2,3,4,5,6,7,8,9,10"' in {rule.formula1 for rule in sheet.data_validations.dataValidation}
    assert any(f"Q{pump.row}" in area.sqref for area in sheet.conditional_formatting)
    assert "Scales" in book.sheetnames and any("matrix" in name.lower() for name in book.sheetnames)


def test_turned_headings_let_the_russian_rpn_form_print_on_a4():
    with in_language("ru"):
        sheet = exported(filled("fmea")).worksheets[0]
    rating = find(sheet, "Возникновение O")
    assert rating.alignment.textRotation == 90 and not find(sheet, "Вид отказа").alignment.textRotation
    assert sum(sheet.row_dimensions[rating.row + step].height for step in (0, 1)) > 80
    assert str(sheet.page_setup.paperSize) == sheet.PAPERSIZE_A4


def test_without_working_columns_the_gost_form_has_its_eleven():
    sheet = exported(filled("gost-fmeca"), working="omit").worksheets[0]
    row = find(sheet, "Pump").row
    assert [cell.value for cell in sheet[row - 1]] == list(range(1, 12))
    assert sheet.cell(row, 11).data_type == "n"


def test_the_unmerged_variant_can_be_sorted():
    sheet = exported(filled("fmea"), cells="unmerged").worksheets[0]
    header = find(sheet, "Item").row
    assert sheet.auto_filter.ref == f"A{header}:R{header + 5}"
    assert all(area.max_row < header for area in sheet.merged_cells.ranges)
    assert [cell.value for cell in sheet["A"][header:]] == ["Pump"] * 4 + ["Motor"]
    assert isinstance(sheet.cell(header + 1, find(sheet, "Due date").column).value, datetime)


def test_texts_stay_text_and_numbers_of_any_size_survive():
    texts = ["=1+1", "+1", "-2", "@a", "{=A1}", "http://example.org", "<r><t>x</t></r>"]
    numbers = [1.23456789e-12, math.inf, math.nan, None, 82_000_000_000, 10**30 + 1, 0.123456789]
    sheet = written(Table("", [Heading("A")], [[Cell(each)] for each in (*texts, *numbers, "x" * 40_000, "a\x00\x1b")]))
    cells = sheet["A"][2:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells[:7]] == [(each, "s", None) for each in texts]
    assert [cell.value for cell in cells[7:12]] == [1.23456789e-12, "∞", "—", "—", 82_000_000_000]
    assert cells[12].value.replace("\u00a0", "") == str(10**30 + 1)
    assert [cells[at].number_format for at in (7, 11, 13)] == ["0.00000E+00", "#,##0", "0.000000"]
    assert len(cells[14].value) == 32_767


def test_rows_grow_with_their_text_and_share_a_spanning_cell():
    long = "word " * 40
    rows = [
        [Cell("a"), Cell("b")],
        [Cell(long), Cell("b")],
        [Cell(long, span=2), Cell("b")],
        [Cell("", span=0), Cell("b")],
    ]
    sheet = written(Table("", [Heading("A", 20), Heading("B")], rows))
    short, tall, *shared = (sheet.row_dimensions[row].height for row in range(3, 7))
    assert tall > 7 * short and sum(shared) == pytest.approx(tall, abs=2)


def test_sheet_names_are_legal_unique_and_tell_their_document():
    edit = Edit(Project())
    for name in (
        "'A very long name: pumps/valves [1], north'",
        "'A very long name: pumps/valves [1], south'",
        "History",
    ):
        build_worksheet(edit, name, "fmea", [{"failure_mode": "Leak"}])
    book = exported(edit.project)
    names = [sheet.title for sheet in book if sheet.sheet_state == "visible"]
    assert names[0] == "Contents" and {name[:2] for name in names[1:]} == {"1 ", "2 ", "3 "}
    assert [cell.hyperlink.location for cell in book["Contents"]["A"][2:]] == [f"'{name}'!A1" for name in names[1:]]


def test_diagrams_charts_and_working_of_other_kinds():
    project = next(each for each in examples() if each.path.stem == "reliability").build()
    book = exported(project)
    assert any(sheet._charts for sheet in book) and any(sheet._images for sheet in book)
    assert any(" = " in str(cell.value) for sheet in book for cell in sheet["B"])


def test_a_diagram_of_hundreds_of_pages_gives_way_to_a_note():
    book = exported(tree_project(("or", *(f"E{number}" for number in range(1400)))))
    assert not any(sheet._images for sheet in book) and "PDF or SVG" in book.worksheets[0]["A2"].value


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_recalculates_every_form_to_the_same_values(tmp_path):
    edit, chance = Edit(Project()), random.Random(1)
    for form in form_keys():
        filled_worksheet(edit, form, own_shape=False)
    triples = [
        dict(zip(("severity", "occurrence", "detection"), each, strict=True))
        for each in product(range(1, 11), repeat=3)
    ]
    spoilt = [{"severity": each, "occurrence": 2, "detection": 2} for each in ("high", 11, 2.5, None)]
    build_worksheet(
        edit, "Triples", "aiag-vda", [row | {"failure_mode": f"M{at}"} for at, row in enumerate(triples + spoilt)]
    )
    # Saving with openpyxl drops the stored values. Some ratings change too, so that only a live formula agrees.
    book = exported(edit.project)
    for sheet in (each for each in book if "Pump unit" in str(each["A1"].value) and ":" not in each["A1"].value):
        for rule in (
            each for each in sheet.data_validations.dataValidation if each.formula1.startswith('"1,2,3,4,5,6')
        ):
            sheet[str(rule.sqref).split(":")[0]] = chance.randint(1, 10)
    book.save(tmp_path / "in.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "ods", "--outdir", tmp_path, tmp_path / "in.xlsx"]
    subprocess.run(command, check=True, capture_output=True, timeout=200)
    found = Read(tmp_path / "in.ods")
    assert len(found.sheets) == len(form_keys()) + 1
    assert len(found.warnings) == 3 and all("a rating must be" in warning for warning in found.warnings)
    plans = [plan for plan in plans_for(read_book(tmp_path / "in.ods")) if plan.chosen]
    for sheet, plan in zip(found.sheets, plans, strict=True):
        for column, key in plan.keys.items():
            if sheet.by_key[key].type is ColumnType.COMPUTED:
                shown = [row for at, row in enumerate(sheet.rows()) if not sheet.continues(at, sheet.by_key[key])]
                assert len(plan.survey.body.values(column)) == sum(
                    sheet.value(row, key) is not None for row in shown
                ), key
