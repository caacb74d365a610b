"""The project's matrix, and its verdict on a frequency."""

from enum import StrEnum
from typing import NamedTuple

from models.project.project import Project, in_order
from models.risk_matrix.records import Category, FrequencyBand
from resources import FOLDER
from resources.data import read_data


class Verdict(StrEnum):
    ACCEPTABLE = "acceptable"
    TOLERABLE = "tolerable"
    INTOLERABLE = "intolerable"


class Matrix(NamedTuple):
    categories: list[Category]
    bands: list[FrequencyBand]
    """The most frequent first."""

    def band_of(self, frequency: float) -> FrequencyBand:
        """The rarest band also takes whatever lies below it."""
        return next((band for band in self.bands if _rounded(frequency) >= band.start), self.bands[-1])


def matrix_of(project: Project) -> Matrix:
    """The project's own, or the standard one until the project has taken a copy of it."""
    bands = project.all(FrequencyBand)
    if not bands:
        return standard_matrix()
    return Matrix(in_order(project.all(Category)), sorted(bands, key=lambda band: (-band.start, band.id)))


def standard_matrix() -> Matrix:
    data = read_data(FOLDER / "matrices" / "standard.toml")
    categories = [Category(position=float(at), **entry) for at, entry in enumerate(data["category"])]
    return Matrix(categories, [FrequencyBand(**entry) for entry in data["band"]])


def verdict_on(category: Category | None, frequency: float | None) -> Verdict | None:
    if category is None or frequency is None:
        return None
    if category.tolerable is not None and _rounded(frequency) > category.tolerable:
        return Verdict.INTOLERABLE
    if category.acceptable is None:
        return Verdict.ACCEPTABLE if category.tolerable is None else Verdict.TOLERABLE
    return Verdict.ACCEPTABLE if _rounded(frequency) <= category.acceptable else Verdict.TOLERABLE


def _rounded(frequency: float) -> float:
    """0.1 · 0.1 · 0.01 meets a limit of 1e-4, though in binary it is a hair above."""
    return float(f"{frequency:.12g}")
