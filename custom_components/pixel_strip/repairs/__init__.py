"""The dialogs of the repairs that can be done from Home Assistant."""

from typing import Any

from homeassistant.components.repairs import RepairsFlow
from homeassistant.core import HomeAssistant

from ..copies import Copy
from ..copies.restore_dialog import RestoringSteps, with_undo
from ..copies.texts import CopyTexts
from ..flows.base import BoardSteps, Input, Result, step
from ..flows.framing import FramingSteps
from .joined_repair import JoinedRepair
from .shape_repair import ShapeRepair


class BoardRepair(BoardSteps, RepairsFlow):
    def __init__(self, data: dict[str, Any]) -> None:
        self._entry_id = data["entry_id"]
        self.strip_id = data["strip"]

    @property
    def entry_id(self) -> str:
        return str(self._entry_id)


class RestoreRepair(RestoringSteps, BoardRepair):
    _copy: Copy

    async def async_step_init(self, user_input: Input = None) -> Result:
        if (copy := self.runtime.copier.history.offered) is None:
            return self.async_create_entry(data={})
        self._copy = copy
        return self.menu("init", ["restore", "afresh"], **await self.describe(copy))

    @step
    async def async_step_restore(self, user_input: Input = None) -> Result:
        await with_undo(self, self.restore(self._copy))
        return await self.async_step_restored()

    @step
    async def async_step_afresh(self, user_input: Input = None) -> Result:
        await self.runtime.copier.async_accept_board()
        return self.async_create_entry(data={})


class HeldRepair(BoardRepair):
    async def async_step_init(self, user_input: Input = None) -> Result:
        storage, texts = self.state.storage, await CopyTexts.load(self.hass, self.state)
        counts = {
            "zone": storage.held_zones,
            "preset": storage.held_presets,
            "palette": storage.held_palettes,
            "playlist": storage.held_playlists,
            "effect": storage.held_effects,
        }
        return self.menu("init", ["wait", "forget"], things=texts.counted(counts))

    async def async_step_wait(self, user_input: Input = None) -> Result:
        return self.async_abort(reason="kept")

    @step
    async def async_step_forget(self, user_input: Input = None) -> Result:
        await with_undo(self, self.runtime.copier.async_forget_held())
        return self.async_create_entry(data={})


class DamagedRepair(BoardRepair):
    async def async_step_init(self, user_input: Input = None) -> Result:
        return await self.async_step_confirm()

    @step
    async def async_step_confirm(self, user_input: Input = None) -> Result:
        if user_input is None:
            return self.form("confirm")
        await self.runtime.copier.async_accept_board()
        return self.async_create_entry(data={})


class FramingRepair(FramingSteps, BoardRepair):
    async def async_step_init(self, user_input: Input = None) -> Result:
        return await self.async_step_framing()

    async def async_framing_found(self, framing: str) -> Result:
        return self.async_create_entry(data={})


FLOWS: dict[str, type[BoardRepair | JoinedRepair | ShapeRepair]] = {
    "restore": RestoreRepair,
    "damaged": DamagedRepair,
    "framing": FramingRepair,
    "held": HeldRepair,
    "joined": JoinedRepair,
    "shape": ShapeRepair,
}


async def async_create_fix_flow(hass: HomeAssistant, issue_id: str, data: dict[str, Any]) -> RepairsFlow:
    return FLOWS[data["kind"]](data)
