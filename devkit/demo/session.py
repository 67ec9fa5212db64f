"""Starts the boards and Home Assistant, keeps them running, and stops them."""

import asyncio
import json
import signal
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ..firmware import Firmware
from ..home_assistant import CONFIGURATION, PASSWORD, USERNAME, HomeAssistant
from ..process import ProcessError
from .boards import make_boards
from .console import Console
from .dashboard import dashboard, install_dashboard
from .house import add_boards
from .keyboard import Keyboard
from .live_view import LiveView
from .sensors import keep_swinging
from .showcase import in_dashboard_order, join_boards, split_off_shapes, start_effects, start_shapes, unjoin_boards

STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)

_RESTART_ASKED = 100  # Home Assistant's exit status
_START_TRIES = 5
_CHECK_EVERY_S = 0.2
# For the sensors' graphs and the Energy dashboard. The frontend also reports an error without them.
_HISTORY = "recorder:\nenergy:\n"


class Session:
    def __init__(self, programs: Sequence[Path], state: Path, port: int, console: Console, *, showcase: bool) -> None:
        self._state = state
        self._console = console
        self._showcase = showcase
        self._boards = make_boards(programs, state, port)
        self._unplugged: set[Firmware] = set()
        self._home_assistant = HomeAssistant(
            state / "home-assistant", port=port, configuration=CONFIGURATION + _HISTORY
        )
        self._view = LiveView(self._boards[0], console, later=self._boards[1:])
        self._keyboard = Keyboard()
        self._sensors: asyncio.Task[None] | None = None

    async def run(self) -> None:
        """Return after a signal to stop."""
        serving = asyncio.create_task(self._serve())
        for number in STOP_SIGNALS:
            asyncio.get_running_loop().add_signal_handler(number, serving.cancel)
        try:
            with suppress(asyncio.CancelledError):
                await serving
        finally:
            self._keyboard.close()
            if self._sensors:
                self._sensors.cancel()
            (self._state / "demo.json").unlink(missing_ok=True)
            self._console.say("Stopping")
            await self._view.close()
            # Home Assistant first, so that it doesn't log a board's going as a fault.
            for stop in (self._home_assistant.stop, *(board.stop for board in self._boards)):
                with suppress(TimeoutError):
                    await stop()
            for board in self._boards:
                board.close()

    async def _serve(self) -> None:
        say, several = self._console.say, len(self._boards) > 1
        say("Starting the firmware")
        for board in self._boards:
            await board.start()
        say("Starting Home Assistant")
        await self._home_assistant.start()
        say(f"Adding the board{'s' * several} to Home Assistant")
        self._write_facts(await self._furnish())
        say(f"\nOpen {self._home_assistant.url} and log in as {USERNAME}, with the password {PASSWORD}.")
        if self._console.is_terminal and self._keyboard.is_ours:
            key = "a board's number to cut its" if several else "1 to cut the board's"
            say(f"Press {key} power, and again to bring it back.")
        say(f"Settings and logs are in {self._state}. Ctrl-C stops the demo.\n")

        while True:
            await self._revive()
            if self._console.is_terminal:
                for key in self._keyboard.pressed():
                    await self._switch_power(key)
                await self._view.play(_CHECK_EVERY_S)
            else:
                await asyncio.sleep(_CHECK_EVERY_S)

    async def _furnish(self) -> dict[str, dict[str, str]]:
        """Return the entity ids for demo.json, by their key there."""
        api = self._home_assistant.api
        last_dashboard, joined_entry = self._state / "dashboard.json", self._state / "joined-entry"
        lights = await add_boards(api, self._boards)
        if not self._showcase:
            await unjoin_boards(api, joined_entry)
            await install_dashboard(api, dashboard(lights, None, {}), last_dashboard)
            return {"lights": lights}
        self._sensors = asyncio.create_task(keep_swinging(api))
        lights, shaped = split_off_shapes(lights)
        if not last_dashboard.exists():
            await start_effects(api, lights)
            await start_shapes(api, shaped)
        joined = await join_boards(api, lights, joined_entry, self._console)
        await install_dashboard(api, dashboard(in_dashboard_order(lights), joined, shaped), last_dashboard)
        return {"lights": lights, "shapes": shaped}

    def _write_facts(self, entity_ids: Mapping[str, object]) -> None:
        api, taps = self._home_assistant.api, [str(board.tap_path) for board in self._boards]
        facts = {"url": api.url, "token": api.token, "tap": taps[0], "taps": taps, **entity_ids}
        draft = self._state / "demo.json.new"
        draft.touch(mode=0o600)
        draft.write_text(json.dumps(facts, indent=2) + "\n")
        draft.replace(self._state / "demo.json")

    async def _switch_power(self, key: str) -> None:
        if not (key.isdecimal() and 1 <= int(key) <= len(self._boards)):
            return
        board = self._boards[int(key) - 1]
        self._unplugged ^= {board}
        if board in self._unplugged:
            board.kill()
            self._console.say(f"Board {key} has no power. Press {key} to bring it back")
        else:
            await _start_again(board)
            self._console.say(f"Board {key} has power again")

    async def _revive(self) -> None:
        for number, board in enumerate(self._boards, 1):
            if not board.running and board not in self._unplugged:
                whose = f" of board {number}" if len(self._boards) > 1 else ""
                self._console.say(f"The firmware{whose} stopped (status {board.process.exit_code}); starting it again")
                await _start_again(board)
        if self._home_assistant.process.exit_code == _RESTART_ASKED:
            self._console.say("Restarting Home Assistant")
            await self._home_assistant.start()
        elif self._home_assistant.process.exit_code is not None:
            self._home_assistant.process.check_running()


async def _start_again(board: Firmware) -> None:
    for _ in range(_START_TRIES - 1):
        with suppress(ProcessError):
            return await board.start()
        await asyncio.sleep(1)
    return await board.start()
