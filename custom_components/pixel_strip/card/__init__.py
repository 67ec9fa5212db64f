"""The dashboard card's side in Home Assistant: its files, and the websocket commands that it uses."""

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from .editor import subscribe_draft, update_draft
from .editor_lookups import describe_effect, effect_reference, effect_source
from .gallery import example_thumbnail
from .gaps import remove_gap, save_gap
from .lookups import painting, replaced_effect, replaced_playlist, replaced_preset, steps
from .serving import async_serve
from .subscriptions import subscribe_light, subscribe_picture
from .thumbnails import thumbnail
from .zones import remove_zone, save_zone, show_range

COMMANDS = (
    subscribe_light,
    subscribe_picture,
    thumbnail,
    painting,
    replaced_preset,
    replaced_playlist,
    replaced_effect,
    steps,
    save_zone,
    remove_zone,
    save_gap,
    remove_gap,
    show_range,
    effect_reference,
    effect_source,
    example_thumbnail,
    subscribe_draft,
    update_draft,
    describe_effect,
)


@callback
def async_setup_card(hass: HomeAssistant) -> None:
    for command in COMMANDS:
        websocket_api.async_register_command(hass, command)
    # The lights don't need a frontend, so it is no dependency.
    async_when_setup(hass, "frontend", async_serve)
