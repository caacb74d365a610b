import pytest
from hypothesis import given, strategies

from app.drawing.indented_list import MOST_ENTRIES, MOST_LEVELS, Entry, list_as_text, read_list
from models.project.problems import InputError

SHAPE = [(0, "Top"), (1, "Pump"), (2, "Seal"), (2, "Shaft"), (1, "Valve")]


@pytest.mark.parametrize(
    "text",
    [
        "Top\n\tPump\n\t\tSeal\n\t\tShaft\n\tValve\n",
        "\ufeff  Top\r\n    Pump\r\n\r\n       Seal\r\n       Shaft\r\n    Valve",
        "Top\r\u00a0\u00a0Pump\r\u00a0\u00a0\u00a0\u00a0Seal\r\u00a0\u00a0\u00a0\u00a0Shaft\r\u00a0\u00a0Valve",
        " Top\n\tPump \n\t\t Seal\n\t\tShaft\n\t Valve",
        "- Top\n  - Pump\n    * Seal\n    * Shaft\n  - Valve",
        "•\tTop\r\no\tPump\r\n\uf0a7\tSeal\r\n\uf0a7\tShaft\r\no\tValve\r\n",
        "Top\n•\tPump\no\tSeal\no\tShaft\n•\tValve",
        "1.\tTop\n1.1.\tPump\n1.1.1.\tSeal\n1.1.2.\tShaft\n1.2.\tValve",
        "1 Top\n1.1 Pump\n1.1.1 Seal\n1.1.2 Shaft\n1.2 Valve",
        "1\tTop\n1.1\tPump\n1.1.1\tSeal\n1.1.2\tShaft\n1.2\tValve",
        "1.\tTop\na.\tPump\ni.\tSeal\nii.\tShaft\nb.\tValve",
        "1) Top\nа) Pump\n– Seal\n– Shaft\nб) Valve",
        "Top\t\t\r\n\tPump\t\r\n\t\tSeal\r\n\t\tShaft\r\n\tValve\t\r\n",
        "Top\tPump\tSeal\n\t\tShaft\n\tValve\t\n",
        "Top\tPump\tSeal\nTop\tPump\tShaft\nTop\tValve\t\n",
        "Top;;\n;Pump;\n;;Seal\n;;Shaft\n;Valve;".replace(";", "\t"),
    ],
)
def test_every_way_of_writing_one_list(text):
    assert [entry[:2] for entry in read_list(text)] == SHAPE


def test_what_only_looks_like_a_marker_stays_in_the_text():
    lines = ["0.4 кВ: шины", "6.3 кВ: шины", "-20 °C outside", "o ring leaks", "E. coli", "3 pumps stop", '"Dry" run']
    assert [entry[:2] for entry in read_list("\n".join(lines))] == [(0, line) for line in lines]


def test_the_ninth_letter_is_not_a_roman_one():
    assert {entry.depth for entry in read_list("".join(f"{letter}.\tCause\n" for letter in "abcdefghij"))} == {0}


def test_numbers_in_the_next_cell_and_cells_of_several_lines():
    assert read_list('Top\t\t\n\t"Pump\nstops"\t3E-03\n')[1] == Entry(1, "Pump stops", "3E-03")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n\t\n", "no text"),
        ("a\n" * (MOST_ENTRIES + 1), f"Line {MOST_ENTRIES + 1}"),
        ("".join(" " * depth + "a\n" for depth in range(MOST_LEVELS + 1)), "100 levels"),
        ("a" * 1_000_001, "too long"),
        ("Top\n\tPump\t#ДЕЛ/0!", "Line 2: a cell holds the error"),
    ],
    ids=["blank", "long", "deep", "huge", "error"],
)
def test_limits_are_named(text, cause):
    with pytest.raises(InputError, match=cause):
        read_list(text)


@given(strategies.lists(strategies.sampled_from([*'\t\t\n\n\r "-•o1.)aiя\x00\x0b\ud800', "1.2", "  "]), max_size=60))
def test_any_text_is_a_tree_or_is_refused(pieces):
    try:
        entries = read_list("".join(pieces))
    except InputError:
        return
    depths = [entry.depth for entry in entries]
    assert all(0 <= depth <= before + 1 for before, depth in zip([-1, *depths], depths, strict=False))
    assert all(entry.text and entry.text.isprintable() for entry in entries)


@given(strategies.lists(strategies.integers(0, 5), min_size=1, max_size=20))
def test_a_copied_list_reads_back(wishes):
    entries = []
    for number, wish in enumerate(wishes):
        entries.append(Entry(min(wish, entries[-1].depth + 1 if entries else 0), f"Причина {number}", "0.5"))
    assert read_list(list_as_text(entries)) == entries
