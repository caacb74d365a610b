"""The computed columns of the asset-ranking form, as values and as spreadsheet formulas."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from app.worksheet.formulas import Places, product_formula, product_value, quoted, when_sound
from app.worksheet.rules import Finding
from app.worksheet.sheet import Sheet
from engine.maintenance.ranking import rank, top_limit, unit_rpn
from models.notation.numbers import format_number, parse_number
from models.project.problems import InputError, Severity
from models.worksheet.forms import Column, Value
from models.worksheet.records import Row
from resources.language import _

MEASURES = ("failures", "downtime", "cost")


def ranks_units(sheet: Sheet) -> bool:
    """The form's other variant rates systems and assemblies by S·O·D."""
    return "failures" in sheet.by_key


def derived_limit(sheet: Sheet, key: str) -> float | None:
    numbers = (sheet.reading(row, key).number for row in sheet.rows())
    return top_limit([number for number in numbers if number is not None])


def expert_limit(sheet: Sheet, key: str) -> float | None:
    with suppress(InputError):
        return parse_number(sheet.worksheet.title_block.get(f"limit_{key}", ""), decimal_comma=True)
    return None


def limit(sheet: Sheet, key: str) -> float | None:
    """An expert may lower it, and not raise it."""
    derived, chosen = sheet.once(derived_limit, key), expert_limit(sheet, key)
    return chosen if derived is not None and chosen is not None and 0 < chosen < derived else derived


def rank_value(sheet: Sheet, row: Row, column: Column) -> Value | None:
    value, top = sheet.reading(row, column.inputs[0]).number, sheet.once(limit, column.inputs[0])
    return None if value is None or top is None else float(rank(value, top))


def _top_limit_formula(place: int) -> str:
    return f"LARGE({{{place}:all}},ROUNDUP(COUNT({{{place}:all}})/5,0))"


def rank_formula(sheet: Sheet, _row: Row, column: Column, places: Places) -> str:
    key = column.inputs[0]
    cell, top, chosen = f"{{{places[key]}}}", _top_limit_formula(places[key]), expert_limit(sheet, key)
    top = f"MIN({top},{chosen!r})" if chosen and chosen > 0 else top
    return when_sound(sheet, [key], places, f"IF({cell}=0,1,IF({cell}>={top},5,1+INT(ROUND(4*{cell}/{top},9))))")


def rpn_value(sheet: Sheet, row: Row, column: Column) -> Value | None:
    if not ranks_units(sheet):
        return product_value(sheet, row, column)
    return unit_rpn([sheet.reading(row, key).number for key in column.inputs])


def rpn_formula(sheet: Sheet, row: Row, column: Column, places: Places) -> str:
    if not ranks_units(sheet):
        return product_formula(sheet, row, column, places)
    occurrence, people, environment, downtime, cost = (f"{{{places[key]}}}" for key in column.inputs)
    harms = "+".join(
        f"IF({cell}={quoted(_('Yes'))},1,IF({cell}={quoted(_('No'))},0,NA()))" for cell in (people, environment)
    )
    ranks = [key for key in column.inputs if key.endswith("rank")]
    return when_sound(sheet, ranks, places, f"{occurrence}*(1+{harms})*({downtime}+{cost})")


def class_value(sheet: Sheet, row: Row, _column: Column) -> Value | None:
    rpn = sheet.reading(row, "rpn")
    if rpn.number is None:
        return None
    if ranks_units(sheet):
        return "critical" if rpn.number >= (sheet.once(derived_limit, "rpn") or 0) else "not-critical"
    return {"bad": "critical", "warning": "moderate"}.get(rpn.tone, "not-critical")


def class_formula(sheet: Sheet, _row: Row, column: Column, places: Places) -> str:
    names = {key: quoted(grade.label) for key, grade in sheet.cells[column.key].grades.items()}
    cell, rpn = f"{{{places['rpn']}}}", sheet.cells["rpn"]
    formula = names["not-critical"]
    if ranks_units(sheet):
        formula = f"IF({cell}>={_top_limit_formula(places['rpn'])},{names['critical']},{formula})"
    for band in sorted(rpn.scale.bands if rpn.scale else (), key=lambda band: band.start):
        name = names[{"bad": "critical", "warning": "moderate"}.get(band.tone, "not-critical")]
        formula = f"IF({cell}>={band.start * rpn.largest:.9g},{name},{formula})"
    return when_sound(sheet, ["rpn"], places, formula)


def critical_rows(sheet: Sheet) -> list[Row]:
    return [row for row in sheet.rows() if sheet.value(row, "criticality_class") == "critical"]


def limit_fault(sheet: Sheet, key: str) -> str | None:
    text, derived = sheet.worksheet.title_block.get(f"limit_{key}"), sheet.once(derived_limit, key)
    chosen = expert_limit(sheet, key)
    if not text or derived is None or (chosen is not None and 0 < chosen <= derived):
        return None
    return _("an expert's limit must be above 0 and at most {high}, so it is not used").format(
        high=format_number(derived)
    )


def limits_hold(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Finding]:
    for key in MEASURES if rows and ranks_units(sheet) else ():
        if fault := limit_fault(sheet, key):
            yield Finding(rows[0].id, key, fault, Severity.ERROR)


def names_differ(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Finding]:
    """Namesakes are ranked apart, but they are one item, with one set of parts and one RCM worksheet."""
    seen: set[str] = set()
    for row in rows:
        if row.item in seen:
            yield Finding(row.id, "item", _("another row has this name, so the two share their parts; tell them apart"))
        seen.add(row.item)
