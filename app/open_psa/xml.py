"""XML that loads nothing from outside, and errors that name the file and the line."""

from pathlib import Path

from lxml import etree

from models.project.problems import InputError
from models.store.replacing import read_bytes
from resources.language import _

Element = etree._Element


def parse(path: Path) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(read_bytes(path), parser, base_url=str(path))
    except etree.XMLSyntaxError as error:
        message = _("{file}, line {line}: not well-formed XML ({cause})")
        raise InputError(message.format(file=path, line=error.lineno, cause=error.msg)) from None
    if root.tag != "opsa-mef":
        raise refusal(root, _("this is not an Open-PSA model: it begins with <{tag}>").format(tag=root.tag))
    return root


def refusal(element: Element, cause: str) -> InputError:
    file = element.getroottree().docinfo.URL
    return InputError(_("{file}, line {line}: {cause}").format(file=file, line=element.sourceline, cause=cause))


def unsupported(element: Element) -> InputError:
    return refusal(element, _("<{tag}> is not supported here").format(tag=element.tag))


def attribute(element: Element, name: str) -> str:
    value = (element.get(name) or "").strip()
    if not value:
        raise refusal(element, _("<{tag}> needs the attribute “{name}”").format(tag=element.tag, name=name))
    return value


def body(element: Element) -> list[Element]:
    return [child for child in element if child.tag not in ("label", "attributes")]


def label(element: Element) -> str:
    return " ".join((element.findtext("label") or "").split())
