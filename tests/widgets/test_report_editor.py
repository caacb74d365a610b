import docx
from PySide6.QtPrintSupport import QPrintPreviewWidget

from app.editing.edit import Edit
from app.examples.library import examples
from models.project.problems import Place
from models.project.project import Project
from models.report.records import Report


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


def test_a_practical_is_one_undo_step_and_keeps_the_title_page(desk):
    with desk.answering(lambda dialog: dialog.accept()):
        desk.click_button("Practical from a template")
    assert desk.workspace.document.calculator == "failure-statistics"
    first = desk.project.documents()
    desk.workspace.run("Type", lambda edit: edit.update(first[-1], group="IS-302"))
    desk.menu("Document", "New document", "Practical from a template", "4. FMEA and FMECA of a pipeline pump")
    sheet, report = desk.project.documents()[4:]
    assert (sheet.form, report.name, report.group) == ("gost-fmeca", "Report on practical 4", "IS-302")
    desk.press("Ctrl+Z")
    assert [each.id for each in desk.project.documents()] == [each.id for each in first]


def test_looking_at_a_text_with_no_break_spaces_changes_nothing(desk):
    project = Project()
    Edit(project).add(Report(name="Report", notes="2500\u00a0h", introduction="80\u00a0%"))
    desk.show(project)
    desk.workspace.visit.emit(Place(project.documents()[0].id))
    desk.workspace.finish_typing.emit()
    assert not desk.workspace.session.done
