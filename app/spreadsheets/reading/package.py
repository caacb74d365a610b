"""The zipped XML that .xlsx and .ods files are made of, read as a stream and within the limits."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from app.spreadsheets.reading import limits
from models.project.problems import InputError
from resources.language import _

Attributes = dict[str, str]

_CHUNK = limits.MEGABYTE
# Formatting a whole sheet makes Excel write a million rows and cells with nothing in them.
_EMPTY_CELL = re.compile(rb'<c r="[^<>]{1,80}/>')
_EMPTY_ROW = re.compile(rb'<row r="[^<>]{1,200}(?:/>|></row>)')


class Listener:
    """Hears of elements by their names less the prefix. `text` holds the characters since it was last cleared."""

    def __init__(self) -> None:
        self.text: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None: ...

    def end(self, name: str) -> None: ...


class Package:
    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {each.filename.replace("\\", "/").lower(): each for each in self._zip.infolist()}
        self._bytes = self._elements = self._cells = 0

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._parts

    def elements(self, part: str) -> list[tuple[str, Attributes]]:
        """Every element of a small part, in order."""
        collector = _Collector()
        if part in self:
            self.parse(part, collector)
        return collector.found

    def parse(self, part: str, listener: Listener) -> None:
        self._weigh(part)
        parser = _parser(listener)
        for chunk in self._chunks(part):
            parser.Parse(chunk)
        parser.Parse(b"", True)

    def _weigh(self, part: str) -> None:
        """Counting is a hundred times quicker than parsing, so it comes first."""
        # zipfile stops at the declared size, so a false one gains nothing.
        self._bytes += self._parts[part.lower()].file_size
        limits.check_bytes(self._bytes, limits.UNPACKED_BYTES)
        for chunk in self._chunks(part):
            if len(chunk) == _CHUNK and b"<" not in chunk:
                raise InputError(_("a cell in it is longer than any spreadsheet allows"))
            self._elements += chunk.count(b"<") - chunk.count(b"</")
            self._cells += chunk.count(b"</c>")
            limits.check_cells(self._elements, limits.ELEMENTS)
            limits.check_cells(self._cells)

    def _chunks(self, part: str) -> Iterator[bytes]:
        entry = self._parts[part.lower()]
        if entry.flag_bits & 1:
            raise locked()
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("packed in a way that no spreadsheet uses")
        with self._zip.open(entry) as stream:
            while chunk := stream.read(_CHUNK):
                yield _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", chunk))


def locked() -> InputError:
    return InputError(_("it is protected with a password; save a copy without one"))


class _Collector(Listener):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[str, Attributes]] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self.found.append((name, {key.rpartition(":")[2]: value for key, value in attributes.items()}))
        limits.check_cells(len(self.found), limits.CELLS // 2)


def _parser(listener: Listener) -> expat.XMLParserType:
    depth = 0

    def start(name: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.NESTING:
            raise ValueError("nested too deeply")
        listener.start(name.rpartition(":")[2], attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        listener.end(name.rpartition(":")[2])

    def refuse(*_declaration: object) -> None:
        raise InputError(_("it declares XML entities, which no spreadsheet needs"))

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = listener.text.append
    parser.EntityDeclHandler = refuse
    return parser
