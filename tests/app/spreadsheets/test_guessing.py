# ruff: noqa: E501 (a row of a sheet is one line)
import json
from datetime import datetime
from pathlib import Path

import pytest

from tests.support.spreadsheets import Read, cells, workbook

SAMPLES = Path(__file__).parents[4] / "shared" / "worksheets"
CORE = "failure_mode severity occurrence detection rpn"


@pytest.fixture
def read(tmp_path):
    return lambda rows, **more: Read(workbook(tmp_path / "sheet.xlsx", **more, FMEA=rows))


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample worksheets are not here")
def test_samples_import_as_expected(cli):
    for name, expected in json.loads((SAMPLES / "expected.json").read_text(encoding="utf-8")).items():
        found = cli.json("analyze", SAMPLES / name)
        (document,) = found["documents"]
        assert document["form"] == "fmea"
        assert [{key: row[key] for key in CORE.split()} for row in document["rows"]] == expected["rows"], name
        assert all(f"{cell}:" in "\n".join(found["warnings"]) for cell in expected["warnings_name"]), name


@pytest.mark.parametrize(
    "header",
    [
        "Process Step | Potential Failure Mode | Potential Effect(s) of Failure | SEV | Potential Cause(s)/Mechanism(s) of Failure | OCC | Current Process Controls | DET | RPN | Actions Recommended",
        "component | failure_mode | effect | severity_score | cause | occurrence_score | detection_method | detection_score | rpn | mitigation",
        "Part | FailureMode | Consequence | Severity of effect (1-10) | Root cause | Probability of failure | How detected? | Probability of detection | Risk priority | Action",
        "Item / Function | Potental Failiure¶Modes | Efects | Serverity | Casues | Occurance | Detection | Detectibility | R.P.N. | Recomended action",
        "Equipment | Problem | Impact | S¶e¶v | Reason | Likeliness | Safeguards | D | S×O×D | Countermeasure",
        "Item | Failure Mode¶What can go wrong with it? | Effect¶What is the impact on the customer? | Severity¶How bad is the effect? | Cause¶What causes the failure? | Occurrence¶How often does the cause occur? | Controls¶How is the cause detected? | Detection¶How well do the controls work? | RPN | Actions¶What will reduce the occurrence?",
        "Элемент | Вид потенциального отказа | Последствие потенциального отказа | Балл S | Потенциальная причина отказа | Балл О | Методы обнаружения | Балл D | ПЧР | Рекомендуемое изменение",
        "Узел | Вид дефекта | Последствия | З | Причина дефекта | В | Меры контроля | О | ПЧР | Мероприятия",
        "Systemelement | Mögliche Fehler | Mögliche Fehlerfolgen | B | Mögliche Fehlerursachen | A | Entdeckungsmaßnahmen | E | RPZ | Empfohlene Abstellmaßnahmen",
        "Bauteil | Fehlerart | Auswirkung | Bedeutung | Ursache | Auftretenswahrscheinlichkeit | Prüfmaßnahmen | Entdeckungswahrscheinlichkeit | Risikoprioritätszahl | Maßnahmen",
        "Composant | Modes de défaillance | Effets | Gravité | Causes | Fréquence | Modes de détection | Non-détection | Criticité | Actions correctives",
        "Componente | Modo de fallo potencial | Efecto del fallo | Gravedad | Causa del fallo | Ocurrencia | Controles actuales | Detección | NPR | Acciones recomendadas",
        "Etapa do processo | Modo de Falha Potencial | Efeito da falha | Severidade | Causa | Ocorrência | Controles atuais de detecção | Detecção | NPR | Ações recomendadas",
        "Element | Możliwa awaria | Skutki | Dotkliwość | Przyczyny | Prawdopodobieństwo | Metody wykrywania | Wykrywalność | WPR | Zalecane działania",
        "Operacja | Potencjalna wada | Skutek wady | Z | Przyczyna wady | P | Kontrola | W | LPR | Działania korygujące",
        "项目 | 潜在的失效模式 | 潜在失效后果 | 严重度(S) | 潜在失效起因/机理 | 频度数 | 现行控制探测 | 探测度数 | 风险顺序数 | 建议措施",
        "項目 | 潛在失效模式 | 失效影響 | 嚴重度 | 失效原因 | 發生度 | 偵測方法 | 偵測度 | 風險等級 | 建議措施",
    ],
)
def test_headings_in_every_language(read, header):
    found = read(header + "\nPump | Leak | Oil on the floor | 7 | Worn lip | 4 | Daily round | 3 | 84 | Fit a new seal")
    keys = "item failure_mode effect severity cause occurrence controls detection rpn action"
    assert found.rows(keys) == [
        ("Pump", "Leak", "Oil on the floor", 7, "Worn lip", 4, "Daily round", 3, 84, "Fit a new seal")
    ]
    assert (found.sheet.worksheet.form, found.warnings, found.extras()) == ("fmea", [], {})


