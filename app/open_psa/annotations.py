"""Labels and attributes, which carry what the format has no other place for."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from lxml import etree

from app.open_psa.xml import Element, attribute, label, unsupported
from models.fault_tree.records import EventType

NAME, SOURCE, FLAVOR, TYPE, UNIT, MISSION_TIME = (
    "original-name",
    "source",
    "flavor",
    "gate-type",
    "unit",
    "mission-time",
)
CLIPPED = "clipped"

FLAVORS = {EventType.UNDEVELOPED: "undeveloped", EventType.CONDITIONING: "conditional"}
"""As SCRAM marks them."""

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Annotations(NamedTuple):
    name: str
    """The name that the writer had to change, if it did."""
    label: str
    attributes: dict[str, str]


def read_annotations(element: Element) -> Annotations:
    attributes = {}
    for group in element.iterchildren("attributes"):
        for each in group:
            if each.tag != "attribute":
                raise unsupported(each)
            attributes[attribute(each, "name")] = (each.get("value") or "").strip()
    name, text = attributes.pop(NAME, ""), label(element)
    if name:
        text = "" if text == name else text.removeprefix(f"{name}: ")
    return Annotations(name, text, attributes)


def annotate(element: Element, name: str, text: str, attributes: Mapping[str, str] | None = None) -> None:
    """Call before adding other children. A name that is not the element's own leads the label."""
    name, text = one_line(name), one_line(text)
    changed = name if name != element.get("name") else ""
    if shown := ": ".join(filter(None, (changed, text))):
        etree.SubElement(element, "label").text = shown
    pairs = {key: value for key, raw in {NAME: changed, **(attributes or {})}.items() if (value := one_line(raw))}
    if pairs:
        group = etree.SubElement(element, "attributes")
        for key, value in pairs.items():
            etree.SubElement(group, "attribute", name=key, value=value)


def one_line(text: str) -> str:
    return " ".join(_NOT_IN_XML.sub(" ", text).split())
