"""The project's documents, down the left side."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QMenu, QStyledItemDelegate, QStyleOptionViewItem

from app.editing.edit import Edit
from app.editing.ordering import position_at
from app.kinds.documents import rename_document
from app.kinds.registry import kind_of
from models.project.problems import Place
from models.project.records import Document
from resources.language import _
from widgets.look.controls import action, tooltip
from widgets.look.theme import icon
from widgets.workspace.deleting import confirmed
from widgets.workspace.workspace import Workspace

_ID = Qt.ItemDataRole.UserRole


class _WholeNames(QStyledItemDelegate):
    """Qt measures wrapped text without the theme's padding, and so cuts the last word off."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        tree = self.parent()
        assert isinstance(tree, QListWidget)
        room = QRect(0, 0, tree.viewport().width() - tree.iconSize().width() - 26, 0)
        text = tree.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(room.width(), max(text.height(), tree.iconSize().height()) + 12)


class ProjectTree(QListWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._listed: list[tuple[str, str]] = []
        self.setObjectName("project-tree")
        self.setAccessibleName(_("Documents"))
        self.setWordWrap(True)
        self.setIconSize(QSize(18, 18))
        self.setItemDelegate(_WholeNames(self))
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setEditTriggers(QListWidget.EditTrigger.NoEditTriggers)
        self.document_actions = [
            action(self, _("Rename the document"), self._start_renaming, "F2"),
            action(self, _("Move the document up"), lambda: self._shift(-1), "Alt+Up"),
            action(self, _("Move the document down"), lambda: self._shift(1), "Alt+Down"),
            action(self, _("Delete the document"), self._delete, "Del"),
        ]
        for each in self.document_actions:
            each.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.addActions(self.document_actions)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._show_menu)
        self.itemPressed.connect(self._open)
        self.itemActivated.connect(self._open)
        self.itemChanged.connect(self._rename, Qt.ConnectionType.QueuedConnection)
        workspace.changed.connect(self.refresh)
        workspace.selected.connect(self._follow)
        workspace.finish_typing.connect(self._finish_renaming)
        self.refresh()

    def refresh(self) -> None:
        documents = self._workspace.project.documents()
        listed = [(document.id, document.name) for document in documents]
        if listed == self._listed:
            return
        self._listed = listed
        self.clear()
        for document in documents:
            kind = kind_of(document)
            item = QListWidgetItem(icon(kind.icon, "accent"), document.name)
            item.setData(_ID, document.id)
            item.setToolTip(tooltip(f"{_(kind.title)}: {document.name}"))
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.addItem(item)
        self._follow()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """From elsewhere, the Document menu must act on the document in view, not on one that an arrow passed over."""
        super().focusOutEvent(event)
        in_menu = event.reason() in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.MenuBarFocusReason)
        if not in_menu and self.state() != QListWidget.State.EditingState and self._workspace.document:
            self._follow()

    def _follow(self) -> None:
        ids, document = [id for id, _name in self._listed], self._workspace.document
        self.setCurrentRow(ids.index(document.id) if document and document.id in ids else -1)

    def _chosen(self) -> Document | None:
        item = self.currentItem()
        return self._workspace.project.find(Document, item.data(_ID)) if item else None

    def _open(self, item: QListWidgetItem) -> None:
        self._workspace.visit.emit(Place(item.data(_ID)))

    def _show_menu(self, point: QPoint) -> None:
        if self.itemAt(point):
            menu = QMenu(self)
            menu.addActions(self.document_actions)
            menu.aboutToHide.connect(menu.deleteLater)
            menu.popup(self.viewport().mapToGlobal(point))

    def _start_renaming(self) -> None:
        if item := self.currentItem():
            self.show()
            self.editItem(item)

    def _finish_renaming(self) -> None:
        if self.state() == QListWidget.State.EditingState and (box := self.focusWidget()):
            self.commitData(box)
            self.closeEditor(box, QStyledItemDelegate.EndEditHint.NoHint)
            self._rename()

    def _rename(self) -> None:
        typed = [(id, self.item(row).text()) for row, (id, _name) in enumerate(self._listed)]
        for id, name in set(typed) - set(self._listed):
            self._set_name(self._workspace.project.get(Document, id), name)
        self._listed = []
        self.refresh()

    def _set_name(self, document: Document, name: str) -> None:
        self._workspace.run(_("Rename"), lambda edit: rename_document(edit, document, name))

    def _shift(self, step: int) -> None:
        if document := self._chosen():
            others = [other for other in self._workspace.project.documents() if other.id != document.id]
            index = self.currentRow() + step

            def move(edit: Edit) -> None:
                edit.update(document, position=position_at(edit, others, index))

            if 0 <= index <= len(others):
                self._workspace.run(_("Move"), move)

    def _delete(self) -> None:
        self._workspace.finish_typing.emit()
        if document := self._chosen():
            step = confirmed(self, self._workspace, document.id, document.name, lambda e: e.delete(document.id))
            if step:
                self._workspace.run(_("Delete the document"), step)
