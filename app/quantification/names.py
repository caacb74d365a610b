"""What models, numbers and distributions are called."""

from models.fault_tree.expressions import Distribution
from models.fault_tree.records import CcfModel, EventModel
from resources.language import N_

EVENT_MODELS = {
    EventModel.FIXED: N_("Fixed probability"),
    EventModel.RATE: N_("Constant failure rate"),
    EventModel.REPAIRABLE: N_("Repairable"),
    EventModel.TESTED: N_("Periodically tested"),
    EventModel.WEIBULL: N_("Weibull life"),
}

NUMBER_LABELS = {
    "probability": N_("Probability"),
    "rate": N_("Failure rate λ, 1/h"),
    "repair_rate": N_("Repair rate μ, 1/h"),
    "test_interval": N_("Time between tests, h"),
    "first_test": N_("First test after, h"),
    "scale": N_("Weibull scale, h"),
    "shape": N_("Weibull shape"),
    "value": N_("Value"),
}

CCF_MODELS = {
    CcfModel.BETA: N_("Beta factor"),
    CcfModel.MGL: N_("Multiple Greek letters"),
    CcfModel.ALPHA: N_("Alpha factor"),
    CcfModel.PHI: N_("Phi factor"),
}

DISTRIBUTION_NAMES: dict[str, str] = {
    Distribution.LOGNORMAL: N_("Lognormal distribution"),
    Distribution.NORMAL: N_("Normal distribution"),
    Distribution.UNIFORM: N_("Uniform distribution"),
    Distribution.GAMMA: N_("Gamma distribution"),
    Distribution.BETA: N_("Beta distribution"),
    Distribution.HISTOGRAM: N_("Histogram"),
}

DISTRIBUTION_ARGUMENTS: dict[str, tuple[str, ...]] = {
    Distribution.LOGNORMAL: (N_("Mean"), N_("Error factor"), N_("Level of the error factor")),
    Distribution.NORMAL: (N_("Mean"), N_("Standard deviation")),
    Distribution.UNIFORM: (N_("Lower bound"), N_("Upper bound")),
    Distribution.GAMMA: (N_("Shape k"), N_("Scale θ")),
    Distribution.BETA: (N_("Shape α"), N_("Shape β")),
    Distribution.HISTOGRAM: (N_("Lower bound"),),
}
