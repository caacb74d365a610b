import io
import math
from itertools import combinations

import openpyxl
import pytest
import xlsxwriter
from lxml import etree
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.lines import Line2D
from PIL import Image, ImageChops

from app.charts.category_labels import category_labels
from app.charts.excel import write_chart
from app.charts.rendering import chart_bytes, chart_raster, drawn
from app.content.chart import Axis, Chart, Series, Style
from app.drawing.colours import LIGHT
from app.kinds.registry import kind_of
from models.charts.records import Pareto, Radial
from resources.language import in_language
from tests.support.causes import with_contents

AWKWARD = {
    "no data": [],
    "all zeros": [["a", 0], ["b", 0]],
    "one category": [["a", 3]],
    "ties": [["a", 2], ["b", 2], ["c", 2]],
    "mistakes": [["a", -1], ["b", "many"], ["c", 4], ["d", 1e300], ["", 1e-320]],
    "long labels": [[f"{n} Несвоевременная замена электрогидравлического привода " * 2, 30 - n] for n in range(14)],
}


def _chart(document, rows):
    project, document = with_contents(document, rows)
    return kind_of(document).chart(project, document, None)[0]


def _texts(chart):
    return ["".join(text.itertext()) for text in etree.fromstring(chart_bytes(chart, "svg")).iter("{*}text")]


def _workbook(chart):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        write_chart(book, book.add_worksheet(), chart)
    return openpyxl.load_workbook(data).active


@pytest.mark.parametrize("record", [Pareto, Radial])
@pytest.mark.parametrize("case", AWKWARD)
def test_awkward_data_gives_a_picture_with_every_text_on_the_page(record, case):
    chart = _chart(record(name="Chart"), AWKWARD[case])
    with drawn(chart, 620, 430) as page:
        renderer = FigureCanvasAgg(page.figure).get_renderer()
        boxes = [(text, text.get_window_extent(renderer)) for text in page.figure.texts]
    assert len(boxes) >= 2
    assert all(page.figure.bbox.contains(*box.min) and page.figure.bbox.contains(*box.max) for _text, box in boxes)
    level = [(text, box.padded(-2)) for text, box in boxes if not text.get_rotation()]
    assert [(a, b) for (a, first), (b, second) in combinations(level, 2) if first.overlaps(second)] == []
    assert len(_workbook(chart)._charts) == bool(AWKWARD[case])


@pytest.mark.parametrize("record", [Pareto, Radial])
def test_users_text_stays_text(record):
    labels = ["$5 to $9", r"$\bad{$", "a<b & c", "=1+1"]
    chart = _chart(record(name="Plant!A1 $x$"), [[label, 1] for label in labels])
    assert {*labels, "Plant!A1 $x$"} <= set(_texts(chart))
    sheet = _workbook(chart)
    assert [cell.data_type for cell in sheet["A"] if cell.value in labels] == ["s"] * 4
    assert sheet._charts[0].title.tx.strRef is None


def test_the_cumulative_line_ends_at_the_total_which_is_a_hundred_per_cent():
    chart = _chart(Pareto(name="P"), [["a", 104], ["b", 42], ["c", 20], ["Other", 34]])
    with drawn(chart, 800, 500) as page:
        heights = {text.get_text(): text.get_position()[1] for text in page.figure.texts if text.get_ha() != "center"}
        end = next(line.get_xydata()[-1] for line in page.figure.findobj(Line2D) if len(line.get_xdata()) == 4)
    assert heights["100\u00a0%"] == pytest.approx(heights["200"]) == end[1]
    assert page.spots[1].text == "b\nCount: 42\nShare of the whole: 21\u00a0%\nCumulative share: 73\u00a0%"


def test_rays_run_clockwise_from_the_top():
    with drawn(_chart(Radial(name="R"), [[name, 1] for name in "NESW"]), 600, 600) as page:
        north, east, south, west = (spot.rect.centre for spot in page.spots)
    assert north[0] == pytest.approx(south[0]) and north[1] < south[1]
    assert east[1] == pytest.approx(west[1]) and east[0] > west[0]


def test_excel_gets_columns_and_a_line_over_live_formulas():
    sheet = _workbook(_chart(Pareto(name="P"), [["a", 1], ["b", 3]]))
    assert [type(part).__name__ for part in sheet._charts[0]._charts] == ["BarChart", "LineChart"]
    rows = list(sheet.iter_rows(min_row=30, values_only=True))
    assert rows[1] == ("a", 1, "=SUM($B$30:$B$31)/SUM($B$30:$B$31)", 0.8)


@pytest.mark.parametrize("logarithmic", [False, True])
def test_a_plot_takes_gaps_zeros_and_infinities_in_every_style(logarithmic):
    series = [Series(style, [0, 0.25, 0.5, 1], [0, math.nan, 0.5, math.inf], style) for style in Style]
    chart = Chart("Plot", Axis("t"), Axis("P", logarithmic), series)
    with in_language("ru"):
        texts = _texts(chart)
    assert "0,4" in texts and not any("." in text for text in texts)
    assert len(_workbook(chart)._charts[0].series) == len(Style)


def test_each_format_is_what_it_says():
    chart = Chart("Plot", Axis(), Axis(), [Series("one", [1], [1])])
    assert chart_bytes(chart, "png", 300, 200, 96)[16:24] == (300).to_bytes(4) + (200).to_bytes(4)
    assert chart_bytes(chart, "pdf").startswith(b"%PDF")


def test_slanted_names_keep_their_words_whole():
    names = ["Нарушение режима предварительного подогрева", "Усталость в конце двенадцатичасовой смены"] * 3
    labels = category_labels(names, 560, 110)
    assert labels.angle and [" ".join(lines) for lines in labels.lines.values()] == names


def test_a_share_just_short_of_the_guide_is_not_rounded_up_to_it():
    assert "79.6\u00a0%" in _texts(_chart(Pareto(name="P"), [["a", 500], ["b", 296], ["c", 204]]))


@pytest.mark.parametrize("record", [Pareto, Radial])
def test_the_screen_shows_what_a_file_holds(record):
    chart = _chart(record(name="Отказы за год"), AWKWARD["long labels"][:8])
    raster = chart_raster(chart, 640, 400, 2, LIGHT, True)
    screen = Image.frombytes("RGBA", (raster.width, raster.height), raster.rgba)
    file = Image.open(io.BytesIO(chart_bytes(chart, "png", 640, 400, 192)))
    # Texts on screen stand on whole pixels, so the two are compared in squares of 16.
    assert ImageChops.difference(*(each.convert("L").reduce(16) for each in (screen, file))).getextrema()[1] < 24
