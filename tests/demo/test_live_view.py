import io
from base64 import b64encode

from devkit.control import Control
from devkit.demo.console import Console
from devkit.demo.live_view import LiveView
from devkit.five_strips import FIVE_STRIPS
from devkit.waiting import poll


class Terminal(io.StringIO):
    def isatty(self):
        return True


def run_of(colors):
    return f"0:{b64encode(bytes.fromhex(colors)).decode()}"


async def test_the_view_shows_the_wire_of_a_chip_that_the_devkit_has_no_model_of(start_firmware):
    firmware = await start_firmware(FIVE_STRIPS)
    async with Control(firmware.port) as control:
        await control.configure("desk", chip="WS2811", pixels=7)
        await control.set("desk", on=True, brightness=255, color="ff0000")
    terminal = Terminal()
    view = LiveView(firmware, Console(terminal))

    async def shows_seven_red_pixels():
        await view.play(0.1)
        red = "\x1b[38;2;255;24;24m▆" * 7
        return any(line.count("Desk WS2811") and f" {red}\x1b[0m" in line for line in terminal.getvalue().split("\n"))

    try:
        await poll(shows_seven_red_pixels, lambda: f"red pixels in {terminal.getvalue()[-2000:]!r}")
    finally:
        await view.close()


async def test_the_view_lays_the_parts_of_two_boards_along_their_canvas(start_firmware):
    first, second = await start_firmware(FIVE_STRIPS), await start_firmware(FIVE_STRIPS)
    part = {"joined": 7, "canvas": 6, "stamp": 1, "transition_ms": 0}
    async with Control(first.port) as one, Control(second.port) as other:
        await one.configure("desk", pixels=2, skip=1, reverse=True)
        await one.send("paint", light="desk", runs=run_of("ff0000 00ff00"), offset=4, **part)
        await other.send("save_zone", zone="nook", strip="stairs", name="Nook", from_=5, to=7)
        await other.send("paint", light="nook", runs=run_of("0000ff 00ff00 ff0000"), backwards=True, **part)
        await one.set("desk", brightness=255)
        await other.set("nook", brightness=255)
    terminal = Terminal()
    view = LiveView(first, Console(terminal), later=[second])
    red, green, blue, dark = "255;24;24", "24;255;24", "24;24;255", "24;24;24"
    canvas = "".join(f"\x1b[38;2;{color}m▆" for color in (red, green, blue, dark, red, green))

    async def shows_the_canvas():
        await view.play(0.1)
        return any("Nook + Desk" in line and f" {canvas}\x1b[0m" in line for line in terminal.getvalue().split("\n"))

    try:
        await poll(shows_the_canvas, lambda: f"the canvas in {terminal.getvalue()[-500:]!r}")
    finally:
        await view.close()
