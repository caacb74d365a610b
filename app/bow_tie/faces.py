"""The figures of a bow-tie. Each role has its own shape, so that none depends on colour."""

from dataclasses import replace
from itertools import count
from typing import NamedTuple

from app.bow_tie.names import codes_of, effectiveness_name, role_of, type_name
from app.bow_tie.problems import joint_gate, lacks_barrier
from app.drawing.cards import FAULTY, Words, card, height_of, look, named, stacked
from app.drawing.shapes import Box, Ellipse, Path, Rect, Shape, Symbol, Text
from app.event_tree.faces import probability_text
from app.linking.logic import logic_title, probability_fault
from app.risk_matrix.editing import category_name
from engine.bow_tie.analysis import Frequencies
from models.bow_tie.lines import Head, activities_of, consequences_of, name_of
from models.bow_tie.records import Activity, Barrier, BowTie, Consequence, Effectiveness, Threat
from models.notation.numbers import format_number
from models.project.project import Project
from models.risk_matrix.matrix import Verdict, verdict_on
from models.risk_matrix.records import Category, Outcome
from resources.language import _

NUMBER_WIDTH = 40
LINE_WEIGHT = 1.5
_BAR_WIDTH = 12
_DOTS = {Effectiveness.HIGH: "●●●", Effectiveness.MEDIUM: "●●○", Effectiveness.LOW: "●○○"}
_TONES = {Effectiveness.HIGH: "good", Effectiveness.MEDIUM: "warning", Effectiveness.LOW: "bad"}


class Measures(NamedTuple):
    head_width: float
    barrier_width: float
    activity_width: float
    bar_middle: float
    """Where the line passes through a barrier's figure."""
    name_size: int
    air: float
    """Above and below a card's text; rows and columns are parted by twice as much."""
    slope: float
    """How far the lines fan out from the top event, for each unit of a wing's height."""


ROOMY = Measures(136, 136, 168, 15, 11, 6, 1 / 14)
TIGHT = Measures(124, 132, 230, 10, 10, 4, 0)
"""For paper, where it saves a sheet."""


def _small(text: str, colour: str = "muted", bold: bool = False) -> Words:
    return Words(text, 10, colour, bold)


def _yearly(frequency: float | None) -> Words:
    return _small("" if frequency is None else f"{format_number(frequency, 4)} {_('per year')}", "ink", True)


