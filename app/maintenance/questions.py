"""The wording of the decision questions."""

from engine.maintenance.decision import Question
from resources.language import N_, _

_QUESTIONS = {
    Question.EVIDENT: N_("Would the operating crew notice this failure by itself, in the course of their normal work?"),
    Question.SAFETY: N_("Could it hurt or kill someone?"),
    Question.ENVIRONMENTAL: N_("Could it breach an environmental standard?"),
    Question.OPERATIONAL: N_("Would it reduce output or quality, or add costs beyond the repair?"),
    Question.DETECTABLE: N_("Is there a warning sign that can be detected before the failure?"),
    Question.CHECK_IN_TIME: N_("Can it be checked at an interval shorter than the P-F interval?"),
    Question.ACT_IN_TIME: N_("Does the net P-F interval leave enough time to act?"),
    Question.WEARS_OUT: N_("Is there an age from which failures become more likely?"),
    Question.MOST_SURVIVE: N_("Do most items reach that age?"),
    Question.RESTORABLE: N_("Would an overhaul restore the item's resistance to this failure?"),
    Question.TESTABLE: N_("Can one check that it still works, without adding to the risk?"),
    Question.COMBINATION_WORTH: N_("Would several tasks together bring the risk down to a tolerable level?"),
    Question.FAILURE_ACCEPTABLE: N_("Is it acceptable to let it fail and then repair it?"),
}
_TOLERABLE = N_("Would this task bring the risk down to a tolerable level?")
_CHEAPER = N_("Would this task cost less a year than the failures that it prevents?")

SHORT = {
    Question.EVIDENT: N_("Evident"),
    Question.SAFETY: N_("Threatens people"),
    Question.ENVIRONMENTAL: N_("Threatens the environment"),
    Question.OPERATIONAL: N_("Affects production"),
    Question.DETECTABLE: N_("Gives a warning sign"),
    Question.CHECK_IN_TIME: N_("Can be checked in time"),
    Question.ACT_IN_TIME: N_("Leaves time to act"),
    Question.ON_CONDITION_WORTH: N_("Checks are worth doing"),
    Question.WEARS_OUT: N_("Has a wear-out age"),
    Question.MOST_SURVIVE: N_("Most reach that age"),
    Question.RESTORABLE: N_("Can be restored"),
    Question.RESTORATION_WORTH: N_("Restoration is worth doing"),
    Question.DISCARD_WORTH: N_("Discard is worth doing"),
    Question.TESTABLE: N_("Can be tested"),
    Question.FINDING_WORTH: N_("Testing is worth doing"),
    Question.COMBINATION_WORTH: N_("A combination suffices"),
    Question.FAILURE_ACCEPTABLE: N_("Failure is acceptable"),
}


def question_text(question: Question, *, hidden: bool, harmful: bool) -> str:
    text = _(_QUESTIONS.get(question) or (_TOLERABLE if harmful else _CHEAPER))
    if hidden and question in (Question.SAFETY, Question.ENVIRONMENTAL, Question.OPERATIONAL):
        return f"{_('Think of the multiple failure that this hidden one would allow.')} {text}"
    return text


def answer_text(question: Question, answer: bool) -> str:
    return f"{_(SHORT[question])}: {(_('Yes') if answer else _('No')).lower()}"
