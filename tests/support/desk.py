"""The real window, driven with keys and clicks as a user would."""

from contextlib import contextmanager

from PySide6.QtCore import QEvent, QPoint, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit

from app.editing.session import Session
from widgets.shell.appearance import apply_preferences
from widgets.shell.preferences import stored
from widgets.shell.window import MainWindow
from widgets.workspace.long_work import Waiting


class Desk:
    def __init__(self, qtbot):
        self.qtbot = qtbot
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        stored().setValue("language", "en")
        apply_preferences()
        self.window = MainWindow()
        self.window.show()
        self.activate()

    @property
    def workspace(self):
        return self.window.workspace

    @property
    def project(self):
        return self.workspace.project

    @property
    def view(self):
        return self.window.view

    @property
    def editor(self):
        return self.view.tab.editor

    def dispose(self):
        self.window.show_session(None)
        self.window.close()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def activate(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    def show(self, project):
        self.window.show_session(Session(project))
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        QApplication.processEvents()

    def _keyboard(self):
        popup = QApplication.activePopupWidget()
        if not popup and not QApplication.activeModalWidget() and QApplication.activeWindow() is not self.window:
            # With no window manager, nothing hands the keyboard back when a popup closes.
            self.activate()
        return popup or QApplication.focusWidget() or self.window

    def press(self, *shortcuts):
        for shortcut in shortcuts:
            keys = QKeySequence(shortcut)[0]
            QTest.keyClick(self._keyboard(), keys.key(), keys.keyboardModifiers())
            QApplication.processEvents()

    def type(self, text):
        """A tab is the Tab key and a newline is Enter."""
        for character in text:
            if character in "\t\n":
                self.press("Tab" if character == "\t" else "Return")
            elif character.isascii():
                QTest.keyClicks(self._keyboard(), character)
            else:
                event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, character)
                QApplication.sendEvent(self._keyboard(), event)

    def click(self, widget, point=None):
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=point or widget.rect().center())
        QApplication.processEvents()

    def click_button(self, name, within=None):
        buttons = (within or self.window).findChildren(QAbstractButton)
        self.click(next(each for each in buttons if each.isVisible() and name in (each.text(), each.accessibleName())))

    def click_row(self, table, row, column=0):
        self.click(table.viewport(), table.visualRect(table.model().index(row, column)).center())

    def menu(self, *titles):
        """Pick an entry through the menu bar."""
        menu = self.window.menus
        for title in titles:
            entry = next(each for each in menu.actions() if each.text().replace("&", "") == title)
            if entry.menu():
                menu = entry.menu()
                menu.aboutToShow.emit()
        assert entry.isEnabled()
        entry.trigger()
        QApplication.processEvents()

    def node_point(self, text):
        view, outline = self.editor.view, self.editor.outline
        figure = next(figure for node, figure in view.drawing.by_node.items() if outline.text(node) == text)
        view.reveal(figure.node)
        return view.on_screen(figure.label_rect).center()

    def click_node(self, text):
        self.click(self.editor.view.viewport(), self.node_point(text))

    def drag_node(self, text, onto):
        viewport, start = self.editor.view.viewport(), self.node_point(text)
        QTest.mousePress(viewport, Qt.MouseButton.LeftButton, pos=start)
        QTest.mouseMove(viewport, start + QPoint(15, 15))
        QTest.mouseMove(viewport, self.node_point(onto))
        QTest.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=self.node_point(onto))

    def set_field(self, key, text):
        """Type into the inspector."""
        self.view.inspector.row(key).control.setFocus()
        self.press("Ctrl+A", "Del")
        self.type(text + "\n")

    def settle(self):
        """Wait until the results match the model, and return them."""
        id = self.workspace.place.document
        self.qtbot.waitUntil(
            lambda: self.view.results.current and self.workspace.analyses.of(id) is not None, timeout=90_000
        )
        return self.workspace.analyses.result(id)

    def problems(self):
        self.settle()
        return [str(problem) for problem in self.view.results.problems.problems]

    @contextmanager
    def answering(self, *answers):
        """Answer the dialogs that open, in turn: with a button's name, a file's path, or a function of the dialog."""
        waiting, seen, errors = list(answers), [], []

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog is None or isinstance(dialog, Waiting) or dialog in seen or not waiting:
                return
            seen.append(dialog)
            try:
                self._answer(dialog, waiting.pop(0))
            except Exception as error:
                errors.append(error)
                dialog.reject()

        timer = QTimer(interval=10)
        timer.timeout.connect(answer)
        timer.start()
        try:
            yield
        finally:
            timer.stop()
        if errors:
            raise errors[0]
        assert not waiting, f"no dialog came for {waiting}"
        self.activate()

    def _answer(self, dialog, answer):
        if callable(answer):
            answer(dialog)
        elif isinstance(dialog, QFileDialog):
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
            dialog.accept()
        else:
            self.click_button(answer, dialog)

    def export(self, path):
        def pick_format(dialog):
            assert dialog.format.findData(path.suffix) >= 0
            dialog.format.setCurrentIndex(dialog.format.findData(path.suffix))
            dialog.accept()

        with self.answering(pick_format, path):
            self.press("Ctrl+E")
        return path
