"""A trial that ends by itself, of a source that an LLM agent wrote."""

from collections.abc import Sequence
from difflib import get_close_matches

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.event import async_call_later
from homeassistant.util.hass_dict import HassKey

from ..changes.request import Target
from ..compiler import Compiled, CompileError
from ..const import DOMAIN
from ..errors import translate_errors
from ..voice.request import Request, SpokenError
from .compiling import async_compile
from .draft import Draft
from .tuning import Tuning

DEFAULT_TRIAL_S = 60
MAX_TRIAL_S = 600
_SUGGESTIONS = 5
_TRIALS: HassKey[dict[frozenset[Target], "_TimedTrial"]] = HassKey(f"{DOMAIN}_timed_trials")


class _TimedTrial:
    def __init__(self, hass: HomeAssistant, lights: Sequence[Target]) -> None:
        self._hass = hass
        self._lights = frozenset(lights)
        self._draft = Draft(lights, self._async_trial_changed)
        self._cancel_timer: CALLBACK_TYPE | None = None

    async def async_show(self, compiled: Compiled, seconds: float) -> None:
        """In place of the source before, if one shows."""
        if self._cancel_timer:
            self._cancel_timer()
        self._cancel_timer = async_call_later(self._hass, seconds, HassJob(self._async_end, cancel_on_shutdown=True))
        try:
            await self._draft.async_update(compiled, "", Tuning(), trying=True)
        finally:
            self._async_trial_changed()

    @callback
    def _async_trial_changed(self) -> None:
        if not self._draft.trying:
            self._async_end()

    @callback
    def _async_end(self, _now: object = None) -> None:
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None
            del self._hass.data[_TRIALS][self._lights]
            self._hass.async_create_task(self._draft.async_close())


async def _async_check_rights(request: Request, light_ids: list[str], compiled: Compiled) -> None:
    """A light would give away what a source reads. So it reads only what both the agent and the user may."""
    hass, user_id = request.hass, request.context and request.context.user_id
    user = await hass.auth.async_get_user(user_id) if user_id else None

    def may(entity_id: str, policy: str) -> bool:
        return not user_id or (user is not None and user.permissions.check_entity(entity_id, policy))

    if not all(may(entity_id, POLICY_CONTROL) for entity_id in light_ids):
        raise Unauthorized(context=request.context, permission=POLICY_CONTROL)

    def is_readable(entity_id: str) -> bool:
        return async_should_expose(hass, request.assistant, entity_id) and may(entity_id, POLICY_READ)

    for entity_id in (each.entity_id for each in compiled.entities):
        # The answer doesn't tell whether a hidden entity exists. Assist's prompt has no ids, so it offers some.
        if not (hass.states.get(entity_id) and is_readable(entity_id)):
            readable = list(filter(is_readable, hass.states.async_entity_ids()))
            nearest = ", ".join(get_close_matches(entity_id, readable, _SUGGESTIONS, cutoff=0)) or "none"
            raise SpokenError(f"No exposed entity has the id {entity_id}. The nearest are: {nearest}.")


@translate_errors
async def async_try_source(request: Request, source: str, seconds: float) -> list[str]:
    """Returns the compiler's hints."""
    hass, entities = request.hass, request.lights()
    try:
        compiled = await async_compile(hass, source)
    except CompileError as error:
        raise SpokenError(f"Nothing was changed. Mend the source and call again. {error}") from error
    await _async_check_rights(request, [entity.entity_id for entity in entities], compiled)
    lights = [Target(entity.runtime, entity.light_id) for entity in entities]
    trials = hass.data.setdefault(_TRIALS, {})
    if (key := frozenset(lights)) not in trials:
        trials[key] = _TimedTrial(hass, lights)
    await trials[key].async_show(compiled, seconds)
    return list(map(str, compiled.hints))
