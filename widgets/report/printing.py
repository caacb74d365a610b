"""Shows the document in view as pages, and prints them."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog
from PySide6.QtWidgets import QWidget

from app.background.job import Job
from app.export.export import Export
from app.report.manuscript import manuscript_of, results_for
from app.report.pages.flow import Page
from app.report.pages.layout import lay_out
from app.report.pages.output import page_layout, paint_page
from app.report.style import PAPERS, Style
from engine.progress import Progress, no_progress
from resources.language import _
from widgets.workspace.long_work import wait_for
from widgets.workspace.workspace import Workspace


def _pages(export: Export, progress: Progress = no_progress) -> tuple[list[Page], Style]:
    manuscript = manuscript_of(export)
    return lay_out(manuscript).pages, manuscript.style


def preview(parent: QWidget, workspace: Workspace) -> None:
    workspace.finish_typing.emit()
    project = workspace.project.snapshot()
    documents = [workspace.document] if workspace.document else project.documents()
    if not documents:
        return
    title, arguments = _("Laying out the pages"), (project, documents, workspace.analyses.current())
    results = wait_for(parent, title, Job(results_for, arguments, heavy=True))
    if results is None:
        return

    def pages_on(paper: str) -> tuple[list[Page], Style]:
        if paper not in laid_out:
            laid_out[paper] = _pages(Export(project, documents, {"paper": paper}, results.result))
        return laid_out[paper]

    first = wait_for(parent, title, Job(_pages, (Export(project, documents, current=results.result),)))
    if first is None:
        return
    laid_out: dict[str, tuple[list[Page], Style]] = {"a4": first.result}
    pages, style = first.result
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(documents[0].name)
    printer.setFullPage(True)
    printer.setPageLayout(page_layout(style, 2 * sum(page.landscape for page in pages) >= len(pages)))
    dialog = QPrintPreviewDialog(printer, parent)
    dialog.resize(parent.size() * 0.9)
    dialog.paintRequested.connect(lambda printer: _print(printer, *pages_on(_paper_of(printer))))
    dialog.exec()
    dialog.deleteLater()


def _paper_of(printer: QPrinter) -> str:
    name = printer.pageLayout().pageSize().key().lower()
    return name if name in PAPERS else "a4"


def _print(printer: QPrinter, pages: Sequence[Page], style: Style) -> None:
    paper = QRectF(printer.pageLayout().fullRectPixels(printer.resolution()))
    with QPainter(printer) as painter:
        for number, page in enumerate(pages[max(0, printer.fromPage() - 1) : printer.toPage() or None]):
            if number:
                printer.newPage()
            paint_page(painter, page, style, paper)
