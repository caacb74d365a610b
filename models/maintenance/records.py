"""Rankings and RCM analyses are worksheets. These records tie them to other documents."""

from models.project.record import Record, needs, owner, record

RANKING_FORM = "asset-ranking"
RCM_FORM = "rcm"


@record("ranking_round")
class RankingRound(Record):
    worksheet: str = owner("worksheet")
    previous: str = needs("worksheet")


@record("interval_binding")
class IntervalBinding(Record):
    """The row's interval is that of the calculation."""

    row: str = owner("worksheet_row")
    calculation: str = needs("calculation")
