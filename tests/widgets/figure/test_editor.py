import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from app.examples.library import examples
from app.pareto.binding import bind
from models.fault_tree.records import Event, FaultTree
from models.project.problems import Place
from models.project.project import Project
from models.worksheet.records import Worksheet


def _new(desk, card, template=None):
    desk.show(Project())
    with desk.answering(*([template] if template else [])):
        desk.click_button(card)


def _drawn(desk):
    chart = desk.editor.view.chart
    return list(zip(chart.categories, *(series.y for series in chart.series), strict=True))


def _paste(desk, text):
    QGuiApplication.clipboard().setText(text)
    desk.press("Ctrl+V")


def _picking(text):
    return lambda dialog: (dialog.search.setText(text), dialog.accept())


def _bar(desk, at):
    desk.editor.view.repaint()
    return QPoint(*map(round, desk.editor.view.spots[at].rect.centre))


def test_a_pareto_chart_is_typed_mended_broken_down_and_copied(desk):
    _new(desk, "Pareto chart")
    desk.type("Other\t50\nWear\t42\nLeak\tmany\n")
    assert desk.problems() == ["Row 3 (Leak), Count: “many” is not a number"]
    assert "not a number" in desk.editor.table.cells.index(2, 1).data(Qt.ItemDataRole.ToolTipRole)
    desk.click_row(desk.editor.table, 2, 1)
    desk.type("104\n")
    assert _drawn(desk) == [("Leak", 104), ("Wear", 42), ("Other", 50)]
    desk.click(desk.editor.view, _bar(desk, 2))
    desk.click_button("Keep last, as “other”")
    assert [label for label, _value in _drawn(desk)] == ["Leak", "Other", "Wear"]
    desk.press("Ctrl+Z", "Ctrl+Shift+C")
    assert _drawn(desk)[2] == ("Other", 50)
    assert QGuiApplication.clipboard().image().width() > 1500
    QTest.mouseDClick(desk.editor.view, Qt.MouseButton.LeftButton, pos=_bar(desk, 0))
    assert desk.editor.document.name == "Breakdown: Leak"


