"""An open project: documents on the left, tabs in the middle, results below, the inspector on the right."""

from collections.abc import Sequence

from PySide6.QtCore import QByteArray, QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTabBar, QTabWidget, QToolButton, QWidget

from app.kinds.registry import kind_of
from models.project.problems import Place
from models.project.project import Change
from models.project.records import Document
from resources.language import _
from widgets.inspector.inspector import Inspector
from widgets.look.controls import discard, menu_text, show_text, tooltip
from widgets.look.theme import icon
from widgets.results.panel import ResultsPanel
from widgets.shell.document_tab import DocumentTab
from widgets.shell.new_documents import NewDocumentPage
from widgets.shell.project_tree import ProjectTree
from widgets.workspace.workspace import Workspace

_SETTLE_MS = 60
"""Results and problems wait this long after an edit, so that the edit itself is painted first."""
_LONGEST_TAB = 220


def _splitter(splitter: QSplitter, stretching: int, *parts: tuple[QWidget, int]) -> QSplitter:
    splitter.setHandleWidth(1)
    splitter.setChildrenCollapsible(False)
    for widget, _size in parts:
        splitter.addWidget(widget)
    splitter.setStretchFactor(stretching, 1)
    splitter.setSizes([size for _widget, size in parts])
    return splitter


