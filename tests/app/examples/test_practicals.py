import io
import re

import docx
import pytest
from openpyxl import load_workbook
from pytest import approx

from app.editing.edit import Edit
from app.examples.practicals import practicals
from app.export.export import Export, exported_bytes
from app.kinds.registry import kind_of
from app.report.manuscript import manuscript_of
from app.report.pages.layout import lay_out
from app.report.parts import Listing, Prose, Title
from app.report.sections import section_numbers, sections_of
from models.project.project import Project
from models.report.records import Report, Section
from resources.language import in_language
from tests.support.risk_models import example
from tests.support.word_schema import misplaced


@pytest.fixture(scope="module")
def russian():
    with in_language("ru"):
        return example("practicals")


@pytest.fixture(scope="module")
def found():
    project = example("practicals")
    documents = [each for each in project.documents() if not isinstance(each, Report)]
    result = Export(project, documents).result
    return {each.name: kind_of(each).summary(project, each, result(each))[0] for each in documents}


@pytest.mark.parametrize(
    ("name", "grade", "values"),
    [
        ("Reliability from a test", "high", {"reliability": 0.953333, "unreliability": 0.046667}),
        ("Failures by interval", "low", {"hazard": [0.005, 0.006, 0.01], "mean_life": 120}),
        ("Exponential law", "high", {"reliability": 0.975310, "density": 2.43827e-5, "mttf": 40000}),
        ("Series system", "low", {"rate": 0.0124333, "mttf": 80.4294}),
        ("Hazard of a system", "medium", {"hazard": 0.00666667}),
        ("Active redundancy", "high", {"reliability": 0.932825, "mttf": 15}),
        ("Effect of temperature", "medium", {"factor": 3.467, "rate": 3.467e-7}),
        ("Risk of accidents", "medium", {"risk": 609200}),
    ],
)
def test_the_calculations(found, name, grade, values):
    assert found[name]["grade"] == grade
    assert all(found[name]["results"][key] == approx(value, rel=5e-5) for key, value in values.items())


def test_a_verdict_in_years_can_be_traced_to_its_scale_in_hours(russian):
    with in_language("ru"):
        blocks = Export(russian, []).content(russian.documents()[5])
    assert any("4,69939·10⁻⁶ ч⁻¹" in getattr(block, "text", "") for block in blocks)


def test_the_worksheets(found):
    def column(name, key):
        return [row[key] for row in found[name]["rows"]]

    assert column("Failures of a machine tool", "criticality") == [30, 240, 140, 42]
    assert column("Failures of a machine tool", "rank") == ["C", "A", "B", "C"]
    assert column("Failures of a pump", "criticality") == [240, 112, 128, 72]
    assert column("Failures of a crane or lift", "criticality") == [224, 72, 350, 70]
    assert column("FMEA", "rpn") == [60, 168, 8]


def test_the_diagrams(found):
    assert found["Fault tree"]["probability"] == approx(0.109)
    assert [each["events"] for each in found["Fault tree"]["cut_sets"]] == [["A"], ["B", "C"]]
    frequencies = [each["frequency"] for each in found["Event tree"]["sequences"]]
    assert frequencies == approx([2e-3, 7.91208e-3, 7.92e-6, 7.992e-5, 8e-8])
    assert found["Cause tree"]["causes"][2]["share_of_whole"] == approx(0.15)
    assert (found["Bow-tie"]["frequency"], found["Bow-tie"]["consequences"][0]["frequency"]) == approx(
        (0.0101, 0.00101)
    )
    assert found["Radial chart"]["series"][0]["mean"] == approx(65 / 12)
    shares = [each["cumulative"] for each in found["Pareto chart"]["categories"]]
    assert shares == approx([0.52, 0.73, 0.83, 0.88, 0.91, 0.93, 1])


def test_the_example_has_no_problems(russian):
    assert not [problem for each in russian.documents() for problem in kind_of(each).problems(russian, each)]


def test_the_report_in_word_is_russian_and_keeps_to_the_schema(russian, tmp_path):
    with in_language("ru"):
        data = exported_bytes(russian, russian.documents(), tmp_path / "report.docx")
    assert not misplaced(data)
    document = docx.Document(io.BytesIO(data))
    words = set(re.findall("[A-Za-z]{4,}", " ".join(document.element.body.xpath(".//w:t/text()"))))
    assert words <= {"Riskdesk", "FMEA", "Linux", "Windows", "Darwin"}
    texts = [each.text for each in document.paragraphs]
    assert {"3 АВПО и АВПКО металлорежущего станка", "6.2 Дерево событий"} <= set(texts)
    assert any("насоса: таблица B1 – Практическая работа 4" in text for text in texts)
    assert [sum(f" – {name}," in text for text in texts) for name in ("B1", "B2")] == [3, 1]


def test_the_pages_of_the_report(russian):
    with in_language("ru"):
        layout = lay_out(manuscript_of(Export(russian, russian.documents())))
    tables = {part.caption.text: part for part, _landscape in layout.placed if isinstance(part, Listing)}
    forms = [tables[f"Анализ отказов станка ({name}, ГОСТ 27.310)"] for name in ("АВПО", "АВПКО")]
    assert [len(each.table.headings) for each in forms] == [10, 11]
    assert min(each.fit.face.points for each in tables.values()) >= 9
    pairs = zip(layout.placed, layout.placed[1:], strict=False)
    assert all(turned == following for (part, turned), (_next, following) in pairs if isinstance(part, Title))


def test_a_calculation_takes_one_sheet_of_a_workbook(russian, tmp_path):
    (sheet,) = load_workbook(io.BytesIO(exported_bytes(russian, russian.documents()[1:2], tmp_path / "a.xlsx")))
    assert len(sheet._charts) == 3
    assert (200, 3, 0.2, 0.003, 0.006) in {row[:5] for row in sheet.values}


def test_templates_are_set_up_and_hold_none_of_the_example():
    edit = Edit(Project())
    for practical in practicals():
        practical.create(edit)
    edit.finish()
    project, worked = edit.project, example("practicals")
    reports = [each for each in project.documents() if isinstance(each, Report)]
    assert [len(sections_of(project, each)) for each in reports] == [3, 4, 1, 1, 1, 3, 3, 2, 3]
    blank = [each for each in project.documents() if each not in reports]
    assert [(type(each), each.name) for each in blank] == [(type(each), each.name) for each in worked.documents()[:-1]]
    assert [each.layout.options["b1"] for each in blank[7:10]] == ["3", "4", "5"]
    assert [(each.calculator, each.inputs) for each in blank[3:5]] == [("series", {}), ("hazard-rate", {})]
    for report in reports:
        assert len(kind_of(report).problems(project, report)) >= len(sections_of(project, report))
        texts = [part.text for part in manuscript_of(Export(project, [report])).parts if isinstance(part, Prose)]
        assert texts[0].startswith("Assignment: ") and not any("Conclusion" in text for text in texts)


def test_sections_are_numbered_within_chapters():
    sections = [Section(report="", document="", chapter=each) for each in ("", "", "A", "", "B", "C", "", "")]
    assert section_numbers(sections) == ["1", "2", "3.1", "3.2", "4", "5.1", "5.2", "5.3"]
