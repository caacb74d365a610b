"""Which of our forms a table is, and which of the form's columns each of its own is."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from app.spreadsheets.asset_lists import asset_keys, is_asset_list
from app.spreadsheets.roles import FIGURES
from app.spreadsheets.survey import Survey
from app.spreadsheets.vocabulary import folded, meaning
from models.maintenance.records import RANKING_FORM
from models.worksheet.forms import ColumnType, Form, Layout, Option, Variant
from models.worksheet.library import built_in_form, built_in_forms, form_of
from models.worksheet.records import Worksheet
from resources.language import LANGUAGES, in_language

DEFAULT_FORM = "fmea"

# For each role and variety, the keys that it may take, best first. Those after | are taken only if nothing fitter is.
_KEYS = {
    ("item", ""): "item",
    ("item", "focus"): "item",
    ("item", "higher"): "higher_level | item",
    ("item", "lower"): "lower_level",
    ("item", "work_element"): "lower_level",
    ("function", ""): "function | item",
    ("function", "focus"): "function",
    ("function", "higher"): "higher_function | function",
    ("function", "lower"): "lower_function",
    ("function", "work_element"): "lower_function",
    ("task", ""): "| function",
    ("failure_mode", ""): "failure_mode",
    ("failure_mode", "human"): "failure_mode",
    ("cause", ""): "cause",
    ("effect", "end"): "effect",
    ("effect", ""): "effect | local_effect",
    ("effect", "higher"): "next_effect | effect",
    ("effect", "local"): "local_effect | effect",
    ("controls", "detection"): "controls | detection_action",
    ("controls", ""): "controls | prevention",
    ("controls", "prevention"): "prevention | action controls",
    ("symptom", ""): "| controls",
    ("action", ""): "action",
    ("action", "prevention"): "action",
    ("action", "detection"): "detection_action | action",
    ("compensation", ""): "| action",
    ("taken", ""): "action_taken",
    ("owner", ""): "owner",
    ("due", ""): "due_date",
    ("completed", ""): "completion_date | due_date",
    ("status", ""): "status",
    ("remarks", ""): "remarks",
    ("phase", ""): "phase",
    ("source", ""): "data_source",
    ("rate", ""): "rate item_rate",
    ("ratio", ""): "alpha",
    ("time", ""): "time",
    ("identifier", "failure"): "failure_code | code",
    ("identifier", ""): "code",
    ("priority", ""): "action_priority | action_priority_after",
    ("priority", "after"): "action_priority_after",
    ("class", ""): "| category",
    ("severity", ""): "category",
    ("occurrence", ""): "probability frequency",
    ("rpn", ""): "criticality",
}
_SYMBOLS = {
    "b1": r"[bвб] 1",
    "b2": r"[bвб] 2",
    "b3": r"[bвб] 3",
    "beta": "β|beta|effect probability",
    "alpha": "α|alpha",
    "item_rate": "λ ?p?|lambda",
    "cm": "[cс] ?m|mode criticality",
    "cr": "[cс] ?r|item criticality",
    "time": "t",
}
_ALIKE = 0.86


@dataclass
class Match:
    form: str
    keys: dict[int, str] = field(default_factory=dict)
    """By column of the table."""
    close: int = 0
    """How many of them are headed as the form heads them."""
    options: dict[str, str] = field(default_factory=dict)

    def take(self, column: int, key: str) -> bool:
        free = column not in self.keys and key not in self.keys.values()
        if free:
            self.keys[column] = key
        return free


class _Spelling(NamedTuple):
    key: str
    heading: str
    group: str
    options: dict[str, str]
    """The variant of the form that heads the column so."""


def _plain(heading: str) -> str:
    """Without the number that it may start with."""
    return re.sub(r"^(\d+ )+", "", folded(heading))


@cache
def _spellings(form: str) -> list[_Spelling]:
    found = []
    for code in LANGUAGES:
        with in_language(code):
            shape = built_in_form(form)
        groups = {column.key: _plain(column.group) for column in shape.columns}
        found += [_Spelling(column.key, _plain(column.heading), groups[column.key], {}) for column in shape.columns]
        found += [
            _Spelling(key, _plain(text), groups[key], {option.key: variant.key})
            for option in shape.options
            for variant in option.variants
            for key, text in variant.headings.items()
        ]
    return found


def best_match(survey: Survey) -> Match:
    if is_asset_list(survey):
        return match(survey, built_in_form(RANKING_FORM))
    matches = [(match(survey, form), form) for form in built_in_forms().values()]
    return max((pair for pair in matches if _is_plausible(survey, *pair)), key=lambda pair: _score(*pair))[0]


def _printed(found: Match) -> set[str]:
    form = form_of(Worksheet(name="", form=found.form, layout=Layout(options=found.options)))
    return {column.key for column in form.columns if not column.hidden and not column.working}


def _score(found: Match, form: Form) -> float:
    lacking = 0 if form.key == DEFAULT_FORM else len(_printed(found) - set(found.keys.values()))
    return len(found.keys) + found.close / 2 - 0.1 * lacking


def _is_plausible(survey: Survey, found: Match, form: Form) -> bool:
    """Any table can be read as the RPN form. Another form must show its own marks."""
    keys = set(found.keys.values())
    if form.key == DEFAULT_FORM:
        return True
    if form.key == "aiag-vda":
        structured = len(keys & {"higher_level", "lower_level", "higher_function", "lower_function"}) > 1
        return ("action_priority" in keys and "rpn" not in keys) or (
            structured and bool(keys & {"action_priority", "higher_level"})
        )
    if found.close >= max(3, 0.7 * len(_printed(found))):
        return True
    if survey.is_rated():
        return False
    if form.key == "human-error":
        ideas = {column: meaning(survey.caption(column).text).ideas for column in found.keys}
        return any("human" in each for each in ideas.values()) or {"task", "error"} <= {
            i for each in ideas.values() for i in each
        }
    if form.key == "mil-1629a":
        return len(keys & {"beta", "alpha", "cm", "cr", "phase"}) > 1 or {"phase", "local_effect"} <= keys
    return "local_effect" in keys and len(keys) >= 0.6 * len(_printed(found))


def match(survey: Survey, form: Form) -> Match:
    found = Match(form.key)
    # A sheet's "No." counts rows, whereas these forms' hidden code numbers items.
    offered = {column.key for column in form.columns if not (column.hidden and column.type is ColumnType.CODE)}
    figures = {key for key in offered if key.removesuffix("_after") in FIGURES} if "severity" in offered else set()
    _by_heading(survey, found, offered, figures, exactly=True)
    if form.key == RANKING_FORM and not survey.is_rated():
        for column, key in asset_keys(survey).items():
            found.take(column, key)
    for key, column in survey.figures.chosen.items():
        if key in figures:
            found.take(column, key)
    _by_heading(survey, found, offered - figures, figures, exactly=False)
    for column in survey.own:
        text = folded(survey.caption(column).text)
        for key, pattern in _SYMBOLS.items():
            if key in offered and re.search(rf"\b(?:{pattern})\b", text) and not survey.contents[column].is_text:
                found.take(column, key)
    for second_best in (False, True):
        _by_role(survey, found, offered - figures, second_best)
    found.options |= shaping_options(form, set(found.keys.values()))
    return found


def is_shaping(option: Option) -> bool:
    """Whether it takes columns away, as the choice between S·O·D and S·O does."""
    return any(variant.without for variant in option.variants)


def shaping_options(form: Form, keys: set[str]) -> dict[str, str]:
    """For each such option, the variant that loses fewest of these columns, and then adds fewest empty ones."""

    def misfit(variant: Variant) -> tuple[int, int]:
        return len(keys.intersection(variant.without)), -len(variant.without)

    return {option.key: min(option.variants, key=misfit).key for option in filter(is_shaping, form.options)}


def _by_heading(survey: Survey, found: Match, offered: set[str], figures: set[str], *, exactly: bool) -> None:
    """Exactly is with the group as well. S or RPN alone does not say which of the two sets it belongs to."""
    spellings = [
        each for each in _spellings(found.form) if each.key in offered and (each.group or each.key not in figures)
    ]
    for column in (each for each in survey.own if each not in found.keys and not _numbers_items(survey, each)):
        text, group = map(_plain, survey.caption(column))
        # A column of ratings under "Effect" or "Controls" is not that text.
        is_figure = bool(figures) and column in survey.figures.chosen.values()
        free = (
            each
            for each in spellings
            if each.key not in found.keys.values() and (each.key in figures or each.group or not is_figure)
        )
        if exactly:
            fitting = [each for each in free if f"{group} {text}".strip() == f"{each.group} {each.heading}".strip()]
        else:
            by_heading = {each.heading: each for each in free if len(each.heading) > 3}
            fitting = [by_heading[heading] for heading in get_close_matches(text[:200], by_heading, 1, _ALIKE)]
        if fitting:
            found.close += found.take(column, fitting[0].key)
            found.options |= fitting[0].options


def _numbers_items(survey: Survey, column: int) -> bool:
    """As "Item" does over 1, 2, 3, beside a "Component" that has their names."""
    items = [each for each in survey.own if survey.roles[each].name == "item"]
    return column in items and survey.contents[column].is_numbers and any(survey.contents[at].is_text for at in items)


def _names_action(survey: Survey, column: int) -> bool:
    ideas = meaning(survey.caption(column).text).ideas
    return "action" in ideas and "current" not in ideas


def _by_role(survey: Survey, found: Match, offered: set[str], second_best: bool) -> None:
    order = list(_KEYS)

    def merit(column: int) -> tuple[bool, bool, float, int]:
        role, contents = survey.roles[column], survey.contents[column]
        unusable = not contents.filled or (contents.is_numbers and role.name in ("item", "function"))
        weak = role.certainty < 2
        hidden = column in survey.page.hidden_columns
        return weak, unusable or hidden, -role.certainty, order.index(role[:2])

    for column in sorted((each for each in survey.own if survey.roles[each][:2] in _KEYS), key=merit):
        role, contents = survey.roles[column], survey.contents[column]
        keys = _KEYS[role[:2]].partition("|")[2 if second_best else 0].split()
        if role.name == "item" and contents.is_numbers:
            keys = ["code"]
        elif role.name == "occurrence" and not contents.is_numbers:
            keys.reverse()
        elif role.name == "controls" and "action" in keys and survey.is_rated() and not _names_action(survey, column):
            keys.remove("action")
        elif role.name == "function" and "function" in offered and "item" in keys:
            keys.remove("item")
        any(found.take(column, key) for key in keys if key in offered)
