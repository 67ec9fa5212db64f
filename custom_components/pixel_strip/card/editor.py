"""One open editor: its draft, what it is told of it, and the two commands that open and change it."""

import asyncio
from dataclasses import replace
from math import isfinite

import voluptuous as vol
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..changes.request import Target as Light
from ..client.protocol.limits import MAX_INTENSITY, MAX_NAME_BYTES, MAX_SLIDERS, MAX_SPEED
from ..compiler import Compiled, CompileError, Texts
from ..compiler.instructions import MAX_PIXEL_COST
from ..const import DOMAIN
from ..drafts.compiling import async_compile, async_compiler_texts
from ..drafts.cost import cost_on
from ..drafts.draft import Draft
from ..drafts.tuning import Tuning
from ..errors import refusal
from ..live import Follower, number_of
from .admin_command import admin_command
from .draft_preview import Preview
from .subscriptions import Subscription
from .target import Message, Target, light_command

EDITORS: HassKey[dict[tuple[ActiveConnection, int], "Editor"]] = HassKey(f"{DOMAIN}_editors")
# The page's, which may differ from Home Assistant's.
LANGUAGE = {vol.Optional("language"): str}


def describe_error(error: CompileError, texts: Texts) -> Message:
    place = {key: getattr(error, key) for key in ("line", "column", "end_line", "end_column")}
    return {"message": error.words.written(texts), **place}


def _label(name: str) -> str:
    """A name that is still being typed may be too long, or hold anything."""
    plain = " ".join("".join(letter if letter.isprintable() else " " for letter in name[: 4 * MAX_NAME_BYTES]).split())
    return plain.encode()[:MAX_NAME_BYTES].decode(errors="ignore").strip()


class Editor:
    def __init__(self, target: Target, message_id: int, language: str | None) -> None:
        self._hass = target.runtime.hass
        self._language = language
        self._light = Light(target.runtime, target.light)
        self._draft = Draft([self._light], self._async_send_trying)
        self._subscription = Subscription(target, message_id)
        self._preview = Preview(target, self._draft, self._subscription.async_send)
        self._follower = Follower(self._hass, self._async_send_values)
        self._values: list[Message] = []
        self._turn = asyncio.Lock()
        self._waiting: tuple[Message, asyncio.Task[Message]] | None = None
        self._key = target.connection, message_id
        self._hass.data.setdefault(EDITORS, {})[self._key] = self
        self._subscription.on_stop.append(self._async_close)

    async def async_update(self, changes: Message) -> Message:
        """Updates that wait for their turn become one, so that a slow board never falls behind the typing."""
        if self._waiting is None:
            task = self._hass.async_create_task(self._async_take_turn(), eager_start=False)
            self._waiting = {}, task
        merged, task = self._waiting
        merged |= {**changes, "sliders": {**merged.get("sliders", {}), **changes.get("sliders", {})}}
        return await asyncio.shield(task)

    async def _async_take_turn(self) -> Message:
        async with self._turn:
            assert self._waiting
            (changes, _), self._waiting = self._waiting, None
            return await self._async_apply(changes)

    async def _async_apply(self, changes: Message) -> Message:
        texts = await async_compiler_texts(self._hass, self._language)
        draft, error = self._draft, None
        compiled, tuning = draft.compiled, draft.tuning
        if "source" in changes or compiled is None:
            try:
                compiled = await async_compile(self._hass, changes.get("source", ""))
            except CompileError as raised:
                error = {"error": describe_error(raised, texts)}
        tuning = self._tuned(compiled, changes)
        label = _label(changes["name"]) if "name" in changes else draft.label
        if compiled is None:
            assert error
            draft.label, draft.tuning = label, tuning
            if changes.get("trying"):
                self._async_send_trying()
            return error
        shown = draft.upload and draft.upload.program, draft.tuning
        try:
            await draft.async_update(compiled, label, tuning, trying=changes.get("trying"))
        finally:
            if shown != (draft.upload and draft.upload.program, draft.tuning):
                self._preview.async_restart()
            self._async_send_values()
        return error or self._describe(compiled, texts)

    def _tuned(self, compiled: Compiled | None, changes: Message) -> Tuning:
        draft = self._draft
        tuning = replace(draft.tuning, **{key: changes[key] for key in ("speed", "intensity") if key in changes})
        if "palette" in changes:
            tuning = tuning.with_palette(self._light.runtime.offered, changes["palette"])
        if compiled is None:
            return tuning
        before = draft.compiled.sliders if draft.compiled else ()
        return tuning.after_edit(before, compiled.sliders).with_sliders(changes["sliders"], compiled.sliders)

    def _describe(self, compiled: Compiled, texts: Texts) -> Message:
        effect = self._light.runtime.home.state.effects.get(self._draft.key)
        fields = "label", "least", "most", "default", "step"
        return {
            "version": self._preview.version,
            "sliders": [
                {**{key: getattr(slider, key) for key in fields}, "value": self._draft.tuning.value_of(slider)}
                for slider in compiled.sliders
            ],
            "uses": effect.uses if effect else (),
            "palette": compiled.palette,
            "hints": [describe_error(hint, texts) for hint in compiled.hints],
            "cost": {
                "pixel": compiled.pixel_cost,
                "frame": compiled.frame_cost,
                "most_pixel": MAX_PIXEL_COST,
                "ram_bytes": compiled.ram_bytes,
                **cost_on(self._light, compiled)._asdict(),
            },
        }

    @callback
    def _async_send_trying(self) -> None:
        self._subscription.async_send({"trying": self._draft.trying})

    @callback
    def _async_send_values(self) -> None:
        is_open = self._key in self._hass.data[EDITORS]
        read = self._draft.compiled.entities if self._draft.compiled and is_open else ()
        self._follower.async_follow(each.entity_id for each in read)
        values = [
            {
                "entity_id": each.entity_id,
                "attribute": each.attribute,
                "value": number_of(state := self._hass.states.get(each.entity_id), each.attribute),
                "default": each.default,
                "exists": state is not None,
            }
            for each in read
        ]
        if is_open and values != self._values:
            self._values = values
            self._subscription.async_send({"values": values})
            self._preview.async_restart()

    @callback
    def _async_close(self) -> None:
        del self._hass.data[EDITORS][self._key]
        self._preview.async_stop()
        self._follower.async_follow(())
        self._hass.async_create_task(self._draft.async_close())


def _finite(value: float) -> float:
    if not isfinite(value):
        raise vol.Invalid("expected a finite number")
    return value


@light_command("subscribe_draft", LANGUAGE, admin=True)
async def subscribe_draft(target: Target, message: Message) -> None:
    Editor(target, message["id"], message.get("language"))


@admin_command(
    "update_draft",
    {
        vol.Required("draft"): int,
        vol.Optional("source"): str,
        vol.Optional("name"): str,
        vol.Optional("sliders"): vol.All(
            dict, vol.Length(max=16 * MAX_SLIDERS), {str: vol.Maybe(vol.All(vol.Coerce(float), _finite))}
        ),
        vol.Optional("palette"): str,
        vol.Optional("speed"): vol.All(vol.Coerce(int), vol.Range(0, MAX_SPEED)),
        vol.Optional("intensity"): vol.All(vol.Coerce(int), vol.Range(0, MAX_INTENSITY)),
        vol.Optional("trying"): bool,
    },
)
async def update_draft(hass: HomeAssistant, connection: ActiveConnection, message: Message) -> Message:
    if (editor := hass.data.get(EDITORS, {}).get((connection, message["draft"]))) is None:
        raise refusal("draft_ended")
    return await editor.async_update(message)
