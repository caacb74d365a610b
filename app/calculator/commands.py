"""A calculation's commands and its fields in the inspector."""

from dataclasses import replace
from datetime import date
from functools import partial

from app.calculator.catalogue import calculators
from app.calculator.editing import fill_in_example, set_texts
from app.calculator.feeds import feeds_of, possible_targets, start_feed, target_title
from app.calculator.outcome import work_out
from app.calculator.verdicts import Scale, scale_named, set_limits
from app.editing.edit import Edit
from app.kinds.commands import Choice, Command
from app.kinds.fields import Field, heading
from models.calculator.records import Calculation
from models.notation.numbers import number_for_editing, parse_number
from models.project.problems import InputError, Place
from models.project.project import Project
from resources.language import _


def calculation_commands(project: Project, calculation: Calculation) -> list[Command]:
    calculator = calculators().get(calculation.calculator)
    if calculator is None:
        return []
    commands = [replace(example_command(calculation), enabled=bool(work_out(project, calculation).missing))]
    if calculator.feeds:
        commands += _feed_commands(project, calculation)
    if calculator.name == "sequential-test":
        log = Command(
            _("Log a failure today"),
            partial(_log_today, calculation.id),
            icon="mdi6.calendar-plus",
            caption=_("Log a failure"),
        )
        commands += [log, fmea_command(project, calculation)]
    return commands


def example_command(calculation: Calculation) -> Command:
    return Command(_("Fill in an example"), lambda edit: fill_in_example(edit, calculation.id), icon="mdi6.auto-fix")


def fmea_command(project: Project, calculation: Calculation) -> Command:
    sheet = work_out(project, calculation).sheet
    rejected = bool(sheet and sheet.verdict and sheet.verdict.grade == "reject")
    return Command(
        _("Start an FMEA of this equipment"),
        partial(_start_fmea, calculation),
        icon="mdi6.table-plus",
        enabled=rejected,
    )


def _start_fmea(calculation: Calculation, edit: Edit) -> Place:
    """What the log says has failed becomes the first failure modes."""
    from app.worksheet.building import build_worksheet

    values = work_out(edit.project, calculation).values
    item = values.get("equipment", calculation.name)
    modes = dict.fromkeys(entry.note for entry in values.get("log", ()) if entry.note) or [""]
    rows = [{"item": item, "failure_mode": mode} for mode in modes]
    return Place(build_worksheet(edit, _("FMEA: {name}").format(name=item), "fmea", rows).id)


def _log_today(id: str, edit: Edit) -> Place:
    inputs = edit.project.get(Calculation, id).inputs
    log = inputs.get("log", "")
    if not log.strip() and inputs.get("failures", "").strip() not in ("", "0"):
        raise InputError(_("The failures so far are a count. Add one to it, or enter their dates in the log first."))
    set_texts(edit, id, {"log": f"{log}\n{date.today().isoformat()}", "failures": ""})
    return Place(id, field="log")


def _feed_commands(project: Project, calculation: Calculation) -> list[Command]:
    fed = feeds_of(project, calculation)

    def targets() -> list[Choice]:
        return [
            Choice(target_title(project, target), partial(start_feed, calculation=calculation, target=target))
            for target in possible_targets(project)
        ]

    def feeds() -> list[Choice]:
        return [Choice(target_title(project, target), partial(Edit.delete, id=feed.id)) for feed, target in fed]

    return [
        Command(
            _("Feed an event or a worksheet row…"),
            choices=targets,
            icon="mdi6.link-variant",
            caption=_("Pass the result on"),
        ),
        Command(_("Stop feeding…"), choices=feeds, icon="mdi6.link-variant-off", enabled=bool(fed)),
    ]


def calculation_fields(project: Project, calculation: Calculation) -> list[Field]:
    calculator, fields = calculators().get(calculation.calculator), []
    if fed := feeds_of(project, calculation):
        fields.append(Field("feeds", _("Feeds"), "\n".join(target_title(project, target) for _feed, target in fed)))
    if calculator and calculator.scale:
        fields += _scale_fields(scale_named(project, calculator.scale))
    return fields


def _scale_fields(scale: Scale) -> list[Field]:
    def set_lower(edit: Edit, text: str) -> None:
        set_limits(edit, scale.name, parse_number(text), scale.upper)

    def set_upper(edit: Edit, text: str) -> None:
        set_limits(edit, scale.name, scale.lower, parse_number(text))

    return [
        heading(_("Verdict scale")),
        Field("judged_by", _("Judged by"), scale.caption),
        Field("lower", _("The medium band starts at"), number_for_editing(scale.lower), set_lower),
        Field("upper", _("The medium band ends at"), number_for_editing(scale.upper), set_upper),
    ]
