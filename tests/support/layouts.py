"""What holds for the drawing of every diagram."""

from itertools import combinations, pairwise

from hypothesis import strategies

from app.drawing.shapes import Rect, Text
from app.drawing.text import line_height, text_width

_WORDS = ["отказ", "электрогидравлического", "ЩО-70", "и", "насоса", "предохранительного", "Ш" * 45, "$x<y&z"]

labels = strategies.lists(strategies.sampled_from(_WORDS), max_size=24).map(lambda words: " ".join(words)[:200])


def _overlap(a, b):
    return a.x < b.x + b.width and b.x < a.x + a.width and a.y < b.y + b.height and b.y < a.y + a.height


def _crosses(start, end, rect):
    """Clips the segment to the rectangle, one axis at a time."""
    enters, leaves = 0.0, 1.0
    for a, b, low, size in ((start[0], end[0], rect.x, rect.width), (start[1], end[1], rect.y, rect.height)):
        if a == b:
            if not low < a < low + size:
                return False
            continue
        first, second = sorted(((low - a) / (b - a), (low + size - a) / (b - a)))
        enters, leaves = max(enters, first), min(leaves, second)
    return enters < leaves


def assert_tidy(drawing):
    """No boxes overlap, no line crosses a box, no text is clipped, and nothing leaves the page."""
    page = Rect(0, 0, drawing.width, drawing.height).grown(0.5)
    boxes = [figure.rect.grown(-0.5) for figure in drawing.figures]
    for first, second in combinations(boxes, 2):
        assert not _overlap(first, second), (first, second)
    for box in boxes:
        assert page.contains(box.x, box.y) and page.contains(box.x + box.width, box.y + box.height), box
    for line in drawing.lines:
        for start, end in pairwise(line.points):
            assert not any(_crosses(start, end, box) for box in boxes), (start, end)
    for text in (shape for figure in drawing.figures for shape in figure.symbol.shapes if isinstance(shape, Text)):
        assert all(text_width(line, text.size, text.bold) <= text.rect.width + 0.5 for line in text.lines), text
        assert len(text.lines) * line_height(text.size) <= text.rect.height + 0.5, text
