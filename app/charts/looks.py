"""How series are told apart: by colour, and always by dashes, markers or hatching as well."""

from typing import Any, NamedTuple

from app.drawing.colours import DARK, LIGHT, Palette

# Okabe and Ito's hues, which stay apart for colour-blind readers, adjusted for contrast on each paper.
_ON_LIGHT = ("#1f5fbf", "#d9480f", "#00856a", "#a8478b", "#9a7400", "#46505e")
_ON_DARK = ("#6ea8fe", "#ff9f5a", "#4fd1ae", "#e79acd", "#e6c64f", "#aab3c0")
_DASHES: tuple[Any, ...] = ("-", (0, (5, 1.5, 1, 1.5)), (0, (1, 1.4)), (0, (8, 2)), (0, (4, 1.2, 1, 1.2, 1, 1.2)))
_GUIDE_DASHES: tuple[Any, ...] = ((0, (5, 3)), (0, (1.5, 2.5)), (0, (9, 3, 2, 3)), (0, (12, 4)))
_MARKERS = "os^Dv<>"
_HATCHES = ("", "////", "....", "xxxx", "\\\\\\\\")


class Stroke(NamedTuple):
    colour: str
    dashes: Any = "-"
    marker: str = ""
    weight: float = 1.5

    def properties(self) -> dict[str, Any]:
        return {
            "color": self.colour,
            "linestyle": self.dashes,
            "marker": self.marker,
            "linewidth": self.weight,
            "markersize": 4.5,
        }


class Fill(NamedTuple):
    colour: str
    edge: str
    hatch: str = ""

    def properties(self) -> dict[str, Any]:
        return {"facecolor": self.colour, "edgecolor": self.edge, "hatch": self.hatch or None, "linewidth": 0.7}


def series_colour(number: int, palette: Palette = LIGHT) -> str:
    colours = _ON_DARK if palette is DARK else _ON_LIGHT
    return colours[number % len(colours)]


def dashes(number: int) -> Any:
    return _DASHES[number % len(_DASHES)]


def guide_dashes(number: int) -> Any:
    return _GUIDE_DASHES[number % len(_GUIDE_DASHES)]


def marker(number: int) -> str:
    return _MARKERS[number % len(_MARKERS)]


def hatch(number: int) -> str:
    return _HATCHES[number % len(_HATCHES)]
