"""Lays a bow-tie out: two wings about the top event, the hazard above, activities and the legend below."""

from collections.abc import Sequence, Set
from statistics import fmean

from app.bow_tie.faces import LINE_WEIGHT, Faces
from app.bow_tie.outline import hazard_node
from app.bow_tie.wing import Wing
from app.drawing.shapes import Drawing, Figure, Line, Node, Point
from models.bow_tie.lines import Head, barriers_of, consequences_of, threats_of
from models.bow_tie.records import Activity, Consequence, Effectiveness, Placement, Threat

_STEM, _BUS, _GAP = 22, 6, 14
_LEGEND_WIDTH = 300

Tie = tuple[str, Point, float]


def lay_out(faces: Faces, folded: Set[Node] = frozenset()) -> Drawing:
    project, bow_tie = faces.project, faces.bow_tie
    heads: list[Head] = [*threats_of(project, bow_tie.id), *consequences_of(project, bow_tie.id)]
    return lay_out_lines(faces, [] if Node(bow_tie.id) in folded else heads, folded)


def lay_out_lines(
    faces: Faces, heads: Sequence[Head], folded: Set[Node] = frozenset(), *, part: bool = False
) -> Drawing:
    """Built around the centre of the top event, then moved onto the page. A part has only its own activities."""
    bow_tie = faces.bow_tie
    top = faces.top_event()
    hazard, radius = faces.hazard(top.width), top.width / 2
    figures = [
        Figure(-radius, -radius - _STEM - hazard.height, hazard, hazard_node(bow_tie.id)),
        Figure(-radius, -radius, top, Node(bow_tie.id)),
    ]
    lines = [Line([(0, -radius - _STEM), (0, -radius)], weight=LINE_WEIGHT)]
    ties: list[Tie] = []
    wings = [Wing(faces, [each for each in heads if isinstance(each, side)], folded) for side in (Threat, Consequence)]
    spread = max((wing.roots[-1][0] - wing.roots[0][0] for wing in wings if wing.roots), default=0)
    for side, wing in zip((-1, 1), wings, strict=True):
        ties += _attach(wing, side, radius, min(30 + spread * faces.measures.slope, 110), figures, lines)
    tied = {id for id, _point, _channel in ties}
    activities = [each for each in faces.activities if not part or each.id in tied or not each.barriers]
    _add_activities(faces, activities, ties, figures, lines)
    _add_legend(faces, figures)
    left, above = min(each.x for each in figures), min(each.y for each in figures)
    right = max(each.x + each.symbol.width for each in figures)
    return Drawing(right, _bottom(figures), figures, lines).moved(-left, -above)


def _bottom(figures: list[Figure]) -> float:
    return max(figure.y + figure.symbol.height for figure in figures)


def _attach(wing: Wing, side: int, radius: float, fan: float, figures: list[Figure], lines: list[Line]) -> list[Tie]:
    middle = (wing.roots[0][0] + wing.roots[-1][0]) / 2 if wing.roots else 0

    def placed(x: float, y: float) -> Point:
        return side * (radius + fan + x), y - middle

    for figure in wing.figures:
        x, y = placed(figure.x + (figure.symbol.width if side < 0 else 0), figure.y)
        figures.append(figure._replace(x=x, y=y))
    lines += (line._replace(points=[placed(*point) for point in line.points]) for line in wing.lines)
    lines += (Line([placed(0, y), (side * radius, 0)], node, LINE_WEIGHT) for y, node in wing.roots)
    return [(activity, placed(*point), placed(channel, 0)[0]) for activity, point, channel in wing.ties]


def _add_activities(
    faces: Faces, activities: list[Activity], ties: list[Tie], figures: list[Figure], lines: list[Line]
) -> None:
    """In one row, each as near as it can be to the middle of its ties, with a bus of its own above the row."""
    channels = {each.id: [x for id, _point, x in ties if id == each.id] or [0] for each in activities}
    wanted = {id: fmean(xs) for id, xs in channels.items()}
    centres: dict[str, float] = {}
    width, air = faces.measures.activity_width, faces.measures.air
    for id in sorted(channels, key=wanted.__getitem__):
        centres[id] = max([wanted[id], *(x + width + _GAP for x in centres.values())])
    drift = sum(x - wanted[id] for id, x in centres.items()) / max(len(centres), 1)
    first_bus = _bottom(figures) + 2 * air
    row = first_bus + _BUS * len(centres) + air
    for number, activity in enumerate(activities):
        centre, bus, node = centres[activity.id] - drift, first_bus + _BUS * number, Node(activity.id)
        figures.append(Figure(centre - width / 2, row, faces.activity(activity), node))
        own = sorted((point[1], point[0], channel) for id, point, channel in ties if id == activity.id)
        # Each stretch is drawn once, or the dashes would fill one another's gaps.
        highest = {channel: y for y, _x, channel in reversed(own)}
        paths = [[(x, y), (channel, y)] for y, x, channel in own]
        paths += ([(channel, y), (channel, bus)] for channel, y in highest.items())
        if own:
            paths += [[(min(centre, *highest), bus), (max(centre, *highest), bus)], [(centre, bus), (centre, row)]]
        lines += (Line(points, node, 0.8, dashed=True) for points in paths)


def _add_legend(faces: Faces, figures: list[Figure]) -> None:
    placements = (faces.project.find(Placement, figure.node.record) for figure in figures if figure.node)
    shown = {placement.barrier for placement in placements if placement}
    barriers = [each for each in barriers_of(faces.project, faces.bow_tie.id) if each.id in shown]
    left, top = min(each.x for each in figures), _bottom(figures) + 2 * faces.measures.air
    width = max(each.x + each.symbol.width for each in figures) - left
    if not faces.bow_tie.numbered:
        if any(each.effectiveness is not Effectiveness.UNRATED for each in barriers):
            figures.append(Figure(left, top, faces.key(width)))
        return
    columns = max(1, int(width // _LEGEND_WIDTH))
    each_holds = -(-len(barriers) // columns)
    for column in range(columns):
        y = top + _GAP / 2
        for barrier in barriers[column * each_holds : (column + 1) * each_holds]:
            entry = faces.legend_entry(barrier, width / columns - _GAP)
            figures.append(Figure(left + column * width / columns, y, entry))
            y += entry.height + 4