def test_a_table_from_excel_brings_its_headings_and_leaves_its_total(desk):
    _new(desk, "Pareto chart")
    _paste(desk, "Cause\tCases\tUnit cost, $\r\nLeak\t10\t5\r\nFire\t1\t1 900\r\nTotal\t11\t\r\n")
    assert _drawn(desk) == [("Fire", 1900), ("Leak", 50)]
    desk.press("Ctrl+A", "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "Leak\t10\t5\nFire\t1\t1900\n"
    desk.click_row(desk.editor.table, 0)
    desk.press("Ctrl+-")
    assert _drawn(desk) == [("Fire", 1900)]
    desk.press("Ctrl+Z", "Ctrl+Z")
    assert _drawn(desk) == []


def test_a_column_of_total_losses_is_not_taken_for_a_unit_cost_or_the_state_after(desk):
    _new(desk, "Pareto chart")
    with desk.answering(_picking("Total cost")):
        _paste(desk, "Cause\tCases\tTotal cost\tShare, %\nLeak\t10\t50\t5\nFire\t1\t950\t95\n")
    assert _drawn(desk) == [("Fire", 950), ("Leak", 50)]


def test_a_radial_chart_takes_months_numbers_and_a_second_series(desk):
    _new(desk, "Radial chart", "Choose")
    desk.press("Right")
    desk.type("".join(f"{value}\n" for value in (11, 4, 2, 1, 2, 3, 4, 11, 7, 7, 8, 5)))
    assert _drawn(desk)[7] == ("August", 11)
    desk.click_button("Add a series")
    desk.click_row(desk.editor.table, 0, 2)
    _paste(desk, "2\n\n4\n")
    assert desk.editor.view.chart.means == [pytest.approx(5.41667, abs=5e-6), 3]
    desk.set_field("series1", "Last year")
    assert desk.editor.view.chart.series[1].name == "Last year"


def test_a_failure_log_is_loaded_from_a_workbook_and_counted(desk, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Unit", "Cause", "Hours"], ["P1", "Leak", 2], ["P2", "Wear", 9], ["P1", "Leak", 3]):
        book.active.append(row)
    book.save(tmp_path / "log.xlsx")

    _new(desk, "Pareto chart")
    for values, expected in (("count", [("Leak", 2), ("Wear", 1)]), ("Hours", [("Wear", 9), ("Leak", 5)])):
        with desk.answering(tmp_path / "log.xlsx", _picking("Cause"), _picking(values)):
            desk.press("Ctrl+L")
        assert _drawn(desk) == expected


def test_a_bound_chart_is_greyed_out_until_it_has_caught_up_with_its_fault_tree(desk):
    desk.show(next(each for each in examples() if each.path.stem == "cooling").build())
    tree = desk.project.all(FaultTree)[0]
    desk.workspace.visit.emit(Place(tree.id))
    desk.menu("Document", "Make a Pareto chart")
    worst = desk.project.get(Event, desk.settle().cut_sets[0].events[0])
    before = _drawn(desk)
    desk.type("7")
    assert "follow another document" in desk.view.tab.refusal.text()
    desk.workspace.run("Change", lambda edit: edit.update(worst, probability=1e-9))
    assert not desk.editor.view.isEnabled()
    desk.settle()
    assert desk.editor.view.isEnabled() and _drawn(desk)[0][1] < before[0][1]
    desk.workspace.run("Change", lambda edit: edit.update(desk.project[tree.top], inputs=()))
    desk.settle()
    assert _drawn(desk) == []


@pytest.mark.parametrize("heading", ["Cost, $", "Стоимость, руб."])
def test_a_plain_cost_is_multiplied_by_the_count_only_if_the_user_says_so(desk, heading):
    _new(desk, "Pareto chart")
    for answer, expected in (
        (heading, [("Fire", 900), ("Leak", 200)]),
        ("the cost of one", [("Leak", 2000), ("Fire", 900)]),
        ("before actions", [("Leak", 10, 200), ("Fire", 1, 900)]),
    ):
        with desk.answering(_picking(answer)):
            _paste(desk, f"Cause\tCases\t{heading}\nLeak\t10\t200\nFire\t1\t900\n")
        assert _drawn(desk) == expected
        desk.press("Ctrl+Z")


def test_an_axis_label_does_not_outlast_the_figures_that_it_named(desk):
    desk.show(next(each for each in examples() if each.path.stem == "cooling").build())
    desk.menu("Document", "New document", "Pareto chart")
    for heading in ("Hours", "Cases"):
        _paste(desk, f"Cause\t{heading}\nLeak\t10\nFire\t1\n")
        assert desk.editor.view.chart.y_axis.label == heading
    desk.view.inspector.row("by_cost").control.click()
    assert desk.editor.view.chart.y_axis.label == "Cost"
    desk.press("Ctrl+Z")
    desk.workspace.run("Bind", lambda edit: bind(edit, desk.editor.document, desk.project.all(Worksheet)[0]))
    chart = desk.editor.view.chart
    assert (chart.x_axis.label, chart.y_axis.label) == ("Failure mode", "RPN")


def test_a_narrower_file_leaves_no_empty_series_behind(desk, tmp_path):
    _new(desk, "Radial chart", "Choose")
    _paste(desk, "Month\tThis year\tLast year\nMay\t1\t2\nJune\t3\t4\n")
    (tmp_path / "one.csv").write_text("Month;Fires\nMay;5\nJune;6\n")
    with desk.answering(tmp_path / "one.csv"):
        desk.press("Ctrl+L")
    assert [each.name for each in desk.editor.view.chart.series] == ["Fires"]


def test_a_long_label_wraps_in_its_row_and_any_others_stay_last(desk):
    _new(desk, "Pareto chart")
    _paste(desk, "Прочие отказы\t9\nДеформация корпуса после термообработки в печи\t5\n")
    assert desk.editor.table.rowHeight(1) > 1.4 * desk.editor.table.rowHeight(0)
    assert _drawn(desk)[1] == ("Прочие отказы", 9)
