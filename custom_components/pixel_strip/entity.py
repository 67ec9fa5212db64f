"""The base of all entities, and how they come and go with the board's strips and zones."""

from collections.abc import Callable, Iterable

from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback, async_get_current_platform

from .client import COLORS, Light, State, Strip
from .entities.devices import identifier
from .joined.house import joined_house
from .joined.runtime import AnyRuntime, JoinedRuntime


class BoardEntity(Entity):
    """An entity on the board's own device, or with `light_id` on that of a strip or zone."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(self, runtime: AnyRuntime, description: EntityDescription, light_id: str | None = None) -> None:
        self.runtime = runtime
        self.entity_description = description
        _, device_id = device = identifier(runtime.mac, light_id)
        self._attr_unique_id = f"{device_id}-{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={device})

    def shown(self) -> object:
        """What the entity's state is made from. The state is written only when this changes."""
        raise NotImplementedError

    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.runtime.async_watch(lambda: (self.available, self.shown()), self._async_changed))

    @callback
    def _async_changed(self) -> None:
        # An entity that has just left the registry is about to be removed, and must not write its state again.
        if self.registry_entry is None or er.async_get(self.hass).async_get(self.entity_id):
            self.async_write_ha_state()


class PixelStripEntity(BoardEntity):
    """An entity of one strip, zone or joined light."""

    def __init__(self, runtime: AnyRuntime, light_id: str, description: EntityDescription) -> None:
        super().__init__(runtime, description, light_id)
        self.light_id = light_id
        self._known = runtime.state

    @property
    def board(self) -> State:
        """The board's state; once the light is gone from it, the last state that had the light."""
        if self.light_id in self.runtime.state.lights:
            self._known = self.runtime.state
        return self._known

    @property
    def light(self) -> Light:
        return self.board.lights[self.light_id]

    @property
    def strip(self) -> Strip:
        return self.board.strip_of(self.light_id)

    @property
    def available(self) -> bool:
        return self.runtime.available and self.light_id in self.runtime.state.lights


def has_colors(runtime: AnyRuntime) -> bool:
    """Whether its lights have own colours. A joined light does, also before any of its boards has answered."""
    return isinstance(runtime, JoinedRuntime) or runtime.state.has(COLORS)


@callback
def async_follow_entities(
    runtime: AnyRuntime, add: AddConfigEntryEntitiesCallback, make: Callable[[AnyRuntime], Iterable[Entity]]
) -> None:
    """Adds and removes a platform's entities as strips, zones and features change, to match what `make` returns.

    It is called for the entry's runtime, and for each joined light of its board's YAML.
    """
    domain = async_get_current_platform().domain
    registry = er.async_get(runtime.hass)
    house = joined_house(runtime.hass)
    added: set[str | None] = set()

    def select() -> object:
        state = runtime.state
        return state.board.features, state.strips, state.zones, state.joined, state.shapes, runtime.expects_zones_back

    @callback
    def update() -> None:
        wanted = {entity.unique_id: entity for each in house.runtimes_of(runtime) for entity in make(each)}
        if not runtime.expects_zones_back:
            added.intersection_update(wanted)
            for entry in er.async_entries_for_config_entry(registry, runtime.entry.entry_id):
                if entry.domain == domain and entry.unique_id not in wanted:
                    registry.async_remove(entry.entity_id)
        new = [entity for unique_id, entity in wanted.items() if unique_id not in added]
        added.update(wanted)
        if new:
            add(new)

    update()
    runtime.entry.async_on_unload(runtime.async_watch(select, update))