def test_a_company_form_with_most_quirks_at_once(read):
    found = read(
        """
| Potential failure mode and effects analysis
| Project: | Oil station | | Prepared by: | Chief mechanic | | Core team: | Maintenance
| Item: Pump unit
|
| No. | Process step | Failure mode | Effect | Cause | Current state | | | | Action | Action results | | | | | | Severity | Meaning
| | | | | | Sev | Occ | Det | RPN | | Taken | Sev | Occ | Det | RPN
| | Which step? | What goes wrong? | What follows? | Why? | 1-10 | 1-10 | 1-10 | | | | | | | | | 1 | None
| Suction side
| 1 | Filling | Overflow | Spill | Stuck float | 7 | 4 | 3 | 84 | New float | Fitted | 7 | 2 | 3 | 42 | | 2 | Slight
| 2 | | | | Wrong setting | | 5 | 6 | 201 | | | | | | | | 3 | Grave
|
| No. | Process step | Failure mode | Effect | Cause | Current state | | | | Action | Action results
| 3 | Pumping | No flow | Stop | Blocked strainer | 8 | 2 | | 0
| 4 | | Noise
| 5 | | | | | | | | 0
| 6 | | | | | | | | 0
| | Total | | | | | | | 285
|
| Approved by: | Chief engineer
""",
        merges="B1:P1 B5:B6 C5:C6 D5:D6 E5:E6 F5:F6 G5:J5 K5:K6 L5:P5 B8:P8 G9:G10",
    )
    assert found.rows("item effect " + CORE + " rpn_after") == [
        ("Filling", "Spill", "Overflow", 7, 4, 3, 84, 42),
        ("Filling", "Spill", "Overflow", 7, 5, 6, 210, None),
        ("Pumping", "Stop", "No flow", 8, 2, None, None, None),
        ("Pumping", None, "Noise", None, None, None, None, None),
    ]
    assert found.extras() == {"No.": ["1", "2", "3", "4"], "Taken": ["Fitted", None, None, None]}
    assert found.sheet.worksheet.title_block == {
        "project": "Oil station",
        "prepared_by": "Chief mechanic",
        "item": "Pump unit",
        "approved_by": "Chief engineer",
    }
    assert "Core team: Maintenance" in found.sheet.worksheet.notes
    assert found.says("J10:", "201", "210") and found.says("column R", "beside")
    for rows in ("row 7 ", "row 8 ", "row 12 ", "rows 15–16 ", "row 17 ", "row 19 "):
        assert found.says(rows, "left out"), rows


def test_ratings_headed_on_different_rows_without_merged_cells(read):
    found = read(
        """
Component | Failure mode | Severity | Cause | | Controls | | RPN
| | | | Occurrence | Method | Detection
Valve | Sticks | 6 | Dirt | 3 | Stroke test | 2 | 36
"""
    )
    assert found.rows(CORE) == [("Sticks", 6, 3, 2, 36)]


def test_second_set_under_the_same_headings(read):
    found = read("Failure mode|S|O|D|RPN|Action|S|O|D|RPN\nLeak|7|4|3|84|Seal|7|2|1|14\nCrack|5|5|5|125")
    assert found.rows("rpn rpn_after") == [(84, 14), (125, None)]


