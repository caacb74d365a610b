import re
import shutil
import subprocess

import docx
import openpyxl
import pytest

from app.examples.library import examples
from app.kinds.registry import kind_of
from models.causes.records import FiveWhys
from models.store.project_file import read_project, write_project
from resources.language import in_language
from tests.support.causes import factors, with_contents


def _example():
    return next(each for each in examples() if each.path.stem == "root-causes").build()


@pytest.fixture
def path(tmp_path):
    write_project(_example(), tmp_path / "causes.riskdesk")
    return tmp_path / "causes.riskdesk"


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_example_has_each_kind_without_problems_and_survives_saving(language, tmp_path):
    with in_language(language):
        project = _example()
    documents = project.documents()
    assert {kind_of(each).name for each in documents} == {"ishikawa", "cause-tree", "five-whys", "pareto", "radial"}
    assert [problem for each in documents for problem in kind_of(each).problems(project, each)] == []
    write_project(project, tmp_path / "saved.riskdesk")
    assert read_project(tmp_path / "saved.riskdesk") == project


def test_the_command_line_gives_the_worked_values(cli, path):
    found = {entry["name"]: entry for entry in cli.json("analyze", path)["documents"]}
    assert found["Pump failures by month"]["series"][0]["mean"] == pytest.approx(5.41667, abs=5e-6)
    cumulative = [round(100 * each["cumulative"]) for each in found["Pump failures in three years"]["categories"]]
    assert cumulative == [52, 73, 83, 88, 91, 93, 100]
    assert found["What makes the shaft vibrate"]["causes"][2]["share_of_whole"] == pytest.approx(0.15)


@pytest.mark.parametrize("name", ["Causes of seal leaks", "Causes of leaks by weight", "Pump failures by month"])
def test_diagrams_and_charts_export_as_pictures(cli, path, name):
    for suffix, mark in ((".svg", b"<svg"), (".png", b"PNG"), (".pdf", b"%PDF")):
        cli("export", path, "-o", path.with_suffix(suffix), "--document", name)
        assert mark in path.with_suffix(suffix).read_bytes()[:400]


def test_a_workbook_has_native_charts_and_pictures_with_outlines(cli, path):
    cli("export", path, "-o", path.with_suffix(".xlsx"))
    book = openpyxl.load_workbook(path.with_suffix(".xlsx"))
    assert sum(len(sheet._charts) for sheet in book) == sum(len(sheet._images) for sheet in book) == 3
    cells = {cell for sheet in book for row in sheet.values for cell in row}
    assert {"Pipe strain", "2.2", "The operator did not open the vent"} <= cells


def test_an_outline_is_indented_by_level_in_a_workbook_in_word_and_in_a_pdf(cli, tmp_path):
    rows = factors((0, "Zero"), (1, "One"), (2, "Two"))
    write_project(with_contents(FiveWhys(name="Whys"), rows)[0], path := tmp_path / "whys.riskdesk")
    for suffix in (".xlsx", ".docx", ".pdf"):
        cli("export", path, "-o", path.with_suffix(suffix))
    sheet = openpyxl.load_workbook(path.with_suffix(".xlsx")).worksheets[-2]
    assert [(cell.value, cell.alignment.indent) for cell in sheet["B"][-3:]] == [("Zero", 0), ("One", 1), ("Two", 2)]
    cells = docx.Document(path.with_suffix(".docx")).tables[0].columns[1].cells[1:]
    none, one, two = (cell.paragraphs[0].paragraph_format.left_indent for cell in cells)
    assert none is None and two == 2 * one > 0
    if not shutil.which("pdftotext"):
        pytest.skip("reading a PDF needs poppler")
    boxes = subprocess.check_output(["pdftotext", "-bbox", path.with_suffix(".pdf"), "-"], text=True)
    zero, one, two = (re.findall(rf'xMin="([\d.]+)"[^>]*>{word}<', boxes) for word in ("Zero", "One", "Two"))
    assert float(zero[1]) + 5 < float(one[1]) < float(two[1]) - 5
