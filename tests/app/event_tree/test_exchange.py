import pytest

from app.editing.edit import Edit
from app.event_tree.editing import set_transfer
from app.open_psa.reader import read_model
from app.open_psa.writer import model_bytes
from models.event_tree.paths import branches_of
from models.event_tree.records import Condition, EventTree
from models.fault_tree.records import Event
from models.project.problems import InputError
from models.project.project import Project
from tests.support.oracles import SCRAM_SAMPLES, needs_scram, scram_report
from tests.support.risk_models import event_tree, example, frequencies, summary
from tests.support.trees import tree_project

SAMPLES = {
    "bcd": ["EventTrees/bcd.xml"],
    "attack": ["EventTrees/attack.xml"],
    "gas_leak": ["EventTrees/gas_leak/gas_leak.xml", "EventTrees/gas_leak/gas_leak_reactive.xml"],
    "house events and rules": ["ThreeMotor/event_tree.xml", "ThreeMotor/three_motor.xml"],
    "one sequence twice": ["TwoTrain/event_tree.xml", "TwoTrain/two_train.xml"],
}


def by_scram(*paths):
    report = scram_report("--probability", "1", *paths)
    return {
        (initiator.get("name"), each.get("name")): float(each.get("value"))
        for initiator in report.iter("initiating-event")
        for each in initiator.iter("sequence")
    }


def by_riskdesk(cli, *paths):
    trees = [each for each in cli.json("analyze", *paths)["documents"] if each["kind"] == "event-tree"]
    return {(tree["initiator"], each["name"]): each["frequency"] for tree in trees for each in tree["sequences"]}


@needs_scram
@pytest.mark.parametrize("name", SAMPLES)
def test_samples_give_scrams_values_before_and_after_export(name, cli, tmp_path):
    paths = [SCRAM_SAMPLES / each for each in SAMPLES[name]]
    expected = pytest.approx(by_scram(*paths), rel=1e-5)
    assert by_riskdesk(cli, *paths) == expected
    cli("export", *paths, "-o", tmp_path / "out.xml")
    assert by_scram(tmp_path / "out.xml") == expected
    assert by_riskdesk(cli, tmp_path / "out.xml") == expected


def three_ways_with_links(frequency=0.5):
    """Numbers and links in one tree, with outcomes that several paths end in."""
    project = tree_project(("and", ("or", "S", "A", "H"), ("or", "S", "B")), S=0.1, A=0.2, B=0.3, H=False)
    weather = (1, (0.2, "fire"), (0.5, (2, (None, "ok"), ("G3", "fire"))), (None, "ok"))
    event_tree(project, (0, (None, weather), ("G2", weather)), frequency)
    return project


def with_transfer():
    project = three_ways_with_links()
    (target,) = project.all(EventTree)
    first = event_tree(project, (0, (None, "calm"), (0.4, "on")), 0.25, "First")
    edit, end = Edit(project), branches_of(project, first.id)[-1]
    set_transfer(edit, end, edit.update(target, logic="B", linked=True, initiator="Other start"))
    edit.add(Condition(branch=end.id, logic="H", state=True))
    return project


def frequent():
    project = Project()
    event_tree(project, (0, (None, "ok"), (0.1, "lost")), 12.0)
    return project


DRAWN = {
    "dust": lambda: example("dust-explosion"),
    "station": lambda: example("pumping-station"),
    "frequent": frequent,
    "mixed": three_ways_with_links,
    "transfer": with_transfer,
}


def written(project, folder):
    path = folder / "model.xml"
    path.write_bytes(model_bytes(project, project.documents()))
    return path


@needs_scram
@pytest.mark.parametrize("name", DRAWN)
def test_scram_gives_our_numbers_for_a_drawn_tree(name, tmp_path):
    project = DRAWN[name]()
    ours = [value for tree in project.all(EventTree) for value in frequencies(project, tree).values()]
    path = written(project, tmp_path)
    theirs = scram_report("--probability", "1", "--mission-time", project.settings.mission_time, path)
    assert sorted(float(each.get("value")) for each in theirs.iter("sequence")) == pytest.approx(sorted(ours), rel=1e-5)


