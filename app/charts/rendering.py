"""Any chart block as a picture. Sizes are in pixels at 96 to the inch, as for diagrams."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import matplotlib
from matplotlib.backends.backend_agg import RendererAgg

from app.charts.page import PIXELS_IN_INCH, Page, Spot
from app.charts.pareto import draw_pareto
from app.charts.plot import draw_plot
from app.charts.radial import draw_radial
from app.content.chart import Chart, ParetoChart, RadialChart
from app.drawing.colours import LIGHT, Palette
from app.drawing.fonts import FAMILY

WIDTH, HEIGHT = 900, 560

_SETTINGS: dict[Any, Any] = {
    # A name such as "$5 to $10" is not a formula.
    "text.parse_math": False,
    "text.usetex": False,
    "text.hinting": "no_hinting",
    "font.family": FAMILY,
    "hatch.linewidth": 0.6,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    "svg.hashsalt": "riskdesk",
    "savefig.bbox": None,
}


class Raster(NamedTuple):
    rgba: bytes
    width: int
    height: int
    spots: list[Spot]


@contextmanager
def drawn(
    chart: Chart, width: float, height: float, palette: Palette = LIGHT, titled: bool = True, *, on_screen: bool = False
) -> Iterator[Page]:
    """matplotlib reads its settings both when a figure is built and when it is written."""
    with matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        page = Page(width, height, palette, on_screen)
        if titled:
            page.title(chart.title)
        match chart:
            case ParetoChart():
                draw_pareto(page, chart)
            case RadialChart():
                draw_radial(page, chart)
            case _:
                draw_plot(page, chart)
        yield page


def chart_bytes(
    chart: Chart, format: str, width: float = WIDTH, height: float = HEIGHT, dpi: float = 200, *, titled: bool = True
) -> bytes:
    """`format` is "png", "svg" or "pdf"."""
    data = io.BytesIO()
    with drawn(chart, width, height, titled=titled) as page:
        page.figure.savefig(data, format=format, dpi=dpi, facecolor=LIGHT["paper"])
    return data.getvalue()


def chart_raster(chart: Chart, width: int, height: int, scale: float, palette: Palette, titled: bool) -> Raster:
    """For the screen, with `scale` device pixels to each of ours."""
    with drawn(chart, width, height, palette, titled, on_screen=True) as page:
        page.figure.set_dpi(PIXELS_IN_INCH * scale)
        size = round(width * scale), round(height * scale)
        renderer: Any = RendererAgg(*size, PIXELS_IN_INCH * scale)  # type: ignore[no-untyped-call]
        page.figure.draw(renderer)
    return Raster(bytes(renderer.buffer_rgba()), renderer.width, renderer.height, page.spots)