def test_an_empty_first_set_is_not_replaced_by_the_second(read):
    found = read("Failure mode|Sev|Occ|Det|Action|Sev|Occ|Det\nLeak||||Seal|7|2|1")
    assert found.rows("rpn rpn_after") == [(None, 14)]


def test_words_beside_scores_and_a_probability_beside_its_rating(read):
    found = read(
        [
            ["Failure mode", "Severity", "Severity score", "Probability", "Occurrence", "Detection", "Criticality"],
            ["Leak", "High", 8, 0.003, 3, "By eye on the daily round", "Class 2"],
        ]
    )
    assert found.rows("severity occurrence controls rpn") == [(8, 3, "By eye on the daily round", 24)]
    assert found.extras() == {"Severity": ["High"], "Probability": [0.003], "Criticality": ["Class 2"]}


def test_damaged_ratings_keep_their_text(read):
    spoilt = ["H", "100%", "4/2", datetime(2026, 8, 7), "7-8", "=Z9", 11, 2.5]
    found = read(
        [["Failure mode", "S", "O", "D"], *([f"Mode {at}", each, "3,0", "2 - easy"] for at, each in enumerate(spoilt))]
    )
    assert [row[0] for row in found.rows("severity")] == ["H", "100%", "4/2", "2026-08-07", "7-8", "=Z9", 11, 2.5]
    assert set(found.rows("occurrence detection rpn")) == {(3, 2, None)}
    assert all(found.says(f"B{row}:") for row in range(2, 10))


def test_a_whole_column_of_letters_names_every_cell(read):
    found = read(
        [
            ["Failure mode", "Severity", "Likelihood", "Detection"],
            *([f"Mode {at}", "H", "Low", "M"] for at in range(60)),
        ]
    )
    assert found.rows("severity occurrence detection")[59] == ("H", "Low", "M")
    assert found.says("D2:") and found.says("D61") and len(found.warnings) < 130


def test_an_unknown_heading_is_given_away_by_the_stored_rpn(read):
    found = read("Failure mode|Lot|Severity|Occurrence|Catch|RPN\nLeak|2|7|4|3|84\nCrack|9|5|2|6|60")
    assert found.rows("detection rpn") == [(3, 84), (6, 60)]
    assert found.says("column E", "Catch")


def test_blanks_and_dittos_mean_as_above_only_within_their_parent(read):
    found = read(
        """
Item | Function | Failure mode | Effect | S | Cause | O | D
Pump | Lift oil | Leak | Spill | 7 | Wear | 4 | 3
| | | | | Grit | 2 | 3
| | " | Fire | | Heat | 1 | 3
Motor | | Short | Stop | 8 | Damp | 3 | 5
| | Hum | | | | 2 | 2
"""
    )
    assert found.rows("item function failure_mode effect severity cause") == [
        ("Pump", "Lift oil", "Leak", "Spill", 7, "Wear"),
        ("Pump", "Lift oil", "Leak", "Spill", 7, "Grit"),
        ("Pump", "Lift oil", "Leak", "Fire", None, "Heat"),
        ("Motor", None, "Short", "Stop", 8, "Damp"),
        ("Motor", None, "Hum", None, None, None),
    ]


def test_legends_above_beside_and_below_are_no_rows(read):
    found = read(
        """
Rating | Severity | Occurrence | Detection
1 | None | Rare | Certain
10 | Hazard | Always | Never
|
Failure mode | Cause | Severity | Occurrence | Detection
Leak | Wear | 7 | 4 | 3
|
Crack | Fatigue
|
Severity | Description | Rank
Minor | Nobody notices | 1
"""
    )
    assert found.rows(CORE) == [("Leak", 7, 4, 3, 84), ("Crack", None, None, None, None)]
    assert found.says("rows 10–11")


