"""The selected range, and where Excel's keys take it."""

from typing import NamedTuple

from widgets.grid.model import SheetModel


class Spot(NamedTuple):
    row: int
    column: int


class Selection:
    def __init__(self, model: SheetModel) -> None:
        self._model = model
        self.current = self.corner = Spot(0, 0)
        self.whole_rows = False

    def _inside(self, spot: Spot) -> Spot:
        model = self._model
        return Spot(min(max(spot.row, 0), model.row_count - 1), min(max(spot.column, 0), len(model.columns) - 1))

    def set(self, current: Spot, corner: Spot | None = None, *, whole_rows: bool = False) -> None:
        self.current, self.corner = self._inside(current), self._inside(corner or current)
        self.whole_rows = whole_rows

    @property
    def rows(self) -> range:
        """A spanning cell is selected whole, except where rows were picked by their numbers."""
        ends = [self._inside(spot) for spot in (self.current, self.corner)]
        spans = [range(spot.row, spot.row + 1) if self.whole_rows else self._model.span(*spot) for spot in ends]
        return range(min(span.start for span in spans), max(span.stop for span in spans))

    @property
    def columns(self) -> range:
        if self.whole_rows:
            return range(len(self._model.columns))
        first, last = sorted(self._inside(spot).column for spot in (self.current, self.corner))
        return range(first, last + 1)

    @property
    def ids(self) -> list[str]:
        rows = self.rows
        return self._model.ids[rows.start : rows.stop]

    @property
    def keys(self) -> list[str]:
        return [self._model.columns[at].key for at in self.columns]

    @property
    def is_one_cell(self) -> bool:
        return not self.whole_rows and len(self.columns) == 1 and self.rows == self._model.span(*self.current)

    def step(self, spot: Spot, down: int, across: int) -> Spot:
        """One cell on, over the whole of a spanning one."""
        if not down:
            return self._inside(Spot(spot.row, spot.column + across))
        span = range(spot.row, spot.row + 1) if self.whole_rows else self._model.span(*spot)
        return self._inside(Spot(span.stop if down > 0 else span.start - 1, spot.column))

    def leap(self, spot: Spot, down: int, across: int) -> Spot:
        """To the end of the run of filled cells, or across a gap to the next filled one."""

        def filled(each: Spot) -> bool:
            return self._model.reading(*each).value is not None

        def beside(each: Spot) -> Spot:
            return self._inside(Spot(each.row + down, each.column + across))

        in_run = filled(spot) and filled(spot := self.step(spot, down, across))
        while (onward := beside(spot)) != spot and (filled(onward) if in_run else not filled(spot)):
            spot = onward
        return spot
