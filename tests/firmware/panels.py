"""One of the five strips as a panel or another shape, with values on the wire that are the colours as they were set."""

import time

from devkit.blobs import points_blob, put
from devkit.chips import CHIPS
from devkit.panel import Panel, drawn, read_text

WHITE, RED, BLUE = (255, 255, 255), (255, 0, 0), (0, 0, 255)
MOST_PIXELS = 300


class Shaped:
    def __init__(self, board, key="TZ2812"):
        self.control = board.control
        self.light, self.strip = board.watch(key, CHIPS["TZ2812"], MOST_PIXELS)
        self.panel = None

    async def resize(self, pixels):
        await self.control.configure(self.light, chip="TZ2812", pixels=pixels, gamma_percent=100, dither=False)

    async def shape(self, kind, pixels, **keys):
        await self.resize(pixels)
        await self.control.send("set_shape", light=self.light, type=kind, **keys)

    async def matrix(self, width, height, **wiring):
        self.panel = Panel.wired(width, height, **wiring)
        await self.shape("matrix", width * height, width=width, height=height, **wiring)

    async def map(self, panel):
        self.panel = panel
        blob = await put(self.control, points_blob(panel.cells))
        await self.shape("map", len(panel.cells), blob=blob, width=panel.width, height=panel.height)

    async def set(self, **fields):
        await self.control.set(self.light, **fields)

    async def show(self, **fields):
        await self.set(on=True, brightness=255, **fields)

    async def until(self, test):
        """The first frame whose picture passes. A failure shows the panel."""
        try:
            return await self.strip.until_frame(lambda frame: test(self.panel.picture(frame)))
        except TimeoutError as error:
            error.add_note(drawn(self.panel.lit(self.strip.frames[-1])))
            raise

    async def until_text(self, text, color=WHITE):
        """Wait until the pixels of that colour spell a text, and return the reading."""
        frame = await self.until(lambda picture: read_text((picture == color).all(axis=2)).text == text)
        return read_text(self.panel.lit(frame, color))

    async def next_frames(self, count):
        """Frames that were all drawn after this call. Two can be under way before it."""
        now_ns = time.monotonic_ns()
        await self.strip.until_frame(lambda _: len(self.strip.since(now_ns)) >= count + 2, after_ns=now_ns)
        return self.strip.since(now_ns)[2 : count + 2]
