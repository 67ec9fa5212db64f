"""The base of the sensors and binary sensors that show one value of a strip's meter."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from homeassistant.helpers.entity import EntityDescription

from ..client import Meter, Strip
from ..entity import PixelStripEntity
from ..joined.runtime import AnyRuntime
from ..runtime import Runtime


@dataclass(frozen=True)
class Reading[T]:
    """One row of a platform's table."""

    description: EntityDescription
    value: Callable[[Meter], T]
    exists_on: Callable[[Strip], object] = lambda strip: True


class MeterEntity[T](PixelStripEntity):
    def __init__(self, runtime: Runtime, strip: str, reading: Reading[T]) -> None:
        super().__init__(runtime, strip, reading.description)
        self._reading = reading

    @classmethod
    def for_each_strip(cls, runtime: AnyRuntime, readings: Sequence[Reading[T]]) -> Iterator[Self]:
        if not isinstance(runtime, Runtime):
            return
        for strip in runtime.state.strips.values():
            yield from (cls(runtime, strip.id, reading) for reading in readings if reading.exists_on(strip))

    def shown(self) -> T | None:
        meter = self.board.meters.get(self.light_id)
        return self._reading.value(meter) if meter else None
