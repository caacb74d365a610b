"""A chart's texts on screen. Setting them is most of matplotlib's work, and an edit changes few: so each is set
once, and its pixels are stamped wherever it is wanted.
"""

from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.transforms import IdentityTransform

from app.drawing.shapes import Point

Look = tuple[tuple[str, Any], ...]
"""The properties of a matplotlib text, made hashable."""


class Stamp(Artist):
    def __init__(self, at: Point, text: str, *, transform: Any, zorder: float = Text.zorder, **properties: Any) -> None:
        super().__init__()
        self.set_transform(transform)
        self.set_zorder(zorder)
        backing = tuple((properties.pop("bbox", None) or {}).items())
        self._at, self._wanted = at, (text, tuple(properties.items()), backing)

    def draw(self, renderer: Any) -> None:
        pixels, left, bottom = _set_text(*self._wanted, renderer.dpi)
        x, y = self.get_transform().transform(self._at)
        renderer.draw_image(renderer.new_gc(), round(x) + left, round(y) + bottom, pixels)


@lru_cache(maxsize=2)
def _measures(dpi: float) -> tuple[Figure, Any]:
    return Figure(dpi=dpi), RendererAgg(1, 1, dpi)  # type: ignore[no-untyped-call]


@lru_cache(maxsize=600)
def _set_text(text: str, look: Look, backing: Look, dpi: float) -> tuple[Any, int, int]:
    """The pixels from the bottom row up, and where their corner lies from the text's anchor."""
    figure, measuring = _measures(dpi)
    artist = Text(0, 0, text, figure=figure, transform=IdentityTransform(), bbox=dict(backing) or None, **dict(look))
    left, bottom, width, height = map(round, artist.get_window_extent(measuring).padded(dpi / 24).bounds)
    artist.set_position((-left, -bottom))
    renderer = RendererAgg(width, height, dpi)  # type: ignore[no-untyped-call]
    artist.draw(renderer)
    return np.array(renderer.buffer_rgba())[::-1].copy(), left, bottom  # type: ignore[no-untyped-call]