class Faces:
    def __init__(
        self, project: Project, bow_tie: BowTie, result: Frequencies | None, measures: Measures = ROOMY
    ) -> None:
        self.project, self.bow_tie, self.result, self.measures = project, bow_tie, result, measures
        self.codes = codes_of(project, bow_tie.id)
        self.activities = activities_of(project, bow_tie.id)

    def _own(self, id: str) -> float | None:
        return self.result.own[id] if self.result else None

    def _card(self, name: Words, details: tuple[Words, ...], width: float, least: float, style: Box) -> Symbol:
        return card(name, details, width, least, style, air=self.measures.air)

    def hazard(self, width: float) -> Symbol:
        """Under a band of warning stripes."""
        plain = card(named(self.bow_tie.hazard, _("Hazard"), bold=True), (), width, 36, look("warning", radius=0))
        stripes = [
            Path((x, 8), ((x + 5, 0), (x + 11, 0), (x + 6, 8)), "line", "") for x in range(2, int(width) - 10, 13)
        ]
        shapes = (Box(Rect(0, 0, width, 8), "warning", radius=0), *stripes, *_lowered(plain.shapes, 8))
        return Symbol(width, plain.height + 8, shapes, Rect(0, 8, width, plain.height))

    def top_event(self) -> Symbol:
        words = (
            named(self.bow_tie.top_event, _("Top event"), bold=True),
            _yearly(self.result.top if self.result else None),
        )
        size = next(d for d in count(136, 8) if (0.8 * d) ** 2 + height_of(words, 0.8 * d) ** 2 <= d**2)
        room = Rect(0.1 * size, (size - height_of(words, 0.8 * size)) / 2, 0.8 * size, height_of(words, 0.8 * size))
        circle = Ellipse(Rect(0, 0, size, size), "lit_fill", "line", 2.2)
        return Symbol(size, size, (circle, *stacked(words, room.x, room.y, room.width)), room)

    def head(self, head: Head) -> Symbol:
        details, style = [], look("warning", radius=0)
        if isinstance(head, Threat):
            details, style = self._threat_details(head), look("symbol", weight=1.4)
        elif isinstance(head, Consequence):
            details, style = self._consequence_details(head), look("bad", radius=12, weight=1.4)
        if lacks_barrier(self.project, head):
            details.append(_small(f"⚠ {_('no barrier')}", "error", True))
        size = self.measures.name_size if isinstance(head, Threat | Consequence) else 10
        return self._card(
            named(name_of(self.project, head), role_of(head), size), tuple(details), self.measures.head_width, 40, style
        )

    def _threat_details(self, threat: Threat) -> list[Words]:
        if not threat.linked:
            return [_yearly(threat.frequency)]
        note = _("joint causes: see the fault tree") if joint_gate(self.project, threat) else ""
        return [
            _small(f"△ {logic_title(self.project, threat.logic, brief=True)}"),
            _small(note),
            _yearly(self._own(threat.id)),
        ]

    def _consequence_details(self, consequence: Consequence) -> list[Words]:
        outcome = self.project.get(Outcome, consequence.outcome)
        given = self._own(consequence.id) if consequence.linked else consequence.probability
        details = [_small(category_name(self.project, outcome), "ink")]
        details.append(_small("" if given in (None, 1) else f"p = {probability_text(given)}", "ink"))
        details.append(_yearly(self.result.through[consequence.id] if self.result else None))
        if self._verdict(outcome) is Verdict.INTOLERABLE:
            details.append(_small(f"⚠ {_('Intolerable')}", "error", True))
        return details

    def _verdict(self, outcome: Outcome) -> Verdict | None:
        """On what is known of the outcome's frequency, which is at least that."""
        through = self.result.through if self.result else {}
        lines = (each for each in consequences_of(self.project, self.bow_tie.id) if each.outcome == outcome.id)
        known = sum(through.get(each.id) or 0 for each in lines)
        return verdict_on(self.project.find(Category, outcome.category), known)

    def _failure(self, barrier: Barrier) -> list[str]:
        probability = self._own(barrier.id) if barrier.linked else barrier.probability
        link = f"△ {logic_title(self.project, barrier.logic, brief=True)}" if barrier.linked else ""
        return [link, "" if probability is None else f"q\u00a0=\u00a0{probability_text(probability)}"]

    def barrier(self, barrier: Barrier, width: float) -> Symbol:
        """A bar across the line, with its card under it."""
        code, (link, failure) = self.codes[barrier.id], self._failure(barrier)
        faulty = probability_fault(barrier.probability) or (barrier.linked and barrier.logic is None)
        style = FAULTY if faulty else look()
        if self.bow_tie.numbered:
            label = self._card(_small(code, "ink", True), (), width, 0, style)
        else:
            mark = " ".join(filter(None, (code, _DOTS.get(barrier.effectiveness, failure and "·"), failure)))
            details = _small(type_name(barrier.type)), _small(barrier.owner), _small(link), _small(mark, "ink")
            label = self._card(named(barrier.name, _("Barrier"), self.measures.name_size), details, width, 0, style)
        line = self.measures.bar_middle
        top, middle = 2 * line + 4, width / 2
        shapes = (
            Path((0, line), ((width, line),), "", weight=LINE_WEIGHT),
            Path((middle, top - 4), ((middle, top),), ""),
            Box(
                Rect(middle - _BAR_WIDTH / 2, 0, _BAR_WIDTH, top - 4),
                _TONES.get(barrier.effectiveness, "faint"),
                "ink",
                2,
                1.5,
            ),
            *_lowered(label.shapes, top),
        )
        name, value = [area and area.moved(0, top) for area in (label.label, label.value)]
        return Symbol(width, top + label.height, shapes, name, value)

    def activity(self, activity: Activity) -> Symbol:
        kept = ", ".join(code for id, code in self.codes.items() if id in activity.barriers)
        details = _small(activity.responsible), _small(f"{self.codes[activity.id]} → {kept or '?'}", "ink")
        name = named(activity.name, _("Supporting activity"), self.measures.name_size)
        return self._card(name, details, self.measures.activity_width, 40, look("good", radius=0))

    def legend_entry(self, barrier: Barrier, width: float) -> Symbol:
        rating = f"{_DOTS.get(barrier.effectiveness, '')} {effectiveness_name(barrier.effectiveness)}".strip()
        facts = filter(None, (type_name(barrier.type), barrier.owner, rating, *self._failure(barrier)))
        words = named(barrier.name, _("Barrier"), 11), _small("; ".join(facts))
        code = stacked([Words(self.codes[barrier.id], 11, bold=True)], 0, 0, 40, 0)
        return Symbol(width, height_of(words, width - 40), (*code, *stacked(words, 40, 0, width - 40, 0)))

    def key(self, width: float) -> Symbol:
        """What the dots mean."""
        rated = "; ".join(f"{dots} {effectiveness_name(each).lower()}" for each, dots in _DOTS.items())
        words = [_small(f"{_('Effectiveness')}: {rated}")]
        return Symbol(width, height_of(words, width), tuple(stacked(words, 0, 0, width, 0)))


def _lowered(shapes: tuple[Shape, ...], distance: float) -> list[Shape]:
    return [replace(each, rect=each.rect.moved(0, distance)) for each in shapes if isinstance(each, Box | Text)]
