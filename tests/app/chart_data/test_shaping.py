import pytest

from app.chart_data.files import read_ranges
from app.chart_data.shaping import shaped
from models.project.problems import InputError

ROWS = [["Leak", "5"], ["Wear", "3"]]


@pytest.mark.parametrize(
    ("cells", "headings", "rows"),
    [
        (ROWS, [], ROWS),
        ([["Cause", "Cases"], *ROWS, ["Итого:", "8"]], ["Cause", "Cases"], ROWS),
        ([*ROWS, ["Total", "2"]], [], [*ROWS, ["Total", "2"]]),
        ([["Table 1", ""], ["", ""], ["Cause", "Cases"], *ROWS], ["Cause", "Cases"], ROWS),
        ([["Unrated", ""], *ROWS], [], [["Unrated", ""], *ROWS]),
        ([["No.", "Cause", "Cases"], ["1", *ROWS[0]], ["2", *ROWS[1]]], ["Cause", "Cases"], ROWS),
        ([["Month", "2023", "2024"], ["May", "1", "2"]], ["Month", "2023", "2024"], [["May", "1", "2"]]),
        ([["Leak", "2000"], ["Wear", "3"]], [], [["Leak", "2000"], ["Wear", "3"]]),
        ([["I", "II", "III", "IV"], ["4", "3", "2", "1"]], [], [["I", "4"], ["II", "3"], ["III", "2"], ["IV", "1"]]),
        ([["Plant", ""], ["May", ""], ["Cause", "Cases"], ["", "pcs"], *ROWS], ["Cause", "Cases"], ROWS),
        ([["", ""]], [], []),
    ],
)
def test_labels_and_numbers_are_found_in_a_range(cells, headings, rows):
    found = shaped(cells)
    assert (list(found.headings), [list(row) for row in found.rows]) == (headings, rows)


def test_a_doubtful_comma_follows_its_column_or_is_warned_of(tmp_path):
    path = tmp_path / "costs.csv"
    path.write_bytes("Причина;Затраты\nТечь;1,500\nИзнос;0,25\n".encode("cp1251"))
    (sheet,) = read_ranges(path)
    assert ([list(row) for row in sheet.range.rows], sheet.warning) == ([["Течь", 1.5], ["Износ", 0.25]], "")
    path.write_text("Leak;12.000\nWear;3,5\n")
    assert read_ranges(path)[0].range.rows[0][1] == 12000
    path.write_text("Leak;1,500\nWear;3\n")
    assert "1,500" in read_ranges(path)[0].warning


def test_an_empty_file_is_refused_by_name(tmp_path):
    (tmp_path / "none.csv").write_text("\n")
    with pytest.raises(InputError, match=r"none\.csv"):
        read_ranges(tmp_path / "none.csv")


@pytest.mark.parametrize(
    ("text", "value", "warned"),
    [
        ("Leak;1.310;45,5\nWear;42;300", 1310, False),
        ("Leak;1.250.000\nWear;3,5", 1250000, False),
        ("Leak;1.310\nWear;42", 1.31, True),
        ("Leak;1.310\nWear;2.125", 1.31, False),
        ("Leak;1.310;45,5\nWear;0.5;300", 1.31, False),
    ],
)
def test_a_doubtful_point_follows_the_sheet_or_is_warned_of(tmp_path, text, value, warned):
    (tmp_path / "costs.csv").write_text(text)
    (sheet,) = read_ranges(tmp_path / "costs.csv")
    assert (sheet.range.rows[0][1], "1.310" in sheet.warning) == (value, warned)
