import pytest

UNITS = [("Pump P-1", 9, 40, 100), ("Fan F-2", 2, 5, 10), ("Dryer D-3", 4, 0, 60)]


def analysed(cli, tmp_path, lines):
    path = tmp_path / "units.csv"
    path.write_text("\n".join(";".join(map(str, line)) for line in lines), encoding="utf-8-sig")
    return cli.json("analyze", path)["documents"][0]


@pytest.mark.parametrize(
    "headings",
    [
        "Unit;Failures;Downtime, h;Cost",
        "Equipment;Number of failures;Downtime due to failures (hours);Cost of failures, $",
        "Name;Breakdowns a year;Hours lost;Repair costs",
        "Агрегат;Отказы;Простой;Стоимость",
        "Наименование;Количество отказов;Время простоя, ч;Затраты на ремонт, тыс. руб.",
    ],
)
def test_a_list_of_units_is_a_ranking(cli, tmp_path, headings):
    found = analysed(
        cli, tmp_path, [["Compressor shop, 2026"], [], headings.split(";"), *UNITS, ["Total", 15, 45, 170]]
    )
    assert found["form"] == "asset-ranking"
    assert [tuple(row[key] for key in ("item", "failures", "downtime", "cost")) for row in found["rows"]] == UNITS


@pytest.mark.parametrize(
    ("headings", "no", "yes"),
    [
        ("No.;Area;Unit;Mean time between failures;Failures;Downtime;Cost;H;E", 0, 1),
        ("№;Участок;Агрегат;Наработка на отказ;Отказы;Простой;Затраты;Опасность для людей;Вред экологии", "нет", "да"),
    ],
)
def test_harms_are_read_and_other_columns_do_not_mislead(cli, tmp_path, headings, no, yes):
    rows = [[at, "North", name, 700, *figures, yes, no] for at, (name, *figures) in enumerate(UNITS, 1)]
    found = analysed(cli, tmp_path, [headings.split(";"), *rows])["rows"]
    assert [(row["item"], row["rpn"]) for row in found] == [("Pump P-1", 100), ("Fan F-2", 4), ("Dryer D-3", 16)]


@pytest.mark.parametrize(
    "costs",
    [
        ("1\u00a0500,50\u00a0₽", "1 120 руб.", "87р."),
        ("$1,500.50", "$1,120", "$87"),
        ("1.500,5", "1.120", "87"),
        ("1.500,50 €", "1.120 €", "87 €"),
    ],
)
def test_costs_as_excel_shows_them(cli, tmp_path, costs):
    rows = [[*unit[:3], cost] for unit, cost in zip(UNITS, costs, strict=True)]
    found = analysed(cli, tmp_path, [["Unit", "Failures", "Downtime", "Cost"], *rows])
    assert [row["cost"] for row in found["rows"]] == [1500.5, 1120, 87]


def test_a_point_among_decimal_commas_is_reported(cli, tmp_path):
    (path := tmp_path / "units.csv").write_text("Unit;Failures;Cost\nPump;9;1.120\nFan;2;87,5\n")
    assert any("“1.120” was read as 1.12" in each for each in cli.json("analyze", path)["warnings"])


def test_units_may_go_by_numbers(cli, tmp_path):
    rows = [[at, *unit[1:]] for at, unit in enumerate(UNITS, 1)]
    found = analysed(cli, tmp_path, [["Unit", "Failures", "Downtime", "Cost"], *rows])
    assert [(row["item"], row["failures"]) for row in found["rows"]] == [("1", 9), ("2", 2), ("3", 4)]


def test_an_fmea_with_costs_stays_an_fmea_and_keeps_its_tagged_items(cli, tmp_path):
    rows = [[name, "The seal leaks", downtime, cost] for name, _failures, downtime, cost in UNITS]
    found = analysed(cli, tmp_path, [["Item", "Failure mode", "Downtime", "Cost"], *rows])
    assert (found["form"], found["rows"][0]["item"]) == ("fmea", "Pump P-1")
