"""The actions. Each checks all of its lights before it changes any, so that a refusal leaves everything as it was."""

from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers.service import async_register_admin_service

from ..const import DOMAIN
from ..errors import refusal, translate_errors
from ..targets.lights import async_find_targets
from .action import Action, AdminAction, async_finish_all
from .dimming import START_DIMMING, STOP_DIMMING
from .effects import DELETE_EFFECT, SAVE_EFFECT
from .image import SHOW_IMAGE, SOURCES
from .import_wled import IMPORT_WLED
from .join import JOIN, UNJOIN
from .notify import NOTIFY
from .palettes import DELETE_PALETTE, SAVE_PALETTE
from .pixels import SET_PIXELS
from .playlists import DELETE_PLAYLIST, SAVE_PLAYLIST
from .presets import DELETE_PRESET, RENAME_PRESET, SAVE_PRESET
from .progress import SHOW_PROGRESS
from .set_effect import SET_EFFECT
from .shape import SET_SHAPE
from .text import SHOW_TEXT
from .walk import WALK

ACTIONS: dict[str, Action] = {
    "set_effect": SET_EFFECT,
    "notify": NOTIFY,
    "show_progress": SHOW_PROGRESS,
    "set_pixels": SET_PIXELS,
    "show_text": SHOW_TEXT,
    "show_image": SHOW_IMAGE,
    "walk": WALK,
    "start_dimming": START_DIMMING,
    "stop_dimming": STOP_DIMMING,
    "save_preset": SAVE_PRESET,
    "rename_preset": RENAME_PRESET,
    "delete_preset": DELETE_PRESET,
    "save_playlist": SAVE_PLAYLIST,
    "delete_playlist": DELETE_PLAYLIST,
    "save_palette": SAVE_PALETTE,
    "delete_palette": DELETE_PALETTE,
}
ADMIN_ACTIONS: dict[str, AdminAction] = {
    "join": JOIN,
    "unjoin": UNJOIN,
    "set_shape": SET_SHAPE,
    "save_effect": SAVE_EFFECT,
    "delete_effect": DELETE_EFFECT,
    "import_wled": IMPORT_WLED,
}
# Fields that exclude each other: a call may give one of each group.
ALTERNATIVES = (("effect", "preset", "effect_step"), ("speed", "speed_step"), ("brightness", "brightness_pct"), SOURCES)


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    for name in (*ACTIONS, *ADMIN_ACTIONS):
        async_register_action(hass, name)


@callback
def async_register_action(hass: HomeAssistant, name: str) -> None:
    if admin_action := ADMIN_ACTIONS.get(name):
        async_register_admin_service(hass, DOMAIN, name, admin_action.run, admin_action.schema, admin_action.response)
    else:
        hass.services.async_register(DOMAIN, name, _async_call, ACTIONS[name].schema)


@translate_errors
async def _async_call(call: ServiceCall) -> None:
    action = ACTIONS[call.service]
    for fields in ALTERNATIVES:
        if len(given := [field for field in fields if field in call.data]) > 1:
            raise refusal("only_one_of", first=given[0], second=given[1])
    lights = action.pick_lights(await async_find_targets(call))
    loaded = await action.load(call, lights) if action.load and lights else {}
    data = {**call.data, **loaded, **action.shared_data(lights)}
    commands = [action.prepare(light, data) for light in lights]
    if action.get_ready:
        await action.get_ready(lights, data)
    for light in lights:
        light.async_set_context(call.context)
    # They start at once, before another call can replace a light's context.
    await async_finish_all(command() for command in commands)
