"""Layouts that widely used templates have. Every sheet here holds the same two failures."""

import pytest

from tests.support.spreadsheets import Read, workbook

CORE = "failure_mode severity occurrence detection rpn"
EXPECTED = [("Leak", 8, 2, 5, 80), ("Stuck", 5, 7, 2, 70)]
HEADER = "Part | Failure mode | Effect | S | Cause | O | Controls | D | RPN\n"
BODY = """Pump | Leak | Spill | 8 | Worn lip | 2 | Daily round | 5 | 80
Valve | Stuck | No flow | 5 | Dirt | 7 | Stroke test | 2 | 70
"""


@pytest.fixture
def read(tmp_path):
    return lambda rows, **more: Read(workbook(tmp_path / "sheet.xlsx", **more, FMEA=rows))


def test_advice_inside_the_header_is_not_the_heading(read):
    advice = "Which step is it? | In what ways does it go wrong? | What follows? | | List all that may lead to it\n"
    found = read(HEADER + advice + BODY, merges="D1:D2 F1:F2 H1:H2 I1:I2")
    assert found.rows(CORE) == EXPECTED
    assert found.rows("item effect cause")[0] == ("Pump", "Spill", "Worn lip") and not found.extras()


@pytest.mark.parametrize(
    "header",
    [
        """Process | Potential | Potential | S | Potential | O | Current | D | R.
        Step | Failure | Effect(s) of | e | Cause(s) | c | Process | e | P.
        | Mode | Failure | v | of Failure | c | Controls | t | N.
        | | | | | u | | e
        | | | | | r | | c\n""",
        "项目 | 失效模式 | 失效后果 | 严重度 | 失效原因 | 频度 | 现行控制 | 探测度 | 风险顺序数\n" + HEADER,
        HEADER + "[Part] | [Mode of it] | [What follows] | 0 | [Why so] | 0 | [Checks] | 0 | 0\n",
        HEADER + "--- | --- | --- | :-: | --- | :-: | --- | :-: | --:\n",
        "Узел | Отказ | Последствия | Зн | Причина | Вз | Контроль | Об | ПЧР\n",
        "Element | Wada | Skutek | LPZ | Przyczyna | LPW | Kontrola | LPO | LPR\n",
    ],
)
def test_headers(read, header):
    found = read(header + BODY)
    assert found.rows(CORE) == EXPECTED and found.rows("effect cause")[0] == ("Spill", "Worn lip")


@pytest.mark.parametrize(
    "footer",
    [
        "| | | | | | | 150 | Total RPN (all rows):",
        "| | | | | | | Total RPN: | 150",
        "Approved by: | Chief engineer | Date: | 2026",
        "|\nSeverity scale | 1 = none | 10 = a hazard",
        "|\n| Rating | Severity | 1 | None\n| | | 10 | A hazard",
        "|\nThe worst\nRank | Failure mode | RPN\nFirst | Leak | high",
    ],
)
def test_what_stands_under_the_table_adds_no_rows(read, footer):
    found = read(HEADER + BODY + footer)
    assert found.rows(CORE) == EXPECTED and found.says("left out")


@pytest.mark.parametrize(
    "header",
    [
        "Part | Failure mode | Effect | Criticality | Cause | Probability | Controls | Detectability | Risk\n",
        "Part | Failure mode | Effect | Impact | Cause | Probability | Controls | Escape | Priority\n",
        "Part | Failure mode | Effect | XA | Cause | XB | Controls | XC | RPN\n",
    ],
)
def test_the_stored_product_shows_which_columns_are_ratings(read, header):
    found = read(header + BODY)
    assert found.rows(CORE) == EXPECTED and found.says("the stored RPN shows")


def test_of_two_severities_the_one_in_the_product_counts(read):
    found = read("""Failure mode | Local severity | System severity | Occ | Det | RPN
        Leak | 3 | 8 | 2 | 5 | 80
        Stuck | 2 | 5 | 7 | 2 | 70""")
    assert found.rows(CORE) == EXPECTED and found.extras() == {"Local severity": [3, 2]}


def test_an_rpn_after_the_action_does_not_displace_the_first_ratings(read):
    found = read("""Failure mode | S | O | D | Action | S | O | D | RPN
        Leak | 8 | 2 | 5 | New seal | 8 | 2 | 2 | 32
        Stuck | 5 | 7 | 2 | Strainer | 5 | 7 | 1 | 35""")
    assert found.rows(CORE) == EXPECTED


def test_answers_and_actions_are_no_ratings(read):
    found = read("""Failure mode | Severity | Probability | Detectability | Actions to reduce occurrence
        Alarm is off | 4 | 3 | N | Lock it
        Wrong patient | 3 | 2 | Y | 2""")
    assert found.rows("rpn action") == [(12, "Lock it"), (6, "2")]


def test_predicted_ratings_and_actions_taken(read):
    found = read("""Part # & function | Failure mode | SEV | OCC | DET | Actions taken & date | pSEV | pOCC | pDET
        Pump: moves oil | Leak | 8 | 2 | 5 | Seal changed | 8 | 1 | 2""")
    assert found.rows("item rpn rpn_after due_date") == [("Pump: moves oil", 80, 16, None)]


def test_a_list_of_actions_is_no_second_worksheet(read):
    found = read(HEADER + BODY, Actions="Failure mode | Action | Owner | Status\nLeak | New seal | Fitter | Open")
    assert len(found.sheets) == 1 and found.says("left out", "Actions")