class ProjectView(QSplitter):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self._analyse)
        # Connected first: the editor must have caught up before any panel asks it for its place.
        workspace.changed.connect(self._on_changes)
        self.tabs = QTabWidget(movable=True)
        self.tabs.setAccessibleName(_("Open documents"))
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tree, self.inspector, self.results = ProjectTree(workspace), Inspector(workspace), ResultsPanel(workspace)
        self.middle = _splitter(QSplitter(Qt.Orientation.Vertical), 0, (self.tabs, 480), (self.results, 180))
        self._unfolded: QByteArray | None = None
        self.empty_page, self._stack = NewDocumentPage(workspace), QStackedWidget()
        self._stack.addWidget(self.empty_page)
        self._stack.addWidget(self.middle)
        _splitter(self, 1, (self.tree, 190), (self._stack, 920), (self.inspector, 250))
        self.tabs.currentChanged.connect(self._on_tab)
        self.results.picked.connect(self._light)
        self.results.enlarged.connect(self._enlarge_results)
        workspace.visit.connect(self.visit)
        workspace.selected.connect(self._on_selection)
        workspace.refused.connect(self._show_refusal)
        workspace.finish_typing.connect(self._finish_typing)
        workspace.analyses.updated.connect(self._show_result)

    @property
    def tab(self) -> DocumentTab | None:
        current = self.tabs.currentWidget()
        return current if isinstance(current, DocumentTab) else None

    def panels(self) -> dict[str, QWidget]:
        return {"documents": self.tree, "results": self.results, "inspector": self.inspector}

    def open_tabs(self) -> list[DocumentTab]:
        return [tab for at in range(self.tabs.count()) if isinstance(tab := self.tabs.widget(at), DocumentTab)]

    def visit(self, place: Place) -> None:
        tab = next((tab for tab in self.open_tabs() if tab.editor.document_id == place.document), None)
        tab = tab or self._add_tab(self.workspace.project.get(Document, place.document))
        if self._is_switching():
            # What was being typed is entered as its tab is left, and must not call that tab back.
            tab.editor.go_to(place)
            return
        self.tabs.setCurrentWidget(tab)
        tab.editor.go_to(place)
        if not tab.isAncestorOf(self.window().focusWidget() or self):
            tab.setFocus()

    def _is_switching(self) -> bool:
        return self.tabs.widget(self.tabs.currentIndex()) is not self.tabs.currentWidget()

    def close_tab(self, tab: DocumentTab | None) -> None:
        if tab:
            if tab.editor.document_id in self.workspace.project:
                self.workspace.finish_typing.emit()
            self.tabs.removeTab(self.tabs.indexOf(tab))
            discard(tab)

    def _add_tab(self, document: Document) -> DocumentTab:
        tab = DocumentTab(self.workspace, document)
        self._stack.setCurrentWidget(self.middle)
        index = self.tabs.addTab(tab, icon(kind_of(document).icon, "accent"), "")
        button = QToolButton()
        button.setIcon(icon("mdi6.close", "muted"))
        button.setFixedSize(20, 20)
        button.setAccessibleName(_("Close the tab"))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(lambda: self.close_tab(tab))
        self.tabs.tabBar().setTabButton(index, QTabBar.ButtonPosition.RightSide, button)
        self._title(tab)
        return tab

    def _title(self, tab: DocumentTab) -> None:
        name, index = tab.editor.document.name, self.tabs.indexOf(tab)
        text = menu_text(self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, _LONGEST_TAB))
        if text != self.tabs.tabText(index):
            self.tabs.setTabText(index, text)
            self.tabs.setTabToolTip(index, tooltip(name))

    def _on_changes(self, changes: Sequence[Change]) -> None:
        for tab in self.open_tabs():
            tab.note_changes(changes)
        self._close_dead_tabs()
        for tab in self.open_tabs():
            self._title(tab)
        if self.tab and changes:
            self.tab.catch_up()
            self.tab.editor.announce_place()
            self._settle.start()

    def _close_dead_tabs(self) -> None:
        """Nothing may look at a tab whose document is gone: the one in view goes last, and all go unannounced."""
        shown = self.tab
        dead = [tab for tab in self.open_tabs() if tab.editor.document_id not in self.workspace.project]
        with QSignalBlocker(self.tabs):
            for tab in sorted(dead, key=lambda tab: tab is shown):
                self.close_tab(tab)
        if shown in dead:
            self.tabs.currentChanged.emit(self.tabs.currentIndex())

    def _on_tab(self) -> None:
        self._stack.setCurrentIndex(1 if self.tab else 0)
        if self.tab:
            self.tab.catch_up()
            if (left := self.workspace.place) and left.document != self.tab.editor.document_id:
                # A click on a tab does not take the focus, so nothing else enters what was being typed.
                self.inspector.commit()
                self.tab.setFocus()
        self.workspace.select(self.tab.editor.place if self.tab else None)
        self._fold_results(bool(self.tab and self.tab.editor.shows_results))
        self.results.refresh()
        self._settle.start()

    def _enlarge_results(self) -> None:
        editor, results = self.middle.sizes()
        share = 0.27 if results > editor else 0.7
        self.results.show()
        self.middle.setSizes([round((1 - share) * self.middle.height()), round(share * self.middle.height())])

    def _fold_results(self, fold: bool) -> None:
        """Not by hiding the panel: that is the user's choice, and is remembered."""
        self.results.setMaximumHeight(0 if fold else self.maximumHeight())
        if fold and self._unfolded is None:
            self._unfolded = self.middle.saveState()
            self.middle.setSizes([self.height(), 0])
        elif not fold and self._unfolded is not None:
            self.middle.restoreState(self._unfolded)
            self._unfolded = None

    def _analyse(self) -> None:
        if document := self.workspace.document:
            self.workspace.analyses.request(document)

    def _on_selection(self) -> None:
        if self.tab:
            self.tab.commands.update()

    def _show_result(self, id: str) -> None:
        if self.tab and self.tab.editor.document_id == id and self.workspace.analyses.result(id) is not None:
            self.tab.editor.show_result()

    def _show_refusal(self, text: str) -> None:
        if self.tab:
            show_text(self.tab.refusal, text[:1].upper() + text[1:])

    def _light(self, marks: tuple[str, ...]) -> None:
        if self.tab:
            self.tab.editor.light(marks)

    def _finish_typing(self) -> None:
        if self.tab:
            self.tab.editor.finish_typing()
