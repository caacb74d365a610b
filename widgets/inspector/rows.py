"""One field of a form: its label, its control and its fault."""

import html
from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QVBoxLayout,
    QWidget,
)

from app.kinds.fields import Field, Input
from widgets.look.controls import fill, label, menu_text, show_text, tooltip
from widgets.look.theme import colour

Enter = Callable[[Field, str], str]
"""Applies typed text to a field, and returns why it was refused, if it was."""


class FieldRow(QWidget):
    """By itself, a value that is only shown."""

    def __init__(self, field: Field, enter: Enter) -> None:
        super().__init__()
        self.field = field
        self._enter = enter
        self.caption = label(field.label, "heading" if field.input is Input.HEADING else "muted")
        self.fault = label(role="error")
        self.control = self.create_control()
        self.control.setAccessibleName(field.label)
        fill(QVBoxLayout(self), self.caption, self.control, self.fault, spacing=2)
        self.caption.setVisible(field.input is not Input.FLAG)
        self.control.setVisible(field.input is not Input.HEADING)
        self.write(field.value)
        # A box may give back other text than it was given, such as a plain space for a no-break one.
        self._shown = self.read()
        self.show_field(field)

    def create_control(self) -> QWidget:
        self._value = label()
        self._value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        return self._value

    def read(self) -> str:
        return self._value.text()

    def write(self, text: str) -> None:
        self._value.setText(text)

    def show_field(self, field: Field) -> None:
        """Text that is being typed, or was refused, stays until the value itself changes."""
        untouched = self.read() == self._shown
        if untouched or field.value != self.field.value:
            if self.read() != field.value:
                self.write(field.value)
            self._shown = self.read()
            show_text(self.fault, field.fault or "")
        self.field = field

    def commit(self) -> None:
        text, before = self.read(), self._shown
        if text == before or self.field.apply is None:
            show_text(self.fault, self.field.fault or "")
            return
        self._shown = text
        if refusal := self._enter(self.field, text):
            self._shown = before
            show_text(self.fault, refusal)
        else:
            self.show_field(self.field)


class _TypedRow(FieldRow):
    """Escape takes back what is half typed. While nothing is, undo and redo are the project's, not the box's."""

    def __init__(self, field: Field, enter: Enter) -> None:
        super().__init__(field, enter)
        self.control.installEventFilter(self)
        # A dropped file is the window's to open; the box would take its address for typed text.
        self.control.setAcceptDrops(False)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        if self.read() == self._shown:
            history = event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)
            return history and event.type() == QEvent.Type.ShortcutOverride
        if event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
            self.write(self._shown)
            self.commit()
            return True
        return False


class LineRow(_TypedRow):
    def create_control(self) -> QWidget:
        self._line = QLineEdit(placeholderText=self.field.placeholder)
        self._line.editingFinished.connect(self.commit)
        return self._line

    def read(self) -> str:
        return self._line.text()

    def write(self, text: str) -> None:
        self._line.setText(text)
        self._line.setCursorPosition(0)


class _Paragraphs(QPlainTextEdit):
    finished = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.modifiers() & (Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.ShiftModifier):
            self.insertPlainText("\n")
        else:
            self.finished.emit()

    def focusNextPrevChild(self, next: bool) -> bool:
        # The text may bring further fields with it, and Tab should lead to those.
        self.finished.emit()
        return super().focusNextPrevChild(next)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.finished.emit()


class TextRow(_TypedRow):
    box, lines = _Paragraphs, 4

    def create_control(self) -> QWidget:
        self._text = self.box(placeholderText=self.field.placeholder, tabChangesFocus=True)
        self._text.setFixedHeight(self.lines * self._text.fontMetrics().lineSpacing() + 16)
        self._text.finished.connect(self.commit)
        return self._text

    def read(self) -> str:
        return self._text.toPlainText()

    def write(self, text: str) -> None:
        self._text.setPlainText(text)


class _Prose(_Paragraphs):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        QPlainTextEdit.keyPressEvent(self, event)


class ProseRow(TextRow):
    box, lines = _Prose, 8


class _Choices(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling the form past a list must not change the model.
        event.ignore()

    def paintEvent(self, _event: QPaintEvent) -> None:
        # Qt cuts a long choice off in the middle of a letter, with no sign that there is more.
        painter, option = QStylePainter(self), QStyleOptionComboBox()
        self.initStyleOption(option)
        room = self.width() - self.height() - 8
        option.currentText = self.fontMetrics().elidedText(option.currentText, Qt.TextElideMode.ElideRight, room)
        painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)


class ChoiceRow(FieldRow):
    def create_control(self) -> QWidget:
        self._choices = _Choices()
        self._choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for value, text in self.field.options.items():
            self._choices.addItem(text, str(value))
        view = self._choices.view()
        view.setMinimumWidth(min(640, view.sizeHintForColumn(0) + 40))
        self._choices.activated.connect(self.commit)
        return self._choices

    def read(self) -> str:
        return str(self._choices.currentData() or "")

    def write(self, text: str) -> None:
        self._choices.setCurrentIndex(self._choices.findData(text))
        self._choices.setToolTip(tooltip(self._choices.currentText()))


class FlagRow(FieldRow):
    def create_control(self) -> QWidget:
        self._box = QCheckBox(menu_text(self.field.label))
        self._box.clicked.connect(self.commit)
        return self._box

    def read(self) -> str:
        return "on" if self._box.isChecked() else ""

    def write(self, text: str) -> None:
        self._box.setChecked(bool(text))


class LinkRow(FieldRow):
    def create_control(self) -> QWidget:
        self._link = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._link.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self._link.linkActivated.connect(lambda: self._enter(self.field, ""))
        return self._link

    def read(self) -> str:
        return self.field.value

    def write(self, text: str) -> None:
        self.caption.hide()
        self._link.setText(f'<a href="#" style="color: {colour("accent").name()}">{html.escape(text)}</a>')


_ROWS: dict[Input, type[FieldRow]] = {
    Input.LINE: LineRow,
    Input.TEXT: TextRow,
    Input.PROSE: ProseRow,
    Input.CHOICE: ChoiceRow,
    Input.FLAG: FlagRow,
    Input.LINK: LinkRow,
}


def create_row(field: Field, enter: Enter) -> FieldRow:
    return (_ROWS[field.input] if field.apply else FieldRow)(field, enter)
