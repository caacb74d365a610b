"""The problems of the document in view. A click goes to the place."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, Qt, Signal
from PySide6.QtWidgets import QListView

from models.project.problems import Problem, Severity
from resources.language import _
from widgets.look.controls import tooltip
from widgets.look.theme import icon
from widgets.results.table_view import TOP, Index, Role


class _Problems(QAbstractListModel):
    def __init__(self, parent: QListView) -> None:
        super().__init__(parent)
        self.problems: Sequence[Problem] = ()
        self._icons = {
            Severity.ERROR: icon("mdi6.close-circle", "error"),
            Severity.WARNING: icon("mdi6.alert-outline", "lit"),
        }

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self.problems)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        problem = self.problems[index.row()]
        match role:
            case Role.DisplayRole:
                return " ".join(str(problem).split())
            case Role.ToolTipRole:
                return tooltip(str(problem))
            case Role.DecorationRole:
                return self._icons[problem.severity]
        return None


class ProblemsList(QListView):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Problems"))
        self._model = _Problems(self)
        self.setModel(self._model)
        self.setUniformItemSizes(True)
        self.setSpacing(2)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(self._pick)
        self.activated.connect(self._pick)

    @property
    def problems(self) -> Sequence[Problem]:
        return self._model.problems

    def show_problems(self, problems: Sequence[Problem]) -> None:
        ordered = sorted(problems, key=lambda problem: problem.severity is not Severity.ERROR)
        if ordered != self.problems:
            self._model.beginResetModel()
            self._model.problems = ordered
            self._model.endResetModel()

    def _pick(self, index: QModelIndex) -> None:
        self.picked.emit(self.problems[index.row()].place)
