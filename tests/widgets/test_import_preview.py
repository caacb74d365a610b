from PySide6.QtCore import QMimeData, Qt, QTimer
from PySide6.QtWidgets import QApplication

from app.worksheet.sheet import sheet_of
from models.project.project import Project
from tests.support.spreadsheets import workbook
from widgets.spreadsheets.dialog import ImportDialog


def in_preview(start, *steps):
    """Runs `start`, and each step on the import dialog once nothing stands in front of it."""
    waiting, errors = list(steps), []

    def act():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, ImportDialog) and waiting:
            try:
                waiting.pop(0)(dialog)
            except Exception as error:
                errors.append(error)
                dialog.reject()

    timer = QTimer(interval=10)
    timer.timeout.connect(act)
    timer.start()
    start()
    timer.stop()
    if errors:
        raise errors[0]
    assert not waiting


def pick(box, data):
    box.setCurrentIndex(box.findData(data))
    box.activated.emit(box.currentIndex())


def rows(desk, *keys):
    sheets = [sheet_of(desk.project, each) for each in desk.project.documents()]
    return [[tuple(sheet.value(row, key) for key in keys) for row in sheet.rows()] for sheet in sheets]


def test_sheets_roles_and_the_scale_can_be_corrected(desk, tmp_path):
    table = "Failure mode|S|O|Catch|Scrap\nLeak|5|4|3|x\nCrack|high|2|1|y"
    path = workbook(tmp_path / "a.xlsx", Pump=table, Motor=table)

    def correct(dialog):
        assert dialog.warnings.item(0).text().startswith("B3:")
        assert dialog.summary.text() == "2 rows will be imported"
        dialog.tables.item(1).setCheckState(Qt.CheckState.Unchecked)
        pick(dialog.view.box(3), "detection")
        pick(dialog.view.box(4), "-")
        pick(dialog.choices.options["ratings"], "5")
        desk.click_button("Import", dialog)

    in_preview(lambda: desk.window.files.open([path]), correct)
    assert rows(desk, "severity", "rpn") == [[(5, 60), ("high", None)]]
    layout = desk.project.documents()[0].layout
    assert (layout.extra, layout.options["ratings"]) == ((), "5")


def test_a_file_that_defeats_every_guess_can_be_read_by_hand(desk, tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes("a,b,c\nx|y,z\nТечь|1,2,3\n".encode("cp866"))

    def correct(dialog):
        dialog.choices.first_row.setValue(2)
        pick(dialog.choices.form, "human-error")
        pick(dialog.view.box(0), "failure_mode")
        desk.click_button("Import", dialog)

    in_preview(
        lambda: desk.window.files.open([path]),
        lambda dialog: pick(dialog.choices.encoding, "cp866"),
        lambda dialog: pick(dialog.choices.separator, "|"),
        correct,
    )
    assert (desk.project.documents()[0].form, rows(desk, "failure_mode")) == ("human-error", [[("Течь",)]])


def test_the_clipboard_comes_in_as_one_undo_step(desk):
    desk.show(Project())
    data = QMimeData()
    data.setText("Failure mode\tS\tO\nLeak\t7\t4\n\t\t2")
    data.setHtml("<table><tr><td>Failure mode<td>S<td>O<tr><td rowspan=2>Leak<td rowspan=2>7<td>4<tr><td>2</table>")
    QApplication.clipboard().setMimeData(data)
    in_preview(
        lambda: desk.menu("File", "Import from the clipboard…"), lambda dialog: desk.click_button("Import", dialog)
    )
    QApplication.clipboard().clear()
    assert rows(desk, "failure_mode", "rpn") == [[("Leak", 28), ("Leak", 14)]]
    desk.workspace.undo()
    assert desk.project == Project()


def test_cancel_leaves_the_window_as_it_was(desk, tmp_path):
    path = workbook(tmp_path / "a.xlsx", Pump="Failure mode|S|O\nLeak|5|4")
    in_preview(lambda: desk.window.files.open([path]), lambda dialog: desk.click_button("Cancel", dialog))
    assert desk.workspace is None


def test_a_click_on_a_warning_finds_its_cell_far_down(desk, tmp_path):
    path = workbook(tmp_path / "a.xlsx", Pump="Failure mode|S|O\n" + "Leak|5|4\n" * 300 + "Crack|high|2")

    def look(dialog):
        dialog.warnings.setCurrentRow(0)
        assert dialog.view.currentItem().text() == "high"
        dialog.reject()

    in_preview(lambda: desk.window.files.open([path]), look)
