"""How long calculations report where they are."""

from collections.abc import Callable

Progress = Callable[[str, float | None], None]
"""Takes what is being done, and the share finished where that is known."""


def no_progress(_stage: str, _share: float | None) -> None:
    """For callers that show none."""
