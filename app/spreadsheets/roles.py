"""The part that a column plays, judged by its heading, its group's heading and its contents."""

import re
from typing import NamedTuple

from app.spreadsheets.contents import Contents
from app.spreadsheets.vocabulary import meaning

RATINGS = ("severity", "occurrence", "detection")
FIGURES = (*RATINGS, "rpn")

# Initials in the eight languages: gravité, Bedeutung, znaczenie, значимость, and so on.
_INITIALS = {
    **dict.fromkeys(["s", "g", "b", "z", "i", "з", "зн", "с", "т"], "severity"),
    **dict.fromkeys(["o", "f", "p", "l", "a", "о", "в", "вз", "ч", "р"], "occurrence"),
    **dict.fromkeys(["d", "e", "w", "n", "nd", "д", "об"], "detection"),
    **dict.fromkeys(["c", "r", "к"], "rpn"),
}
# The letter E is also a conjunction.
_BESIDE_INITIAL = {"after", "current", "score", "action", "conjunction"}
_PLACES = ("work_element", "higher", "lower", "focus", "local", "end")
_SUBJECTS = (
    *("effect", "cause", "function", "control", "action", "recommended", "owner", "due", "status", "remarks"),
    *("symptom", "compensation", "source", "phase", "task", "prevention", "detection"),
)
# What a heading means when it says nothing more definite, with how sure that is.
_LAST_RESORTS = (
    ("item", "item", 3),
    ("step", "item", 2.5),
    ("problem", "failure_mode", 2),
    ("error", "failure_mode", 2),
    ("impact", "effect", 2),
    ("system", "item", 1),
    ("requirement", "function", 1),
    ("risk", "failure_mode", 1.5),
    ("date", "due", 1),
    ("mode", "failure_mode", 1),
    ("description", "failure_mode", 0.5),
)


class Role(NamedTuple):
    name: str = ""
    variety: str = ""
    """Which of several such columns: after the action, local, of prevention…"""
    certainty: float = 3


def role_of(heading: str, group: str, contents: Contents) -> Role:
    own, above = _ideas(heading), _ideas(group)
    role = _figure(heading, own, above, contents) or _text(own, above, contents)
    if not role.name and not set(own) - {*_PLACES, "score", "after", "current", "method"} and group:
        # "Local" under "Effects", or "Rating" under "Severity".
        role = _figure(group, own + above, (), contents) or _text(own + above, (), contents)
        role = Role() if role.name == "item" and contents.is_numbers else role
        role = role._replace(certainty=role.certainty - 0.5)
    return Role() if contents.is_yes_or_no and role.name in (*FIGURES, "item") else role


def _ideas(heading: str) -> tuple[str, ...]:
    """Forms often explain a heading after it, in brackets or on further lines."""
    parts = re.split(r"[(（:?]|\s[-–—]\s", heading.replace("(s)", ""), maxsplit=1)
    first = meaning(parts[0]).ideas
    explained = len(parts) > 1 and len(parts[1].split()) > 3 and set(first) - {"conjunction"}
    return first if explained else meaning(heading).ideas


def _figure(heading: str, own: tuple[str, ...], above: tuple[str, ...], contents: Contents) -> Role | None:
    ideas = set(own)
    if "priority" in ideas:
        return Role("priority", _stage(heading, own, above))
    if "rate" in ideas and not ideas & {"detection", "occurrence", "severity"}:
        return Role("rate")
    name, certainty = _figure_name(heading, own)
    if not name or ("identifier" in ideas - {"rpn"} and name != "rpn" and certainty < 3):
        return None
    if own[:1] in (("action",), ("recommended",)) and "after" not in ideas and not contents.is_numbers:
        return None  # Such as "Actions to reduce occurrence".
    describes = ideas & {"control", "method", "mode", "action", "prevention", "description", "date"}
    if name == "detection" and not contents.is_numbers and (describes or ("control" in above and "score" not in ideas)):
        return None
    if contents.is_text and (name in ("detection", "rpn") or certainty < 2 or describes):
        return None
    if certainty < 2 and contents.filled and not contents.marks:
        return None
    return Role(name, _stage(heading, own, above), min(certainty, 2) if describes else certainty)


