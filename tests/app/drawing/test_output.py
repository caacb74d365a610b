import pytest
from hypothesis import given, strategies
from lxml import etree
from PySide6.QtGui import QImage

from app.drawing.output import framed, svg_bytes
from app.drawing.paging import drawing_pages, page_scale
from app.drawing.shapes import Box, Drawing, Figure, Line, Node, Rect, Symbol, Text
from app.export.export import exported_bytes
from models.project.problems import InputError
from tests.support.trees import tree_project


def box(x, y, width, height, text):
    area = Rect(0, 0, width, height)
    return Figure(x, y, Symbol(width, height, (Box(area), Text(area, (text,)))), Node(text))


def test_svg_is_valid_and_keeps_text_as_text():
    text = 'Щит <b>&amp; font-family="x" ]]>'
    drawing = Drawing(400, 40, [box(0, 0, 400, 40, f"{text}\x00\x1b\uffff")], ())
    root = etree.fromstring(svg_bytes(framed(drawing, "A <&> \x07title"), "A <&> \x07title"))
    texts = root.findall(".//{*}text")
    assert text in "".join(each.text for each in texts) and root.find("{*}title").text == "A <&> title"
    assert all(each.get("font-family").endswith("sans-serif") for each in texts)
    background = root.find(".//{*}rect")
    assert background.getparent().get("fill") == "#ffffff"
    assert [background.get("width"), background.get("height")] == root.get("viewBox").split()[2:]


def test_png_has_the_chosen_resolution(tmp_path):
    project = tree_project(("or", "A", "B"))
    low, high = (
        QImage.fromData(exported_bytes(project, project.documents(), tmp_path / "a.png", {"dpi": dpi}))
        for dpi in ("150", "600")
    )
    assert high.width() == pytest.approx(4 * low.width(), abs=4)
    assert (round(low.dotsPerMeterX() * 0.0254), round(high.dotsPerMeterY() * 0.0254)) == (150, 600)


def test_a_png_that_nobody_could_read_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("app.drawing.output._LONGEST_SIDE", 100)
    project = tree_project(("or", "A", "B"))
    with pytest.raises(InputError, match="PDF or SVG"):
        exported_bytes(project, project.documents(), tmp_path / "a.png")


@given(strategies.lists(strategies.tuples(*[strategies.integers(0, 2500)] * 2), min_size=1, max_size=40))
def test_tiles_hold_every_box_whole_and_all_of_every_line(places):
    figures = [box(x, y, 190, 70, str(number)) for number, (x, y) in enumerate(places)]
    sheets = drawing_pages(Drawing(2700, 2600, figures, [Line([(0, 0), (2400, 1800)])]), 700, 500)
    shown = [(sheet, figure) for sheet in sheets for figure in sheet.figures if figure.node]
    assert {figure.node for _sheet, figure in shown} == {figure.node for figure in figures}
    for sheet, figure in shown:
        assert figure.symbol.window is None and figure.x + 190 <= sheet.width + 1 and figure.y + 70 <= sheet.height + 1
        assert 12 * page_scale(sheet, 700, 500) * 72 / 96 >= 7
    assert sum(line.points[1][0] - line.points[0][0] for sheet in sheets for line in sheet.lines) >= 2399.9


def test_a_box_larger_than_the_page_goes_on_over_numbered_sheets():
    sheets = drawing_pages(Drawing(100, 1000, [box(0, 0, 100, 1000, "Tall")], ()), 700, 500)
    assert sum(sheet.figures[1].symbol.height for sheet in sheets) == pytest.approx(1000)
    assert sheets[0].figures[0].symbol.shapes[0].lines == ("Sheet 1 of 2. Below: sheet 2.",)
