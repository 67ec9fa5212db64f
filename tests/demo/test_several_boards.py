"""scripts/demo with several files, on a terminal."""

import json
import os
import subprocess
import termios
from contextlib import contextmanager, suppress

from devkit.chips import TZ2812
from devkit.home_assistant_api import Api
from devkit.process import ProcessError
from devkit.tap import Tap
from devkit.waiting import poll, wait_for
from tests.demo.test_script import SCRIPT, refusal, watch

BOARD = """
esphome: {name: twin}
pixel_strip:
  strips:
    - {id: desk, name: Desk, pin: GPIO4, chip: tz-2812, pixels: 10, zones: [{id: lamp, name: Lamp, from: 2, to: 3}]}
"""


class Terminal:
    def __init__(self, *command):
        self.keys, self.device = os.openpty()
        os.set_blocking(self.keys, False)
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), self.device)
        self.process = subprocess.Popen(["setsid", "--ctty", "setpriv", "--pdeathsig", "KILL", *command], **streams)
        self._shown = b""

    def read(self):
        with suppress(BlockingIOError):
            while True:
                self._shown += os.read(self.keys, 1 << 16)
        return self._shown.decode(errors="replace")

    @property
    def echoes(self):
        return bool(termios.tcgetattr(self.keys)[3] & termios.ECHO)

    async def until(self, text, within_s=60):
        def shows():
            if text not in self.read() and self.process.poll() is not None:
                raise ProcessError(self.read()[-2000:])
            return text in self.read()

        await wait_for(shows, lambda: f"{text!r} in {self.read()[-2000:]!r}", within_s=within_s, every_s=0.05)


@contextmanager
def on_a_terminal(*command):
    terminal = Terminal(*command)
    try:
        yield terminal
    finally:
        terminal.process.kill()
        terminal.process.wait()
        os.close(terminal.keys)
        os.close(terminal.device)


async def test_one_file_twice_gives_two_boards_and_a_key_cuts_the_power_of_one(tmp_path):
    (config := tmp_path / "board.yaml").write_text(BOARD)
    with on_a_terminal(SCRIPT, "--state", tmp_path / "state", "--config", config, "--config", config) as terminal:
        await terminal.until("2 Desk TZ2812", within_s=600)
        facts = json.loads((tmp_path / "state" / "demo.json").read_text())
        api, lights = Api(facts["url"], facts["token"]), facts["lights"]
        assert list(lights) == ["desk", "lamp", "2/desk", "2/lamp"]
        entries = await api.command("config_entries/get", domain="pixel_strip")
        assert [entry["title"] for entry in entries] == ["Pixel Strip", "Pixel Strip 2"]

        for light, path, color in zip(("desk", "2/desk"), facts["taps"], ((255, 0, 0), (0, 0, 255)), strict=True):
            await api.call("light.turn_on", entity_id=lights[light], brightness=255, rgb_color=color, transition=0)
            with Tap(path) as tap:
                await watch(tap, 4, TZ2812, 10).until_all(color)

        async def until_away(*expected):
            async def holds():
                terminal.read()
                return expected == tuple([(await api.state(lights[key]))["state"] == "unavailable" for key in lights])

            await poll(holds, f"the lights that are away to be {expected}")

        os.write(terminal.keys, b"x093 2\x1b[15~")
        await terminal.until("2 Desk TZ2812 no power")
        await until_away(False, False, True, True)
        os.write(terminal.keys, b"2")
        await until_away(False, False, False, False)
        assert "starting it again" not in terminal.read()

        assert not terminal.echoes
        os.write(terminal.keys, b"\x03")
        await terminal.until("Stopped")
        assert terminal.echoes


def test_the_file_that_cannot_be_built_is_named(tmp_path):
    (good := tmp_path / "good.yaml").write_text(BOARD)
    (bad := tmp_path / "bad.yaml").write_text(BOARD.replace("tz-2812", "nothing"))
    said = refusal("--state", tmp_path / "state", "--config", good, "--config", bad)
    assert f"the firmware of board 2 could not be built from {bad}" in said