def _figure_name(heading: str, own: tuple[str, ...]) -> tuple[str, float]:
    ideas = set(own)
    if "rpn" in ideas:
        return "rpn", 3
    named = [idea for idea in own if idea in RATINGS]
    if len(set(named)) > 1 and "conjunction" not in ideas and re.search(r"[*×]|\s[xх]\s", heading):
        return "rpn", 1.5
    if named:
        return "detection" if "detection" in named else named[0], 3
    if "probability" in ideas:
        return "occurrence", 2
    letters = [word for word in meaning(heading).words if len(word) < 3 and word in _INITIALS]
    plain = [word for word in meaning(heading).words if not word.isdigit()]
    if len(letters) == 1 and (len(plain) == 1 or (ideas and ideas <= _BESIDE_INITIAL)):
        return _INITIALS[letters[0]], 1.9 if _INITIALS[letters[0]] == "rpn" else 2.5 if letters[0] in "sodо" else 1.9
    if bracketed := re.search(
        r"[(\[（]\s*([SODО])\s*[)\]）]|,\s*([SODО])\s*$|(?<=[^\x00-\x7f])\s*([SOD])\s*$", heading
    ):
        return _INITIALS[next(filter(None, bracketed.groups())).lower()], 1.9
    if ideas & {"criticality", "risk"}:
        return "rpn", 1.5
    return ("severity", 1) if ideas & {"impact", "effect"} and not ideas & {"identifier", "class"} else ("", 0)


def _stage(heading: str, own: tuple[str, ...], above: tuple[str, ...]) -> str:
    if "current" in own:
        return ""
    marked = {"after", "taken"} & {*own, *above} or re.search(r"[^\d\s\-–−(]\s?(2|['′’])\s*$", heading)
    return "after" if marked else ""


def _text(own: tuple[str, ...], above: tuple[str, ...], contents: Contents) -> Role:
    ideas = set(own)
    place = next((idea for idea in _PLACES if idea in ideas), "")
    subject = next((idea for idea in own if idea in _SUBJECTS), "")
    if "identifier" in ideas and not (contents.is_text and "conjunction" in ideas) and subject != "action":
        return Role("identifier", "failure" if "failure" in ideas else "", 3 if len(ideas) == 1 else 2)
    if "ratio" in ideas or "time" in ideas or "class" in ideas:
        return Role(next(idea for idea in own if idea in ("ratio", "time", "class")))
    if contents.is_numbers and not ideas & {"due", "date", "status", "item", "step"}:
        return Role()
    if _names_failure_mode(own, subject):
        return Role("failure_mode", "", 3 if "failure_mode" in ideas or "mode" in ideas else 2.5)
    if subject == "function" and own[0] in ("item", "step") and not place and "group" not in above:
        return Role("item", "", 2.2) if own[0] == "item" else Role("function", "", 2.5)
    if subject:
        return _subject(subject, own, above, place)
    if "human" in ideas and "error" in ideas:
        return Role("failure_mode", "human")
    if place in _PLACES[:4] and "effect" not in above:
        return Role("item", place)
    if "completion" in ideas:
        return Role("completed")
    return next((Role(name, "", sure - _dilution(own)) for idea, name, sure in _LAST_RESORTS if idea in ideas), Role())


def _dilution(own: tuple[str, ...]) -> float:
    """Of "Part" and "Part description", the plainer is the likelier."""
    return 0.1 * (len(set(own)) - 1)


def _names_failure_mode(own: tuple[str, ...], subject: str) -> bool:
    if not {"failure", "failure_mode"} & set(own):
        return False
    if not subject:
        return "date" not in own
    before = own[: own.index(subject)]
    whole = "failure_mode" in before or {"failure", "mode"} <= set(before)
    # "Failure mode and cause" and "Functional failure", but not "Failure mode effect".
    return (whole and "conjunction" in before) or (subject == "function" and "lower" not in own)


def _subject(subject: str, own: tuple[str, ...], above: tuple[str, ...], place: str) -> Role:
    ideas = set(own)
    if subject in ("effect", "function", "cause"):
        scope = "end" if not place and ideas & {"system", "after"} and subject == "effect" else place
        return Role(subject, "" if subject == "cause" else scope)
    if "owner" in ideas:
        return Role("owner")
    if "status" in ideas and "control" not in ideas:
        return Role("status")
    if subject == "action" and "taken" in ideas and own[0] != "date":
        return Role("taken")
    if ideas & {"due", "date"}:
        return Role("completed") if ideas & {"completion", "taken"} and "due" not in ideas else Role("due")
    if subject in ("control", "action", "recommended", "prevention", "detection"):
        return _measure(ideas, set(above))
    return Role(subject)


def _measure(ideas: set[str], above: set[str]) -> Role:
    """A control that exists, or an action that is to come."""
    aim = "prevention" if "prevention" in ideas else "detection" if "detection" in ideas else ""
    if "taken" in ideas or ("after" in ideas and "action" in ideas):
        return Role("taken")
    planned = "recommended" in ideas or bool(above & {"after", "recommended"})
    existing = bool(ideas & {"current", "control"} or "control" in above)
    if planned or not (existing or aim):
        return Role("action", aim, 3 if "recommended" in ideas else 2)
    return Role("controls", aim, 3 if existing else 2)
