import io
import re
import shutil
import subprocess

import docx
import pytest
from docx.enum.section import WD_ORIENT
from docx.shared import Pt

from app.content.blocks import Cell, Heading, Table
from app.content.working import Step
from app.editing.edit import Edit
from app.examples.library import examples
from app.kinds.registry import kind_of
from app.report.pages.output import pdf_bytes
from app.report.parts import Caption, Formula, Listing, Manuscript, Prose, Title
from app.report.sections import add_section
from app.report.style import STYLES
from app.report.table_fit import fitted
from app.report.word.document import docx_bytes
from models.causes.records import CauseTree
from models.report.records import Preset, Report
from models.store.project_file import write_project
from resources.language import in_language
from tests.support.causes import factors, with_contents
from tests.support.oracles import needs_office, office_converted
from tests.support.word_schema import misplaced

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
STYLE = STYLES[Preset.COURSEWORK]


def page_texts(pdf):
    return (
        subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True, check=True)
        .stdout.decode()
        .split("\f")[:-1]
    )


@pytest.fixture
def project_path(tmp_path):
    with in_language("ru"):
        edit = Edit(next(each for each in examples() if each.path.stem == "cooling").build())
    sheet, tree = edit.project.documents()[:2]
    fields = {"organisation": "Университет", "group": "ТБб-2101", "variant": "7", "introduction": "Цель <работы> & =1"}
    report = edit.add(Report(name="Практическая работа", preset=Preset.COURSEWORK, position=99, **fields))
    edit.update(add_section(edit, report, tree), conclusion="риск мал.")
    add_section(edit, report, sheet)
    write_project(edit.project, tmp_path / "p.riskdesk")
    return tmp_path / "p.riskdesk"


def test_the_coursework_preset_in_word(cli, project_path):
    cli("export", project_path, "-o", project_path.with_suffix(".docx"), "--language", "ru")
    document = docx.Document(project_path.with_suffix(".docx"))
    body, texts = document.styles["Body Text"], [each.text for each in document.paragraphs]
    assert (body.font.name, body.font.size, body.paragraph_format.line_spacing) == ("Times New Roman", Pt(14), 1.5)
    assert {"Университет", "Группа: ТБб-2101", "Вариант: 7", "Цель <работы> & =1", "Вывод: риск мал."} <= set(texts)
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    assert headings[:3] == ["Введение", "1 Перегрев компрессора", "2 FMEA контура охлаждения"]
    below = next(each for each in document.paragraphs if each.text.startswith("Рисунок 1 – "))
    above = next(each for each in document.paragraphs if each.text.startswith("Таблица 1 – "))
    assert below._p.getprevious().xpath(".//w:drawing") and above._p.getnext() is document.tables[0]._tbl
    assert all(table._tbl.xpath("w:tr[1]/w:trPr/w:tblHeader") for table in document.tables)
    assert WD_ORIENT.LANDSCAPE in {section.orientation for section in document.sections}
    assert any("Riskdesk 1." in text for text in texts)


@needs_poppler
def test_the_contents_of_a_pdf_name_the_right_pages(cli, project_path):
    cli("export", project_path, "-o", project_path.with_suffix(".pdf"), "--language", "ru")
    pages = page_texts(project_path.with_suffix(".pdf").read_bytes())
    entries = re.findall(r"^(.+?)\s*\.{3,}\s*(\d+)$", pages[1], re.MULTILINE)
    assert len(entries) == 5
    assert all(title in pages[int(number) - 1].splitlines() for title, number in entries)


def manuscript(table):
    listings = [Listing(Caption("Table", 1, "Long"), *piece) for piece in fitted(table, STYLE)]
    return Manuscript("Test", "", STYLE, [Title("Test"), *listings])


