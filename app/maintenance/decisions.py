"""A failure mode's answers and costs. They are kept in its rows, in cells that have no column."""

from collections.abc import Mapping

from app.editing.edit import Edit
from app.worksheet.sheet import Sheet
from engine.maintenance.decision import (
    CONSEQUENCE_QUESTIONS,
    WORTH,
    Consequence,
    Offer,
    Path,
    Policy,
    Question,
    decide,
    offers,
    yearly_cost,
)
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.worksheet.forms import Value
from models.worksheet.records import Row
from resources.language import _

FAILURE_COST = "failure_cost"
_ANSWER = "answer_"
_JUDGED_BY = "worth_judged_by"
"""Whether the answers on what is worth doing were about risk or about cost."""


def task_cost_key(policy: Policy) -> str:
    return f"task_cost_{policy.name.lower()}"


def failures_key(policy: Policy) -> str:
    return f"failures_left_{policy.name.lower()}"


class Decision:
    def __init__(self, sheet: Sheet, row: Row) -> None:
        self.sheet, self.row = sheet, row
        self._rows = sheet.rows_of(row.mode)
        self._cells = {key: value for each in reversed(self._rows) for key, value in each.cells.items()}
        self.pattern = str(sheet.reading(row, "pattern").sound or "")
        self.answers = self._read_answers()
        self.path: Path = decide(self.answers, self.pattern)

    @property
    def harmful(self) -> bool:
        return bool(self.path.consequence and self.path.consequence.harmful)

    def _read_answers(self) -> dict[Question, bool]:
        """What the grid shows of the consequence counts as answered, however it got there."""
        answers = {each: self._cells[_ANSWER + each] == "yes" for each in Question if _ANSWER + each in self._cells}
        if visibility := self.sheet.reading(self.row, "visibility").sound:
            answers[Question.EVIDENT] = visibility == "evident"
        if (consequence := self.sheet.reading(self.row, "consequence").sound) in list(Consequence):
            answers |= {question: consequence == each for question, each in CONSEQUENCE_QUESTIONS.items()}
        # The consequence may have been changed in the grid since. That a task pays says nothing of the risk.
        if self._cells.get(_JUDGED_BY) not in (None, self._yardstick()):
            return {question: answer for question, answer in answers.items() if question not in WORTH.values()}
        return answers

    def _yardstick(self) -> str:
        consequence = self.sheet.reading(self.row, "consequence").sound
        return "risk" if consequence in list(Consequence) and Consequence(str(consequence)).harmful else "cost"

    def answer(self, edit: Edit, answers: Mapping[Question, bool | None]) -> None:
        """None takes an answer back."""
        values: dict[str, Value | None] = {_ANSWER + each: None for each in WORTH.values() if each not in self.answers}
        if any(answers.get(each) is not None for each in WORTH.values()):
            values[_JUDGED_BY] = self._yardstick()
        given = {
            **{each: self.answers[each] for each in self.path.answered if each in CONSEQUENCE_QUESTIONS},
            **answers,
        }
        for question, answer in given.items():
            if question is Question.EVIDENT:
                values["visibility"] = None if answer is None else "evident" if answer else "hidden"
            else:
                values[_ANSWER + question] = None if answer is None else "yes" if answer else "no"
        consequences = {each: answer for each in CONSEQUENCE_QUESTIONS if (answer := given.get(each)) is not None}
        consequence = decide({Question.EVIDENT: True, **consequences}).consequence
        if answers.keys() & CONSEQUENCE_QUESTIONS.keys():
            values["consequence"] = consequence.value if consequence else None
        if consequence:
            values |= {_ANSWER + each: None for each in CONSEQUENCE_QUESTIONS}
        self._write(edit, values)

    def go_back_to(self, edit: Edit, question: Question) -> None:
        """Takes back this answer and those after it. "Worth doing" means another thing for another consequence."""
        asked = list(self.path.answered)
        later = asked[asked.index(question) :]
        worth = WORTH.values() if question is Question.EVIDENT or question in CONSEQUENCE_QUESTIONS else ()
        self.answer(edit, dict.fromkeys((*later, *worth)))

    def adopt(self, edit: Edit, policy: Policy) -> None:
        self._write(edit, {"policy": policy.value})

    def number(self, key: str) -> float | None:
        value = self._cells.get(key)
        return parse_number(value, decimal_comma=True) if isinstance(value, str) else value

    def set_number(self, edit: Edit, key: str, text: str) -> None:
        number = parse_number(text) if text.strip() else None
        if number is not None and number < 0:
            raise InputError(_("the value cannot be negative"))
        self._write(edit, {key: number})

    def offers(self) -> list[Offer]:
        return list(offers(self.answers, self.pattern, {policy: self._yearly_cost(policy) for policy in Policy}))

    def _yearly_cost(self, policy: Policy) -> float | None:
        task = 0.0 if policy is Policy.RUN_TO_FAILURE else self.number(task_cost_key(policy))
        return yearly_cost(task, self.number(failures_key(policy)), self.number(FAILURE_COST))

    def _write(self, edit: Edit, values: Mapping[str, Value | None]) -> None:
        for row in self._rows:
            cells = {**edit.project.get(Row, row.id).cells, **values}
            edit.update(row, cells={key: value for key, value in cells.items() if value is not None})


def policy_name(sheet: Sheet, policy: Policy) -> str:
    return sheet.cells["policy"].reading(policy.value).text
