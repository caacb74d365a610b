"""Shares as percentages, in the current language."""

from models.notation.numbers import UNKNOWN, format_number


def format_percent(share: float | None, decimals: int = 1) -> str:
    """Takes more decimals where rounding would pass a part off as nothing or as the whole."""
    if share is None or share != share:
        return UNKNOWN
    percent = round(share * 100, 10)
    while percent not in (0, 100) and round(percent, decimals) in (0, 100):
        decimals += 1
    return f"{format_number(float(round(percent, decimals)), 12)}\u00a0%"
