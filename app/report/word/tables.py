"""A listing as a real Word table, whose header repeats on every page."""

from app.drawing.colours import LIGHT
from app.report.parts import Listing
from app.report.style import Style
from app.report.table_fit import PADDING, cell_text, heading_groups, heading_height, indent_of, is_wordy, stays_whole
from app.report.word.markup import paragraph, run, twips

_STARTS, _CONTINUES = '<w:vMerge w:val="restart"/>', "<w:vMerge/>"
_LONG_ROW = 600
"""Characters in a cell, from which its row may break across pages."""


class WordTable:
    def __init__(self, listing: Listing, style: Style) -> None:
        self._table, self._fit = listing.table, listing.fit
        self._fill = "" if style.formal else "symbol"
        self._whole = bool(stays_whole(self._table, self._fit, style))
        self._wordy = [is_wordy(self._table, at) for at in range(len(self._fit.widths))]
        points = self._fit.face.points
        self._size = "" if points == style.table_points else f'<w:sz w:val="{round(2 * points)}"/>'

    def markup(self) -> str:
        widths = self._fit.widths
        margins = "".join(f'<w:{side} w:w="{twips(PADDING - 1)}" w:type="dxa"/>' for side in ("left", "right"))
        properties = (
            f'<w:tblStyle w:val="TableGrid"/><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
        )
        grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
        rows = "".join([*self._header(), *map(self._row, range(len(self._table.rows)))])
        return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"

    def _cell(
        self,
        columns: range,
        style: str,
        text: str,
        merge: str = "",
        fill: str = "",
        more: str = "",
        *,
        kept: bool = True,
        indent: float = 0,
    ) -> str:
        width = f'<w:tcW w:w="{twips(sum(self._fit.widths[at] for at in columns))}" w:type="dxa"/>'
        span = f'<w:gridSpan w:val="{len(columns)}"/>' if len(columns) > 1 else ""
        shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{LIGHT[fill][1:]}"/>' if fill else ""
        layout = ("<w:keepNext/>" if kept else "") + (f'<w:ind w:left="{twips(indent)}"/>' if indent else "")
        layout += f"<w:rPr>{self._size}</w:rPr>" if self._size else ""
        content = paragraph(style, run(text, self._size), layout)
        return f"<w:tc><w:tcPr>{width}{span}{merge}{shade}{more}</w:tcPr>{content}</w:tc>"

    def _heading(self, columns: range, text: str, merge: str = "", *, turned: bool = False) -> str:
        more = ('<w:textDirection w:val="btLr"/>' if turned else "") + '<w:vAlign w:val="center"/>'
        return self._cell(columns, "TableHeading", text, merge, self._fill, more)

    def _column_heading(self, at: int, merge: str = "") -> str:
        text = "" if merge == _CONTINUES else self._table.headings[at].text
        return self._heading(range(at, at + 1), text, merge, turned=self._fit.turned[at])

    def _header(self) -> list[str]:
        headings, rows = self._table.headings, []
        grouped = any(heading.group for heading in headings)
        if grouped:
            runs = heading_groups(self._table)
            upper = [
                self._heading(run, group) if group else self._column_heading(run.start, _STARTS) for group, run in runs
            ]
            rows.append(_header_row(upper, 0))
        lower = [
            self._column_heading(at, _CONTINUES if grouped and not each.group else "")
            for at, each in enumerate(headings)
        ]
        heights = [heading_height(self._table, self._fit, at) for at, turned in enumerate(self._fit.turned) if turned]
        rows.append(_header_row(lower, max(heights) * 1.05 + 3 * PADDING if heights else 0))
        if self._table.numbered:
            numbers = enumerate(self._fit.numbers)
            rows.append(
                _header_row(
                    [self._cell(range(at, at + 1), "TableNumber", text, fill=self._fill) for at, text in numbers], 0
                )
            )
        return rows

    def _row(self, row: int) -> str:
        cells, longest, kept = [], 0, self._whole and row < len(self._table.rows) - 1
        for at, cell in enumerate(self._table.rows[row]):
            text = cell_text(self._table, row, at)
            style = "TableText" if self._wordy[at] else "TableNumber"
            merge = _CONTINUES if not cell.span else _STARTS if cell.span > 1 else ""
            cells.append(
                self._cell(
                    range(at, at + 1), style, text, merge, cell.tone, kept=kept, indent=indent_of(cell, self._fit)
                )
            )
            longest = max(longest, len(text))
        return f"<w:tr><w:trPr>{'<w:cantSplit/>' if longest < _LONG_ROW else ''}</w:trPr>{''.join(cells)}</w:tr>"


def _header_row(cells: list[str], height: float) -> str:
    least = f'<w:trHeight w:val="{twips(height)}"/>' if height else ""
    return f"<w:tr><w:trPr><w:cantSplit/>{least}<w:tblHeader/></w:trPr>{''.join(cells)}</w:tr>"