def test_units_totals_and_notes_are_no_rows(read):
    found = read(
        """
Failure mode | Cause | S | O | D | Cost
| | - | - | - | EUR
Signature check fails | | | | | 1 500,5
Leak | Wear | 7 | 4 | 3 | 20,25
Note: ratings follow the plant's own scale
|
Checked against last year's log
"""
    )
    assert found.rows("failure_mode") == [("Signature check fails",), ("Leak",)]
    assert found.extras() == {"Cost": [1500.5, 20.25]}
    assert all(found.says(f"row {row} is left out") for row in (2, 5, 7))
    found = read("Item|Failure mode|S|O|D|Cost|Hours\nPump|Leak|7|4|3|1|1\nTotal||7|4|3|1|1")
    assert found.rows("item") == [("Pump",)]


@pytest.mark.parametrize(("headings", "extra"), [("RPN rank|RPN", "RPN rank"), ("Risk class|Total", "Risk class")])
def test_the_rpn_is_the_column_that_holds_the_product(read, headings, extra):
    found = read(f"Failure mode|S|O|D|{headings}\nLeak|7|4|3|1|84")
    assert (found.extras(), found.warnings) == ({extra: [1]}, [])


def test_every_worksheet_in_a_book_and_no_other_sheet(tmp_path):
    table = "Failure mode|Cause|S|O|D\nLeak|Wear|7|4|3"
    other = "\n|\nItem|Cause|Failure mode|D|O|S\nFan|Dust|Stall|1|2|3"
    path = workbook(
        tmp_path / "book.xlsx",
        Help="Column|Meaning\nFailure mode|What goes wrong\nSeverity|How bad it is",
        Scale="Effect|Criteria: severity of effect|Rank\nNone|No effect|1",
        Blank="Item|Failure mode|S|O|D",
        Pump=table,
        Pareto="Failure mode|RPN\nLeak|84",
        Motor=table + other,
    )
    found = Read(path)
    assert [sheet.worksheet.name for sheet in found.sheets] == ["Pump", "Motor", "Motor 2"]
    assert found.rows(CORE, 2) == [("Stall", 3, 2, 1, 6)]
    assert found.says("Help", "Scale", "Blank", "Pareto")


def test_hidden_and_unheaded_columns_are_kept(read):
    found = read("Failure mode|Old S|Cost|S|O|D|\nLeak|2|150|7|4|3|ask the vendor", hidden="BC")
    assert found.rows("rpn") == [(84,)]
    assert found.extras() == {"Old S": [2], "Cost": [150], "Column G": ["ask the vendor"]}
    assert [each.hidden for each in found.sheet.worksheet.layout.extra] == [True, True, False]


def test_cells_merged_sideways_on_a_fine_grid(read):
    found = read("Failure mode|||Cause||S|O|D\nLeak|||Wear||7|4|3", merges="A1:C1 D1:E1 A2:C2 D2:E2")
    assert found.rows("cause " + CORE) == [("Wear", "Leak", 7, 4, 3, 84)]


def test_a_heading_that_names_the_short_scale(read):
    found = read("Failure mode|Severity (1-5)|Occurrence (1-5)\nLeak|5|2")
    assert found.sheet.worksheet.layout.options == {"ratings": "5", "detection": "no"}


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        (["31.03.2026", "1.2.26"], ["2026-03-31", "2026-02-01"]),
        (["03/31/2026", "02/01/2026"], ["2026-03-31", "2026-02-01"]),
        (["31/03/2026", "01/02/2026"], ["2026-03-31", "2026-02-01"]),
        (["March 31, 2026", "1 февраля 2026 г."], ["2026-03-31", "2026-02-01"]),
        ([46112, "next shutdown"], ["2026-03-31", "next shutdown"]),
    ],
)
def test_dates_in_any_spelling(read, dates, expected):
    found = read([["Failure mode", "S", "O", "Due date"], *(["Leak", 1, 1, each] for each in dates)])
    assert ([row[0] for row in found.rows("due_date")], found.warnings) == (expected, [])


def test_doubtful_dates_and_commas_are_reported(read):
    found = read([["Failure mode", "S", "O", "Due date", "Cost"], ["Leak", 1, 1, "01/02/2026", "1,500"]])
    assert found.says("D2:", "2026-01-02", "2026-02-01") and found.says("E2:", "thousands")


