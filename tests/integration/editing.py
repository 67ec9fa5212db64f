"""An open editor, as the card drives it."""

from tests.integration.viewing import Viewer, colors


def plain(red, green, blue):
    """The source of an effect with one colour."""
    return f"def pixel(p):\n    return rgb({red}, {green}, {blue})\n"


def frames_of(clip):
    pixels, count = colors(clip["frames"]), clip["pixels"]
    return [pixels[at : at + count] for at in range(0, len(pixels), count)]


class Writer(Viewer):
    """Also sends the commands that are about no light."""

    async def command(self, name, /, **fields):
        return await self._exchange({"type": f"pixel_strip/{name}", **fields})

    async def result(self, name, /, **fields):
        reply = await self.command(name, **fields)
        assert reply["success"], reply
        return reply["result"]

    async def error(self, name, /, **fields):
        reply = await self.command(name, **fields)
        assert not reply["success"], reply
        return reply["error"]["message"]

    async def edit(self, entity_id="light.desk"):
        return Editor(self, await self.subscribe("draft", entity_id))


class Editor:
    def __init__(self, writer, subscription):
        self.writer = writer
        self.id = subscription

    async def update(self, **fields):
        return await self.writer.result("update_draft", draft=self.id, **fields)

    async def event(self, **wanted):
        await self.writer.event(self.id, lambda event: event == wanted)

    async def clip(self, since=None, test=lambda frames: True):
        """The next one whose frames pass. `since` is the answer to an update."""
        least = since["version"] if since else 0
        return await self.writer.event(
            self.id, lambda event: "frames" in event and event["version"] >= least and test(frames_of(event))
        )

    async def until_preview(self, color):
        return await self.clip(test=lambda frames: set(frames[0]) == {color})

    async def close(self):
        await self.writer.unsubscribe(self.id)
