"""Which encoding a text file is in: by its mark, else by which reading looks most like writing."""

import codecs
import re
from typing import NamedTuple

from app.spreadsheets.vocabulary import is_known_word
from resources.language import _

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "utf-32-le": "UTF-32 LE",
    "utf-32-be": "UTF-32 BE",
    "cp1252": "Windows-1252",
    "cp1251": "Windows-1251",
    "cp1250": "Windows-1250",
    "gb18030": "GB18030",
    "cp950": "Big5",
    "cp932": "Shift JIS",
    "cp949": "EUC-KR",
    "koi8-r": "KOI8-R",
    "cp866": "DOS-866",
    "iso8859-2": "ISO 8859-2",
    "cp850": "DOS-850",
    "mac-roman": "Mac Roman",
    "mac-cyrillic": "Mac Cyrillic",
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE = 60_000
_ALPHABETS = ("äöüß", "àâçéèêëîïôùûœ", "áéíñóúü", "áàâãçéêíóôõú", "ąćęłńóśźż")
_COMMONEST_RUSSIAN = "оеаинтсрвл"
_SURELY_KOREAN = 10
_SIGNS = "°±×·–—«»“”„‘’…№€µ\u00a0，。、：；（）"


class Decoded(NamedTuple):
    text: str
    encoding: str
    doubt: str = ""


def decode(data: bytes, chosen: str = "") -> Decoded:
    encoding = chosen or next((name for mark, name in _MARKS if data.startswith(mark)), "") or _wide(data)
    try:
        return Decoded(data.decode(encoding or "utf-8").lstrip("\ufeff"), encoding or "utf-8")
    except UnicodeDecodeError as error:
        if not encoding and not _mostly_utf8(data):
            return _legacy(data)
        encoding = encoding or "utf-8"
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
    doubt = _("line {line} is not valid {encoding}; what could not be read is shown as �")
    text = data.decode(encoding, "replace").lstrip("\ufeff")
    return Decoded(text, encoding, doubt.format(line=line, encoding=ENCODINGS.get(encoding, encoding)))


def _wide(data: bytes) -> str:
    """UTF-16 with no mark gives itself away by the zero halves of its separators and digits."""
    even, odd = data[:_SAMPLE:2].count(0), data[1:_SAMPLE:2].count(0)
    if max(even, odd) * 20 < len(data[:_SAMPLE]) or min(even, odd) * 4 >= max(even, odd):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _mostly_utf8(data: bytes) -> bool:
    text = data[:_SAMPLE].decode("utf-8", "replace")
    damaged, foreign = text.count("\ufffd"), len(re.findall(r"[^\x00-\x7f]", text))
    # Chinese code pages yield some valid UTF-8 by chance, but no words of any language.
    words = [word for word in re.findall(r"[^\W\d_]+", text) if not word.isascii()]
    return damaged * 10 < foreign or (
        damaged * 4 < foreign and all(re.fullmatch("[a-zà-ž]+|[а-яё]+", word.lower()) for word in words)
    )


def _legacy(data: bytes) -> Decoded:
    """Short files give statistical detectors too little to go on, whereas headings that we know settle it."""
    lines = re.finditer(rb"(?m)^[\x00-\x09\x0b-\x7f]*+[\x80-\xff].*", data)
    sample = b"\n".join(line[0] for line, _count in zip(lines, range(200), strict=False))[:_SAMPLE]
    scores = {}
    for encoding in ENCODINGS:
        if not encoding.startswith("utf"):
            text = sample.decode(encoding, "replace")
            words = [word for word in re.findall(r"[A-Za-z\x80-\U0010ffff]+", text) if not word.isascii()]
            known = sum(map(is_known_word, words[:60]))
            scores[encoding] = (_likeness(words) + 0.3 * min(known, 2), known)
    best = max(scores, key=lambda encoding: scores[encoding][0])
    text = data.decode(best, "replace")
    if scores[best][1] and "\ufffd" not in text:
        return Decoded(text, best)
    example = re.search(r"\w{0,15}[^\x00-\x7f]\w{0,15}", sample.decode(best, "replace"))
    doubt = _("the file does not name its encoding and was read as {encoding}; if “{word}” is wrong, save it as UTF-8")
    return Decoded(text, best, doubt.format(encoding=ENCODINGS[best], word=example[0] if example else ""))


def _likeness(words: list[str]) -> float:
    """From 0 to 1, for the language that fits best."""
    words = [part for word in words for part in re.split(f"[{_SIGNS}]|[²³]$", word) if not part.isascii()] or [""]
    latin = (sum(_latin(word, alphabet) for word in words) for alphabet in _ALPHABETS)
    others = (sum(map(fit, words)) for fit in (_russian, _chinese, _japanese))
    return max(max(*latin, *others) / len(words), _korean("".join(words)))


def _well_cased(word: str) -> bool:
    return word.isupper() or word[1:] == word[1:].lower()


def _latin(word: str, alphabet: str) -> float:
    accented = [letter for letter in word.lower() if not letter.isascii()]
    fits = all(letter in alphabet for letter in accented) and len(accented) <= len(word) // 2 + 1
    return float(fits and _well_cased(word))


def _russian(word: str) -> float:
    if not re.fullmatch("[а-яё]+", word.lower()) or not _well_cased(word):
        return 0
    common = sum(letter in _COMMONEST_RUSSIAN for letter in word.lower()) / len(word)
    return min(1, 0.5 + common) * (0.8 if word.isupper() else 1)


def _chinese(word: str) -> float:
    """The share of everyday characters: the first level of either national standard."""
    signs = [sign for sign in word if not sign.isascii()]
    everyday = sum(
        b"\xb0" <= sign.encode("gb2312", "ignore") < b"\xd8" or b"\xa4\x40" <= sign.encode("big5", "ignore") < b"\xc7"
        for sign in signs
    )
    return everyday / max(1, len(signs)) * (0.95 if len(signs) == len(word) else 0.6)


def _japanese(word: str) -> float:
    """The share of kana and first-level kanji. A little under Chinese, which has many of the same characters."""
    signs = [sign for sign in word if not sign.isascii()]
    everyday = sum(sign == "ー" or b"\x82\x9f" <= sign.encode("cp932", "ignore") < b"\x98\x73" for sign in signs)
    return everyday / max(1, len(signs)) * (0.9 if len(signs) == len(word) else 0.55)


def _korean(text: str) -> float:
    """Its bytes are everyday Chinese as well, but Chinese of any length has some that are no common syllable."""
    signs = {sign for sign in text if not sign.isascii()}
    syllables = sum(
        b"\xb0" <= sign.encode("cp949", "ignore") < b"\xc9" and sign.encode("cp949")[1] > 0xA0 for sign in signs
    )
    return syllables / max(1, len(signs)) * (0.99 if syllables >= _SURELY_KOREAN else 0.5)
