"""The controls over the preview: how the file is decoded, where its header is, and which form it is."""

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSpinBox, QVBoxLayout, QWidget

from app.spreadsheets.header import Header
from app.spreadsheets.matching import is_shaping
from app.spreadsheets.plan import Plan
from app.spreadsheets.reading.book import Book
from app.spreadsheets.reading.delimited import SEPARATORS
from app.spreadsheets.reading.encoding import ENCODINGS
from models.worksheet.library import built_in_form, built_in_forms
from resources.language import _
from widgets.look.controls import discard, fill, label

_TALLEST_HEADER = 8


def _box(choices: Mapping[str, str]) -> QComboBox:
    box = QComboBox()
    for key, text in choices.items():
        box.addItem(text, key)
    return box


def _labelled(text: str, control: QWidget) -> QWidget:
    pair, caption = QWidget(), label(text, "muted", wrap=False)
    caption.setBuddy(control)
    control.setAccessibleName(text)
    fill(QVBoxLayout(pair), caption, control, spacing=2)
    return pair


class Choices(QWidget):
    decoding_changed = Signal()
    header_changed = Signal()
    form_changed = Signal()
    option_changed = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self.encoding = _box(ENCODINGS)
        self.separator = _box({key: _(name) for key, name in SEPARATORS.items()})
        self.form = _box({key: form.name for key, form in built_in_forms().items()})
        self.first_row, self.row_count = QSpinBox(), QSpinBox()
        self.row_count.setRange(0, _TALLEST_HEADER)
        self.options: dict[str, QComboBox] = {}
        self._option_pairs: list[QWidget] = []
        self._encoding_pair = _labelled(_("Encoding"), self.encoding)
        self._separator_pair = _labelled(_("Separator"), self.separator)
        header = _labelled(_("Header starts at row"), self.first_row), _labelled(_("Header rows"), self.row_count)
        decoding = self._encoding_pair, self._separator_pair
        self._row = fill(QHBoxLayout(self), *decoding, *header, _labelled(_("Form"), self.form), None, spacing=10)
        for box in (self.encoding, self.separator):
            box.activated.connect(lambda: self.decoding_changed.emit())
        for spin in (self.first_row, self.row_count):
            spin.setKeyboardTracking(False)
            spin.valueChanged.connect(lambda: self.header_changed.emit())
        self.form.activated.connect(lambda: self.form_changed.emit())

    def header(self) -> Header:
        top = self.first_row.value() - 1
        return Header(top, top + self.row_count.value() - 1)

    def show_plan(self, book: Book, plan: Plan) -> None:
        self.blockSignals(True)
        for box, pair, value in (
            (self.encoding, self._encoding_pair, book.encoding),
            (self.separator, self._separator_pair, book.separator),
        ):
            box.setCurrentIndex(box.findData(value))
            pair.setVisible(bool(value))
        header = plan.survey.header
        self.first_row.setRange(1, min(2**30, max(plan.survey.page.rows) + 1))
        self.first_row.setValue(min(2**30, header.top + 1))
        self.row_count.setValue(header.bottom - header.top + 1)
        self.form.setCurrentIndex(self.form.findData(plan.form))
        self._show_options(plan)
        self.blockSignals(False)

    def _show_options(self, plan: Plan) -> None:
        for pair in self._option_pairs:
            discard(pair)
        self.options, self._option_pairs = {}, []
        for option in built_in_form(plan.form).options:
            # Which columns the form has follows from those of the file.
            if not is_shaping(option):
                box = self.options[option.key] = _box({each.key: each.label for each in option.variants})
                box.setCurrentIndex(max(0, box.findData(plan.options.get(option.key))))
                box.activated.connect(
                    lambda at, key=option.key, box=box: self.option_changed.emit(key, box.itemData(at))
                )
                self._option_pairs.append(_labelled(option.label, box))
                self._row.insertWidget(self._row.count() - 1, self._option_pairs[-1])
