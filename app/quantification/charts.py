"""The plots of a fault tree's results."""

from app.content.chart import Axis, Chart, Series, Style
from engine.quantification.outcomes import TimeCurve, Uncertainty
from models.notation.numbers import format_number
from resources.language import _


def curve_chart(curve: TimeCurve) -> Chart:
    ends = curve.hours[0], curve.hours[-1]
    average = _("Average, {value}").format(value=format_number(curve.average, 3))
    series = [
        Series(_("Top event"), curve.hours, curve.probabilities),
        Series(average, ends, (curve.average, curve.average), Style.DASHED),
    ]
    return Chart(_("Over time"), Axis(_("Time, h")), Axis(_("Probability"), low=0), series)


def histogram_chart(spread: Uncertainty) -> Chart:
    """An outline, because on a logarithmic axis the bins differ in width."""
    shares = [100 * count / sum(spread.counts) for count in spread.counts]
    outline = Series(_("Trials"), [spread.edges[0], *spread.edges], [0, *shares, 0], Style.STEPS)
    mean = _("Mean, {value}").format(value=format_number(spread.mean, 3))
    marker = Series(mean, (spread.mean, spread.mean), (0, max(shares)), Style.DASHED)
    x_axis = Axis(_("Top event probability"), spread.logarithmic)
    return Chart(_("Uncertainty"), x_axis, Axis(_("Trials, %"), low=0), [outline, marker])
