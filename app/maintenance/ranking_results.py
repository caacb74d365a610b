"""What stands beside a ranking: its Pareto, its critical assets, its derived scales and the round before."""

from bisect import bisect_right
from collections import Counter

from app.content.blocks import Block, Cell, Heading, Table
from app.content.chart import Axis, ParetoChart, Series, Style
from app.maintenance.ranking import MEASURES, asset_rows, critical_rows, derived_limit, limit, ranks_units
from app.maintenance.rounds import previous_round
from app.worksheet.sheet import Sheet, sheet_of
from app.worksheet.table import shown
from engine.charts.pareto import Bar, ranked
from models.notation.numbers import format_number
from models.system.records import Item
from models.worksheet.records import Row
from resources.language import _

_MOST_BARS = 25


def _by_risk(sheet: Sheet) -> list[tuple[float, Row]]:
    rated = [(sheet.reading(row, "rpn").number, row) for row in sheet.once(asset_rows)]
    return sorted(((rpn, row) for rpn, row in rated if rpn is not None), key=lambda pair: -pair[0])


def _places(sheet: Sheet) -> dict[str, tuple[int, float, Row]]:
    """By item. Ties share the higher place."""
    rising = sorted(rpn for rpn, _row in sheet.once(_by_risk))
    return {row.item: (len(rising) - bisect_right(rising, rpn) + 1, rpn, row) for rpn, row in sheet.once(_by_risk)}


def critical_assets(sheet: Sheet) -> list[Block]:
    places = sheet.once(_places)
    rows = sorted(critical_rows(sheet), key=lambda row: places[row.item][0])
    cells = [
        [Cell(places[row.item][0]), Cell(sheet.text(row, "item")), Cell(shown(sheet.reading(row, "rpn")), "bad")]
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
    old, new = before.once(_places), sheet.once(_places)
    rows = []
    for was, item in _pairs(before, sheet):
        name = sheet.text(new[item][2], "item") if item else before.text(old[was][2], "item")
        change = new[item][1] - old[was][1] if item and was else None
        tone = "" if not change else "warning" if change > 0 else "good"
        rows.append([Cell(name), *_standing(before, was), *_standing(sheet, item), Cell(change, tone)])
    columns = [(_("Place"), 8), (sheet.by_key["rpn"].heading, 8), (sheet.by_key["criticality_class"].heading, 14)]
    headings = [Heading(text, width, group) for group in (_("Before"), _("Now")) for text, width in columns]
    headings = [Heading(sheet.by_key["item"].heading, 40), *headings, Heading(_("Change of RPN"), 12)]
    return [
        Table(_("Against the last round"), headings, rows, note=_("Compared with “{name}”.").format(name=earlier.name))
    ]


def _pairs(before: Sheet, now: Sheet) -> list[tuple[str, str]]:
    """Each asset's item in the two rounds, or a blank. An imported round has items of its own, which go by name."""
    old, new = before.once(_places), now.once(_places)
    old_names, new_names = _by_unique_name(before, old.keys() - new), _by_unique_name(now, new.keys() - old)
    earlier = {item: item for item in new if item in old}
    earlier |= {item: old_names[name] for name, item in new_names.items() if name in old_names}
    matched = set(earlier.values())
    return [(earlier.get(item, ""), item) for item in new] + [(item, "") for item in old if item not in matched]


def _by_unique_name(sheet: Sheet, items: set[str]) -> dict[str, str]:
    names = {item: " ".join(sheet.project.get(Item, item).name.casefold().split()) for item in items}
    counts = Counter(names.values())
    return {name: item for item, name in names.items() if name and counts[name] == 1}


def _standing(sheet: Sheet, item: str) -> list[Cell]:
    if item not in sheet.once(_places):
        return [Cell(None)] * 3
    place, rpn, row = sheet.once(_places)[item]
    standing = sheet.reading(row, "criticality_class")
    return [Cell(place), Cell(rpn), Cell(standing.text, standing.tone)]
