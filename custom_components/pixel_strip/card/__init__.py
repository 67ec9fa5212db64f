"""The dashboard card's side in Home Assistant: its files, and the websocket commands that it uses."""

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from .gaps import remove_gap, save_gap
from .lookups import painting, replaced_playlist, replaced_preset, steps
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
    steps,
    save_zone,
    remove_zone,
    save_gap,
    remove_gap,
    show_range,
)


@callback
def async_setup_card(hass: HomeAssistant) -> None:
    for command in COMMANDS:
        websocket_api.async_register_command(hass, command)
    # The lights don't need a frontend, so it is no dependency.
    async_when_setup(hass, "frontend", async_serve)
