"""One input of a calculator: its label and symbol, its field, its unit, and under them the value as read."""

from collections.abc import Mapping

from PySide6.QtCore import QMimeData, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QPainter, QResizeEvent, QTextCursor, QWheelEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QPlainTextEdit, QVBoxLayout, QWidget

from app.calculator.definition import Input, Shape
from app.calculator.reading import for_editing
from app.calculator.units import unit_name, units_of
from app.content.clipboard import text_as_table
from app.content.working import Step
from app.formulas.boxes import paint_box
from app.formulas.wrapping import typeset_lines
from models.notation.numbers import format_number
from resources.language import _
from widgets.look.controls import fill, label, show_text, tooltip
from widgets.look.theme import palette

LISTS = (Shape.LIST, Shape.NAMES)
_LINES = {Shape.SEVERAL: 1, Shape.LIST: 2, Shape.NAMES: 2, Shape.LOG: 4}
_MOST_LINES = 8
_SYMBOL_WIDTH = 36


class Choices(QComboBox):
    picked = Signal(str)

    def __init__(self, name: str, options: Mapping[str, str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for value, text in options.items():
            self.addItem(text, value)
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 40)
        self.activated.connect(lambda: self.picked.emit(self.currentData()))

    def show_value(self, value: str) -> None:
        self.setCurrentIndex(max(0, self.findData(value)))
        self.setToolTip(tooltip(self.currentText()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class _Symbol(QWidget):
    def __init__(self, formula: str) -> None:
        super().__init__()
        self._box = typeset_lines(Step("", [formula]), 100, 17)[0]
        self.setFixedSize(QSize(_SYMBOL_WIDTH, 28))

    def paintEvent(self, _event: object) -> None:
        with QPainter(self) as painter:
            paint_box(painter, self._box, self.width() - self._box.width - 1, 19 - self._box.ascent, palette()["ink"])


def _is_undo(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)


class _Box(QPlainTextEdit):
    """Takes a column or a row pasted from Excel."""

    editingFinished = Signal()
    columns_pasted = Signal(object)

    def __init__(self, shape: Shape) -> None:
        super().__init__(tabChangesFocus=True)
        self._shape = shape
        self.document().setDocumentMargin(2)
        self.document().contentsChanged.connect(self._fit)
        self._fit()

    def text(self) -> str:
        return self.toPlainText()

    def setText(self, text: str) -> None:
        self.setPlainText(text)
        if self.hasFocus():
            self.moveCursor(QTextCursor.MoveOperation.End)

    def insertFromMimeData(self, source: QMimeData) -> None:
        rows = text_as_table(source.text())
        if self._shape in LISTS and len(rows) > 1 and len(rows[0]) > 1:
            self.columns_pasted.emit([[row[at] if at < len(row) else "" for row in rows] for at in range(len(rows[0]))])
        else:
            self.insertPlainText(source.text())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._shape is Shape.SEVERAL and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.editingFinished.emit()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if (
            event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
            and self._shape is Shape.SEVERAL
        ):
            self.selectAll()
        elif event.reason() is Qt.FocusReason.OtherFocusReason:
            self.moveCursor(QTextCursor.MoveOperation.End)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            self.editingFinished.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        blocks = map(self.document().findBlockByNumber, range(min(self.blockCount(), _MOST_LINES + 1)))
        needed = sum(int(self.blockBoundingRect(block).height() / self.fontMetrics().lineSpacing()) for block in blocks)
        lines = min(_MOST_LINES, max(_LINES[self._shape], needed))
        self.setFixedHeight(lines * (self.fontMetrics().lineSpacing() + 1) + 13)


class InputRow(QWidget):
    typed = Signal()
    entered = Signal()
    unit_picked = Signal(str)
    columns_pasted = Signal(object)

    def __init__(self, spec: Input) -> None:
        super().__init__()
        self.spec = spec
        self._kept = self._shown = ""
        self.echo, self.fault = label(role="muted"), label(role="error")
        self.control = self._create_control()
        self.control.setAccessibleName(_(spec.label))
        self.setFocusProxy(self.control)
        line = fill(QHBoxLayout(), *([_Symbol(spec.symbol)] if spec.symbol else []), self.control, spacing=5)
        line.setStretchFactor(self.control, 1)
        self.units = self._create_units() if spec.dimension else None
        if self.units or spec.unit:
            line.addWidget(self.units or label(_(spec.unit), wrap=False))
        for index in range(line.count()):
            if item := line.itemAt(index):
                item.setAlignment(Qt.AlignmentFlag.AlignTop if spec.shape in _LINES else Qt.AlignmentFlag.AlignVCenter)
        for below in (self.echo, self.fault):
            below.setIndent(_SYMBOL_WIDTH + 8 if spec.symbol else 0)
        caption = _("{label}, one or several") if spec.shape is Shape.SEVERAL else "{label}"
        fill(QVBoxLayout(self), label(caption.format(label=_(spec.label))), line, self.echo, self.fault, spacing=1)
        self.show_reading("", "")

    @property
    def text(self) -> str:
        return str(self.control.currentData()) if isinstance(self.control, Choices) else self.control.text()

    @property
    def edited(self) -> bool:
        return self.text != self._shown

    def show_kept(self, kept: str, unit: str, *, force: bool = False) -> None:
        """What is being typed stays, until the input itself changes."""
        if force or kept != self._kept or not self.edited:
            self._kept, text = kept, for_editing(self.spec, kept)
            if isinstance(self.control, Choices):
                self.control.show_value(text)
            elif text != self.text:
                self.control.blockSignals(True)
                self.control.setText(text)
                self.control.blockSignals(False)
            self._shown = self.text
        if self.units:
            self.units.show_value(unit)

    def show_reading(self, echo: str, fault: str) -> None:
        show_text(self.echo, "" if fault else echo)
        show_text(self.fault, fault[:1].upper() + fault[1:])

    def eventFilter(self, _watched: object, event: object) -> bool:
        """Undo is the project's, not the field's own; Escape takes back what is half typed."""
        if not isinstance(event, QKeyEvent):
            return False
        if event.type() == QKeyEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
            self.show_kept(self._kept, self.units.currentData() if self.units else "", force=True)
            self.typed.emit()
        return event.type() == QKeyEvent.Type.ShortcutOverride and _is_undo(event)

    def _create_control(self) -> Choices | QLineEdit | _Box:
        spec = self.spec
        if spec.shape is Shape.CHOICE:
            choices = Choices(_(spec.label), {value: _(text) for value, text in spec.options.items()})
            choices.picked.connect(self.entered)
            return choices
        field = _Box(spec.shape) if spec.shape in _LINES else QLineEdit()
        field.setAcceptDrops(False)
        if isinstance(field, _Box):
            field.columns_pasted.connect(self.columns_pasted)
        field.setPlaceholderText(_placeholder(spec))
        field.textChanged.connect(self.typed)
        field.editingFinished.connect(self.entered)
        field.installEventFilter(self)
        return field

    def _create_units(self) -> Choices:
        dimension = self.spec.dimension
        names = {unit: unit_name(unit, dimension) for unit in units_of(dimension)}
        units = Choices(_("Unit of “{label}”").format(label=_(self.spec.label)), names)
        units.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 6) + 36)
        units.picked.connect(self.unit_picked)
        return units


def _placeholder(spec: Input) -> str:
    if spec.default is not None:
        return format_number(spec.default)
    if spec.shape in (Shape.DATE, Shape.LOG):
        return _("such as {example}").format(example=for_editing(spec, "2026-03-14"))
    return _("optional") if spec.optional else _("such as {example}").format(example=for_editing(spec, spec.example))