@needs_poppler
def test_no_word_is_lost_from_spanning_cells_or_rows_taller_than_a_page():
    def words(mark, count):
        return " ".join(f"{mark}{number}" for number in range(count))

    rows = [
        [Cell(words("s", 900), span=0 if row else 60), Cell(words(f"r{row}x", 700 if row == 30 else 3))]
        for row in range(60)
    ]
    pages = page_texts(pdf_bytes(manuscript(Table("", [Heading("Left"), Heading("Right")], rows))))
    assert len(pages) > 3 and all("Left" in page for page in pages)
    assert {word for row in rows for cell in row for word in cell.value.split()} <= set(" ".join(pages).split())


def test_a_table_too_wide_for_any_page_is_split_with_its_first_column():
    table = Table("", [Heading(f"h{at}") for at in range(60)], [[Cell(f"электродвигатель{at}") for at in range(60)]])
    pieces = list(fitted(table, STYLE))
    assert [each.text for piece, _fit in pieces for each in piece.headings[1:]] == [f"h{at}" for at in range(1, 60)]
    assert all(piece.headings[0].text == "h0" and fit.face.points >= 7 for piece, fit in pieces)


def test_working_columns_take_no_number_of_the_form():
    table = Table("", [Heading("a"), Heading("b", working=True), Heading("c")], [], numbered=True)
    assert [fit.numbers for _table, fit in fitted(table, STYLE)] == [["1", "", "2"]]


FORMULAS = Manuscript(
    "Test",
    "",
    STYLE,
    [
        Prose("Text\x07"),
        Formula(Step("Rate", [r"\lambda_0", r"\sum_{i=1}^{n} \frac{1}{\sqrt{T_i}}", "0{,}0124"], "1/ч")),
    ],
)


def test_formulas_are_word_equations():
    body = docx.Document(io.BytesIO(docx_bytes(FORMULAS))).element.body
    assert body.xpath(".//m:oMath/m:nary/m:e/m:f/m:den/m:rad") and "0,0124" in body.xpath(".//m:t/text()")


def test_an_equation_does_not_carry_a_section_break():
    wide = Table("", [Heading(f"h{at}") for at in range(9)], [[Cell("электродвигатель")] * 9])
    data = docx_bytes(Manuscript("Test", "", STYLE, [*FORMULAS.parts, *manuscript(wide).parts]))
    (last,) = docx.Document(io.BytesIO(data)).element.body.xpath("w:p[w:pPr/w:sectPr]")
    assert last.getprevious().xpath("m:oMathPara") and not misplaced(data)


@needs_office
@needs_poppler
def test_libreoffice_reads_the_equations(tmp_path):
    (tmp_path / "f.docx").write_bytes(docx_bytes(FORMULAS))
    (page,) = page_texts(office_converted(tmp_path / "f.docx", "pdf").read_bytes())
    assert "0,0124" in page and "¿" not in page


@needs_office
@needs_poppler
def test_a_long_sum_in_a_fraction_stays_on_the_page_in_word(tmp_path):
    terms = [str(number) for number in range(1000001, 1000021)]
    step = Step("Scale", [r"\eta", r"\left(\frac{" + " + ".join(terms) + r"}{7}\right)^{0.5}"])
    (tmp_path / "f.docx").write_bytes(docx_bytes(Manuscript("Test", "", STYLE, [Formula(step)])))
    (page,) = page_texts(office_converted(tmp_path / "f.docx", "pdf").read_bytes())
    assert re.findall(r"\d{7}", page) == terms and "¿" not in page


def test_only_as_many_headings_are_turned_as_must_be():
    names = [f"Обнаруживаемость {number}" for number in range(12)]
    ((_table, fit),) = fitted(Table("", [Heading(name) for name in names], [[Cell(1)] * 12]), STYLE)
    assert 0 < sum(fit.turned) < 8


@pytest.mark.parametrize(("causes", "unfinished"), [((), True), (((1, "Wear"), (1, "Heat")), False)])
def test_a_small_diagram_is_not_taken_for_a_forgotten_one(causes, unfinished):
    project, tree = with_contents(CauseTree(name="Tree"), factors((0, "Leak"), *causes))
    edit = Edit(project)
    report = edit.add(Report(name="Report"))
    add_section(edit, report, tree)
    assert bool(kind_of(report).problems(project, report)) == unfinished
