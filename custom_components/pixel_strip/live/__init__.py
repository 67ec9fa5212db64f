"""Live values: the numbers that own effects read with `entity(…)`."""

from .feed import LiveFeed
from .follower import Follower
from .numbers import number_of

__all__ = ["Follower", "LiveFeed", "number_of"]
