import io
import random
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest

from app.importing.inputs import read_inputs
from app.spreadsheets.reading.book import read_book
from app.spreadsheets.reading.page import Percent
from app.spreadsheets.tables import read_tables
from models.project.problems import InputError
from tests.support.spreadsheets import Read, workbook

FILES = Path(__file__).parent / "files"
TABLE = "Failure mode|Cause|S|O|D\nLeak|Wear|7|4|3"
SHEET = "xl/worksheets/sheet1.xml"


def repacked(path, part, change):
    with (
        zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return path


@pytest.fixture
def xlsx(tmp_path):
    return workbook(tmp_path / "book.xlsx", FMEA=TABLE)


@pytest.fixture
def ods(tmp_path):
    (tmp_path / "book.ods").write_bytes((FILES / "merged.ods").read_bytes())
    return tmp_path / "book.ods"


@pytest.mark.parametrize("name", ["merged.xls", "merged.ods"])
def test_older_and_open_formats_give_merges_dates_and_line_breaks(name):
    found = Read(FILES / name)
    assert found.rows("failure_mode cause severity rpn due_date") == [
        ("Течь", "Wear\nof the lip", 7, 84, "2026-03-31"),
        ("Течь", "Grit", 7, 28, None),
    ]
    assert found.warnings == []


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
@pytest.mark.parametrize(
    ("encoding", "heading", "mode"),
    [
        ("utf-8", "Failure mode", "Течь, 泄漏; fuite"),
        ("utf-16", "Вид отказа", "Течь"),
        ("utf-16-be", "Failure mode", "Leak"),
        ("cp1251", "ВИД ОТКАЗА", "Течь масла"),
        ("koi8-r", "Вид отказа", "Течь масла"),
        ("cp866", "Вид отказа", "Течь масла"),
        ("cp1252", "Mode de défaillance", "Fuite à l'arrêt"),
        ("cp1250", "Możliwa awaria", "Pęknięcie wału"),
        ("gbk", "失效模式", "密封泄漏"),
        ("big5", "潛在失效模式", "密封洩漏"),
    ],
)
def test_encoding_and_separator_make_no_difference(tmp_path, encoding, heading, mode, separator):
    rows = [[heading, "S", "O", "D"], [f'"{mode}"', '"7,0"', "4", "3"]]
    (tmp_path / "a.csv").write_bytes("\r\n".join(map(separator.join, rows)).encode(encoding))
    found = Read(tmp_path / "a.csv")
    assert (found.rows("failure_mode rpn"), found.warnings) == ([(mode, 84)], [])


@pytest.mark.parametrize(
    ("encoding", "mode"),
    [
        ("cp1251", "Течь масла"),
        ("cp1252", "Öl läuft über"),
        ("cp1250", "Pęknięcie wału"),
        ("gbk", "密封泄漏"),
        ("cp1252", "Over 90 °C"),
        ("cp932", "軸受の焼き付き"),
        ("cp932", "モーター停止"),
        ("cp949", "베어링 고착으로 운전이 정지됨"),
        ("gbk", "轴承卡死导致电机停止运转"),
        ("gbk", "管路断裂管路断裂管路断裂"),
    ],
)
def test_an_encoding_that_no_heading_settles_is_named(tmp_path, encoding, mode):
    (tmp_path / "a.csv").write_bytes(f"Failure mode,S,O\n{mode},7,4".encode(encoding))
    found = Read(tmp_path / "a.csv")
    assert found.rows("failure_mode") == [(mode,)] and found.says("does not name its encoding")


def test_the_command_line_overrides_the_encoding(tmp_path, cli):
    (tmp_path / "a.csv").write_bytes("Failure mode,S,O\nΔιαρροή,7,4".encode("cp1253"))
    (document,) = cli.json("analyze", tmp_path / "a.csv", "--encoding", "windows-1253")["documents"]
    assert document["rows"][0]["failure_mode"] == "Διαρροή"
    assert "line 2 is not valid ascii" in cli.json("analyze", tmp_path / "a.csv", "--encoding", "ascii")["warnings"][0]


def test_quotes(tmp_path, cli):
    path = tmp_path / "a.csv"
    path.write_text('sep=;\nFailure mode;S;O\n"Dry" run;7;4\n3" pipe bursts;2;2\n')
    assert Read(path).rows("failure_mode") == [("Dry run",), ('3" pipe bursts',)]
    path.write_text('Failure mode;S;O\n"Leak;7;4\nCrack;2;2\n')
    assert "line 2: a quotation mark is never closed" in cli.refusal("analyze", path)


def test_a_row_with_an_unquoted_separator_is_reported(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("Failure mode,S,O\nLeak,7,4\nCrack,2,5,3\nWear,1,1\n")
    assert Read(path).says("D3:", "more cells")


def test_contents_and_not_the_name_tell_the_type(xlsx, tmp_path):
    assert Read(xlsx.rename(tmp_path / "book.csv")).rows("rpn") == [(84,)]
    page = "<html><table><tr><th>Failure mode<th>S<th>O<tr><td rowspan=2>A &amp; B<td>7<td>4<tr><td>2<td>3</table>"
    (tmp_path / "web.xls").write_text(page)
    assert Read(tmp_path / "web.xls").rows("failure_mode rpn") == [("A & B", 28), ("A & B", 6)]


def test_percentages_and_rich_text(tmp_path):
    import xlsxwriter

    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_rich_string(2, 1, "Seal ", book.add_format({"bold": True}), "leaks")
        sheet.write(2, 3, 1, book.add_format({"num_format": "0%"}))
    assert isinstance(read_book(tmp_path / "a.xlsx").pages[0].at(2, 3), Percent)
    assert read_tables(tmp_path / "a.xlsx") == [("Sheet1", [["Seal leaks", 1.0]])]


def test_a_million_empty_rows_and_a_far_cell_cost_nothing(xlsx):
    empty = b"".join(b'<row r="%d" ht="15"><c r="A%d" s="0"/></row>' % (row, row) for row in range(3, 120_000))
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    repacked(xlsx, SHEET, lambda data: data.replace(b"</sheetData>", empty + far + b"</sheetData>"))
    assert Read(xlsx).rows("rpn") == [(84,)]


def test_repeated_cells_past_the_limit(ods, cli):
    bomb = (
        b'<table:table-row table:number-rows-repeated="1000000">'
        b'<table:table-cell table:number-columns-repeated="16000">'
        b"<text:p>x</text:p></table:table-cell></table:table-row></table:table>"
    )
    repacked(ods, "content.xml", lambda data: data.replace(b"</table:table>", bomb))
    assert "which is the limit" in cli.refusal("analyze", ods)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda data: data + b" " * 151 * 2**20, "more than 150 MB"),
        (lambda data: data.replace(b"<sheetData>", b"<sheetData>" + b"<a/>" * 4_100_000), "cells, which is the limit"),
        (lambda data: b'<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>' + data, "XML entities"),
        (lambda data: b'<!DOCTYPE a [<!ENTITY a SYSTEM "other.xml">]>' + data, "XML entities"),
        (lambda data: data.replace(b"<sheetData>", b"<sheetData>" + b"x" * 3 * 2**20), "longer than"),
        (lambda data: b"<a>" * 100_000, "damaged"),
        (lambda data: data[:-40], "damaged"),
    ],
)
def test_hostile_workbooks_are_refused(xlsx, cli, change, cause):
    message = cli.refusal("analyze", repacked(xlsx, SHEET, change))
    assert cause in message and "book.xlsx" in message


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "no filled cells"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"%PDF-1.7", "neither a spreadsheet nor text"),
        (bytes(range(256)) * 4, "neither a spreadsheet nor text"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ((FILES / "merged.xls").read_bytes()[:3000], "damaged"),
        (b"a\n" * 100_002, "rows, which is the limit"),
        (b"Failure mode," + b"a," * 600, "columns, which is the limit"),
        (b"a," * 600 + b"\nFailure mode,S,O\nLeak,7,4", "columns, which is the limit"),
    ],
    ids=range(9),
)
def test_other_files_are_refused_with_the_cause(tmp_path, cli, data, cause):
    (tmp_path / "a.xlsx").write_bytes(data)
    assert cause in cli.refusal("analyze", tmp_path / "a.xlsx")


def mangled(data, chance):
    data = bytearray(data)
    for _step in range(chance.randint(1, 3)):
        at = chance.randrange(len(data))
        data[at : at + chance.randint(0, 3)] = chance.choice(
            [b"", b"9", b"-1", b'"', b"A", b"\xff", b"99999999999", b"\n", b";"]
        )
    return bytes(data)


def test_mangled_files_are_read_or_refused(xlsx, ods, tmp_path):
    chance, outcomes, text = random.Random(1), 0, tmp_path / "a.csv"
    text.write_text(TABLE.replace("|", ";"))
    for path, part in ((xlsx, SHEET), (xlsx, None), (ods, "content.xml"), (text, None)):
        whole = path.read_bytes()
        for _trial in range(40):
            repacked(path, part, lambda data: mangled(data, chance)) if part else path.write_bytes(
                mangled(whole, chance)
            )
            with suppress(InputError):
                outcomes += len(read_inputs([path]).project.documents())
            path.write_bytes(whole)
    assert 0 < outcomes < 160
