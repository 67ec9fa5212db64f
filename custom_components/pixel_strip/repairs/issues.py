"""Decides which repairs a board needs, and keeps Home Assistant's list of them to that."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..client import NotPixelStripError, PixelStripError, Strip, VersionError, WrongBoardError
from ..const import DOMAIN
from ..errors import error_key
from ..flows.markdown import escape
from ..runtime import Runtime
from ..settings.table import UNCONFIRMED
from .shape_issues import async_follow_shape_issues

FIXABLE = ("restore", "damaged", "framing", "held", "joined", "shape")
WARNINGS = ("framing", "held", "low_memory", "painting_unsaved", "small_flash")
# ESPHome's partition has 448 KB, or 384 KB with the Arduino framework. Older tables gave it 20 KB.
SMALL_FLASH_BYTES = 256 * 1024
# The errors of connecting that won't pass by themselves. A wrong key has Home Assistant's own repair.
LASTING_ERRORS = (VersionError, WrongBoardError, NotPixelStripError)


class Issue(NamedTuple):
    kind: str  # A key under `issues`.
    strip: Strip | None = None
    figures: tuple[tuple[str, int], ...] = ()  # More placeholders.


def _connection_issues(error: PixelStripError | None) -> Iterator[Issue]:
    if isinstance(error, LASTING_ERRORS):
        yield Issue(error_key(error))


def _memory_issues(strip: Strip) -> Iterator[Issue]:
    fitted, length = strip.usable_pixels, strip.skip + strip.pixels
    if fitted < strip.max_pixels:
        figures = (("fitted", fitted), ("most", strip.max_pixels), ("length", length))
        yield Issue("out_of_memory" if fitted < length else "low_memory", strip, figures)


def _issues(runtime: Runtime) -> Iterator[Issue]:
    state = runtime.state
    yield from _connection_issues(runtime.client.error)
    if runtime.awaits_restore:
        yield Issue("restore")
    elif state.storage.state == "damaged":
        yield Issue("damaged")
    if state.storage.state == "failing":
        yield Issue("storage_failing")
    if state.storage.holds_back:
        yield Issue("held")
    if 0 < state.storage.flash_bytes < SMALL_FLASH_BYTES:
        yield Issue("small_flash", figures=(("kilobytes", state.storage.flash_bytes // 1024),))
    for strip in state.strips.values():
        yield from _memory_issues(strip)
        if strip.id in state.storage.unsaved_pictures:
            yield Issue("painting_unsaved", strip)
        if not strip.usable_pixels:
            continue  # Its output's fault is that want of memory.
        if strip.fault:
            yield Issue("fault", strip)
        elif state.chips[strip.chip].gains_ua and strip.framing == UNCONFIRMED:
            yield Issue("framing", strip)


@callback
def async_follow_issues(runtime: Runtime) -> None:
    @callback
    def update() -> None:
        async_set_issues(runtime.hass, runtime.entry, _issues(runtime))

    update()
    async_follow_shape_issues(runtime.hass).async_update_soon()
    runtime.entry.async_on_unload(runtime.async_watch(lambda: list(_issues(runtime)), update))


@callback
def async_report_failed_setup(hass: HomeAssistant, entry: ConfigEntry, error: PixelStripError) -> None:
    # A board that is merely away leaves the list alone, or a repair that the user has ignored would come back.
    if issues := list(_connection_issues(error)):
        async_set_issues(hass, entry, issues)


@callback
def async_set_issues(hass: HomeAssistant, entry: ConfigEntry, issues: Iterable[Issue]) -> None:
    wanted = set()
    for kind, strip, figures in issues:
        issue_id = f"{entry.entry_id}-{kind}" + (f"-{strip.id}" if strip else "")
        name = strip.name if strip else entry.title
        wanted.add(issue_id)
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            data={"entry_id": entry.entry_id, "kind": kind, "strip": strip.id if strip else None},
            is_fixable=kind in FIXABLE,
            severity=ir.IssueSeverity.WARNING if kind in WARNINGS else ir.IssueSeverity.ERROR,
            translation_key=kind,
            # Titles are plain text and take `name`; descriptions are Markdown and take `subject`.
            translation_placeholders={"name": name, "subject": escape(name)} | {key: str(n) for key, n in figures},
        )
    for domain, issue_id in tuple(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(f"{entry.entry_id}-") and issue_id not in wanted:
            ir.async_delete_issue(hass, DOMAIN, issue_id)