GOST = """
Код элемента | Наименование элемента | Вид отказа | Возможные причины отказа | Последствия отказа | | | Способы и средства обнаружения отказа | Рекомендации по предупреждению | {}
| | | | на рассматриваемом уровне | на вышестоящем уровне | на уровне изделия
1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | {}
1 | Шпиндель | Биение | Износ | Нагрев | Вибрация | Брак | Осмотр | Замена | {}
"""


def test_gost_forms_with_their_number_row(read):
    found = read(GOST.format("Категория тяжести последствий", "10", "Ш"))
    assert (found.sheet.worksheet.form, found.warnings) == ("gost-fmea", [])
    assert found.rows("local_effect next_effect effect controls action category") == [
        ("Нагрев", "Вибрация", "Брак", "Осмотр", "Замена", "III")
    ]
    found = read(GOST.format("Вероятность отказа | B1 | В2 | B3 | Критичность", "10|11|12|13|14", "0,003|3|5|2|30"))
    assert (found.sheet.worksheet.form, found.rows("probability criticality")) == ("gost-fmeca", [(0.003, 30)])
    found = read(GOST.format("Вероятность отказа | Критичность отказа", "10|11", "3·10^-3|30"))
    assert (found.rows("probability"), list(found.extras().values())) == ([(0.003,)], [[30]])


def test_aiag_vda_as_the_handbook_heads_it(read):
    header = cells(
        "1. Process Item System, Subsystem, Part Element or Name of Process|2. Process Step Station No. and Name of Focus "
        "Element|3. Process Work Element 4M Type|2. Function of the Process Step and Product Characteristic|1. Failure "
        "Effects (FE) to the Next Higher Level Element and/or End User|Severity (S) of FE|2. Failure Mode (FM) of the Focus "
        "Element|3. Failure Cause (FC) of the Work Element|Current Prevention Control (PC) of FC|Occurrence (O) of FC|"
        "Current Detection Controls (DC) of FC or FM|Detection (D) of FC/FM|PFMEA AP|Preventive Action|Detection Action|"
        "Severity (S)|Occurrence (O)|Detection (D)|PFMEA AP"
    )
    found = read(
        header + cells("Line|Press|Machine|Seat it|Noise|8|Too deep|Drift|Stop pin|6|Gauge|5|H|Sensor|Camera|8|2|2|L")
    )
    assert (found.sheet.worksheet.form, found.warnings) == ("aiag-vda", [])
    keys = (
        "higher_level item lower_level function effect failure_mode cause prevention controls action detection_action"
    )
    assert found.rows(keys) == [
        ("Line", "Press", "Machine", "Seat it", "Noise", "Too deep", "Drift", "Stop pin", "Gauge", "Sensor", "Camera")
    ]
    assert found.rows("action_priority action_priority_after") == [("H", "L")]


def test_mil_criticality_sheet(read):
    found = read(
        """
Identification number | Item | Function | Failure modes and causes | Mission phase | Severity class | Failure effect probability (β) | Failure mode ratio (α) | Failure rate (λp) | Operating time (t) | Failure mode crit Cm | Item crit Cr
1 | Relay | Switch | Open | Flight | II | 0.5 | 0.3 | 7.2E-6 | 1 | 1.08E-6 | 1.8E-6
| | | Short | Flight | II | 0.5 | 0.2 | 7.2E-6 | 1 | 0.72E-6 | 1.8E-6
"""
    )
    assert (found.sheet.worksheet.form, found.warnings) == ("mil-1629a", [])
    assert found.rows("cm cr") == [pytest.approx((1.08e-6, 1.8e-6)), pytest.approx((0.72e-6, 1.8e-6))]


