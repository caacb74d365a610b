"""The current language. Translate where a text is shown; mark module-level texts with N_."""

import gettext
import io
import locale
import os
import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache

from resources import FOLDER

LANGUAGES = {"en": "English", "ru": "Русский"}

_language = "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    global _language
    _language = code


@contextmanager
def in_language(code: str) -> Iterator[None]:
    previous = language()
    set_language(code)
    try:
        yield
    finally:
        set_language(previous)


def system_language() -> str:
    names = [os.environ.get(variable) for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    # Windows sets none of these, and calls its locale "Russian_Russia".
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "ru" if name.lower().startswith("ru") else "en"


def _(message: str) -> str:
    return _catalogue(_language).gettext(message) if message else ""


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue(_language).ngettext(singular, plural, count)


def pgettext(context: str, message: str) -> str:
    """For one English word that needs different translations in different places."""
    return _catalogue(_language).pgettext(context, message)


def N_(message: str) -> str:
    return message


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    """The language's .po files as one catalogue. Compiled at first use, so that a checkout needs no build step."""
    if code == "en":
        return gettext.NullTranslations()
    sources = [path.read_bytes() for path in sorted((FOLDER / "translations" / code).glob("*.po"))]
    cached = FOLDER / "translations" / "__pycache__" / f"{code}-{zlib.crc32(b''.join(sources)):08x}.mo"
    with suppress(OSError, struct.error):
        return gettext.GNUTranslations(io.BytesIO(cached.read_bytes()))
    compiled = _compiled(code, sources)
    with suppress(OSError):
        cached.parent.mkdir(exist_ok=True)
        cached.write_bytes(compiled)
    return gettext.GNUTranslations(io.BytesIO(compiled))


def _compiled(code: str, sources: list[bytes]) -> bytes:
    from babel.messages import Catalog, mofile, pofile

    merged, compiled = Catalog(locale=code, fuzzy=False), io.BytesIO()
    for source in sources:
        for message in pofile.read_po(io.BytesIO(source), locale=code):
            if message.id:
                merged[message.id] = message
    mofile.write_mo(compiled, merged)
    return compiled.getvalue()
