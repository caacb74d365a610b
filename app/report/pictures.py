"""An illustration as a bitmap fit for print."""

from app.content.chart import Chart
from app.drawing.output import png_bytes
from app.drawing.shapes import Drawing
from app.report.parts import Illustration

_DPI = 240


def png_of(illustration: Illustration) -> bytes:
    picture = illustration.picture
    if isinstance(picture, Chart):
        from app.charts.rendering import chart_bytes

        scale = illustration.CHART_SCALE
        size = (illustration.width / scale, illustration.height / scale)
        return chart_bytes(picture, "png", *size, _DPI * scale, titled=False)
    # A pixel all round, or the outermost lines would lose half their width.
    moved = picture.moved(1, 1)
    whole = Drawing(picture.width + 2, picture.height + 2, moved.figures, moved.lines)
    return png_bytes(whole, _DPI * illustration.width / picture.width)
