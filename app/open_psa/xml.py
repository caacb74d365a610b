"""XML that loads nothing from outside, and errors that name the file and the line."""

import codecs
import re
from contextlib import suppress
from pathlib import Path
from typing import Any, cast
from urllib.parse import quote, unquote

from lxml import etree

from models.notation.numbers import format_number, parse_number
from models.project.problems import InputError
from models.store.replacing import read_bytes
from resources.language import _

Element = etree._Element

MOST_MEGABYTES = 50
MOST_TAGS = 1_000_000
"""With attributes, which take as much memory."""
DEEPEST_ELEMENT = 256
"""libxml2's own limit."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([\w.:-]{1,40})""")
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]{0,200}\?>")
_NOT_CHARACTER_SETS = ("punycode", "idna", "unicode-escape", "raw-unicode-escape", "undefined")
_ANNOTATIONS = ("label", "attributes")


def parse(path: Path) -> Element:
    text = _text(path)
    if text.count("<") + text.count("=") > MOST_TAGS:
        message = _("{file}: more than {most} XML tags and attributes")
        raise InputError(message.format(file=path, most=format_number(MOST_TAGS)))
    if "<!DOCTYPE" in text and (at := text.find("<!ENTITY")) >= 0:
        raise _at_line(path, text.count("\n", 0, at) + 1, _("XML entities (<!ENTITY>) are not supported"))
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True, remove_blank_text=True
    )
    try:
        root = etree.fromstring(text.encode(errors="replace"), parser, base_url=quote(str(path), errors="replace"))
    except etree.XMLSyntaxError as error:
        raise _at_line(path, error.lineno or 1, _syntax_cause(error, text)) from None
    # With a DTD named, which is never loaded, an unknown entity would be dropped with a mere warning.
    for warning in parser.error_log:
        if "ENTITY" in warning.type_name:
            raise _at_line(path, warning.line, _("XML entities (<!ENTITY>) are not supported"))
    if root.tag != "opsa-mef":
        raise refusal(root, _("this is not an Open-PSA model: it begins with <{tag}>").format(tag=root.tag))
    _refuse_loose_text(root)
    return root


def _refuse_loose_text(root: Element) -> None:
    """Only a label holds text. A value or an input written as text would otherwise be passed over."""
    if loose := cast(list[Any], root.xpath("descendant::text()[normalize-space()][not(ancestor::label)]")):
        cause = _("the text “{text}” is outside a label; a value or an input is written as a tag")
        raise refusal(loose[0].getparent(), cause.format(text=loose[0].strip()[:40]))


def _text(path: Path) -> str:
    """Decoded here, so that the checks above see what the parser will."""
    with suppress(OSError):
        if path.stat().st_size > MOST_MEGABYTES * 2**20:
            raise InputError(_("{file}: larger than {most} MB").format(file=path, most=MOST_MEGABYTES))
    data = read_bytes(path)
    declared = found[1].decode() if (found := _DECLARED.match(data)) else "UTF-8"
    # A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    single_bytes = "UTF-8" if declared.upper().startswith(("UTF-16", "UTF-32")) else declared
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), single_bytes)
    try:
        if codecs.lookup(encoding).name in _NOT_CHARACTER_SETS:
            raise LookupError(encoding)
        return data.decode(encoding)
    except LookupError:
        raise _at_line(path, 1, _("the encoding “{name}” is unknown").format(name=encoding)) from None
    except UnicodeDecodeError as error:
        cause = _('the text is not in {name}; save it as UTF-8, or begin it with <?xml version="1.0" encoding="…"?>')
        raise _at_line(path, data.count(b"\n", 0, error.start) + 1, cause.format(name=encoding)) from None


def _syntax_cause(error: etree.XMLSyntaxError, text: str) -> str:
    if "Excessive depth" in error.msg:
        return _("elements are nested more than {most} deep").format(most=DEEPEST_ELEMENT)
    if not text.strip():
        return _("the file is empty")
    if "<opsa-mef" in text and not re.search(r"</opsa-mef\s*>", text):
        return _("the file ends before </opsa-mef>; it may have been cut short")
    return _("not well-formed XML ({cause})").format(cause=error.msg)


def _at_line(file: object, line: object, cause: str) -> InputError:
    return InputError(_("{file}, line {line}: {cause}").format(file=file, line=line, cause=cause))


def refusal(element: Element, cause: str) -> InputError:
    return _at_line(unquote(element.getroottree().docinfo.URL or ""), element.sourceline, cause)


def unsupported(element: Element) -> InputError:
    tag = f'{element.tag} name="{name}"' if (name := element.get("name")) else element.tag
    return refusal(element, _("<{tag}> is not supported here").format(tag=tag))


def attribute(element: Element, name: str) -> str:
    value = (element.get(name) or "").strip()
    if not value:
        raise refusal(element, _("<{tag}> needs the attribute “{name}”").format(tag=element.tag, name=name))
    return value


def number(element: Element, name: str) -> float:
    text = attribute(element, name)
    # Nearly every number is of this form, and the general reader takes ten times as long.
    if re.fullmatch(r"[0-9]{1,20}(\.[0-9]{0,40})?([eE][-+]?[0-9]{1,2})?", text):
        return float(text)
    try:
        return parse_number(text, decimal_comma=True)
    except InputError as error:
        raise refusal(element, str(error)) from None


def whole_number(element: Element, name: str) -> int:
    value = number(element, name)
    if not value.is_integer() or not 0 <= value < 2**53:
        raise refusal(element, _("“{text}” is not a whole number").format(text=attribute(element, name)))
    return int(value)


def truth(element: Element) -> bool:
    """Of a <constant> or a <bool>."""
    text = attribute(element, "value")
    if text.lower() not in ("true", "false", "1", "0"):
        raise refusal(element, _("“{text}” is neither true nor false").format(text=text[:40]))
    childless(element)
    return text.lower() in ("true", "1")


def childless(element: Element) -> None:
    if len(element):
        raise unsupported(element[0])


def body(element: Element) -> list[Element]:
    return [child for child in element if child.tag not in _ANNOTATIONS]


def optional_child(element: Element) -> Element | None:
    children = body(element)
    if len(children) > 1:
        message = _("<{tag}> holds one formula or value, and <{extra}> is a second")
        raise refusal(children[1], message.format(tag=element.tag, extra=children[1].tag))
    return children[0] if children else None


def only_child(element: Element) -> Element:
    child = optional_child(element)
    if child is None:
        raise refusal(element, _("<{tag}> is empty").format(tag=element.tag))
    return child


def label(element: Element) -> str:
    texts = [text for child in element if child.tag == "label" for text in child.itertext()]
    return " ".join(" ".join(map(str, texts)).split())
