"""The panel under the editor: headline figures on the left, tables, plots and problems in tabs."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QTabWidget, QToolButton, QVBoxLayout, QWidget

from app.content.blocks import Block, Facts, Paragraph
from app.kinds.registry import kind_of
from models.project.problems import Severity
from resources.language import _
from widgets.look.controls import action, discard, fill, label, menu_text
from widgets.look.theme import icon
from widgets.results.problems_list import ProblemsList
from widgets.results.views import block_view, summary_column
from widgets.workspace.long_work import show_share
from widgets.workspace.workspace import Workspace


class _Page(QWidget):
    """Builds its view when first shown, so that tabs nobody opens cost nothing."""

    picked = Signal(object)

    def __init__(self, block: Block) -> None:
        super().__init__()
        self.block = block
        self.view: QWidget | None = None

    def showEvent(self, _event: object) -> None:
        if self.view is None:
            self.view = block_view(self.block)
            fill(QVBoxLayout(self), self.view)
            if picked := getattr(self.view, "picked", None):
                picked.connect(self.picked)


class ResultsPanel(QWidget):
    picked = Signal(object)
    """With the marks of a picked row."""
    enlarged = Signal()
    """Asks for most of the window, or for its usual height again."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._document = ""
        self._wanted_tab: dict[str, str] = {}
        self._refilling = False
        self.blocks: Sequence[Block] = ()
        self.summary: QWidget = QWidget()
        self.enlarging = action(
            self, _("Enlarge the results"), self.enlarged.emit, "Shift+F8", "mdi6.arrow-expand-vertical"
        )
        self.problems = ProblemsList()
        self.problems.picked.connect(workspace.visit)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(_("Results"))
        self.tabs.addTab(self.problems, _("Problems"))
        self.tabs.tabBar().currentChanged.connect(self._remember_tab)
        self.tabs.setCornerWidget(self._create_corner())
        self._row = fill(QHBoxLayout(), self.summary, self.tabs, spacing=1)
        fill(QVBoxLayout(self), self._create_banner(), self._row)
        workspace.analyses.updated.connect(self._on_analysis)
        workspace.analyses.progressed.connect(self._show_state)
        workspace.changed.connect(self._show_state)

    def _create_corner(self) -> QWidget:
        """Many tabs scroll the problems out of sight, so their count stands here too."""
        self.alert, self.enlarge, corner = QToolButton(), QToolButton(), QWidget()
        self.alert.setDefaultAction(action(self, _("Problems"), self._show_problems))
        self.alert.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.alert.setAccessibleName(_("Problems"))
        self.enlarge.setDefaultAction(self.enlarging)
        fill(QHBoxLayout(corner), self.alert, self.enlarge)
        return corner

    def _show_problems(self) -> None:
        self.tabs.setCurrentWidget(self.problems)

    def _create_banner(self) -> QWidget:
        self.banner = QWidget()
        self.banner.setProperty("role", "stale")
        self.state, self._bar = label(), QProgressBar(textVisible=False)
        self._bar.setFixedSize(140, 10)
        self.button = QPushButton()
        self.button.clicked.connect(self._cancel_or_retry)
        fill(QHBoxLayout(self.banner), self.state, self._bar, self.button, margin=4, spacing=10).setStretch(0, 1)
        self.banner.hide()
        return self.banner

    @property
    def current(self) -> bool:
        analysis = self._workspace.analyses.of(self._document)
        return analysis is not None and not analysis.progress and not analysis.failure

    def refresh(self) -> None:
        document, project = self._workspace.document, self._workspace.project
        if document is None:
            return
        kind, other_document = kind_of(document), document.id != self._document
        self._document = document.id
        self.problems.show_problems(kind.problems(project, document))
        if self.current:
            self._show_blocks(kind.results(project, document, self._workspace.analyses.result(document.id)))
        elif other_document:
            self._show_blocks([])
        self._title_problems()
        self._show_state()

    def _on_analysis(self, id: str) -> None:
        if self._workspace.place and id == self._workspace.place.document:
            self.refresh()

    def _show_state(self) -> None:
        """Figures that may no longer match the model are greyed out."""
        for index in range(self.tabs.count() - 1):
            if page := self.tabs.widget(index):
                page.setEnabled(self.current)
        self.summary.setEnabled(self.current)
        analysis = self._workspace.analyses.of(self._document)
        if analysis is None:
            return
        slow = bool(analysis.progress and analysis.job and analysis.job.heavy)
        self.banner.setVisible(slow or bool(analysis.failure))
        self._bar.setVisible(slow)
        text = f"{analysis.progress.stage}…" if analysis.progress else analysis.failure
        self.state.setText(f"{text} {_('The figures below are out of date.')}" if self.blocks else text)
        self.button.setText(_("Cancel") if analysis.progress else _("Calculate again"))
        show_share(self._bar, analysis.progress.share if analysis.progress else None)

    def _cancel_or_retry(self) -> None:
        analysis, document = self._workspace.analyses.of(self._document), self._workspace.document
        if analysis and analysis.progress:
            self._workspace.analyses.cancel()
        elif document:
            self._workspace.analyses.request(document, again=True)

    def _show_blocks(self, blocks: Sequence[Block]) -> None:
        if blocks == self.blocks:
            return
        self.blocks = blocks
        self.picked.emit(())
        brief = [block for block in blocks if isinstance(block, Facts | Paragraph)]
        old, self.summary = self.summary, summary_column(brief)
        self._row.replaceWidget(old, self.summary)
        self.summary.setVisible(bool(brief))
        discard(old)
        self._show_pages([block for block in blocks if not isinstance(block, Facts | Paragraph)])

    def _show_pages(self, blocks: Sequence[Block]) -> None:
        self._refilling = True
        self.tabs.setCurrentWidget(self.problems)
        while (old := self.tabs.widget(0)) and old is not self.problems:
            self.tabs.removeTab(0)
            discard(old)
        for index, block in enumerate(blocks):
            page = _Page(block)
            page.picked.connect(self.picked)
            self.tabs.insertTab(index, page, menu_text(block.title))
        titles, wanted = [*(block.title for block in blocks), ""], self._wanted_tab.get(self._document)
        self.tabs.setCurrentIndex(titles.index(wanted) if wanted in titles else 0)
        self._refilling = False

    def _remember_tab(self, index: int) -> None:
        if not self._refilling:
            page = self.tabs.widget(index)
            self._wanted_tab[self._document] = page.block.title if isinstance(page, _Page) else ""

    def _title_problems(self) -> None:
        problems, index = self.problems.problems, self.tabs.indexOf(self.problems)
        self.tabs.setTabText(index, f"{_('Problems')} ({len(problems)})" if problems else _("No problems"))
        if any(problem.severity is Severity.ERROR for problem in problems):
            self.tabs.setTabIcon(index, icon("mdi6.close-circle", "error"))
        else:
            self.tabs.setTabIcon(index, icon("mdi6.alert-outline", "lit") if problems else icon("mdi6.check"))
        self.alert.setIcon(self.tabs.tabIcon(index))
        self.alert.setText(str(len(problems)))
        self.alert.setVisible(bool(problems) and index > 2)