def test_iec_and_human_error_forms(read):
    found = read(
        "Порядковый номер|Описание функции элемента|Код отказа|Вид отказа|Возможные причины отказа|Признак отказа|Локальные "
        "последствия|Воздействие на выход элемента|Меры, предупреждающие отказ|Класс опасности|Интенсивность отказа|Источники "
        "данных|Рекомендуемые действия\n1.1.1|Статор|1111|Обрыв|Перегрев|Гул|Нагрев|Останов|Реле|4|1,2e-6|Журнал|Заменить"
    )
    assert (found.sheet.worksheet.form, found.rows("code failure_code rate")) == (
        "iec-fmea",
        [("1.1.1", "1111", 1.2e-6)],
    )
    found = read(
        "Задача|Ошибка оператора|Причина|Меры предупреждения\nПуск|Открыт не тот кран|Спешка|Бирки\n||Темнота|Свет"
    )
    assert found.sheet.worksheet.form == "human-error"
    assert found.rows("function failure_mode action")[1] == ("Пуск", "Открыт не тот кран", "Свет")


def test_a_table_that_is_no_worksheet_is_refused(cli, tmp_path):
    path = workbook(tmp_path / "prices.xlsx", Prices="Part|Description|Price\nSeal|Nitrile|12")
    assert "no worksheet was found" in cli.refusal("analyze", path)


def test_an_outline_with_a_line_for_each_level(read):
    found = read(
        """
Item | Function | Failure mode | Effect | S | Cause | O | D
Pump
| Move oil
| | Leak | Spill | 7
| | | | | Wear | 4 | 3
| | | | | Grit | 5 | 6
| Stay quiet
| Hold pressure
| | Crack | Fire | high
| | | | | Frost | 1 | 2
| | Bulge
"""
    )
    assert found.rows("item function failure_mode cause rpn") == [
        ("Pump", "Move oil", "Leak", "Wear", 84),
        ("Pump", "Move oil", "Leak", "Grit", 210),
        ("Pump", "Hold pressure", "Crack", "Frost", None),
        ("Pump", "Hold pressure", "Bulge", None, None),
    ]
    assert found.says("rows 2–3", "taken as a name") and found.says("row 7 ", "a heading or a note")
    assert found.says("E9:", "high")


def test_sections_name_the_items_where_no_column_does(read):
    found = read("Failure mode|S|O|D\nPump\nLeak|7|4|3\nValve\nLeak|2|2|2", merges="A2:D2 A4:D4")
    assert found.rows("item rpn") == [("Pump", 84), ("Valve", 8)] and found.says("row 4 ", "taken as a name")
    found = read("Failure mode|S|O|D\nFill in every cell\nLeak|7|4|3", merges="A2:D2")
    assert found.rows("item") == [(None,)] and found.says("row 2 is left out")


def test_an_item_typed_in_several_ways_is_one_item(read):
    names = ["МАСЛЯНЫЙ НАСОС", "Масляный насос", "Масляныи\u0306\u00a0насос", "Масляный насос"]
    found = read([["Item", "Failure mode", "S", "O"], *([name, "Leak", 1, 1] for name in names)])
    assert set(found.rows("item code")) == {("Масляный насос", "1")}


@pytest.mark.parametrize(("second", "doubts"), [("B neu|A neu|E neu|RPZ neu", 0), ("Bd|Au|En|RPZ", 3)])
def test_a_second_set_under_other_headings(read, second, doubts):
    found = read(f"Fehlerart|Bedeutung|Auftreten|Entdeckung|RPZ|Maßnahme|{second}\nLeck|7|4|3|84|Dichtung|7|2|1|14")
    assert found.rows("severity_after occurrence_after detection_after") == [(7, 2, 1)]
    assert len(found.warnings) == doubts


def test_german_initials_in_cyrillic_letters(read):
    found = read("Потенциальный дефект|Причины|А|В|Е|RPZ\nИзлом|Усталость|3|9|4|108")
    assert (found.rows(CORE), found.warnings) == ([("Излом", 9, 3, 4, 108)], [])


def test_an_item_column_of_numbers_gives_way_to_the_names(read):
    found = read("Item|Componente|Modo de falha|G|O|D\n1|Bomba|Vazamento|7|3|2")
    assert (found.rows("item"), found.extras()) == ([("Bomba",)], {"Item": ["1"]})
