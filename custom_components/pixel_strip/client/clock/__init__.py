"""The shared clock, and how a board is kept to it."""

from .estimator import ClockReport, Estimator, Reading
from .keeper import ClockKeeper
from .shared import SharedClock

__all__ = ["ClockKeeper", "ClockReport", "Estimator", "Reading", "SharedClock"]
