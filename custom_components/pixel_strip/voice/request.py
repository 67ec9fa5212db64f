"""The lights that a sentence or an LLM's tool call refers to, and calls to them with the user's permissions."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import light as light_component
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError, Unauthorized

from ..actions.set_effect import SET_EFFECT
from ..client import RULES
from ..const import DOMAIN
from ..errors import translate_errors
from ..light import JoinedLight, PixelStripLight
from ..targets.lights import async_loaded_lights
from .exposed import async_expand_groups
from .joined import is_in_picture_of, is_within, outermost
from .language import Language
from .visibility import hides_color, is_running

_STARTING_FIELDS = frozenset({"effect", "effect_step"})


class SpokenError(HomeAssistantError):
    """The request was understood, and can't be carried out. The message is meant to be spoken."""


class Request:
    def __init__(
        self, hass: HomeAssistant, context: Context | None, assistant: str, entity_ids: list[str], language: Language
    ) -> None:
        """`entity_ids` may hold light groups, and other integrations' lights, which only `async_set_white` changes."""
        self.hass = hass
        self.context = context
        self.assistant = assistant
        self.language = language
        self.entity_ids, self._others = async_expand_groups(hass, entity_ids)
        self._loaded = async_loaded_lights(hass)

    def name(self, entity_ids: Iterable[str]) -> str:
        names = [state.name for entity_id in entity_ids if (state := self.hass.states.get(entity_id))]
        if len(names) > 3:
            return self.language.say("many_lights", count=len(names))
        return self.language.listed("lights", names)

    def name_of(self, lights: Iterable[PixelStripLight]) -> str:
        return self.name(light.entity_id for light in lights)

    def say(self, key: str, lights: Sequence[PixelStripLight | str], **placeholders: object) -> str:
        """An answer about lights, or entity ids. Empty if there are none."""
        entity_ids = [light if isinstance(light, str) else light.entity_id for light in lights]
        return self.language.say(key, len(lights), lights=self.name(entity_ids), **placeholders) if lights else ""

    def join(self, *sentences: str) -> str:
        return self.language.join(*sentences)

    def unavailable(self) -> list[str]:
        return [key for key in self.entity_ids if not ((light := self._loaded.get(key)) and light.available)]

    def lights(self) -> list[PixelStripLight]:
        """The available lights, without the parts of a joined light that is among them. Raises if there is none."""
        return outermost(self._available())

    def _available(self) -> list[PixelStripLight]:
        away = self.unavailable()
        if not (lights := [self._loaded[key] for key in self.entity_ids if key not in away]):
            raise SpokenError(self.say("unreachable", away))
        return lights

    def bulbs(self, *, unavailable: bool = False) -> list[str]:
        """The other integrations' lights that can show a white: the available ones, or else the unavailable."""
        return [
            state.entity_id
            for state in filter(None, map(self.hass.states.get, self._others))
            if (state.state == STATE_UNAVAILABLE) == unavailable
            and (
                light_component.color_temp_supported(modes := state.attributes.get("supported_color_modes"))
                or light_component.color_supported(modes)
            )
        ]

    def running(self, *, exposed: bool = True) -> list[PixelStripLight]:
        """The lights that show an effect or a playlist. A strip includes its zones, whose effects a user sees as its.

        A joined light that shows none includes its parts in the same way. With `exposed` false, returns instead the
        zones and parts that are left out because they aren't exposed.
        """
        return outermost(self.playing(exposed=exposed))

    def playing(self, *, exposed: bool = True) -> list[PixelStripLight]:
        """As `running`, but also with the parts that have left a joined light's effect for one of their own."""
        lights = self._available()
        named = {(light.runtime.mac, light.light_id) for light in lights}
        joined = [light for light in lights if isinstance(light, JoinedLight)]
        found = [
            light
            for light in self._loaded.values()
            if (
                named & {(light.runtime.mac, light.light_id), (light.runtime.mac, light.strip.id)}
                or any(is_within(light, other) for other in joined)
            )
            and light.available
            and is_running(light)
        ]
        allowed = [light for light in found if self._is_exposed(light.entity_id)]
        pictures = [light for light in allowed if isinstance(light, JoinedLight)]
        return [
            light
            for light in found
            if (light in allowed) == exposed and not any(is_in_picture_of(light, other) for other in pictures)
        ]

    def _is_exposed(self, entity_id: str) -> bool:
        return entity_id in self.entity_ids or async_should_expose(self.hass, self.assistant, entity_id)

    async def async_set(self, lights: Iterable[PixelStripLight], **fields: object) -> None:
        """An effect starts with its own tuning, on the boards that keep one."""
        own = {**fields, "tuning": "own"} if _STARTING_FIELDS & fields.keys() else fields
        await self.async_set_each({light: own if light.board.has(RULES) else fields for light in lights})

    @translate_errors
    async def async_set_each(self, asked: Mapping[PixelStripLight, Mapping[str, object]]) -> None:
        # Lights with other fields need a call each. Check all first, so that a refusal changes nothing.
        for light, data in asked.items():
            SET_EFFECT.prepare(light, SET_EFFECT.schema({ATTR_ENTITY_ID: light.entity_id, **data}))
        await self._async_call(DOMAIN, "set_effect", {light.entity_id: data for light, data in asked.items()})

    async def async_act(self, action: str, lights: Iterable[PixelStripLight], fields: Mapping[str, object]) -> None:
        """Another of our actions than `set_effect`, with the same fields for all."""
        await self._async_call(DOMAIN, action, {light.entity_id: fields for light in lights})

    async def async_set_white(self, lights: Iterable[PixelStripLight], kelvin: int) -> None:
        white = {light_component.ATTR_COLOR_TEMP_KELVIN: kelvin}
        # On firmware 0.1.0 a new colour doesn't stop the effect.
        plain = {**white, light_component.ATTR_EFFECT: light_component.EFFECT_OFF}
        asked = {each.entity_id: plain if hides_color(each) and not each.board.has(RULES) else white for each in lights}
        await self._async_call(Platform.LIGHT, SERVICE_TURN_ON, asked | dict.fromkeys(self.bulbs(), white))

    async def _async_call(self, domain: str, action: str, asked: Mapping[str, Mapping[str, object]]) -> None:
        """Makes one call for all the lights that get the same data."""
        await self._async_check(POLICY_CONTROL, asked)
        calls: dict[str, list[str]] = defaultdict(list)
        for entity_id, data in asked.items():
            calls[repr(data)].append(entity_id)
        for entity_ids in calls.values():
            data = {ATTR_ENTITY_ID: entity_ids, **asked[entity_ids[0]]}
            await self.hass.services.async_call(domain, action, data, blocking=True, context=self.context)

    async def async_check_may_read(self) -> None:
        await self._async_check(POLICY_READ, self.entity_ids)

    async def _async_check(self, policy: str, entity_ids: Iterable[str]) -> None:
        if self.context and self.context.user_id:
            user = await self.hass.auth.async_get_user(self.context.user_id)
            if user is None or not all(user.permissions.check_entity(key, policy) for key in entity_ids):
                raise Unauthorized(context=self.context, permission=policy)
