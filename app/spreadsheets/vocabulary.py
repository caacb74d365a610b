"""Turns a heading into the ideas that its words stand for, by resources/headings.toml."""

import re
import tomllib
import unicodedata
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from resources import FOLDER

_HAN = "\u3400-\u9fff"
_LONGEST_HEADING = 160
_LATIN_TWINS = "aeopcxykmtbh"
_CYRILLIC_TWINS = "аеорсхукмтвн"
_MINOR = ("filler", "conjunction")


class Meaning(NamedTuple):
    ideas: tuple[str, ...]
    """In the order of the words."""
    words: tuple[str, ...]
    share: float
    """How much of the text was understood."""


def folded(text: str) -> str:
    """Lower case, without accents, with words parted by single spaces."""
    text = re.sub(r"(?<=\w)[-\u00ad]\s*\n\s*|\u00ad|\((?:s|es|e|n|en|ы|и)\)(?<=\w\(.\))", "", text)
    if re.fullmatch(r"\s*(?:[^\W\d][\s.]+){2,}[^\W\d]?\s*", text) and not re.search(r"(?i)\s[xх]\s", text):
        text = re.sub(r"[\s.]", "", text)  # Written down the cell, or as R.P.N.
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z]{3})", " ", text)
    text = re.sub(r"№|#|\b[Nn][°º]", " nr ", text).replace("×", " x ").replace("&", " and ")
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    text = re.sub(rf"(?<=[{_HAN}])\s+(?=[{_HAN}])", "", text)
    return " ".join(map(_one_alphabet, re.findall(rf"[{_HAN}]+|\d+|[^\W\d_{_HAN}]+", text)))


def _one_alphabet(word: str) -> str:
    """A word typed partly in look-alike letters of the other alphabet."""
    cyrillic, latin = len(re.findall("[а-я]", word)), len(re.findall("[a-z]", word))
    if not cyrillic or not latin:
        return word
    twins = (_LATIN_TWINS, _CYRILLIC_TWINS) if cyrillic > latin else (_CYRILLIC_TWINS, _LATIN_TWINS)
    return word.translate(str.maketrans(*twins))


@cache
def _entries() -> dict[str, str]:
    """The idea of each entry, longest entry first."""
    data = tomllib.loads((FOLDER / "headings.toml").read_text(encoding="utf-8"))
    found = {"*".join(map(folded, entry.split("*"))): idea for idea, text in data.items() for entry in text.split()}
    return dict(sorted(found.items(), key=lambda pair: -len(pair[0].replace("*", ""))))


@cache
def _spelt_in_full() -> list[str]:
    return [entry.strip("*") for entry in _entries() if len(entry.strip("*")) > 4]


def is_known_word(word: str) -> bool:
    """For telling encodings apart, so short words, which any of them may yield by chance, do not count."""
    text = folded(word)
    ideas, unknown = _exact(text)
    return bool(re.fullmatch(rf"\w{{5,}}|[{_HAN}]{{2,}}", text)) and len(ideas) > len(unknown)


@cache
def _by_start() -> dict[str, list[tuple[str, str]]]:
    """Entries by their first character, which is * for those that may begin inside a word."""
    found: dict[str, list[tuple[str, str]]] = {}
    for entry, idea in _entries().items():
        found.setdefault(entry[0], []).append((entry, idea))
    return found


def _exact(text: str) -> tuple[list[str], list[str]]:
    """The ideas of a folded text, and the words that have none."""
    ideas, unknown = [], []
    while text:
        found, length = _first(text)
        ideas += found
        if not found:
            unknown.append(text[:length])
        text = text[length:].lstrip()
    return ideas, unknown


def _first(text: str) -> tuple[list[str], int]:
    """The ideas at the start of the text, and how many characters they take."""
    if text[0] >= "\u3400":
        entries = _by_start().get(text[0], ())
        return next((([idea], len(entry)) for entry, idea in entries if text.startswith(entry)), ([], 1))
    word = text.partition(" ")[0]
    endings, entries = _entries_for(word)
    for entry, idea in entries:
        stem = entry.rstrip("*")
        if text.startswith(stem):
            length = len(stem) + len(text[len(stem) :].partition(" ")[0])
            if stem != entry or length == len(stem):
                return [idea, *(each for each in endings if each != idea)], length
    return list(endings), len(word)


@lru_cache(maxsize=4096)
def _entries_for(word: str) -> tuple[list[str], list[tuple[str, str]]]:
    """The idea of its ending, which in German says what a compound is, and the entries that it may begin."""
    endings = [idea for entry, idea in _by_start()["*"] if _ends(word, entry)][:1]
    entries = _by_start().get(word[0], ())
    return endings, [pair for pair in entries if word.startswith(pair[0].rstrip("*").partition(" ")[0])]


def _ends(word: str, entry: str) -> bool:
    return entry.strip("*") in word if entry.endswith("*") else word.endswith(entry[1:])


@lru_cache(maxsize=4096)
def _respelt(word: str) -> str:
    if len(word) < 5 or not _exact(word)[1]:
        return word
    alike = [each for each in _spelt_in_full() if each[0] == word[0] and abs(len(each) - len(word)) < 4]
    swapped = [each for each in alike if sorted(word) in (sorted(each), sorted(each + "s"))]
    found = swapped or get_close_matches(word, alike, 1, 0.8)
    return found[0] if found else word


@lru_cache(maxsize=4096)
def meaning(heading: str) -> Meaning:
    words = folded(heading[:_LONGEST_HEADING]).split()
    text = " ".join(words)
    ideas, unknown = _exact(text)
    if unknown:
        ideas, unknown = _exact(" ".join(_respelt(word) if word in unknown else word for word in words))
    if len(words) > 1 and len(text) < 24 and unknown and not (joined := _exact("".join(words)))[1] and not ideas[1:]:
        ideas, unknown = joined  # One word broken over two lines.
    major = [idea for idea in ideas if idea not in _MINOR]
    strange = [word for word in unknown if not word.isdigit() and (len(word) > 1 or word >= "\u3400")]
    return Meaning(
        tuple(idea for idea in ideas if idea != "filler"), tuple(words), len(major) / max(1, len(major) + len(strange))
    )


def is_known(heading: str) -> bool:
    """Whether a text reads as a heading, and not as an entry that happens to use such a word."""
    found = meaning(heading)
    return found.share > 0.6 or (len(found.words) == 1 and len(found.words[0]) == 1 and found.words[0].isalpha())