@pytest.mark.parametrize("build", [*DRAWN.values(), lambda: three_ways_with_links(30.0)])
def test_a_drawn_tree_comes_back_with_its_numbers_and_its_words(build, tmp_path):
    def digest(project):
        found = {tree.name: summary(project, tree) for tree in project.all(EventTree)}
        return {
            (name, tree["initiator"], each["name"], each["category"], each["damage"], *path["states"]): path[
                "frequency"
            ]
            for name, tree in found.items()
            for each in tree["sequences"]
            for path in each["paths"]
        }

    project = build()
    back = read_model([written(project, tmp_path)]).project
    assert digest(back) == pytest.approx(digest(project))
    assert {each.name for each in back.all(Event)} == {each.name for each in project.all(Event)}


def test_an_unfinished_tree_is_not_written(tmp_path):
    project = Project()
    event_tree(project, (0, (None, "ok"), (None, "lost")))
    with pytest.raises(InputError, match=r"Events, Function 1: only one branch of a fork can take the rest"):
        written(project, tmp_path)


def model(tmp_path, start, definitions="", outside=""):
    path = tmp_path / "tree.xml"
    path.write_text(f"""<opsa-mef><define-initiating-event name="I" event-tree="T"/>
<define-event-tree name="T"><define-functional-event name="F"/><define-functional-event name="G"/>
<define-sequence name="S"/>{definitions}
<initial-state>{start}</initial-state></define-event-tree>
{outside}</opsa-mef>""")
    return path


END = '<sequence name="S"/>'
HOUSE = """<define-fault-tree name="FT"><define-gate name="X"><or><house-event name="H"/><basic-event name="A"/></or>
</define-gate><define-house-event name="H"/><define-basic-event name="A"><float value="0.1"/></define-basic-event>
</define-fault-tree>"""
SET = '<set-house-event name="H"><constant value="true"/></set-house-event>'
COLLECT = '<collect-formula><gate name="X"/></collect-formula>'


@needs_scram
@pytest.mark.parametrize(("steps", "value"), [(SET + COLLECT, 1), (COLLECT + SET, 0.1), (COLLECT + SET + COLLECT, 0.1)])
def test_a_house_event_is_set_for_what_is_collected_after_it(steps, value, tmp_path, cli):
    path = model(tmp_path, f'<fork functional-event="F"><path state="a">{steps}{END}</path></fork>', outside=HOUSE)
    assert by_riskdesk(cli, path) == by_scram(path) == {("I", "S"): value}


def test_an_expression_follows_the_mission_time(tmp_path, cli):
    law = '<exponential><float value="0.01"/><system-mission-time/></exponential>'
    path = model(tmp_path, fork("F", f"<collect-expression>{law}</collect-expression>{END}"))
    (tree,) = cli.json("analyze", path, "--mission-time", "100")["documents"]
    assert tree["sequences"][0]["frequency"] == pytest.approx(0.6321205588)


def fork(name, inside):
    return f'<fork functional-event="{name}"><path state="a">{inside}</path></fork>'


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ((f'<if><bool value="true"/><block/></if>{END}',), "line 4: <if> is not supported"),
        ((f'<set-gate name="X"/>{END}',), 'line 4: <set-gate name="X"> is not supported'),
        (('<sequence name="Z"/>',), "line 4: “Z” is not defined"),
        (("",), "line 4: <initial-state> must end in a <fork>"),
        ((fork("G", fork("F", END)),), "line 4: the fork on “F” is out of order"),
        (
            (fork("F", f'<collect-expression><float value="2"/></collect-expression>{END}'),),
            "line 4: a probability must",
        ),
        (
            ('<branch name="B"/>', '<define-branch name="B"><branch name="B"/></define-branch>'),
            "line 3: a cycle: B → B",
        ),
        (
            (f'<rule name="R"/>{END}', "", '<define-rule name="R"><rule name="R"/></define-rule>'),
            "line 5: a cycle: R → R",
        ),
        (
            ('<sequence name="L"/>', '<define-sequence name="L"><event-tree name="T"/></define-sequence>'),
            "line 3: “T” cannot",
        ),
        ((f'<event-tree name="T"/>{END}',), "line 4: a link to an event tree can only be the last"),
        ((SET + END,), "line 4: “H” is not a house event"),
        ((SET.replace('"H"', '"H" direction="both"') + END, "", HOUSE), "line 4: H: only the direction “forward”"),
    ],
)
def test_the_unsupported_is_refused_by_name_and_line(parts, message, tmp_path, cli):
    assert f"tree.xml, {message}" in cli.refusal("analyze", model(tmp_path, *parts))
