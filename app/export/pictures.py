"""The picture that an image format holds."""

from app.content.blocks import Picture
from app.content.chart import Chart
from app.drawing.output import framed
from app.export.export import Export


def titled_picture(export: Export) -> Picture | Chart:
    picture = next(block for block in export.content(export.documents[0]) if isinstance(block, Picture | Chart))
    if isinstance(picture, Chart):
        return picture
    return Picture(picture.title, framed(picture.drawing, picture.title))
