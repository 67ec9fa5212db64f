"""scripts/demo, run as a person runs it."""

import json
import os
import signal
import socket
import subprocess
from contextlib import asynccontextmanager, suppress
from pathlib import Path

import pytest

from devkit.browser import chromium, logged_in_page
from devkit.chips import BZ1815, CHIPS, TZ2812
from devkit.five_strips import IDS, PINS, PIXELS
from devkit.home_assistant_api import Api, ApiError
from devkit.panel import Panel, read_text
from devkit.paths import ROOT
from devkit.process import Process, free_port
from devkit.tap import Tap
from devkit.waiting import poll, wait_for
from devkit.watch import WatchedStrip

SCRIPT = ROOT / "scripts" / "demo"
PLAIN = {"effect": "off", "brightness": 255}
DARK = (0, 0, 0)


@asynccontextmanager
async def running_demo(state, *arguments):
    demo = Process("The demo", [SCRIPT, "--state", state, *arguments], state.with_suffix(".log"), {})

    def is_ready():
        demo.check_running()
        return "Ctrl-C stops the demo" in demo.log

    try:
        await wait_for(is_ready, lambda: f"the demo:\n{demo.log}", within_s=600, every_s=0.1)
        yield demo, json.loads((state / "demo.json").read_text())
    finally:
        await demo.stop()


def refusal(*arguments):
    result = subprocess.run([SCRIPT, *arguments], capture_output=True, text=True, timeout=120, check=False)
    assert result.returncode != 0
    assert "Traceback" not in result.stderr
    return result.stderr


def children(demo):
    """The process ids of the boards, in the order of their starts, and of Home Assistant."""
    pids = map(int, Path(f"/proc/{demo.pid}/task/{demo.pid}/children").read_text().split())
    return sorted(pids, key=lambda pid: b"--skip-pip" in Path(f"/proc/{pid}/cmdline").read_bytes())


def listening_addresses(pids):
    lines = subprocess.check_output(["ss", "-Hltunp"], text=True).splitlines()
    return {line.split()[4].rpartition(":")[0] for line in lines if any(f"pid={pid}," in line for pid in pids)}


def watch(tap, pin, chip, length):
    strip = WatchedStrip(chip, length)
    tap.listen(pin, strip.receive)
    return strip


async def a_comet_runs_across(first, second):
    with Tap(first) as one, Tap(second) as other:
        kitchen, pantry = watch(one, PINS["BZ1815"], BZ1815, PIXELS), watch(other, 16, TZ2812, PIXELS)

        def straddles():
            return kitchen.pixels[0] == pantry.pixels[-1] == DARK != kitchen.pixels[-1] and pantry.pixels[0] != DARK

        await wait_for(straddles, "the comet to lie across both boards", every_s=0.02)


async def stop_with(number, demo, state):
    pids = children(demo)
    os.kill(demo.pid, number)
    await wait_for(lambda: demo.exit_code is not None, "the demo to stop", within_s=60)
    assert demo.exit_code == 0
    assert not any(Path(f"/proc/{pid}").exists() for pid in pids)
    assert not (state / "demo.json").exists()


async def test_the_demo_lights_five_strips_outlives_its_firmware_and_carries_on_from_its_state(tmp_path):
    state, port = tmp_path / "state", free_port()
    async with running_demo(state, "--port", str(port)) as (demo, facts):
        api, lights = Api(facts["url"], facts["token"]), facts["lights"]
        assert facts["url"] == f"http://127.0.0.1:{port}"
        assert lights == {strip: f"light.{strip}" for strip in (*IDS.values(), "pantry")}
        assert listening_addresses(children(demo)) == {"127.0.0.1"}
        assert "another demo is using" in refusal("--state", state)

        assert facts["tap"] == facts["taps"][0]
        await a_comet_runs_across(*facts["taps"])
        with Tap(facts["taps"][1]) as tap:
            await api.call("pixel_strip.show_text", entity_id=facts["shapes"]["panel"], text="21")
            panel = Panel.wired(16, 16)
            await watch(tap, 17, TZ2812, 256).until_frame(lambda frame: read_text(panel.lit(frame)).text == "21")

        with Tap(facts["tap"]) as tap:
            for key, chip in CHIPS.items():
                strip = watch(tap, PINS[key], chip, PIXELS)
                await strip.until_frame(lambda frame: frame.lit)
                await api.call("light.turn_on", entity_id=lights[IDS[key]], **PLAIN, rgb_color=[0, 255, 0])
                await strip.until_all((0, chip.full, 0), tolerance=1)

            async with chromium() as browser, logged_in_page(browser, api) as page:
                await page.goto("/")
                for name in (*IDS.values(), "pantry", "ground floor"):
                    await page.locator("hui-view").get_by_text(name.capitalize(), exact=True).first.wait_for()

            os.kill(children(demo)[0], signal.SIGKILL)
            await wait_for(lambda: "starting it again" in demo.log, "the demo to notice")

            async def takes_a_command():
                with suppress(ApiError):
                    await api.call("light.turn_on", entity_id=lights["desk"], **PLAIN, rgb_color=[0, 0, 255])
                return (await api.state(lights["desk"]))["attributes"].get("rgb_color") == [0, 0, 255]

            await poll(takes_a_command, "the board to be back")
            await watch(tap, 16, TZ2812, PIXELS).until_all((0, 0, 255))
        await stop_with(signal.SIGINT, demo, state)

    config = tmp_path / "board.yaml"
    config.write_text(
        "pixel_strip:\n  strips:\n"
        "    - {id: desk, name: Desk, pin: GPIO4, chip: tz-2812, pixels: 10,\n"
        "       zones: [{id: lamp, name: Lamp, from: 2, to: 3}]}\n"
    )
    async with running_demo(state, "--config", config) as (demo, later):
        assert later["token"] == facts["token"]
        assert later["lights"] == {"desk": "light.desk", "lamp": "light.lamp"}
        assert later["taps"] == [later["tap"]]
        entries = await Api(later["url"], later["token"]).command("config_entries/get", domain="pixel_strip")
        assert [entry["title"] for entry in entries] == ["Pixel Strip"]
        with Tap(later["tap"]) as tap:
            await watch(tap, 4, TZ2812, 10).until_all((0, 0, 255))
        await stop_with(signal.SIGTERM, demo, state)


def test_a_busy_port_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        assert f"port {port} can't be used" in refusal("--state", tmp_path, "--port", str(port))


@pytest.mark.parametrize("port", ["0", "65536", "http"])
def test_what_is_not_a_port_is_refused(port):
    assert "is not a port" in refusal("--port", port)


def test_a_state_folder_that_is_a_file_is_refused(tmp_path):
    (tmp_path / "file").touch()
    assert "can't be used as the state folder" in refusal("--state", tmp_path / "file")
