"""Compares the catalogues with the texts in the source."""

import ast
from collections import defaultdict
from pathlib import Path
from string import Formatter

from babel.messages import Catalog, Message, pofile

from resources import FOLDER

RUSSIAN = FOLDER / "translations" / "ru"
_PACKAGES = ("models", "engine", "app", "widgets")

Key = tuple[str | None, str | tuple[str, ...]]


def source_texts() -> dict[Key, str]:
    """Each text, with the subject that uses it first."""
    texts: dict[Key, str] = {}
    for package in _PACKAGES:
        for path in sorted((FOLDER.parent / package).glob("*/**/*.py")):
            subject = path.relative_to(FOLDER.parent).parts[1]
            for node in ast.walk(ast.parse(path.read_bytes())):
                if key := _marked_text(node):
                    texts.setdefault(key, subject)
    return texts


def _marked_text(node: ast.AST) -> Key | None:
    """Babel's own extractor misses calls inside f-strings."""
    match node:
        case ast.Call(ast.Name("_" | "N_"), [ast.Constant(str(text))]):
            return None, text
        case ast.Call(ast.Name("ngettext"), [ast.Constant(str(singular)), ast.Constant(str(plural)), _]):
            return None, (singular, plural)
        case ast.Call(ast.Name("pgettext"), [ast.Constant(str(context)), ast.Constant(str(text))]):
            return context, text
    return None


def read_catalogue(path: Path) -> dict[Key, Message]:
    with path.open("rb") as file:
        messages = pofile.read_po(file, locale="ru")
    return {
        (each.context, each.id if isinstance(each.id, str) else tuple(each.id)): each for each in messages if each.id
    }


def write_catalogue(path: Path, messages: list[Message]) -> None:
    catalogue = Catalog(locale="ru")
    for message in messages:
        catalogue[message.id] = message
        message.flags.clear()
    with path.open("wb") as file:
        file.write(b'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n')
        pofile.write_po(file, catalogue, width=0, omit_header=True, sort_output=True)


def update() -> None:
    """Add new texts, blank, and drop those that the source no longer has."""
    texts = source_texts()
    known = {
        key: (path.stem, each) for path in sorted(RUSSIAN.glob("*.po")) for key, each in read_catalogue(path).items()
    }
    subjects = defaultdict(list)
    for (context, text), subject in texts.items():
        home, message = known.get((context, text), (subject, Message(text, context=context)))
        subjects[home].append(message)
    for path in RUSSIAN.glob("*.po"):
        path.unlink()
    for subject, messages in subjects.items():
        write_catalogue(RUSSIAN / f"{subject}.po", messages)


def faults() -> list[str]:
    known = {key: each for path in RUSSIAN.glob("*.po") for key, each in read_catalogue(path).items()}
    texts, found = source_texts(), []
    for key, subject in texts.items():
        english = _forms(key[1])[-1]
        russian = _forms(known[key].string or "") if key in known else ("",)
        if not all(russian):
            found.append(f"{subject}: no Russian for {english!r}")
        elif any(_placeholders(form) != _placeholders(english) for form in russian):
            found.append(f"{subject}: the Russian for {english!r} has other placeholders")
    return found + [f"no longer in the source: {key[1]!r}" for key in known if key not in texts]


def _forms(text: str | tuple[str, ...] | list[str]) -> tuple[str, ...]:
    return (text,) if isinstance(text, str) else tuple(text)


def _placeholders(text: str) -> set[str]:
    return {name for _text, name, _format, _conversion in Formatter().parse(text) if name is not None}
