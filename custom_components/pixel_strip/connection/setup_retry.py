"""Sets an entry up as soon as its board answers. Home Assistant's own retries come up to ten minutes apart."""

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..client import PixelStripError, UnreachableError
from ..client.backoff import Backoff
from ..const import DOMAIN
from .announcements import async_on_announcement
from .endpoints import async_open_known, endpoint_from

# By entry id. Each of Home Assistant's retries fails the set-up anew, which must not start the short pauses again.
_BACKOFFS: HassKey[dict[str, Backoff]] = HassKey(f"{DOMAIN}_setup_backoffs")


@callback
def async_retry_when_back(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Call it when a set-up finds the board unreachable."""
    backoff = hass.data.setdefault(_BACKOFFS, {}).setdefault(entry.entry_id, Backoff())

    async def watch() -> None:
        while True:
            await backoff.wait()
            try:
                (await async_open_known(hass, endpoint_from(entry.data), entry.unique_id)).close()
            except UnreachableError:
                continue
            except PixelStripError:
                pass  # Setting up reports it.
            hass.config_entries.async_schedule_reload(entry.entry_id)
            return

    @callback
    def stop_unless_retrying() -> None:
        if entry.state is not ConfigEntryState.SETUP_RETRY:
            task.cancel()

    # Not the entry's own task: those end when its set-up fails.
    task = hass.async_create_background_task(watch(), f"wait for {entry.title}")
    stop_following = entry.async_on_state_change(stop_unless_retrying)
    stop_listening = async_on_announcement(hass, str(entry.unique_id), backoff.wake)
    task.add_done_callback(lambda _: stop_following())
    task.add_done_callback(lambda _: stop_listening())


@callback
def async_forget_retries(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Call it when the board has answered, or its entry is removed."""
    hass.data.get(_BACKOFFS, {}).pop(entry.entry_id, None)
