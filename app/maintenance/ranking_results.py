"""What stands beside a ranking: its Pareto, its critical assets, its derived scales and the round before."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from app.content.blocks import Block, Cell, Heading, Table
from app.content.chart import Axis, ParetoChart, Series, Style
from app.maintenance.ranking import MEASURES, critical_rows, derived_limit, limit, ranks_units
from app.maintenance.rounds import previous_round
from app.worksheet.sheet import Sheet, sheet_of
from app.worksheet.table import shown
from engine.charts.pareto import Bar, ranked
from models.notation.numbers import format_number
from models.worksheet.records import Row
from resources.language import _

_MOST_BARS = 25


class Standing(NamedTuple):
    place: int
    rpn: float
    row: Row


def _by_risk(sheet: Sheet) -> list[tuple[float, Row]]:
    rated = [(sheet.reading(row, "rpn").number, row) for row in sheet.rows()]
    return sorted(((rpn, row) for rpn, row in rated if rpn is not None), key=lambda pair: -pair[0])


def _places(sheet: Sheet) -> dict[str, Standing]:
    """By row. Ties share the higher place."""
    rising = sorted(rpn for rpn, _row in sheet.once(_by_risk))
    return {
        row.id: Standing(len(rising) - bisect_right(rising, rpn) + 1, rpn, row) for rpn, row in sheet.once(_by_risk)
    }


def critical_assets(sheet: Sheet) -> list[Block]:
    places = sheet.once(_places)
    rows = sorted(critical_rows(sheet), key=lambda row: places[row.id].place)
    cells = [
        [Cell(places[row.id].place), Cell(sheet.text(row, "item")), Cell(shown(sheet.reading(row, "rpn")), "bad")]
        for row in rows
    ]
    headings = [
        Heading(_("Place"), 8),
        Heading(sheet.by_key["item"].heading, 50),
        Heading(sheet.by_key["rpn"].heading, 10),
    ]
    return [Table(_("Critical assets"), headings, cells, [(row.id,) for row in rows])] if rows else []


def pareto(sheet: Sheet) -> list[Block]:
    ranking = ranked(Bar(sheet.text(row, "item"), rpn) for rpn, row in sheet.once(_by_risk))
    kept, tail = ranking.fold(_MOST_BARS)
    bars = [*kept, *([Bar(_("Other"), sum(bar.value for bar in tail))] if tail else [])]
    heading = sheet.by_key["rpn"].heading
    series = [Series(heading, range(len(bars)), [bar.value for bar in bars], Style.BARS)]
    labels, vital = [bar.label for bar in bars], min(ranking.vital, len(kept))
    return [ParetoChart(_("Pareto chart"), Axis(), Axis(heading), series, labels, vital=vital)] if bars else []


def derived_scales(sheet: Sheet) -> list[Block]:
    limits = {key: top for key in MEASURES if ranks_units(sheet) and (top := sheet.once(limit, key))}
    rows = [[Cell(rank), *(Cell(_range_of(rank, top)) for top in limits.values())] for rank in range(5, 0, -1)]
    lowered = [sheet.by_key[key].heading for key in limits if limits[key] != sheet.once(derived_limit, key)]
    note = _("Rank 5 starts at the lowest value among the top 20 % of the units.")
    if lowered:
        note += " " + _("Lowered by the expert: {columns}.").format(columns="; ".join(lowered))
    headings = [Heading(_("Rank"), 8), *(Heading(sheet.by_key[key].heading, 24) for key in limits)]
    return [Table(_("Derived scales"), headings, rows, note=note)] if limits else []


def _range_of(rank: int, top: float) -> str:
    low, high = format_number((rank - 1) * top / 4), format_number(rank * top / 4)
    if rank == 5:
        return _("from {low}").format(low=low)
    return (
        _("below {high}").format(high=high) if rank == 1 else _("from {low}, below {high}").format(low=low, high=high)
    )


def comparison(sheet: Sheet) -> list[Block]:
    earlier = previous_round(sheet.project, sheet.worksheet)
    if earlier is None:
        return []
    before = sheet_of(sheet.project, earlier)
    rows = []
    for old, new in _pairs(before, sheet):
        name = sheet.text(new.row, "item") if new else old and before.text(old.row, "item")
        change = new.rpn - old.rpn if new and old else None
        tone = "" if not change else "warning" if change > 0 else "good"
        rows.append([Cell(name), *_standing_cells(before, old), *_standing_cells(sheet, new), Cell(change, tone)])
    columns = [(_("Place"), 8), (sheet.by_key["rpn"].heading, 8), (sheet.by_key["criticality_class"].heading, 14)]
    headings = [Heading(text, width, group) for group in (_("Before"), _("Now")) for text, width in columns]
    headings = [Heading(sheet.by_key["item"].heading, 40), *headings, Heading(_("Change of RPN"), 12)]
    return [
        Table(_("Against the last round"), headings, rows, note=_("Compared with “{name}”.").format(name=earlier.name))
    ]


def _pairs(before: Sheet, now: Sheet) -> list[tuple[Standing | None, Standing | None]]:
    """Each asset in the two rounds. An imported round has items of its own, which go by name."""
    old, new = dict(before.once(_places)), now.once(_places)
    earlier: dict[str, Standing] = {}
    for identity in (_item, _name):
        old_ids, new_ids = _unique(before, identity), _unique(now, identity)
        for key, id in new_ids.items():
            if id not in earlier and old_ids.get(key) in old:
                earlier[id] = old.pop(old_ids[key])
    return [*((earlier.get(id), each) for id, each in new.items()), *((each, None) for each in old.values())]


def _item(_sheet: Sheet, row: Row) -> str:
    return row.item


def _name(sheet: Sheet, row: Row) -> str:
    return " ".join(sheet.text(row, "item").casefold().split())


def _unique(sheet: Sheet, identity: Callable[[Sheet, Row], str]) -> dict[str, str]:
    """The ids of the ranked rows, by an identity that no other row has."""
    keys = {row.id: identity(sheet, row) for _rpn, row in sheet.once(_by_risk)}
    counts = Counter(keys.values())
    return {key: id for id, key in keys.items() if key and counts[key] == 1}


def _standing_cells(sheet: Sheet, standing: Standing | None) -> list[Cell]:
    if standing is None:
        return [Cell(None)] * 3
    verdict = sheet.reading(standing.row, "criticality_class")
    return [Cell(standing.place), Cell(standing.rpn), Cell(verdict.text, verdict.tone)]
