import docx
from PySide6.QtPrintSupport import QPrintPreviewWidget

from app.examples.library import examples


def test_a_report_is_ordered_written_and_saved(desk, tmp_path):
    desk.show(next(each for each in examples() if each.path.stem == "cooling").build())
    desk.menu("Document", "New document", "Report")
    desk.press("Down", "Down", "Ctrl+Up")
    desk.editor.form.row("conclusion").control.setFocus()
    desk.type("The trip matters most.\nTest it.")
    with desk.answering(tmp_path / "report.docx"):
        desk.click_button("Save for Word…")
    texts = [each.text for each in docx.Document(tmp_path / "report.docx").paragraphs]
    assert texts.index("1 Compressor overheats") < texts.index("Test it.") < texts.index("2 Cooling circuit FMEA")
    desk.editor.setFocus()
    desk.press("Ctrl+Z", "Ctrl+Z")
    assert "Cooling circuit FMEA" in desk.editor.list.item(1).text()


def test_print_preview_shows_pages(desk):
    desk.show(next(each for each in examples() if each.path.stem == "cooling").build())
    counts = []

    def count_pages(dialog):
        preview = dialog.findChild(QPrintPreviewWidget)
        preview.updatePreview()
        counts.append(preview.pageCount())
        dialog.reject()

    with desk.answering(count_pages):
        desk.press("Ctrl+P")
    assert counts[0] >= 1
