"""Numbers and users' words as pieces of a formula."""

import re

from models.notation.numbers import format_number

_PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def tex_number(value: float | None, digits: int = 6) -> str:
    """As `format_number` shows it: 2{,}5 \\cdot 10^{-5}."""
    mantissa, _times, power = format_number(value, digits).partition("·10")
    mantissa = mantissa.replace(",", "{,}").replace("\u00a0", r"\,").replace("∞", r"\infty")
    if not power:
        return mantissa
    ten = f"10^{{{power.translate(_PLAIN_DIGITS)}}}"
    return ten if mantissa == "1" else rf"{mantissa} \cdot {ten}"


def tex_text(words: str) -> str:
    """Upright words, in which nothing is read as a command."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", re.sub(r"\s", " ", words))
    return rf"\text{{{escaped}}}"
