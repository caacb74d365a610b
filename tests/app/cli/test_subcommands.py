import json

import pytest

from tests.support.oracles import ARALIA, needs_aralia

MODEL = """<opsa-mef><define-fault-tree name="T">
<define-gate name="top"><or><gate name="{gate}"/><basic-event name="a"/></or></define-gate>
<define-gate name="sub"><and><basic-event name="a"/><{tag} name="{input}"/></and></define-gate>
<define-basic-event name="a"><float value="{value}"/></define-basic-event>
<define-basic-event name="b"><float value="0.5"/></define-basic-event>
</define-fault-tree></opsa-mef>"""


@needs_aralia
@pytest.mark.parametrize("name", ["chinese", "baobab1", "baobab2", "das9201", "das9209", "isp9601"])
def test_reference_trees_from_xml_and_from_a_project(name, cli, tmp_path):
    reference, project = json.loads((ARALIA / "reference.json").read_text())[name], tmp_path / "tree.riskdesk"
    cli("import", ARALIA / f"{name}.xml", "-o", project)
    for path in (ARALIA / f"{name}.xml", project):
        (tree,) = cli.json("analyze", path)["documents"]
        assert tree["probability"] == pytest.approx(reference["probability"], rel=1e-5, abs=0)
        assert tree["cut_set_count"] == reference["cut_set_count"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"value": "1.5"}, ["line 4", "1.5"]),
        ({"tag": "gate", "input": "top"}, ["cycle", "top", "sub"]),
        ({"gate": "missing"}, ["line 2", "missing"]),
    ],
)
def test_a_bad_model_is_refused_with_its_place(change, words, cli, tmp_path):
    path = tmp_path / "model.xml"
    path.write_text(MODEL.format(**{"gate": "sub", "tag": "basic-event", "input": "b", "value": "0.1", **change}))
    message = cli.refusal("analyze", path)
    assert all(word in message for word in ["model.xml", *words])


def test_examples_are_written_and_analysed(cli, tmp_path):
    cli("examples", tmp_path)
    sheet, tree = cli.json("analyze", tmp_path / "cooling-ru.riskdesk")["documents"]
    assert (sheet["form"], sheet["rows"][0]["rpn"], tree["kind"]) == ("fmea", 84, "fault-tree")
    assert sheet["rows"][0]["failure_mode"] == "Течь торцевого уплотнения вала"


def test_an_export_never_replaces_its_input(cli, tmp_path):
    (tmp_path / "a.csv").write_text("Failure mode,S,O,D\nLeak,1,2,3\n")
    assert "its own input" in cli.refusal("export", tmp_path / "a.csv", "-o", tmp_path / "a.csv")
