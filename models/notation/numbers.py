"""Reads numbers as people type them, and shows them in the current language."""

import math
import re
from decimal import Decimal

from models.project.problems import InputError
from resources.language import _, language

UNKNOWN = "—"

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_TO_SUPERSCRIPT = str.maketrans("0123456789-+", _SUPERSCRIPTS)
_FROM_SUPERSCRIPT = str.maketrans(_SUPERSCRIPTS, "0123456789-+")
# Dashes for minus, Cyrillic е and х for e and ×, and the spaces that Excel and Word put between thousands.
_LOOK_ALIKES = str.maketrans("−–—еЕE×хХxX·⋅∙•\u00a0\u202f\u2009'’", "---eee*********     ")
_POWER_OF_TEN = re.compile(r"(?:(?P<mantissa>[^*]+)\*\s*|(?P<sign>[-+]?))10\s*\^\s*\(?(?P<power>[-+]?\d+)\)?")
_SCIENTIFIC = re.compile(r"(?P<mantissa>[^e]+)e(?P<power>[-+]?\d+)")
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)")
_LONGEST = 400
# Excel copies a cost, and saves it in CSV, as the cell shows it.
MONEY = re.compile(r"\s*(?:[$£€]\s*(?P<after_sign>\d[\d.,\s]*)|(?P<amount>\d[\d.,\s]*?)\s*(?:[$£€₽]|руб\.?|р\.))\s*")


def decimal_mark() -> str:
    return "," if language() == "ru" else "."


def parse_number(text: str, *, decimal_comma: bool | None = None) -> float:
    """Read 0,003, 3e-3, 3·10^-3, 0.3%, 1/300, 1 500 or $1,500.

    `decimal_comma` settles the one doubtful spelling, 1,500; by default the language does.
    """
    comma = decimal_mark() == "," if decimal_comma is None else decimal_comma
    try:
        if len(text) > _LONGEST:
            raise ValueError(text)
        if money := MONEY.fullmatch(text):
            # Those who write the sign first part thousands with commas.
            return parse_number(money["amount"] or money["after_sign"], decimal_comma=comma and bool(money["amount"]))
        exact = _read(_normalised(text), comma)
        value = float(exact)
        if not math.isfinite(value) or (exact and not value):
            raise ValueError(text)
    except (ValueError, ArithmeticError, InputError):
        raise InputError(_("“{text}” is not a number").format(text=text.strip()[:40])) from None
    return value + 0.0


def _normalised(text: str) -> str:
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda run: "^" + run[0].translate(_FROM_SUPERSCRIPT), text)
    return text.replace("**", "^").translate(_LOOK_ALIKES).strip()


def _read(text: str, comma: bool) -> Decimal:
    if text.endswith("%"):
        return _read_term(text[:-1].strip(), comma) / 100
    if "/" in text:
        above, below = text.split("/")
        return _read_term(above.strip(), comma) / _read_term(below.strip(), comma)
    return _read_term(text, comma)


def _read_term(text: str, comma: bool) -> Decimal:
    match = _POWER_OF_TEN.fullmatch(text) or _SCIENTIFIC.fullmatch(text)
    if not match:
        return _read_plain(text, comma)
    mantissa = match["mantissa"] or match["sign"] + "1"
    # Nobody groups thousands in front of a power of ten.
    return _read_plain(mantissa.strip(), comma=True).scaleb(int(match["power"]))


def _read_plain(text: str, comma: bool) -> Decimal:
    for group, point in ((" ", "[.,]"), (",", r"\."), (r"\.", ",")):
        grouped = re.fullmatch(rf"([-+]?[1-9]\d{{0,2}}((?:{group}\d{{3}})+))(?:{point}(\d*))?", text)
        if not grouped:
            continue
        lone_mark = len(grouped[2]) == 4 and grouped[3] is None and group != " "
        if not lone_mark or (group == "," and not comma):
            return Decimal(re.sub(group, "", grouped[1]) + "." + (grouped[3] or "0"))
    text = text.replace(",", ".")
    if not _PLAIN.fullmatch(text):
        raise ValueError(text)
    return Decimal(text)


def format_number(value: float | None, digits: int = 6) -> str:
    """A number rounded for reading: 0.0021, 1.35·10⁻⁵, 609 200. Counts are never rounded."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return UNKNOWN
    if isinstance(value, int):
        return _grouped(str(value))
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    rounded = float(f"{value:.{digits}g}")
    if rounded == 0 or 1e-3 <= abs(rounded) < 1e9:
        whole, _point, fraction = format(Decimal(repr(rounded + 0.0)).normalize(), "f").partition(".")
        return _grouped(whole) + (decimal_mark() + fraction if fraction else "")
    mantissa, power = f"{rounded:.{digits - 1}e}".split("e")
    mantissa = mantissa.rstrip("0").rstrip(".").replace(".", decimal_mark())
    return f"{mantissa}·10{str(int(power)).translate(_TO_SUPERSCRIPT)}"


def _grouped(whole: str) -> str:
    return f"{int(whole):,}".replace(",", "\u00a0") if len(whole.lstrip("-")) > 4 else whole


def number_for_editing(value: float | None) -> str:
    """A number in full, which `parse_number` reads back unchanged."""
    if value is None:
        return ""
    text = re.sub(r"e\+?(-?)0*", r"e\1", repr(value).removesuffix(".0"))
    return text.replace(".", decimal_mark())
